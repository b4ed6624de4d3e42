using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Weather;

namespace HeatGraph.Disclosures.Bills;

/// <summary>A customer's consumption beside the year before and beside the average (FFVAV § 5 Abs. 1 Nr. 3 and 6).</summary>
internal static class ComparisonSection
{
    /// <param name="showsFactor">Whether the document prints the factor, so that the words on the method can speak of it.</param>
    public static WeatherContent Weather(BillFacts facts, Gaps gaps, bool showsFactor = true)
    {
        if (facts.Comparison is not { Previous: { } previous, Current: var current } comparison)
        {
            return new(Chart: null, Periods: [], NoComparison(facts, gaps), Method: null);
        }

        var isAdjusted = comparison.Method is WeatherMethod.ClimateFactor or WeatherMethod.DegreeDays;
        var (before, now) = (Row(previous, isAdjusted), Row(current, isAdjusted));
        var title = isAdjusted ? "Witterungsbereinigter Verbrauch" : "Verbrauch";
        var chart = new BarChart(
            title,
            $"Säulendiagramm: {title}. {before.Period}: {Kwh(previous.AdjustedKwh)}. {now.Period}: {Kwh(current.AdjustedKwh)}.",
            "kWh",
            [.. new[] { previous, current }.Select(use => new Bar(German.PeriodName(use.Period), use.AdjustedKwh, German.Number(use.AdjustedKwh)))]);
        var result = Prose.Join(
            " ",
            facts.IsSecondYear ? "Verglichen sind die Tage, an denen wir Sie in beiden Jahren beliefert haben." : null,
            comparison.ChangePercent is { } change
                ? $"{(isAdjusted ? "Witterungsbereinigt haben Sie" : "Sie haben")} {MoreOrLess(change)} im Vorjahreszeitraum verbraucht."
                : "Im Vorjahreszeitraum haben Sie keine Wärme verbraucht.");
        return new(chart, [before, now], result, Method(comparison, showsFactor));
    }

    public static Phrase? Average(BillFacts facts, Gaps gaps)
    {
        if (facts.Average.Value is not { } comparison)
        {
            return gaps.Mark("Vergleich mit dem Durchschnittskunden");
        }

        return Prose.Join(
            " ",
            $"Ein vergleichbarer Durchschnittskunde der Kategorie „{comparison.Average.Category}“ verbraucht in diesem Zeitraum "
                + $"{Kwh(comparison.AverageKwh)}{(comparison.IsHeatingOnly ? " zum Heizen; Ihr Warmwasser wird getrennt gemessen" : "")}.",
            comparison.DifferencePercent is { } difference
                ? $"Mit {Kwh(comparison.ConsumptionKwh)} haben Sie {MoreOrLess(difference)} er verbraucht."
                : null,
            $"Grundlage: {comparison.Average.Source.TrimEnd('.')}.");
    }

    private static Phrase? NoComparison(BillFacts facts, Gaps gaps)
    {
        if (facts.IsFirstYear)
        {
            return "Wir haben Sie im gleichen Zeitraum des Vorjahres noch nicht oder nur wenige Tage beliefert. "
                + "Ein Vergleich ist deshalb nicht möglich.";
        }

        return gaps.Mark(GapWording.Of(facts.Weather.Problems, "Wetterdaten"))
            ?? (facts.IsInterim || facts.IsSecondYear ? "Für den gleichen Zeitraum des Vorjahres liegen uns keine Zählerstände vor." : null);
    }

    private static WeatherRow Row(AdjustedConsumption use, bool isAdjusted) => new(
        Period: German.PeriodName(use.Period),
        Metered: Kwh(use.ConsumptionKwh) + (use.Source == QuantitySource.Read ? "" : " (geschätzt)"),
        Factor: isAdjusted ? German.Number(use.Factor) : "–",
        Adjusted: isAdjusted ? Kwh(use.AdjustedKwh) : "–");

    private static string Method(WeatherComparison comparison, bool showsFactor)
    {
        if (comparison.Method == WeatherMethod.NoHeatingDays)
        {
            return "In mindestens einem der Zeiträume gab es kaum Heiztage. Wir vergleichen den Verbrauch deshalb so, wie er gemessen wurde.";
        }

        if (comparison.Method == WeatherMethod.Unadjusted)
        {
            return "Wetterdaten für diese Zeiträume liegen nicht vor. Wir vergleichen den Verbrauch deshalb so, wie er gemessen wurde.";
        }

        var hotWater = new[] { comparison.Previous!, comparison.Current }.Select(use => use.HotWaterPercent).Distinct().ToList();
        return Prose.Join(
            " ",
            showsFactor ? FactorExplained(comparison.Method) : AdjustmentExplained(comparison.Method),
            hotWater is [0]
                ? null
                : $"{(showsFactor ? "Er" : "Das")} gilt nur für die Wärme zum Heizen: {string.Join(" bzw. ", hotWater.Select(German.Percent))} "
                    + "des Verbrauchs rechnen wir dem Warmwasser zu und lassen sie, wie sie sind.")!;
    }

    private static string FactorExplained(WeatherMethod method) =>
        "Der Faktor rechnet den Verbrauch auf übliches Wetter um; nach milden Monaten liegt er über 1. "
        + (method == WeatherMethod.ClimateFactor
            ? "Er ist der Klimafaktor Ihrer Postleitzahl (Quelle: Deutscher Wetterdienst)."
            : "Er ist das Verhältnis der langjährigen zu den tatsächlichen Gradtagszahlen.");

    private static string AdjustmentExplained(WeatherMethod method) =>
        "Witterungsbereinigt heißt: auf übliches Wetter umgerechnet, "
        + (method == WeatherMethod.ClimateFactor
            ? "mit dem Klimafaktor Ihrer Postleitzahl (Quelle: Deutscher Wetterdienst)."
            : "im Verhältnis der langjährigen zu den tatsächlichen Gradtagszahlen.");

    private static string MoreOrLess(decimal percent) =>
        percent == 0 ? "ebenso viel wie" : $"{German.Percent(Math.Abs(percent))} {(percent > 0 ? "mehr" : "weniger")} als";

    private static string Kwh(decimal amount) => German.Amount(amount, "kWh");
}
