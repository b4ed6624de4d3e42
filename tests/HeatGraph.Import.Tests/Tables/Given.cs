using System.IO.Compression;
using System.Text.Json;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Testing;

namespace HeatGraph.Import.Tests.Tables;

/// <summary>A small price book, and the steps that storage takes with what is read.</summary>
internal static class Given
{
    public const string OneContract = "Vertrag;Kundennummer;Name;Tarif;Beginn;Leistung\n0042;007;Jürgen Weiß;basic;01.01.2025;12,5\n";

    private static readonly JsonSerializerOptions StoredProperties = new() { IgnoreReadOnlyProperties = true };

    public static PriceBook Book { get; } = Books.From("""
        indices:
          - key: gas
            name: Erdgas
            source: { code: GP09-352222, table: 61241-0004 }
            series: [{ baseYear: 2015, frequency: monthly, values: { 2021-01: 95.0 } }]
          - key: wages
            name: Löhne
            source: { code: TAR001/WZ08-D }
            series: [{ baseYear: 2015, frequency: quarterly }, { baseYear: 2020, frequency: quarterly }]
          - key: pay
            name: Monatslohn
            unit: EUR/month
            series: [{ frequency: inForce, knownUntil: 2020-12-31, values: { 2020-01-01: 3400.00 } }]
          - { key: spot, name: Börsenpreis, unit: EUR/MWh, series: [{ frequency: daily }] }
        network:
          key: town
          name: Stadtnetz
          supplier: { name: Werke }
          tariffs:
            - key: basic
              name: Grundtarif
              from: 2020-01-01
              components: [{ key: AP, name: Arbeitspreis, unit: ct/kWh, price: 10.00 }]
            - key: plus
              name: Plus
              from: 2020-01-01
              attributes: { house: { name: Haustyp }, returnTemperature: { name: Rücklauf, unit: °C } }
              components: [{ key: AP, name: Arbeitspreis, unit: ct/kWh, price: 9.00 }]
        """);

    public static InputFile[] Csv(params string[] texts) => [.. texts.Select((text, i) => Books.Text($"{(char)('a' + i)}.csv", text))];

    public static ImportContent Read(string text, ImportOptions? options = null) => Importer.Read(Csv(text), Book, options);

    public static List<Contract> Applied(InputFile[] files, ImportOptions? options = null, Contract? stored = null)
    {
        var content = Importer.Read(files, Book, options);
        RefusalException.ThrowIfAny(content.Problems);
        return [.. content.Contracts.Select(rows => rows.ApplyTo(stored, stored?.Customer, Book))];
    }

    public static Contract Contract(params string[] texts) => Assert.Single(Applied(Csv(texts)));

    public static Contract Then(this Contract stored, params string[] texts) => Assert.Single(Applied(Csv(texts), stored: stored));

    public static IReadOnlyList<Problem> Problems(Func<object> import) => Assert.Throws<RefusalException>(import).Problems;

    public static Problem Problem(Func<object> import) => Assert.Single(Problems(import));

    /// <summary>Records compare their lists by reference. This compares everything, down to a number's decimals.</summary>
    public static string Dump(object value) => JsonSerializer.Serialize(value, StoredProperties);

    public static IEnumerable<string> Listed(this ImportContent content) =>
        content.Values.Select(value => $"{value.Series ?? value.Label} {value.BaseYear} {value.Period} {value.Value} {value.Status}");

    public static InputFile Zip(string name, params InputFile[] files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var file in files)
            {
                using var entry = zip.CreateEntry(file.Name, CompressionLevel.NoCompression).Open();
                entry.Write(file.Content.Span);
            }
        }

        return new(name, bytes.ToArray());
    }
}
