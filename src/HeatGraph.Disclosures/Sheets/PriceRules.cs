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
           from rule in Of(prices.Tariff, period).Distinct()
           group prices.Tariff.Name by rule into shared
           let scope = shared.Count() < tariffs.Count ? $" ({Prose.List(shared)})" : ""
           select Phrase.Strong($"{shared.Key.Subject}{scope}: ") + shared.Key.Text,
    ];

    private static IEnumerable<(string Subject, string Text)> Of(Tariff tariff, DateRange period)
    {
        foreach (var component in tariff.Components)
        {
            var versions = component.Versions.Where(version => version.Validity.Overlaps(period)).ToList();
            var texts = versions.ConvertAll(version =>
                Prose.Join(" ", version.Note, Table(version, tariff), Season(component), Factor(version, tariff)));
            foreach (var (version, text) in versions.Zip(texts).Where(pair => pair.Second is not null))
            {
                var days = texts.Distinct().Count() > 1 ? $", {German.Period(version.Validity.Intersect(period)!.Value)}" : "";
                yield return (component.Name + days, text!);
            }
        }

        foreach (var surcharge in tariff.Surcharges)
        {
            yield return (surcharge.Name, Describe(surcharge, tariff));
        }

        if (tariff.PromisedRenewablePercent is { } promised)
        {
            yield return ("Zusage", $"Mindestens {German.Percent(promised)} der Wärme stammen aus erneuerbaren Energien oder Abwärme.");
        }

        var recurrences = tariff.Components.Where(component => component.Versions.Any(version => version.Validity.Overlaps(period)))
            .Select(component => component.Unit.Recurrence).ToList();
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
            TierMode.Zones => $"Zonenpreis nach {TermWording.Name(tiering.By, tariff)}. Jeder Preis gilt nur für den Teil, der in seine Zone fällt.",
            TierMode.Steps => $"Gestaffelt nach {TermWording.Name(tiering.By, tariff)}. Es gilt allein der Preis der erreichten Stufe.",
            _ => $"Der Preis richtet sich nach dem Merkmal „{TermWording.Name(tiering.By, tariff)}“.",
        },
        version.Tiers.Any(tier => tier.IsFlat) ? "Eine Pauschale fällt auch dann voll an, wenn ihre Stufe nicht ausgeschöpft wird." : null);

    private static string? Season(PriceComponent component) =>
        component.Season is { } season ? $"Gilt jedes Jahr vom {German.Date(season.From)} bis zum {German.Date(season.To)}." : null;

    private static string? Factor(ComponentVersion version, Tariff tariff)
    {
        if (version.Multiplier is not { } multiplier)
        {
            return null;
        }

        var rows = multiplier.Rows.Select(row => $"{German.Percent(row.Percent)} bei {TermWording.Band(row.Band, multiplier.By, tariff)}");
        return $"Je nach {TermWording.Name(multiplier.By, tariff)} berechnen wir vom Preis {string.Join("; ", rows)}.";
    }

    private static string Describe(Surcharge surcharge, Tariff tariff)
    {
        var on = surcharge.Components.Count == 0 ? "" : $" aus {Prose.List(surcharge.Components.Select(key => tariff.Component(key).Name))}";
        var conditions = surcharge.Conditions.Select(when =>
            $"{TermWording.Name(when.Term, tariff)}: {TermWording.Band(when.Band, when.Term, tariff)}");
        return $"Der Nettobetrag{on} {(surcharge.Percent < 0 ? "sinkt" : "steigt")} um {German.Percent(Math.Abs(surcharge.Percent))}"
            + (surcharge.Conditions.Count == 0 ? "." : $" ({string.Join("; ", conditions)}).");
    }
}
