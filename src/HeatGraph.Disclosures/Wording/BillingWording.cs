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

    /// <summary>The rule, for a price sheet.</summary>
    public static string? YearlyLimits(Tariff tariff, DateRange period) => LimitsOf(tariff, period).Count == 0
        ? null
        : "Grenzen des Jahresverbrauchs gelten für zwölf Monate. Für einen anderen Zeitraum rechnen wir sie nach seiner Länge um, "
            + "ohne Rücksicht auf die Jahreszeit.";

    /// <summary>The rule with its figures, for a bill that is not for twelve months.</summary>
    public static string? ScaledLimits(Tariff tariff, DateRange span)
    {
        var (limits, years) = (LimitsOf(tariff, span), tariff.Billing.YearsForLimits(span));
        if (limits.Count == 0 || years == 1)
        {
            return null;
        }

        var scaled = limits.Select(limit => $"{German.Amount((limit.ToFraction() * years).Round(0), "kWh")} statt {German.Amount(limit, "kWh")}");
        return $"{YearlyLimits(tariff, span)} Für {German.Period(span)} gelten deshalb {Prose.List(scaled)}.";
    }

    public static string? VatModel(BillingRules rules, DateRange period) =>
        rules.VatAtPeriodEnd.Where(day => day > period.From && day <= period.To).ToList() is [_, ..] days
            ? $"Bei der Änderung der Umsatzsteuer am {Prose.List(days.Select(German.Date))} "
                + "gilt der neue Satz auch für die Tage davor (Stichtagsmodell)."
            : null;

    private static List<decimal> LimitsOf(Tariff tariff, DateRange period) =>
        [.. tariff.BandsOf(Terms.Consumption, period).SelectMany(band => new[] { band.Above, band.UpTo }).OfType<decimal>().Distinct().Order()];
}
