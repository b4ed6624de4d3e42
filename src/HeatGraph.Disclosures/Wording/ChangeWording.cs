using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Sheets;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures.Wording;

/// <summary>Why a price moved: the fuel share that AVBFernwärmeV § 24 Abs. 4 Satz 3 wants, and what no clause did.</summary>
internal static class ChangeWording
{
    public static Phrase? FuelShare(PriceStep step, Gaps gaps) => step switch
    {
        _ when step.Change?.ConstantsWithoutRole.Any() == true => "nicht bekannt",
        { HasFuel: false } => German.Percent(0),
        _ when step.Lacks.Any() => gaps.Mark("Indexwerte"),
        { Change.FuelSharePercent: { } share } => German.Percent(share),
        _ => "entfällt",
    };

    /// <summary>The amounts and the weight behind the share, which is easily mistaken for the weight.</summary>
    public static string? FuelRemark(PriceStep step) => step switch
    {
        _ when step.Change?.ConstantsWithoutRole.ToList() is [_, ..] symbols =>
            $"Für {Prose.List(symbols)} ist nicht angegeben, ob es sich um Brennstoffkosten handelt.",
        { HasFuel: false } => "Die Klausel hat keinen Brennstofffaktor.",
        _ when step.Lacks.Any() => null,
        { Change: { FuelSharePercent: not null } change } => Prose.Join(
            " ",
            change.Remainder == 0 ? FuelAmounts(step.New.Price, change) : null,
            step.New.Price.Weights is { } weights
                ? $"Gewicht der Brennstoffe in der Formel: {German.Percent(weights.FuelPercent.WithoutTrailingZeros())}."
                : null,
            change.FollowsClause ? null : "Der Anteil folgt der Klausel; der veröffentlichte Preis weicht von ihr ab."),
        { Change.ClauseDifference: not null } => "Die Klausel ergibt keine Änderung; der veröffentlichte Preis weicht von ihr ab.",
        _ => "Der Preis folgt ab diesem Tag einer neuen Klausel.",
    };

    /// <summary>One sentence for each component and day with a change that no clause made, and its basis if the tariff gives one.</summary>
    public static IEnumerable<string> OutsideClause(IEnumerable<PriceStep> steps)
    {
        var byComponent = steps.Where(step => step.Departures.Count > 0)
            .GroupBy(step => (step.New.Price.Component.Name, Day: step.New.Price.Validity.From, step.New.Price.Version.Basis));
        foreach (var same in byComponent)
        {
            var (name, day, basis) = same.Key;
            var kinds = Parameter.Of(same.SelectMany(step => step.Departures).Distinct()).For(new(Language.German));
            yield return $"{name}: Die Änderung zum {German.Date(day)} ({kinds}) folgt nicht aus einer Preisänderungsklausel."
                + (basis is null ? "" : $" Ihre Grundlage: {basis.TrimEnd('.')}.")
                + (same.FirstOrDefault(step => step.IsAppliedOtherwise) is { } step ? $" {Application(step)}" : "");
        }
    }

    private static string Application(PriceStep step)
    {
        var tariff = step.New.Tariff.Tariff;
        string RuleOf(ComponentVersion version) => step.Departures.Contains(Departure.Multiplier)
            ? PriceRules.Factor(version, tariff) ?? "Der Preis gilt ohne Zu- oder Abschlag."
            : $"Die Zeilen gelten nach {TermWording.Name(version.Tiering!.By, tariff)}, "
                + (version.Tiering.Mode == TierMode.Zones ? "jeder Preis nur für seine Zone." : "ein Preis für das Ganze.");
        return $"Bisher: {RuleOf(step.Old!.Version)} Künftig: {RuleOf(step.New.Price.Version)}";
    }

    private static decimal FuelPart(Contribution part) => part.Role == InputRole.Fuel ? part.Amount : part.Amount * (part.FuelPercent ?? 0) / 100;

    private static string FuelAmounts(Price price, PriceChange change)
    {
        // Unrounded amounts, to one more decimal than the price has.
        string By(decimal amount) => German.Amount(Math.Abs(amount).ToFraction().Round(price.Net!.Value.Scale + 1), German.Unit(price.Unit));

        var fuel = change.Contributions.Sum(FuelPart);
        var whole = change.ClauseDifference!.Value;
        var alone = fuel switch
        {
            0 => "Die Brennstoffkosten ändern daran nichts.",
            _ when fuel == whole => "Das liegt allein an den Brennstoffkosten.",
            _ => $"Die Brennstoffkosten allein hätten ihn um {By(fuel)} {(fuel > 0 ? "erhöht" : "gesenkt")}.",
        };
        return $"Der Preis {(whole > 0 ? "steigt" : "sinkt")} vor Rundung um {By(whole)}. {alone}";
    }
}
