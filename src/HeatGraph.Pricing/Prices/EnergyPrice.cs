using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Prices;

/// <summary>
/// All prices per kWh together, in ct/kWh, as PAngV § 14 wants the energy price shown. Multipliers and percentage surcharges are left out.
/// </summary>
/// <param name="Parts">The prices that it adds up, one for each component that is charged on heat.</param>
public sealed record EnergyPrice(IReadOnlyList<Price> Parts)
{
    /// <summary>The status of its least certain part.</summary>
    public PriceStatus Status => Parts.Max(part => part.Status);

    /// <summary>The days on which all its parts hold. In a history, only those of the period.</summary>
    public DateRange Validity => Stretch ?? new(Parts.Max(part => part.Validity.From), Parts.Min(part => part.Validity.To));

    /// <summary>The sum without VAT; null where a part has no figure.</summary>
    public decimal? Net => Parts.All(part => part.Net is not null) ? Parts.Sum(NetOf) : null;

    /// <summary>The sum with VAT. VAT is taken on the sum, so it may differ from the sum of the parts' gross prices.</summary>
    public decimal? Gross => Net is null ? null : GrossOf([.. Parts.Select(part => (NetOf(part), part.VatPercent))]);

    /// <summary>In a history, the days on which no other part comes or goes either.</summary>
    internal DateRange? Stretch { get; init; }

    internal static decimal GrossOf(IReadOnlyList<(decimal Net, decimal VatPercent)> parts) =>
        parts.Total(part => part.Net.ToFraction() * (1 + part.VatPercent.Percent())).Round(parts.Max(part => part.Net.Scale));

    private static decimal NetOf(Price part) => part.NetIn(PriceUnit.CentsPerKwh)!.Value;
}
