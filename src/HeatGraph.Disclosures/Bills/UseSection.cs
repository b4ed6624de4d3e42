using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Weather;

namespace HeatGraph.Disclosures.Bills;

/// <summary>A customer's consumption: how it was metered, and how it compares.</summary>
internal static class UseSection
{
    public static IEnumerable<MeterRow> Meters(Breakdown breakdown) =>
        from meter in breakdown.Contract.Meters
        where meter.Service.Overlaps(breakdown.Period)
        let days = meter.Service.Intersect(breakdown.Period)!.Value
        // A hot-water meter that no price is charged on need not have been read.
        let use = new Attempt<string>(() => German.Amount(breakdown.Use(meter, days).Amount, meter.Kind == MeterKind.Heat ? "kWh" : "m³"))
        where use.Value is not null
        select new MeterRow(
            Prose.Join(" ", meter.Kind == MeterKind.Heat ? "Wärmezähler" : "Warmwasserzähler", meter.Number)!,
            German.Period(days),
            Describe(meter.Readings.LastOrDefault(reading => reading.On < days.From) ?? meter.Readings[0]),
            Describe(meter.Readings.FirstOrDefault(reading => reading.On >= days.To) ?? meter.Readings[^1]),
            use.Value!);

    /// <summary>FFVAV § 5 Abs. 2 wants an estimate explained.</summary>
    public static string Estimate(BillFacts facts) =>
        "Ihr Verbrauch ist zum Teil geschätzt. Wo ein Zählerstand als geschätzt gekennzeichnet ist, haben wir mit ihm gerechnet. "
        + "Wo für den Anfang oder das Ende des Zeitraums ein Stand fehlt, haben wir den Verbrauch zwischen den beiden nächstliegenden Ständen "
        + $"{BillingWording.Method(facts.Tariffs[^1].Billing)} fortgeschrieben. Die Beträge ergeben sich aus dieser Menge und den Preisen.";

    public static WeatherContent Weather(BillFacts facts, Gaps gaps)
    {
        const string NothingToCompare = "Wir haben Sie im gleichen Zeitraum des Vorjahres noch nicht oder nicht durchgehend beliefert. "
            + "Ein Vergleich ist deshalb nicht möglich.";
        if (facts.Weather.Value is not { Previous: { } previous, Current: var current } comparison)
        {
            return new(null, [], facts.IsFirstYear ? NothingToCompare : gaps.Mark(GapWording.Of(facts.Weather.Problems, "Wetterdaten")), null);
        }

        var hotWater = facts.Network.CustomerInformation.HotWaterPercent;
        var (before, now) = (Row(previous, hotWater), Row(current, hotWater));
        var chart = new BarChart(
            "Witterungsbereinigter Verbrauch",
            $"Säulendiagramm des witterungsbereinigten Verbrauchs. {before.Period}: {before.Adjusted}. {now.Period}: {now.Adjusted}.",
            "kWh",
            [.. new[] { previous, current }.Select(use => new Bar(German.PeriodName(use.Period), use.AdjustedKwh, German.Number(use.AdjustedKwh)))]);
        var result = comparison.ChangePercent is { } change
            ? $"Witterungsbereinigt haben Sie {MoreOrLess(change)} im Vorjahreszeitraum verbraucht."
            : "Im Vorjahreszeitraum haben Sie keine Wärme verbraucht.";
        return new(chart, [before, now], result, Method(comparison.Method, hotWater));
    }

    public static Phrase? Average(BillFacts facts, Gaps gaps) => facts.Average.Value is { } comparison
        ? Prose.Join(
            " ",
            $"Ein vergleichbarer Durchschnittskunde der Kategorie „{comparison.Average.Category}“ verbraucht in diesem Zeitraum "
                + $"{German.Amount(comparison.AverageKwh, "kWh")}.",
            comparison.DifferencePercent is { } difference
                ? $"Mit {German.Amount(comparison.ConsumptionKwh, "kWh")} haben Sie {MoreOrLess(difference)} er verbraucht."
                : null,
            $"Grundlage: {comparison.Average.Source.TrimEnd('.')}.")
        : gaps.Mark("Vergleich mit dem Durchschnittskunden");

    private static string Describe(Reading reading) =>
        $"{German.Number(reading.Value)} am {German.Date(reading.On)}{(reading.IsEstimated ? " (geschätzt)" : "")}";

    private static WeatherRow Row(AdjustedConsumption use, decimal? hotWaterPercent) => new(
        German.PeriodName(use.Period),
        German.Amount(use.ConsumptionKwh, "kWh"),
        German.Number(use.Factor) + (hotWaterPercent is > 0 and { } percent ? $" auf {German.Percent(100 - percent)} davon" : ""),
        German.Amount(use.AdjustedKwh, "kWh"));

    private static string MoreOrLess(decimal percent) =>
        percent == 0 ? "ebenso viel wie" : $"{German.Percent(Math.Abs(percent))} {(percent > 0 ? "mehr" : "weniger")} als";

    private static string Method(WeatherMethod method, decimal? hotWaterPercent) => method == WeatherMethod.NoHeatingDays
        ? "In mindestens einem der Zeiträume gab es keine Heiztage. Der Verbrauch bleibt deshalb unverändert."
        : Prose.Join(
            " ",
            "Der Faktor rechnet den Verbrauch auf übliches Wetter um; nach milden Monaten liegt er über 1.",
            method == WeatherMethod.ClimateFactor
                ? "Er ist der Klimafaktor Ihrer Postleitzahl (Quelle: Deutscher Wetterdienst)."
                : "Er ist das Verhältnis der langjährigen zu den tatsächlichen Gradtagszahlen.",
            hotWaterPercent is > 0 and { } percent
                ? $"{German.Percent(percent)} des Verbrauchs gelten als Warmwasser und bleiben, wie sie sind."
                : null)!;
}
