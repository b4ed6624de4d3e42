using System.Collections.Concurrent;
using System.IO.Compression;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace HeatGraph.Tests.Support;

/// <summary>GENESIS and the DWD on loopback, as their documentation describes them.</summary>
public sealed class LocalOffices : IAsyncDisposable
{
    public const string Token = "0123456789abcdef0123456789abcdef";

    private const string Heading = "statistics_code;time;1_variable_code;1_variable_attribute_code;1_variable_attribute_label;"
        + "2_variable_code;2_variable_attribute_code;2_variable_attribute_label;value;value_unit;value_variable_code;value_variable_label";

    private readonly WebApplication app = Loopback.Create();

    /// <summary>GENESIS' names begin with a capital.</summary>
    public static System.Text.Json.JsonSerializerOptions AsWritten => System.Text.Json.JsonSerializerOptions.Default;

    /// <summary>On the base 2020.</summary>
    public List<(string Table, string Code, DateOnly Month, decimal Value)> Values { get; } = [];

    /// <summary>By path, such as "recent/gradtage_202611.csv".</summary>
    public Dictionary<string, string> WeatherFiles { get; } = [];

    /// <summary>Answers in the office's place, unless it gives null.</summary>
    public Func<HttpContext, IResult?> Interfere { get; set; } = _ => null;

    public int MostYears { get; set; } = 100;

    /// <summary>Each request's form or, without one, its path.</summary>
    public ConcurrentQueue<string> Requests { get; } = [];

    public string Root => app.Urls.First();

    public static async Task<LocalOffices> StartAsync()
    {
        var offices = new LocalOffices();
        offices.app.MapPost("/genesis/data/tablefile", (Func<HttpContext, Task<IResult>>)offices.TableAsync);
        offices.app.MapGet("/dwd/{**path}", offices.Weather);
        await offices.app.StartAsync();
        return offices;
    }

    public static IResult Status(int code) => Results.Json(new { Status = new { Code = code, Content = "", Type = "Fehler" } }, AsWritten);

    public Settings Use(Settings settings) =>
        settings with { GenesisToken = Token, GenesisUrl = new($"{Root}/genesis"), DwdUrl = new($"{Root}/dwd/") };

    /// <summary>With a second station, whose figure nobody wants.</summary>
    public void PublishDegreeDays(string path, string value, string other = "1.0")
    {
        var month = path[^10..^4];
        var days = DateTime.DaysInMonth(int.Parse(month[..4]), int.Parse(month[4..]));
        WeatherFiles[path] = $"""
            #ID; geogr. Breite; geogr. Laenge;Station; Monat; Anzahl Tage; Monatsgradtage; Anzahl Heiztage; Mittelwert 2011-2020
            44;52.93; 8.24;ANDERSWO;{month};{days};{other};10;420.0
            88888;51.00;10.00;PRUEFSTADT;{month};{days};{value};10;420.0

            """;
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private static byte[] Zipped(string table)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        using (var entry = zip.CreateEntry("table_flat.csv").Open())
        {
            entry.Write(Encoding.UTF8.GetBytes(table));
        }

        return packed.ToArray();
    }

    private async Task<IResult> TableAsync(HttpContext http)
    {
        var form = await http.Request.ReadFormAsync();
        Requests.Enqueue(string.Join(' ', form.Select(pair => $"{pair.Key}={pair.Value}")));
        if (Interfere(http) is { } other)
        {
            return other;
        }

        if (http.Request.Headers["username"] != Token || !http.Request.Headers.ContainsKey("password"))
        {
            return Results.Json(new { Code = 15, Content = "Nicht berechtigt" }, AsWritten, statusCode: 401);
        }

        var (first, last) = (int.Parse(form["startyear"]!), int.Parse(form["endyear"]!));
        var table = Values.FindAll(row => row.Table == form["name"]);
        var rows = table.Where(row => row.Month.Year >= first && row.Month.Year <= last).Select(row =>
            $"{row.Table[..5]};{row.Month.Year};MONAT;MONAT{row.Month:MM};Monat;ART;{row.Code};Reihe {row.Code};"
            + $"{$"{row.Value}".Replace('.', ',')};2020=100;PRE001;Index");
        return (table.Count, last - first >= MostYears, rows.Any()) switch
        {
            (0, _, _) => Status(90),
            (_, true, _) => Status(98),
            (_, _, false) => Status(104),
            _ => Results.Bytes(Zipped(string.Join('\n', rows.Prepend(Heading)) + "\n")),
        };
    }

    private IResult Weather(string path, HttpContext http)
    {
        Requests.Enqueue(path);
        var links = WeatherFiles.Keys.Where(name => name.StartsWith(path, StringComparison.Ordinal)).Select(Path.GetFileName)
            .Select(name => $"<a href=\"{name}\">{name}</a>");
        return Interfere(http) ?? Results.Text(WeatherFiles.GetValueOrDefault(path) ?? $"<html><pre>{string.Concat(links)}</pre></html>");
    }
}
