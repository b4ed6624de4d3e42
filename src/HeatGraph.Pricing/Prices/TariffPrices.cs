using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Prices;

/// <summary>A tariff together with the index values that price it.</summary>
public sealed class TariffPrices
{
    private readonly Lazy<ComponentPrices[]> components;
    private readonly Lazy<Timeline<Price[]>> timeline;

    internal TariffPrices(NetworkPrices network, Tariff tariff)
    {
        (Network, Tariff, Validity) = (network, tariff, tariff.Validity);
        components = new(() => [.. tariff.Components.Select(component => new ComponentPrices(this, component))]);
        timeline = new(() => new(Validity, Components.SelectMany(prices => prices.ChangesWithin(Validity)), PricesOfStretch));
    }

    public NetworkPrices Network { get; }

    public Tariff Tariff { get; }

    /// <summary>The days from the tariff's start to its end.</summary>
    public DateRange Validity { get; }

    public IReadOnlyList<ComponentPrices> Components => components.Value;

    /// <summary>One price for each component and tier that is charged on the day.</summary>
    public IReadOnlyList<Price> On(DateOnly day) => Validity.Contains(day) ? timeline.Value[timeline.Value.IndexOf(day)] : [];

    /// <summary>Every price of the period, by component and then by date.</summary>
    public IEnumerable<Price> During(DateRange period) => Components.SelectMany(prices => prices.During(period));

    /// <summary>The energy price for each choice of tiers that a customer can fall under; none where nothing is charged on heat.</summary>
    public IEnumerable<EnergyPrice> EnergyPricesOn(DateOnly day)
    {
        IEnumerable<Price[]> choices = [[]];
        foreach (var tiers in HeatPricesOn(day))
        {
            choices =
                from chosen in choices
                from price in tiers
                where chosen.All(other => price.Coverage.Overlaps(other.Coverage))
                select (Price[])[.. chosen, price];
        }

        return choices.Where(parts => parts.Length > 0).Select(parts => new EnergyPrice(parts));
    }

    /// <summary>The energy price under the given terms. In zones it is the price of the year's last kWh.</summary>
    /// <exception cref="RefusalException">Where a table needs a term that is not given, or has no row for it.</exception>
    public EnergyPrice? EnergyPriceOn(DateOnly day, Terms terms, decimal? yearlyKwh)
    {
        var parts = HeatPricesOn(day)
            .Select(tiers => TierChoice.Among([.. tiers], name => name == Terms.Consumption ? yearlyKwh?.ToString() : terms.ValueOf(name)))
            .ToList();
        return parts.Count > 0 ? new(parts) : null;
    }

    private Price[] PricesOfStretch(int stretch)
    {
        var day = timeline.Value.Starts[stretch];
        return [.. Components.Where(prices => prices.Component.IsChargedOn(day)).SelectMany(prices => prices.On(day))];
    }

    private IEnumerable<IGrouping<string, Price>> HeatPricesOn(DateOnly day) =>
        On(day).Where(price => price.Unit.Quantity == Quantity.Heat).GroupBy(price => price.Component.Key);
}
