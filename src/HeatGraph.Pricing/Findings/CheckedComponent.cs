using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Findings;

/// <summary>A component within its tariff, as findings name and place it.</summary>
internal sealed record CheckedComponent(TariffPrices Tariff, ComponentPrices Prices) : IParameter
{
    public PriceComponent Component => Prices.Component;

    public string Place => $"tariffs/{Tariff.Tariff.Key}/{Component.Key}";

    string IParameter.Value => Component.Key;

    /// <summary>A German reader is not shown the place, so the name says which tariff is meant.</summary>
    public string For(Reader reader) => !reader.ReadsGerman ? Component.Key
        : Tariff.Network.Tariffs.Count > 1 ? $"{Component.Name} ({Tariff.Tariff.Name})"
        : Component.Name;

    public string PlaceOf(ComponentVersion version, Tier tier) => version.Tiering is null ? Place : $"{Place}/{tier.Key}";

    public FigureScope On(DateRange days, Coverage? rows = null) =>
        new(FigureKind.Price, days) { Tariff = Tariff.Tariff.Key, Component = Component.Key, Rows = rows };

    /// <summary>No document shows a price that is not charged, so the doubt falls on all that the tariff does charge on those days.</summary>
    public FigureScope Absent(DateRange days) => On(days) with { Component = null };

    public FigureScope Of(Price price) => FigureScope.Of(Tariff.Tariff, price);
}
