namespace HeatGraph.Pricing.Clauses;

/// <summary>A name in a formula whose value the tariff itself sets, once or by date.</summary>
/// <param name="Symbol">Its name in the formula.</param>
/// <param name="Values">Its values, oldest first. On a day without one there is no price.</param>
public sealed record Constant(string Symbol, IReadOnlyList<DatedValue> Values)
{
    /// <summary>What it stands for, in German.</summary>
    public string? Name { get; init; }

    /// <summary>The unit of its values, such as "t/MWh".</summary>
    public string? Unit { get; init; }

    /// <summary>What it stands for. Without it, nobody can say what share fuel had in a price change that this constant caused.</summary>
    public InputRole? Role { get; init; }

    internal bool Changes => Values.DistinctBy(value => value.Value).Count() > 1;

    public decimal? On(DateOnly day) => Values.FirstOrDefault(value => value.Validity.Contains(day))?.Value;
}

/// <summary>A figure and the days on which it holds.</summary>
/// <param name="Validity">The days on which it holds.</param>
/// <param name="Value">The figure that holds on those days.</param>
public sealed record DatedValue(DateRange Validity, decimal Value);
