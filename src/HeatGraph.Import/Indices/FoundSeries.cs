using HeatGraph.Import.Tables;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Indices;

/// <summary>What a table says a series is. Values with equal descriptions and periods of one length make one series.</summary>
internal sealed record SeriesDescription(string? Label, int? BaseYear)
{
    /// <summary>The code of what is measured, such as PREIS1.</summary>
    public string? Measure { get; init; }

    /// <summary>The codes of its dimensions, joined by "/".</summary>
    public string? Dimensions { get; init; }

    /// <summary>The five digits of the Destatis statistic, such as 61241.</summary>
    public string? Statistic { get; init; }

    /// <summary>In a table that people keep themselves, what they call it, without base year or unit.</summary>
    public string? Name { get; init; }

    public string? Unit { get; init; }
}

/// <summary>A series as a table has it.</summary>
internal sealed class FoundSeries(SeriesDescription description, Frequency length, Place place)
{
    public SeriesDescription Description => description;

    public Frequency Length => length;

    /// <summary>Where its first value stands.</summary>
    public Place Place => place;

    public string[] Codes { get; } = $"{description.Measure}/{description.Dimensions}".Split('/', StringSplitOptions.RemoveEmptyEntries);

    public string? Code => Codes is [] ? null : string.Join('/', Codes);

    public List<(IndexValue Value, Place Place)> Values { get; } = [];

    /// <summary>Words in its table that may change what its values mean.</summary>
    public List<Remark> Remarks { get; } = [];

    /// <summary>What a <see cref="SeriesMatch"/> can call it.</summary>
    public string MatchName => Code ?? description.Name ?? description.Label ?? "";

    /// <summary>Whether all the "/"-joined codes are among its own.</summary>
    public bool Has(string? codes) => codes?.Split('/', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is [_, ..] all
        && all.All(code => Codes.Contains(code, StringComparer.OrdinalIgnoreCase));

    public override string ToString() => Code is null || Code == description.Label ? description.Label ?? "" : $"{Code} {description.Label}".Trim();
}

/// <summary>Sorts the values of one table into series.</summary>
internal sealed class SeriesCollector
{
    private readonly OrderedDictionary<(SeriesDescription, Frequency), FoundSeries> series = [];

    public List<FoundSeries> All => [.. series.Values];

    /// <summary>All series, with those of the remarks that may bear on them. One beside a row bears on the series of that row.</summary>
    public List<FoundSeries> With(IEnumerable<Remark> remarks)
    {
        var telling = remarks.Where(SeriesRemarks.IsTelling).ToLookup(remark => remark.Place.Line);
        var rows = All.SelectMany(found => found.Values).Select(entry => entry.Place.Line).ToHashSet();
        var general = telling.Where(line => !rows.Contains(line.Key)).SelectMany(line => line).ToList();
        All.ForEach(found => found.Remarks.AddRange([.. general, .. found.Values.SelectMany(entry => telling[entry.Place.Line])]));
        return All;
    }

    public void Add(SeriesDescription description, IndexValue value, Place place)
    {
        if (!series.TryGetValue((description, value.Period.Length), out var found))
        {
            series[(description, value.Period.Length)] = found = new(description, value.Period.Length, place);
        }

        found.Values.Add((value, place));
    }
}

/// <summary>A table that has been recognised as one of index values.</summary>
internal interface IIndexTable
{
    Place Place { get; }

    List<FoundSeries> Read(ImportOptions options, ImportLog log);
}
