namespace HeatGraph.Pricing.Clauses;

/// <summary>How a clause carries on when its index moves to a new base year.</summary>
public enum RebasingMethod
{
    /// <summary>The base value is multiplied by a chain factor (Verkettungsfaktor).</summary>
    ChainBase,

    /// <summary>The base value stays; the new series' values are multiplied by a factor, back to the old base year.</summary>
    ChainValues,

    /// <summary>The base value is worked out anew, as the new series' mean over the base months.</summary>
    RestateBase,

    /// <summary>The new base value is given as a figure.</summary>
    StatedBase,
}

/// <summary>An input's move to a series with another base year (Umbasierung).</summary>
/// <param name="From">The first day whose price uses the new series.</param>
/// <param name="BaseYear">The new series' base year.</param>
/// <param name="Method">How old and new are made comparable.</param>
public sealed record Rebasing(DateOnly From, int BaseYear, RebasingMethod Method)
{
    /// <summary>The chain factor; null where the method has none.</summary>
    public decimal? Factor { get; init; }

    /// <summary>The new base value, where it is given as a figure.</summary>
    public decimal? BaseValue { get; init; }

    /// <summary>How the chained or restated figure is rounded; null if it stays exact.</summary>
    public Rounding? Rounding { get; init; }
}
