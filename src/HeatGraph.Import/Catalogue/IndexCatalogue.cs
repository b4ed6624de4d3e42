using System.Globalization;
using HeatGraph.Import.Text;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Catalogue;

/// <summary>A series of the Statistisches Bundesamt that heat clauses commonly follow. It has no values.</summary>
/// <param name="Key">What a network file writes as its index's source.</param>
/// <param name="Source">Where it is published.</param>
/// <param name="IsConfirmed">False where the code is inferred. Check the label that the first fetch shows.</param>
/// <param name="Predecessor">Its code before 2024, if that was another.</param>
/// <param name="FormerNumbers">Its "lfd. Nr." in Fachserie 17 Reihe 2, latest first. The number shifted with the base year.</param>
public sealed record CatalogueEntry(string Key, IndexSource Source, bool IsConfirmed, string? Predecessor, IReadOnlyList<int> FormerNumbers)
{
    /// <summary>How often there is a value.</summary>
    public Frequency Frequency => Source.Table == "62221-0002" ? Frequency.Quarterly : Frequency.Monthly;

    /// <summary>False for a price, whose values are no index points.</summary>
    public bool HasBaseYear => Source.Table != "61241-0101";

    /// <summary>All that it can be found by, folded.</summary>
    internal string SearchText { get; init; } = "";
}

/// <summary>The usual series, so that nobody has to look up a table and a code.</summary>
public static class IndexCatalogue
{
    public static IReadOnlyList<CatalogueEntry> All { get; } = Load();

    /// <summary>The entries that have all the words. A number of up to three digits is a "lfd. Nr.".</summary>
    public static IReadOnlyList<CatalogueEntry> Search(string? text)
    {
        var words = (text ?? "").Replace(".", ". ").Split(' ').Select(Words.Fold)
            .Where(word => word is not ("" or "lfd" or "nr" or "lfdnr")).ToList();
        return [.. All.Where(entry => words.TrueForAll(word => Has(entry, word)))];
    }

    private static bool Has(CatalogueEntry entry, string word) => word.Length <= 3 && int.TryParse(word, CultureInfo.InvariantCulture, out var number)
        ? entry.FormerNumbers.Contains(number)
        : entry.SearchText.Contains(word, StringComparison.Ordinal);

    private static List<CatalogueEntry> Load()
    {
        using var table = new StreamReader(typeof(IndexCatalogue).Assembly.GetManifestResourceStream("series.csv")!);
        return [.. table.ReadToEnd().ReplaceLineEndings("\n").TrimEnd().Split('\n').Skip(1).Select(line => EntryOf(line.Split(';')))];
    }

    private static CatalogueEntry EntryOf(string[] cells)
    {
        var (key, title, table, code, predecessor, classification) = (cells[0], cells[1], cells[2], cells[3], cells[5], cells[7]);
        var source = new IndexSource
        {
            Publisher = "Statistisches Bundesamt",
            Title = title,
            Table = table,
            Code = code,
            Url = new($"https://genesis.destatis.de/datenbank/online/statistic/{table[..5]}/table/{table}"),
            FetchWith = classification == "" ? null : $"classifyingvariable1={classification}",
        };
        var numbers = cells[6].Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(number => int.Parse(number, CultureInfo.InvariantCulture));
        return new(key, source, IsConfirmed: cells[4] == "yes", predecessor == "" ? null : predecessor, [.. numbers])
        {
            SearchText = string.Join(' ', new[] { key, title, table, code, predecessor, cells[8] }.Select(Words.Fold)),
        };
    }
}
