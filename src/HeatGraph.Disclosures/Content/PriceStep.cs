using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Disclosures.Content;

/// <summary>A price beside the one of the day before, with the fuel share that AVBFernwärmeV § 24 Abs. 4 Satz 3 wants for the step.</summary>
/// <param name="Old">Null where the component or tier is new, or the customer did not pay it the day before.</param>
internal sealed record PriceStep(TariffPrice New, Price? Old)
{
    private Price Price => New.Price;

    /// <summary>Also true where either figure is unavailable, since nothing then shows that the price stood still.</summary>
    public bool NetMoved => Old is not null && (Old.Net != Price.Net || Old.Status == PriceStatus.Unavailable);

    public bool AppliesClause => NetMoved && Price.Version.Clause is not null && !Price.Tier.IsOnRequest;

    /// <summary>What keeps the fuel share from being calculated.</summary>
    public IEnumerable<MissingInput> Lacks => AppliesClause && HasFuel ? Old!.Missing.Concat(Price.Missing) : [];

    public string Name => Prose.Join(", ", Price.Component.Name, New.Tier)!;

    public bool HasFuel => New.Inputs.Any(input => input.Role == InputRole.Fuel);

    /// <param name="contract">Null for a step of the tariff as such.</param>
    public static PriceStep On(DateOnly day, TariffPrice priced, Contract? contract)
    {
        var dayBefore = day.AddDays(-1);
        if (contract is not null
            && (!contract.Validity.Contains(dayBefore)
                || contract.TermsOn(dayBefore).Tariff != priced.Tariff.Tariff.Key
                || contract.AgreedPriceOn(dayBefore, priced.Price.Component.Key) is not null))
        {
            return new(priced, null);
        }

        var before = priced.Tariff.Components.First(prices => ReferenceEquals(prices.Component, priced.Price.Component)).On(dayBefore);
        return new(priced, before.FirstOrDefault(old => old.Tier.Key == priced.Price.Tier.Key && old.Unit == priced.Price.Unit));
    }

    public Phrase? FuelShare(Gaps gaps) =>
        !HasFuel ? German.Percent(0)
        : Lacks.Any() ? gaps.Mark("Indexwerte")
        : Price.Change?.FuelSharePercent is { } share ? German.Percent(share)
        : "entfällt";

    /// <summary>The amounts and the weight behind the share, which is easily mistaken for the weight.</summary>
    public string? FuelRemark() => (HasFuel, Price.Change) switch
    {
        (false, _) => "Die Klausel hat keinen Brennstofffaktor.",
        _ when Lacks.Any() => null,
        (_, { FuelSharePercent: not null } change) => Prose.Join(
            " ",
            change.Remainder == 0 ? $"Brennstoffe: {Amount(FuelPart(change))} von {Amount(change.ClauseDifference!.Value)}." : null,
            Price.Weights is { } weights
                ? $"Gewicht in der Formel: {German.Percent(weights.FuelPercent.WithoutTrailingZeros())}."
                : null,
            change.FollowsClause ? null : "Der Anteil folgt der Klausel; der veröffentlichte Preis weicht von ihr ab."),
        (_, { ClauseDifference: not null }) => "Die Klausel ergibt keine Änderung; der veröffentlichte Preis weicht von ihr ab.",
        _ => "Der Preis folgt ab diesem Tag einer neuen Klausel.",
    };

    /// <summary>An unrounded amount, to one more decimal than the price has.</summary>
    public string Amount(decimal unrounded) =>
        German.Difference(unrounded.ToFraction().Round(Price.Net!.Value.Scale + 1), German.Unit(Price.Unit));

    private static decimal FuelPart(PriceChange change) => change.Contributions.Where(part => part.Role == InputRole.Fuel).Sum(part => part.Amount);
}
