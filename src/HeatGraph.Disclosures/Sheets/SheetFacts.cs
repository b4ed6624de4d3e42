using HeatGraph.Disclosures.Content;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures.Sheets;

/// <summary>What a price sheet is made from and judged on.</summary>
internal sealed record SheetFacts
{
    public SheetFacts(NetworkPrices network, DateRange period, DateOnly issuedOn)
    {
        (Network, Period, IssuedOn) = (network.Network, period, issuedOn);
        Quality = new(Network, period, issuedOn, QualityInUse.ForSheet);
        Tariffs = [.. network.Tariffs.Where(tariff => tariff.Validity.Overlaps(period))];
        Prices = [.. Tariffs.SelectMany(tariff => tariff.During(period), (tariff, price) => new TariffPrice(tariff, price))];
        Indices =
            [.. Prices.SelectMany(priced => priced.Inputs).Select(input => input.Index).Distinct().Select(key => IndexSection.Find(network, key))];
    }

    public Network Network { get; }

    public DateRange Period { get; }

    public DateOnly IssuedOn { get; }

    public IReadOnlyList<TariffPrices> Tariffs { get; }

    public IReadOnlyList<TariffPrice> Prices { get; }

    public IReadOnlyList<PriceIndex> Indices { get; }

    /// <summary>Null until the sheet is checked.</summary>
    public DocumentTemplate? Template { get; init; }

    public QualityInUse Quality { get; }

    /// <summary>The day of issue, or as near to it as the period allows.</summary>
    public DateOnly ExamplesDay => Period.Nearest(IssuedOn);

    public IReadOnlyList<TypicalCost> Examples => field ??= [.. Tariffs.SelectMany(tariff => TypicalCost.On(ExamplesDay, tariff))];

    /// <summary>A sheet must have the prices of its first day and of the day of issue. Those of a later adjustment cannot be known yet.</summary>
    public DateOnly KnownUntil => IssuedOn > Period.From ? IssuedOn : Period.From;

    public IEnumerable<Price> DuePrices => Prices.Select(priced => priced.Price).Where(price => price.Validity.From <= KnownUntil);

    public IEnumerable<Price> EnergyPrices => DuePrices.Where(price => price.Unit.Quantity == Quantity.Heat);

    public IEnumerable<Price> OtherPrices => DuePrices.Except(EnergyPrices);
}
