using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Effects;
using HeatGraph.Pricing.Findings;

namespace HeatGraph.Pricing.Outlook;

/// <summary>Where the heat of a forecast comes from.</summary>
public enum ForecastMethod
{
    /// <summary>The readings cover the whole period.</summary>
    Readings,

    /// <summary>Beyond the last reading, the use goes on as in the twelve months before it, spread over the seasons.</summary>
    LastTwelveMonths,

    /// <summary>Fewer than twelve months were read, and are scaled to a year by their season. It is less certain.</summary>
    PartOfAYear,
}

/// <summary>What a period will cost: readings as far as they go, and an estimate beyond. Amounts are gross euros. It is not a bill.</summary>
/// <param name="Contract">The contract as it is stored, without estimated readings.</param>
/// <param name="Period">The days that it covers: those asked for, less any before moving in or after moving out.</param>
public sealed record Forecast(Contract Contract, DateRange Period)
{
    /// <summary>Whether any use, price or payment in it is assumed or provisional. Say so wherever it is shown.</summary>
    public bool IsEstimate => Breakdown is not { IsEstimated: false, IsProvisional: false } || InstalmentsToCome > 0;

    /// <summary>Where its heat comes from; null where that is not known.</summary>
    public ForecastMethod? Method { get; init; }

    /// <summary>The days whose use is assumed to go on, which end with the last reading; null where none is assumed.</summary>
    public DateRange? Basis { get; init; }

    /// <summary>The last known prices, which stand in for those that are not known yet.</summary>
    public IReadOnlyList<HeldPrice> HeldPrices { get; init; } = [];

    /// <summary>The heat of the whole period, in kWh; null where it is not known.</summary>
    public decimal? ConsumptionKwh { get; init; }

    /// <summary>Its cost, line by line and month by month; null where there are errors.</summary>
    public Breakdown? Breakdown { get; init; }

    /// <summary>Its cost with VAT; null where there are errors.</summary>
    public decimal? Gross => Breakdown?.Gross;

    /// <summary>The instalments that have been recorded for it.</summary>
    public decimal Paid => Plan.Paid;

    /// <summary>The latest instalment that was recorded; null without any.</summary>
    public decimal? CurrentInstalment => Plan.Latest;

    /// <summary>How many more fall within the period, in the rhythm of the latest. Without any, one for each month.</summary>
    public int InstalmentsToCome => Plan.ToCome;

    /// <summary>What will be owed at the end if the current instalment goes on. Negative, it is a credit. Null without either figure.</summary>
    public decimal? ExpectedBalance => Gross - Paid - (CurrentInstalment * InstalmentsToCome);

    /// <summary>What each instalment to come should be for nothing to be owed at the end, in whole euros; null where none is to come.</summary>
    public decimal? FittingInstalment => Gross is { } gross && InstalmentsToCome > 0
        ? (Math.Max(0, gross - Paid).ToFraction() / InstalmentsToCome).Round(0).WithAtLeast(2)
        : null;

    /// <summary>Why it has no cost; else empty.</summary>
    public IReadOnlyList<Problem> Errors { get; init; } = [];

    /// <summary>The figures that it rests on, as findings would touch them.</summary>
    public IEnumerable<FigureScope> Scopes => [.. Breakdown?.Scopes ?? [], new(FigureKind.Consumption, Basis ?? Period)];

    internal InstalmentPlan Plan { get; init; } = new(0.00m, Latest: null, ToCome: 0);
}
