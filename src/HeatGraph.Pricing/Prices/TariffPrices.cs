using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Prices;

/// <summary>A tariff together with the index values that price it.</summary>
public sealed class TariffPrices
{
    private const int ForeseeableYears = 10;

    private readonly Dictionary<string, Lazy<ComponentPrices>> byKey = [];
    private readonly Lazy<Timeline<Price[]>> timeline;

    internal TariffPrices(NetworkPrices network, Tariff tariff)
    {
        (Network, Tariff, Validity) = (network, tariff, tariff.Validity);
        foreach (var component in tariff.Components)
        {
            // One by one, since a component may be made from another.
            byKey[component.Key] = new(() => new(this, component));
        }

        timeline = new(() => new(Validity, Components.SelectMany(prices => prices.ChangesWithin(Validity)), PricesOfStretch));
    }

    public NetworkPrices Network { get; }

    public Tariff Tariff { get; }

    /// <summary>The days from the tariff's start to its end.</summary>
    public DateRange Validity { get; }

    public IReadOnlyList<ComponentPrices> Components => field ??= [.. Tariff.Components.Select(component => PricesOf(component.Key))];

    /// <summary>The days on which its prices are judged. One that grows each year has a figure until 2099, which no market limit is for.</summary>
    internal DateRange Foreseeable
    {
        get
        {
            var versions = Tariff.Components.SelectMany(component => component.Versions).ToList();
            var grows = versions.SelectMany(version => version.Clause?.Constants ?? []).Any(constant => constant.YearsSince is not null);
            var horizon = versions.Max(version => version.Validity.From).AddYears(ForeseeableYears);
            return grows ? Validity with { To = Validity.Nearest(horizon) } : Validity;
        }
    }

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
            .Select(tiers => TierChoice.Among([.. tiers], name => Tariff.ValueOf(name, terms, () => yearlyKwh?.ToFraction())))
            .ToList();
        return parts.Count > 0 ? new(parts) : null;
    }

    /// <summary>The energy prices of a period, oldest first, for each choice of tiers.</summary>
    public IEnumerable<EnergyPrice> EnergyPricesDuring(DateRange period) => EnergyPricesDuring(period, EnergyPricesOn);

    /// <summary>The same under the given terms.</summary>
    public IEnumerable<EnergyPrice> EnergyPricesDuring(DateRange period, Terms terms, decimal? yearlyKwh) =>
        EnergyPricesDuring(period, day => EnergyPriceOn(day, terms, yearlyKwh) is { } price ? [price] : []);

    /// <summary>The first day after a day, within two years, on which a running price is another or not yet known; else null.</summary>
    public DateOnly? NextChangeAfter(DateOnly day)
    {
        IEnumerable<(string, decimal?)> RunningOn(DateOnly other) =>
            On(other).Where(price => price.Component.IsBilled).Select(price => (price.Component.Key, price.Gross));

        var ahead = new DateRange(day.AddDays(1), day.AddYears(2));
        return Components.SelectMany(prices => prices.ChangesWithin(ahead)).Where(Validity.Contains).Order().Cast<DateOnly?>()
            .FirstOrDefault(change => !RunningOn(change!.Value).SequenceEqual(RunningOn(day)));
    }

    internal ComponentPrices PricesOf(string component) => byKey[component].Value;

    private IEnumerable<EnergyPrice> EnergyPricesDuring(DateRange period, Func<DateOnly, IEnumerable<EnergyPrice>> pricesOn)
    {
        var parts = Components.Where(prices => prices.Component is { Unit.Quantity: Quantity.Heat, IsBilled: true });
        return period.SplitAt(parts.SelectMany(prices => prices.ChangesWithin(period)))
            .SelectMany(days => pricesOn(days.From), (days, price) => price with { Stretch = days });
    }

    private Price[] PricesOfStretch(int stretch)
    {
        var day = timeline.Value.Starts[stretch];
        return [.. Components.Where(prices => prices.Component.IsChargedOn(day)).SelectMany(prices => prices.On(day))];
    }

    private IEnumerable<IGrouping<string, Price>> HeatPricesOn(DateOnly day) =>
        On(day).Where(price => price.Unit.Quantity == Quantity.Heat && price.Component.IsBilled).GroupBy(price => price.Component.Key);
}
