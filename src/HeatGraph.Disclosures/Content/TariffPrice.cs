using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Disclosures.Content;

/// <summary>A price together with its tariff, which a price does not know.</summary>
internal sealed record TariffPrice(TariffPrices Tariff, Price Price)
{
    public IReadOnlyList<ClauseInput> Inputs => Price.Version.Clause?.Inputs ?? [];

    public string? Tier => TermWording.Tier(Price, Tariff.Tariff);

    public InputValue? ValueOf(string symbol) => Price.Derivation?.Inputs.FirstOrDefault(value => value.Input.Symbol == symbol);
}
