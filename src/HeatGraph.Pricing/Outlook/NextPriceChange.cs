using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Effects;

namespace HeatGraph.Pricing.Outlook;

/// <summary>The next day on which a customer's prices change, or are adjusted by values that are not known yet.</summary>
/// <param name="On">The first day of the new prices.</param>
/// <param name="PricesBefore">The prices of the day before, of those components that change.</param>
/// <param name="PricesAfter">Their new prices. One that is not known yet is UNAVAILABLE.</param>
public sealed record NextPriceChange(DateOnly On, IReadOnlyList<ContractPrice> PricesBefore, IReadOnlyList<ContractPrice> PricesAfter)
{
    /// <summary>What it means for a year, as the letter to the customer says; null where there are errors.</summary>
    public YearlyChange? Year { get; init; }

    /// <summary>Why that is not known; else empty.</summary>
    public IReadOnlyList<Problem> Errors { get; init; } = [];
}

/// <summary>A year's cost at the old prices and at the new. It is an estimate, since it assumes that the use goes on as it was.</summary>
public sealed class YearlyChange(DateRange basis, Breakdown before, Breakdown after)
{
    /// <summary>The days whose use is assumed: the latest twelve months that were read, or fewer that are scaled to a year.</summary>
    public DateRange Basis => basis;

    /// <summary>The heat assumed for the year, in kWh.</summary>
    public decimal ConsumptionKwh => after.ConsumptionKwh;

    /// <summary>The year's cost at the old prices.</summary>
    public Amount Before => new(before.Net, before.Gross);

    /// <summary>The year's cost at the new prices.</summary>
    public Amount After => new(after.Net, after.Gross);

    /// <summary>After minus before.</summary>
    public Amount Change => After - Before;

    /// <summary>The change of the gross cost in percent, to two decimals; null where it was zero before.</summary>
    public decimal? ChangePercent => After.PercentAbove(Before);

    /// <summary>Whether a price in it may still change.</summary>
    public bool IsProvisional => before.IsProvisional || after.IsProvisional;
}
