using HeatGraph.Disclosures.Content;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures.Sheets;

/// <summary>What a price sheet is made from and judged on.</summary>
internal sealed record SheetFacts
{
    public SheetFacts(NetworkPrices network, DateRange period)
    {
        (Network, Period) = (network.Network, period);
        Tariffs = [.. network.Tariffs.Where(tariff => tariff.Validity.Overlaps(period))];
        Prices = [.. Tariffs.SelectMany(tariff => tariff.During(period), (tariff, price) => new TariffPrice(tariff, price))];
        Indices =
            [.. Prices.SelectMany(priced => priced.Inputs).Select(input => input.Index).Distinct().Select(key => IndexSection.Find(network, key))];
    }

    public Network Network { get; }

    public DateRange Period { get; }

    public IReadOnlyList<TariffPrices> Tariffs { get; }

    public IReadOnlyList<TariffPrice> Prices { get; }

    public IReadOnlyList<PriceIndex> Indices { get; }

    /// <summary>Null until the sheet is checked.</summary>
    public DocumentTemplate? Template { get; init; }

    public EnergyQuality? Quality => Network.EnergyQualityFor(Period.To.Year);

    public IEnumerable<Price> EnergyPrices => Prices.Select(priced => priced.Price).Where(price => price.Unit.Quantity == Quantity.Heat);

    public IEnumerable<Price> OtherPrices => Prices.Select(priced => priced.Price).Except(EnergyPrices);
}
