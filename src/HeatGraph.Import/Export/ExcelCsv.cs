using System.Buffers;
using System.Text;
using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;

namespace HeatGraph.Import.Export;

/// <summary>Writes CSV as German Excel opens it: UTF-8 with a mark, semicolons, decimal commas and CRLF. It leaves the stream open.</summary>
internal sealed class ExcelCsv : IDisposable
{
    private readonly StreamWriter writer;

    public ExcelCsv(Stream stream, params ReadOnlySpan<CsvField> headings)
    {
        writer = new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true);
        Write(headings);
    }

    public void Write(params ReadOnlySpan<CsvField> fields)
    {
        for (var i = 0; i < fields.Length; i++)
        {
            writer.Write(i == 0 ? "" : ";");
            writer.Write(fields[i].Written);
        }

        writer.Write("\r\n");
    }

    public void Dispose() => writer.Dispose();
}

/// <summary>A value as it stands in the file. Only text is guarded, so that a negative amount stays a number.</summary>
internal readonly record struct CsvField(string? Written)
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(";\"\r\n\t");

    /// <summary>Says that there is none, where an empty cell would let the earlier value carry on.</summary>
    public static CsvField None { get; } = new("–");

    public static implicit operator CsvField(string? text) => text is null ? default : Quoted(TextGuard.Add(text));

    public static implicit operator CsvField(Heading heading) => heading.Name;

    public static implicit operator CsvField(decimal? number) => new(number?.ToString().Replace('.', ','));

    public static implicit operator CsvField(DateOnly? day) => new(day?.ToString("dd.MM.yyyy"));

    public static implicit operator CsvField(bool flag) => flag ? "ja" : "nein";

    /// <summary>A number for a file that is read back. 1,234 could be a thousand; 01,234 cannot, and has the same decimals.</summary>
    public static CsvField Unambiguous(decimal? number) => ((CsvField)number).Written is { } text && TypedNumber.Read(text).IsAmbiguous
        ? new CsvField(text.Insert(number < 0 ? 1 : 0, "0"))
        : (CsvField)number;

    /// <summary>A foreign postcode of fewer than five digits is guarded, or the import would give it a leading zero.</summary>
    public static CsvField Postcode(string? text) =>
        text is { Length: < 5 } && text.All(char.IsAsciiDigit) ? new CsvField($"'{text}") : (CsvField)text;

    private static CsvField Quoted(string text) => new(text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"")}\"" : text);
}
