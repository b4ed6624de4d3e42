namespace HeatGraph.Pricing.Billing;

/// <summary>Spreads each stretch's kWh over the zones in proportion to what is left of them, so that each zone is filled exactly.</summary>
internal sealed class ZoneLedger
{
    private decimal[] zones = [];
    private decimal[] left = [];

    /// <summary>Fills the zones in their order instead, from where the earlier days of the billing year left off.</summary>
    public static decimal[] Fill(decimal earlier, decimal use, IReadOnlyList<Rate> rates) =>
    [
        .. rates.Select(rate => rate.Price!.Tier.Band)
            .Select(zone => Math.Max(0, Math.Min(earlier + use, zone.UpTo ?? decimal.MaxValue) - Math.Max(earlier, zone.Above ?? 0))),
    ];

    public decimal[] Split(decimal use, IReadOnlyList<Rate> rates)
    {
        if (rates.Count == 1)
        {
            return [use];
        }

        if (!rates.Select(rate => rate.Quantity).SequenceEqual(zones))
        {
            left = zones = [.. rates.Select(rate => rate.Quantity)];
        }

        var parts = Exact.Apportion(use, [.. left.Select(rest => rest.ToFraction())], 0);
        left = [.. left.Zip(parts, (rest, part) => Math.Max(0, rest - part))];
        return parts;
    }
}
