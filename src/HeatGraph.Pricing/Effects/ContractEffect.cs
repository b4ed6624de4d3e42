namespace HeatGraph.Pricing.Effects;

/// <summary>What one contract pays in a year under today's data and under the other. An amount that cannot be calculated is null.</summary>
/// <param name="ContractNumber">The contract's number.</param>
/// <param name="CustomerNumber">Its customer's number.</param>
/// <param name="TariffKey">The key of its tariff on the last of these days.</param>
/// <param name="Period">The days of the year on which it is supplied.</param>
public sealed record ContractEffect(string ContractNumber, string CustomerNumber, string TariffKey, DateRange Period)
{
    /// <summary>The heat that is priced, in kWh.</summary>
    public decimal? ConsumptionKwh { get; init; }

    /// <summary>The days whose metered use is assumed to go on; null where the year's own readings are priced.</summary>
    public DateRange? AssumedFrom { get; init; }

    /// <summary>The cost under today's data.</summary>
    public Amount? Before { get; init; }

    /// <summary>The cost under the other data.</summary>
    public Amount? After { get; init; }

    /// <summary>After minus before.</summary>
    public Amount? Change => Before is null || After is null ? null : After - Before;

    /// <summary>The change of the gross cost in percent, to two decimals; null also where it was zero before.</summary>
    public decimal? ChangePercent => Before is null ? null : After?.PercentAbove(Before);

    /// <summary>Whether either cost has a price that is provisional, assumed or held.</summary>
    public bool IsProvisional { get; init; }

    /// <summary>Why it has no cost under today's data; else empty.</summary>
    public IReadOnlyList<Problem> ErrorsBefore { get; init; } = [];

    /// <summary>Why it has no cost under the other data; else empty.</summary>
    public IReadOnlyList<Problem> ErrorsAfter { get; init; } = [];
}

/// <summary>A sum of money in euros.</summary>
/// <param name="Net">Without VAT.</param>
/// <param name="Gross">With VAT.</param>
public sealed record Amount(decimal Net, decimal Gross)
{
    public static Amount operator +(Amount a, Amount b) => new(a.Net + b.Net, a.Gross + b.Gross);

    public static Amount operator -(Amount a, Amount b) => new(a.Net - b.Net, a.Gross - b.Gross);

    internal decimal? PercentAbove(Amount basis) => basis.Gross == 0 ? null : Gross.PercentAbove(basis.Gross).Round(2);
}
