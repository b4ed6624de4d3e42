using HeatGraph.Pricing.Formulas;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Clauses;

/// <summary>A price-adjustment clause (Preisänderungsklausel).</summary>
/// <param name="Formula">The formula. Its result is in the component's unit.</param>
/// <param name="Rounding">How the price is rounded in the end.</param>
public sealed record Clause(Formula Formula, Rounding Rounding)
{
    /// <summary>The name that stands for each tier's base price, such as "GP0"; null where the formula has it as a number.</summary>
    public string? BasePriceSymbol { get; init; }

    /// <summary>The days of each year on which the price is adjusted, as month and day. An input may have its own.</summary>
    public IReadOnlyList<MonthDay> AdjustsOn { get; init; } = [];

    /// <summary>The names that follow an index.</summary>
    public IReadOnlyList<ClauseInput> Inputs { get; init; } = [];

    /// <summary>The names whose values the tariff sets.</summary>
    public IReadOnlyList<Constant> Constants { get; init; } = [];

    /// <summary>The keys of the tariff's other components whose prices the formula reads.</summary>
    public IReadOnlyList<string> References { get; init; } = [];

    /// <summary>The day of the first adjustment, until which the base price holds; null where the formula applies from the start.</summary>
    public DateOnly? FirstAdjustment { get; init; }

    /// <summary>Whether the formula is applied to the sum of a customer's zones, and rounded once, instead of to each zone's price.</summary>
    public bool AppliesToSum { get; init; }

    /// <summary>Whether a chain goes on from what the formula gives before its cap or floor.</summary>
    public bool ChainsBeforeLimits { get; init; }

    /// <summary>Where it rounds on the way to the price. Everything else stays exact.</summary>
    public IReadOnlyList<StageRounding> StageRoundings { get; init; } = [];

    /// <summary>Whether each adjustment starts from the last price and the last index values instead of fixed base values.</summary>
    public bool IsChained { get; init; }

    /// <summary>The price moves only when the formula differs from it by more than this percentage; null if it always moves.</summary>
    public decimal? ThresholdPercent { get; init; }

    /// <summary>Set where the formula works on gross prices.</summary>
    public GrossBasis? GrossBasis { get; init; }

    /// <summary>Whether a price depends on the one before it.</summary>
    public bool IsSequential => IsChained || ThresholdPercent is not null;

    /// <summary>Whether an input or a constant has the role.</summary>
    public bool Has(InputRole role) => Inputs.Any(input => input.Role == role) || Constants.Any(constant => constant.Role == role);

    /// <summary>This clause as it holds for one row, with the row's own constants put in.</summary>
    public Clause For(Tier row)
    {
        Constant Filled(Constant constant) => row.Constants.FirstOrDefault(own => own.Symbol == constant.Symbol) is { } own
            ? constant with { Values = [new(DateRange.Since(DateRange.FirstDay), own.Value)] }
            : constant;

        return row.Constants.Count == 0 ? this : this with { Constants = [.. Constants.Select(Filled)] };
    }
}

/// <summary>How a net price comes out of a gross one, which a clause gives or the tariff fixes.</summary>
/// <param name="VatPercent">The VAT that the figures include.</param>
/// <param name="NetRounding">How the net price is rounded.</param>
public sealed record GrossBasis(decimal VatPercent, Rounding NetRounding)
{
    internal decimal NetOf(decimal gross) => NetRounding.Apply(gross.ToFraction() / (1 + VatPercent.Percent()));
}

/// <summary>A rounding that a clause applies to every part of one kind.</summary>
/// <param name="Stage">The kind of part.</param>
/// <param name="Rounding">How each is rounded.</param>
public sealed record StageRounding(RoundingStage Stage, Rounding Rounding);

/// <summary>The places where a price's calculation may round, in the order in which they occur.</summary>
public enum RoundingStage
{
    /// <summary>A base value or an index value after a rebasing.</summary>
    Rebasing,

    /// <summary>The value of a window, usually a mean.</summary>
    Mean,

    /// <summary>An index value divided by its base value, such as L/L0.</summary>
    Ratio,

    /// <summary>A weighted ratio, such as 0.7 × L/L0.</summary>
    Term,

    /// <summary>What the base price is multiplied by (Preisänderungsfaktor).</summary>
    Factor,

    /// <summary>A round or trunc written in the formula.</summary>
    Function,

    /// <summary>The formula's result, before it is rounded again as a price.</summary>
    Result,

    /// <summary>The price.</summary>
    Price,

    /// <summary>The net price taken from a gross result.</summary>
    Net,
}
