namespace HeatGraph.Pricing.Indices;

/// <summary>A published figure that clauses follow (Preisindex): an official index, an exchange price, a wage or a levy.</summary>
/// <param name="Key">The name that network files know it by. Networks share indices.</param>
/// <param name="Name">Its short German name, as documents print it.</param>
public sealed record PriceIndex(string Key, string Name) : INamed
{
    /// <summary>The unit of its values, such as "EUR/MWh"; null for index points.</summary>
    public string? Unit { get; init; }

    /// <summary>Where anyone can look it up, as AVBFernwärmeV § 1a Abs. 1 demands.</summary>
    public IndexSource Source { get; init; } = new();

    /// <summary>One series for each base year, oldest first.</summary>
    public IReadOnlyList<IndexSeries> Series { get; init; } = [];

    public IndexSeries? SeriesOn(int? baseYear) => Series.FirstOrDefault(series => series.BaseYear == baseYear);

    /// <summary>The series that a caller means. The base year may be left out where there is only one.</summary>
    public IndexSeries RequireSeries(int? baseYear)
    {
        if ((SeriesOn(baseYear) ?? (baseYear is null && Series is [var only] ? only : null)) is { } meant)
        {
            return meant;
        }

        var baseYears = Series.Select(series => series.BaseYear).OfType<int>().ToList();
        throw new RefusalException(ErrorCode.NotFound, baseYears.Count > 0
            ? new Message("BASE_YEAR_NEEDED", new { index = this, baseYears })
            : new Message("BASE_YEAR_NOT_WANTED", new { index = this }));
    }

    public PriceIndex With(IndexSeries series) =>
        this with { Series = [.. Series.Where(other => other.BaseYear != series.BaseYear).Append(series).OrderBy(other => other.BaseYear)] };
}

/// <summary>The reference to an index's source (Fundstelle). What is not known is null.</summary>
public sealed record IndexSource
{
    /// <summary>Who publishes it, such as "Statistisches Bundesamt".</summary>
    public string? Publisher { get; init; }

    /// <summary>The publisher's title for it.</summary>
    public string? Title { get; init; }

    /// <summary>The table or publication that holds it, such as "61241-0004".</summary>
    public string? Table { get; init; }

    /// <summary>The publisher's code for the series, such as "GP09-352222".</summary>
    public string? Code { get; init; }

    /// <summary>An http or https address where it is published.</summary>
    public Uri? Url { get; init; }

    /// <summary>The credit or reservation that belongs wherever its values are shown.</summary>
    public string? Credit { get; init; }

    /// <summary>What GENESIS must be told to give this series, such as "classifyingvariable1=GP19M6"; null if nothing.</summary>
    public string? FetchWith { get; init; }

    /// <summary>Whether a reader can find it: publisher and title are the least that does.</summary>
    public bool IsIdentified => Publisher is not null && Title is not null;
}
