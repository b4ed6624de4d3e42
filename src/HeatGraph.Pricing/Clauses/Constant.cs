namespace HeatGraph.Pricing.Clauses;

/// <summary>A name in a formula whose value the tariff itself sets, once or by date.</summary>
/// <param name="Symbol">Its name in the formula.</param>
/// <param name="Values">Its values, oldest first. On a day without one there is no price. Empty where each row of the table has its own.</param>
public sealed record Constant(string Symbol, IReadOnlyList<DatedValue> Values)
{
    /// <summary>What it stands for, in German.</summary>
    public string? Name { get; init; }

    /// <summary>The unit of its values, such as "t/MWh".</summary>
    public string? Unit { get; init; }

    /// <summary>What it stands for. Without it, nobody can say what share fuel had in a price change that this constant caused.</summary>
    public InputRole? Role { get; init; }

    /// <summary>Where it counts calendar years, as the N in 1.01^N does, the year in which it is 0.</summary>
    public int? YearsSince { get; init; }

    /// <summary>Whether each row of the table has a value of its own.</summary>
    public bool IsPerRow => Values.Count == 0;

    internal bool Changes => Values.DistinctBy(value => value.Value).Count() > 1;

    public decimal? On(DateOnly day) => Values.FirstOrDefault(value => value.Validity.Contains(day))?.Value;
}

/// <summary>A figure and the days on which it holds.</summary>
/// <param name="Validity">The days on which it holds.</param>
/// <param name="Value">The figure that holds on those days.</param>
public sealed record DatedValue(DateRange Validity, decimal Value);
