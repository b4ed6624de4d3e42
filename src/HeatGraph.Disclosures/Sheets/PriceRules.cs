using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures.Sheets;

/// <summary>How the prices of the table are applied, in sentences. What all tariffs share is said once.</summary>
internal static class PriceRules
{
    public static IReadOnlyList<Phrase> Of(IReadOnlyList<TariffPrices> tariffs, DateRange period) =>
    [
        .. from prices in tariffs
           from rule in Of(prices, period).Distinct()
           group prices.Tariff.Name by rule into shared
           let scope = shared.Count() < tariffs.Count ? $" ({Prose.List(shared)})" : ""
           select Phrase.Strong($"{shared.Key.Subject}{scope}: ") + shared.Key.Text,
    ];

    private static IEnumerable<(string Subject, string Text)> Of(TariffPrices prices, DateRange period)
    {
        var tariff = prices.Tariff;
        if (tariff.Conditions.Count > 0)
        {
            yield return ("Voraussetzung", $"Der Tarif gilt nur bei {RuleWording.Conditions(tariff.Conditions, tariff).Replace(": ", " ")}.");
        }

        foreach (var component in tariff.Components)
        {
            var versions = component.Versions.Where(version => version.Validity.Overlaps(period)).ToList();
            var texts = versions.ConvertAll(version => Prose.Join(
                " ",
                version.Note,
                Table(version, tariff),
                RuleWording.Quantity(component, tariff),
                Season(component),
                Factor(version, tariff),
                RuleWording.FixedGross(version)));
            foreach (var (version, text) in versions.Zip(texts).Where(pair => pair.Second is not null))
            {
                var days = texts.Distinct().Count() > 1 ? $", {German.Period(version.Validity.Intersect(period)!.Value)}" : "";
                yield return (component.Name + days, text!);
            }
        }

        foreach (var surcharge in tariff.Surcharges.Where(surcharge => surcharge.Validity?.Overlaps(period) != false))
        {
            yield return (surcharge.Name, RuleWording.Surcharge(surcharge, tariff));
        }

        if (RuleWording.Deduction(tariff.Billing) is { } deduction)
        {
            yield return ("Warmwasser", deduction);
        }

        if (RuleWording.BestPrice(prices) is { } best)
        {
            yield return ("Bestabrechnung", best);
        }

        if (BillingWording.HasFullLoadHours(tariff, period))
        {
            yield return ("Vollbenutzungsstunden", "Das ist der Jahresverbrauch in kWh, geteilt durch die Anschlussleistung in kW.");
        }

        if (tariff.PromisedRenewablePercent is { } promised)
        {
            yield return ("Zusage", $"Mindestens {German.Percent(promised)} der Wärme stammen aus erneuerbaren Energien oder Abwärme.");
        }

        var recurrences = tariff.Components.Where(component => component.Versions.Any(version => version.Validity.Overlaps(period)))
            .Where(component => component.IsBilled).Select(component => component.Unit.Recurrence).ToList();
        if (BillingWording.YearlyLimits(tariff, period) is { } limits)
        {
            yield return ("Jahresverbrauch", limits);
        }

        yield return ("Teilzeiträume", Prose.Join(
            " ",
            recurrences.Contains(Recurrence.Yearly) ? BillingWording.Proration(tariff.Billing) : null,
            recurrences.Contains(Recurrence.Monthly) ? "Monatspreise berechnen wir für angebrochene Monate nach Tagen." : null,
            BillingWording.Weighting(tariff.Billing),
            BillingWording.VatModel(tariff.Billing, period))!);
    }

    private static string? Table(ComponentVersion version, Tariff tariff) => version.Tiering is not { } tiering ? null : Prose.Join(
        " ",
        tiering.Mode switch
        {
            TierMode.Zones when version.Clause is { AppliesToSum: true } =>
                $"Zonenpreis nach {TermWording.Name(tiering.By, tariff)}. {RuleWording.SumOfZones}",
            TierMode.Zones => $"Zonenpreis nach {TermWording.Name(tiering.By, tariff)}. Jeder Preis gilt nur für den Teil, der in seine Zone fällt.",
            TierMode.Steps => $"Gestaffelt nach {TermWording.Name(tiering.By, tariff)}. Es gilt allein der Preis der erreichten Stufe.",
            _ => $"Der Preis richtet sich nach dem Merkmal „{TermWording.Name(tiering.By, tariff)}“.",
        },
        version.Tiers.Any(tier => tier.IsFlat) ? "Eine Pauschale fällt auch dann voll an, wenn ihre Stufe nicht ausgeschöpft wird." : null);

    private static string? Season(PriceComponent component) =>
        component.Season is { } season ? $"Gilt jedes Jahr vom {German.Date(season.From)} bis zum {German.Date(season.To)}." : null;

    public static string? Factor(ComponentVersion version, Tariff tariff)
    {
        if (version.Multiplier is not { } multiplier)
        {
            return null;
        }

        var rows = multiplier.Rows.Select(row => $"{German.Percent(row.Percent)} bei {TermWording.Band(row.Band, multiplier.By, tariff)}");
        return $"Je nach {TermWording.Name(multiplier.By, tariff)} berechnen wir vom Preis {string.Join("; ", rows)}.";
    }
}
