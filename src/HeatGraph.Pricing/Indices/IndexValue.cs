namespace HeatGraph.Pricing.Indices;

/// <summary>How far an index value can be relied on.</summary>
public enum ValueStatus
{
    /// <summary>Published as final (endgültig).</summary>
    Final,

    /// <summary>Published as provisional or estimated (vorläufig). A price that uses it is provisional.</summary>
    Provisional,

    /// <summary>Assumed for a what-if question, and stored nowhere. A price that uses it is provisional.</summary>
    Assumed,
}

/// <summary>One value of an index series.</summary>
/// <param name="Period">What it is for: a year, quarter, month or day, or the day from which it is in force.</param>
/// <param name="Value">The figure, with the decimals that its publisher gives.</param>
/// <param name="Status">Whether it may still change.</param>
public sealed record IndexValue(IndexPeriod Period, decimal Value, ValueStatus Status = ValueStatus.Final);
