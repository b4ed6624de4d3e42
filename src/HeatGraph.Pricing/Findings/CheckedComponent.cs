using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Findings;

/// <summary>A component within its tariff, as findings name and place it.</summary>
internal sealed record CheckedComponent(TariffPrices Tariff, ComponentPrices Prices) : IParameter
{
    public PriceComponent Component => Prices.Component;

    public string Place => $"tariffs/{Tariff.Tariff.Key}/{Component.Key}";

    /// <summary>Every price that has a figure, oldest first.</summary>
    public IReadOnlyList<Price> Known => field ??=
        [.. Prices.During(Tariff.Foreseeable).TakeWhile(price => !Prices.IsExhaustedOn(price.Validity.From)).Where(price => price.Net is not null)];

    string IParameter.Value => Component.Key;

    /// <summary>A German reader is not shown the place, so the name says which tariff is meant.</summary>
    public string For(Reader reader)
    {
        var name = Tariff.Network.Tariffs.Count > 1 ? $"{Component.Name} ({Tariff.Tariff.Name})" : Component.Name;
        return reader.ReadsGerman ? name : Component.Key;
    }

    public string PlaceOf(ComponentVersion version, Tier tier) => version.Tiering is null ? Place : $"{Place}/{tier.Key}";

    public FigureScope On(DateRange days, Coverage? rows = null) =>
        new(FigureKind.Price, days) { Tariff = Tariff.Tariff.Key, Component = Component.Key, Rows = rows };

    public FigureScope Absent(DateRange days) => FigureScope.TotalOf(Tariff.Tariff, days);
}
