namespace HeatGraph.Pricing.Billing;

/// <summary>Spreads each stretch's kWh over the zones in proportion to what is left of them, so that each zone is filled exactly.</summary>
internal sealed class ZoneLedger
{
    private decimal[] zones = [];
    private decimal[] left = [];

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
