using HeatGraph.Pricing.Tariffs;
using Limits = HeatGraph.Pricing.Tariffs.YearlyLimits;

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
    public static string? YearlyLimits(Tariff tariff, DateRange period)
    {
        if (LimitsOf(tariff, period).Count == 0 && !HasFullLoadHours(tariff, period))
        {
            return null;
        }

        return "Grenzen des Jahresverbrauchs gelten " + tariff.Billing.Limits switch
        {
            Limits.Season => "für zwölf Monate. Für einen anderen Zeitraum rechnen wir sie nach seinem jahreszeitlichen Anteil am Wärmebedarf um.",
            Limits.Unscaled => "für jedes angefangene Jahr eines Abrechnungszeitraums in voller Höhe.",
            Limits.Cumulative => $"für das Abrechnungsjahr ab dem {German.Date(tariff.Billing.YearStarts!.Value)}. "
                + "Der Verbrauch wird von dort an fortlaufend gezählt und füllt die Zonen der Reihe nach."
                + (Minimums(tariff).Any() ? " Eine Mindestabnahme rechnen wir am Ende dieses Jahres ab, bei Ein- oder Auszug zeitanteilig." : ""),
            _ => "für zwölf Monate. Für einen anderen Zeitraum rechnen wir sie nach seiner Länge um, ohne Rücksicht auf die Jahreszeit.",
        };
    }

    public static bool HasFullLoadHours(Tariff tariff, DateRange period) =>
        tariff.FollowsUse(Terms.FullLoadHours) && tariff.BandsOf(Terms.FullLoadHours, period).Any();

    /// <summary>The rule with its figures, for a bill that is not for twelve months.</summary>
    public static string? ScaledLimits(Tariff tariff, DateRange span)
    {
        var (limits, years) = (LimitsOf(tariff, span), tariff.Billing.YearsForLimits(span));
        if (tariff.Billing.Limits is Limits.Cumulative || (tariff.Billing.Limits is Limits.Unscaled && years == 1 && span.InYears() < 1))
        {
            return YearlyLimits(tariff, span);
        }

        if (limits.Count == 0 || years == 1)
        {
            return years == 1 ? null : YearlyLimits(tariff, span);
        }

        var scaled = limits.Select(limit => $"{German.Amount((limit.ToFraction() * years).Round(0), "kWh")} statt {German.Amount(limit, "kWh")}");
        return $"{YearlyLimits(tariff, span)} Für {German.Period(span)} gelten deshalb {Prose.List(scaled)}.";
    }

    public static string? VatModel(BillingRules rules, DateRange period) =>
        rules.VatAtPeriodEnd.Where(day => day > period.From && day <= period.To).ToList() is [_, ..] days
            ? $"Bei der Änderung der Umsatzsteuer am {Prose.List(days.Select(German.Date))} "
                + "gilt der neue Satz auch für die Tage davor (Stichtagsmodell)."
            : null;

    private static IEnumerable<decimal?> Minimums(Tariff tariff) => tariff.Components
        .Where(component => component is { Unit.Quantity: Quantity.Heat, QuantityRule.Minimum: not null })
        .Select(component => component.QuantityRule!.Minimum);

    private static List<decimal> LimitsOf(Tariff tariff, DateRange period) =>
    [
        .. tariff.BandsOf(Terms.Consumption, period).SelectMany(band => new[] { band.Above, band.UpTo }).Concat(Minimums(tariff))
            .OfType<decimal>().Distinct().Order(),
    ];
}
