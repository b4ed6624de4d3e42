using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures.Wording;

/// <summary>The rules that make a bill other than quantity times price. Sheet, bill and notice say them in the same words.</summary>
internal static class RuleWording
{
    public const string SumOfZones = "Die Formel wird auf die Summe der Basispreise aller erreichten Zonen angewandt und erst dann gerundet; "
        + "die angepassten Preise der einzelnen Zonen dienen nur zur Orientierung.";

    /// <summary>The names of the prices that are made from a component; null if none is.</summary>
    public static string? MadeFrom(PriceComponent component, Tariff tariff) =>
        tariff.Components.Where(other => other.References.Contains(component.Key)).ToList() is [_, ..] others
            ? Prose.List(others.Select(other => other.Name))
            : null;

    public static string? Quantity(PriceComponent component, Tariff tariff)
    {
        if (component.QuantityRule is not { } rule)
        {
            return null;
        }

        var (term, unit) = TermWording.Charged(component, tariff);
        var kind = rule.Attribute is not null && tariff.IsMeasured(rule.Attribute) ? "der gemessene Wert" : "die Angabe";
        var yearly = component.Unit.Recurrence == Recurrence.PerUse ? " im Jahr (Mindestabnahme)" : "";
        return Prose.Join(
            " ",
            rule.Attribute is { } attribute ? $"Statt „{term}“ zählt {kind} „{TermWording.Name(attribute, tariff)}“." : null,
            rule.EachStarted is { } step ? $"Die Menge wird auf volle {(step == 1 ? unit : German.Amount(step, unit))} aufgerundet." : null,
            rule.Minimum is { } minimum ? $"Wir berechnen mindestens {German.Amount(minimum, unit)}{yearly}." : null);
    }

    public static string? FixedGross(ComponentVersion version) => version.GrossBasis is { } gross
        ? $"Festgelegt ist der Preis mit {German.Percent(gross.VatPercent)} Umsatzsteuer. "
            + $"Wir rechnen mit dem Nettopreis daraus, {ClauseWording.Rounded(gross.NetRounding)}."
        : null;

    public static string Surcharge(Surcharge surcharge, Tariff tariff)
    {
        var on = surcharge.Components.Count == 0 ? "" : $" aus {Prose.List(surcharge.Components.Select(key => tariff.Component(key).Name))}";
        var others = surcharge.Conditions.Where(condition => condition.Term != surcharge.PerUnitOf || condition.Band.UpTo is not null).ToList();
        var effect = surcharge.CapCentsPerKwh is { } cap
            ? $"beträgt, mit Zu- und Abschlägen auf die gemessene Wärme umgelegt, höchstens {German.Amount(cap, "ct/kWh")}"
            : $"{(surcharge.Percent < 0 ? "sinkt" : "steigt")} um {German.Percent(Math.Abs(surcharge.Percent))}{PerUnit(surcharge, tariff)}";
        var when = others.Count == 0 ? "" : $" ({Conditions(others, tariff)})";
        return Prose.Join(" ", $"Der Nettobetrag{on} {effect}{when}.", Days(surcharge.Validity))!;
    }

    public static string? Deduction(BillingRules rules) => rules.DeductedKwhPerM3 is { } kwh
        ? "Die Wärme für das Warmwasser läuft über den Wärmezähler. "
            + $"Damit Sie sie nicht zweimal bezahlen, ziehen wir je m³ {German.Amount(kwh, "kWh")} ab."
            + " Zwischen zwei Ablesungen verteilt sich der Abzug wie der Verbrauch."
        : null;

    public static string? BestPrice(TariffPrices tariff) => tariff.Tariff.Alternatives.Count == 0
        ? null
        : "Wir rechnen jeden Zeitraum auch nach "
            + Prose.List(tariff.Tariff.Alternatives.Select(key => $"„{tariff.Network.Network.Tariff(key).Name}“"))
            + ", soweit Sie die Voraussetzungen erfüllen. Es gilt der günstigste Tarif.";

    public static string Conditions(IEnumerable<Condition> conditions, Tariff tariff) =>
        string.Join("; ", conditions.Select(when => $"{TermWording.Name(when.Term, tariff)}: {TermWording.Band(when.Band, when.Term, tariff)}"));

    private static string PerUnit(Surcharge surcharge, Tariff tariff)
    {
        if (surcharge.PerUnitOf is not { } term)
        {
            return "";
        }

        var (name, unit) = TermWording.Describe(term, tariff);
        var bound = surcharge.Conditions.First(condition => condition.Term == term).Band.Above ?? 0;
        return $" je {unit ?? "Einheit"} {name} über {German.Amount(bound, unit)}, Bruchteile anteilig";
    }

    private static string? Days(DateRange? validity) => validity switch
    {
        null => null,
        { End: null } days => $"Das gilt ab dem {German.Date(days.From)}.",
        { } days when days.From == DateRange.FirstDay => $"Das gilt bis zum {German.Date(days.To)}.",
        { } days => $"Das gilt vom {German.Date(days.From)} bis zum {German.Date(days.To)}.",
    };
}
