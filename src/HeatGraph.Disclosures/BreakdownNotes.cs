using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures;

/// <summary>What a customer needs beside the lines of a breakdown to work each of them out again.</summary>
public static class BreakdownNotes
{
    public static IEnumerable<string> Of(Breakdown breakdown)
    {
        IEnumerable<string?> notes =
        [
            .. breakdown.Comparisons.Select(Comparison),
            .. breakdown.Contract.TariffSpans(breakdown.Period).SelectMany(span => OfSpan(breakdown, span)),
            .. breakdown.Lines.SelectMany(line => OfLine(line, breakdown.TariffOn(line.Period.From))),
        ];
        return notes.OfType<string>().Distinct();
    }

    private static string Comparison(TariffComparison comparison) => $"Bestabrechnung {German.Period(comparison.Period)}: "
        + $"Netto ergeben sich {Prose.List(comparison.Costs.Select(cost => $"{German.Euros(cost.Net)} nach „{cost.Name}“"))}. "
        + $"Berechnet ist der Tarif „{comparison.Applied.Name}“.";

    private static IEnumerable<string?> OfSpan(Breakdown breakdown, DateRange span)
    {
        var tariff = breakdown.TariffOn(span.From);
        var changes = breakdown.Contract.Terms.Select(terms => terms.From);
        var hours = BillingWording.HasFullLoadHours(tariff, span) ? span.SplitAt(changes).Select(days => FullLoadHours(breakdown, days)) : [];
        return [BillingWording.ScaledLimits(tariff, span), RuleWording.Deduction(tariff.Billing), .. hours, .. Measurements(breakdown, tariff, span)];
    }

    private static string? FullLoadHours(Breakdown breakdown, DateRange days) =>
        Exact.TryParse(breakdown.ValueOf(Terms.FullLoadHours, days.From)) is { } hours
            ? $"Vollbenutzungsstunden: Ihr Verbrauch, auf ein Jahr gerechnet und geteilt durch "
                + $"{German.Amount(breakdown.Contract.TermsOn(days.From).Terms.CapacityKw!.Value, "kW")}, "
                + $"ergibt {German.Amount(new Rounding(1, RoundingMode.Up).Apply(hours.ToFraction()).WithoutTrailingZeros(), "h")}."
            : null;

    private static IEnumerable<string> Measurements(Breakdown breakdown, Tariff tariff, DateRange span) =>
        from attribute in tariff.Attributes
        let figures = breakdown.Contract.Measurements.Where(figure => figure.Key == attribute.Key && figure.Period.Overlaps(span)).ToList()
        where figures.Count > 0
        let values = figures.Select(figure => $"{German.Amount(figure.Value, attribute.Unit)} ({German.Period(figure.Period)})")
        select $"{attribute.Name}, gemessen: {string.Join("; ", values)}.";

    private static IEnumerable<string?> OfLine(BreakdownLine line, Tariff tariff)
    {
        if (line.Surcharge is { } applied)
        {
            var surcharge = tariff.Surcharges.FirstOrDefault(each => each.Key == applied.Key && !each.IsPlain);
            return [surcharge is null ? null : $"{line.Name}: {RuleWording.Surcharge(surcharge, tariff)}"];
        }

        var rule = line.Origin is null ? null : RuleWording.Quantity(line.Component!, tariff);
        return [rule is null ? null : $"{line.Name}: {rule}", OwnPrice(line)];
    }

    /// <summary>A price from a base price of the customer's own is on no sheet, so the bill works it out.</summary>
    private static string? OwnPrice(BreakdownLine line)
    {
        if (line.Prices is not [{ Tier.Amount: { } basePrice } price, ..] || !(line.HasAgreedBasePrice || line.SumOfZones.Count > 0))
        {
            return null;
        }

        var (unit, zoneUnit) = (German.Unit(price.ClauseUnit), line.Component!.Unit);
        var zones = line.SumOfZones.Select(zone => zone.Tier.IsFlat
            ? German.Number(zone.Tier.Amount!.Value)
            : $"{German.Number((zone.Quantity.ToFraction() / zoneUnit.Size).ForDisplay())} × {German.Number(zone.Tier.Amount!.Value)}");
        var origin = line.HasAgreedBasePrice
            ? $"Ihr vereinbarter Basispreis ist {German.Amount(basePrice, unit)}."
            : $"Die Basispreise Ihrer Zonen ergeben {string.Join(" + ", zones)} = {German.Amount(basePrice, unit)}.";
        var result = price.Derivation is { } derivation
            ? $" Nach der Klausel wird daraus {FormulaWording.WithValues(derivation)}, gerundet {German.Amount(derivation.Result, unit)}."
            : "";
        return $"{line.Name}, {German.Period(line.Period)}: {origin}{result}";
    }
}
