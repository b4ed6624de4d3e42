namespace HeatGraph.Pricing.Billing;

/// <summary>The amounts of a breakdown as plain numbers, which a document keeps for the billing system. Amounts are in euros.</summary>
public sealed record BilledAmounts(decimal ConsumptionKwh, bool IsEstimated, IReadOnlyList<BilledLine> Lines, IReadOnlyList<BilledVat> Vat)
{
    /// <summary>The instalments that were set off; null where the document settles nothing.</summary>
    public decimal? Paid { get; init; }

    public static BilledAmounts Of(Breakdown breakdown, bool settles) => new(
        breakdown.ConsumptionKwh,
        breakdown.IsEstimated,
        [.. breakdown.Lines.Select(BilledLine.Of)],
        [.. breakdown.VatByRate.Select(rate => new BilledVat(rate.Percent, rate.Net, rate.Vat))])
    {
        Paid = settles ? new Settlement(breakdown).Paid : null,
    };
}

/// <param name="Key">The key of the component or surcharge.</param>
public sealed record BilledLine(string Key, string Name, DateOnly From, DateOnly To, decimal Quantity, decimal Net, decimal VatPercent)
{
    public decimal? UnitPrice { get; init; }

    public string? Unit { get; init; }

    /// <summary>The years or months that a yearly or monthly price is charged for.</summary>
    public decimal? Duration { get; init; }

    internal static BilledLine Of(BreakdownLine line) =>
        new(line.Component?.Key ?? line.Surcharge!.Key, line.Name, line.Period.From, line.Period.To, line.Quantity, line.Net, line.VatPercent)
        {
            UnitPrice = line.UnitPrice,
            Unit = line.Unit?.ToString(),
            Duration = line.Duration,
        };
}

public sealed record BilledVat(decimal Percent, decimal Net, decimal Vat);
