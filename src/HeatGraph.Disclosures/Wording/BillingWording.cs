using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures.Wording;

/// <summary>How a tariff splits and prorates a period (AVBFernwärmeV § 24 Abs. 3).</summary>
internal static class BillingWording
{
    public static string Proration(BillingRules rules) => rules.Proration == Pricing.Tariffs.Proration.Twelfths
        ? "Jahrespreise berechnen wir je Monat zu einem Zwölftel, angebrochene Monate nach Tagen."
        : "Jahrespreise berechnen wir taggenau.";

    public static string Weighting(BillingRules rules) => "Ändert sich ein Preis zwischen zwei Ablesungen, teilen wir den Verbrauch "
        + Method(rules) + " auf (§\u00A024 Abs.\u00A03 AVBFernwärmeV).";

    public static string Method(BillingRules rules) => rules.Weighting switch
    {
        Pricing.Tariffs.Weighting.Days => "nach Tagen",
        Pricing.Tariffs.Weighting.OwnWeights =>
            $"nach Monatsgewichten (Januar bis Dezember: {string.Join("; ", rules.MonthlyWeights.Select(German.Number))})",
        _ => "jahreszeitlich nach Gradtagszahlen",
    };

    public static string? VatModel(BillingRules rules, DateRange period) =>
        rules.VatAtPeriodEnd.Where(day => day > period.From && day <= period.To).ToList() is [_, ..] days
            ? $"Bei der Änderung der Umsatzsteuer am {Prose.List(days.Select(German.Date))} "
                + "gilt der neue Satz auch für die Tage davor (Stichtagsmodell)."
            : null;
}
