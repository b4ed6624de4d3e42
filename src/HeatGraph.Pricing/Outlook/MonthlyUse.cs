using HeatGraph.Pricing.Billing;

namespace HeatGraph.Pricing.Outlook;

/// <summary>A month's heat beside that of the same days a year earlier, as metered. Breakdown.weatherComparison adjusts for weather.</summary>
/// <param name="Period">The month, less any days without supply or after the last reading.</param>
public sealed record MonthlyUse(DateRange Period)
{
    /// <summary>The heat used, in kWh; null where it is not known.</summary>
    public decimal? ConsumptionKwh { get; init; }

    /// <summary>How that was found.</summary>
    public QuantitySource? ConsumptionSource { get; init; }

    /// <summary>The heat used a year earlier, in kWh; null where it is not known.</summary>
    public decimal? LastYearKwh { get; init; }

    /// <summary>How last year's was found.</summary>
    public QuantitySource? LastYearSource { get; init; }

    /// <summary>How much more was used than a year earlier, in percent, to one decimal; null without both, or where that was none.</summary>
    public decimal? ChangePercent => LastYearKwh is > 0 and var before ? ConsumptionKwh?.PercentAbove(before).Round(1) : null;

    /// <summary>Why either figure is not known; else empty.</summary>
    public IReadOnlyList<Problem> Errors { get; init; } = [];
}
