using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Disclosures.Bills;

/// <summary>How a customer's consumption was metered. The counters shown always give the use beside them.</summary>
internal static class MeterSection
{
    public static IEnumerable<MeterRow> Rows(Breakdown breakdown) =>
        from counted in Counted(breakdown)
        let meter = counted.Meter
        select new MeterRow(
            Name: Prose.Join(" ", meter.Kind == MeterKind.Heat ? "Wärmezähler" : "Warmwasserzähler", meter.Number)!,
            Period: German.Period(counted.Days),
            Opening: Counter(breakdown, meter, counted.Days.From.AddDays(-1)),
            Closing: Counter(breakdown, meter, counted.Days.To),
            Use: German.Amount(breakdown.Use(meter, counted.Days).Amount, meter.Unit));

    /// <summary>What stands beside a headline figure that was not simply read.</summary>
    public static string? Mark(Breakdown breakdown) => breakdown.IsEstimated ? "(geschätzt)" : null;

    /// <summary>FFVAV § 5 Abs. 2 wants an estimate explained.</summary>
    public static string Estimate(Breakdown breakdown)
    {
        var derived =
            from counted in Counted(breakdown)
            from day in (DateOnly[])[counted.Days.From.AddDays(-1), counted.Days.To]
            where counted.Meter.Readings.All(reading => reading.On != day)
            select Derivation(breakdown, counted.Meter, day);
        var usesEstimatedReading = breakdown.Contract.Meters.SelectMany(meter => meter.Readings)
            .Any(reading => reading.IsEstimated && reading.On >= breakdown.Period.From.AddDays(-1) && reading.On <= breakdown.Period.To);
        return Prose.Join(
            " ",
            [
                "Ihr Verbrauch ist zum Teil geschätzt.",
                usesEstimatedReading ? "Wo ein Zählerstand nicht abgelesen werden konnte, haben wir mit einem geschätzten Stand gerechnet." : null,
                .. derived,
                "Die Beträge ergeben sich aus dieser Menge und den Preisen.",
            ])!;
    }

    /// <summary>A hot-water meter that no price is charged on need not have been read.</summary>
    private static IEnumerable<(Meter Meter, DateRange Days)> Counted(Breakdown breakdown) =>
        from meter in breakdown.Contract.Meters
        where meter.Service.Overlaps(breakdown.Period)
        let days = meter.Service.Intersect(breakdown.Period)!.Value
        where new Refusals().Try(() => { breakdown.Use(meter, days); })
        select (meter, days);

    private static string Counter(Breakdown breakdown, Meter meter, DateOnly day)
    {
        var counter = breakdown.Counter(meter, day);
        return Describe(meter, new(day, counter.Amount, IsEstimated: counter.Source != QuantitySource.Read));
    }

    private static string Derivation(Breakdown breakdown, Meter meter, DateOnly day)
    {
        var readings = meter.Readings;
        var later = Math.Clamp(readings.Count(reading => reading.On < day), 1, readings.Count - 1);
        var rules = breakdown.Network.Network.Tariff(breakdown.Contract.TermsOn(readings[later].On).Tariff).Billing;
        var method = meter.Kind == MeterKind.Heat ? BillingWording.Method(rules) : "nach Tagen";
        return $"Den Stand vom {German.Date(day)} haben wir {method} errechnet, "
            + $"aus {Describe(meter, readings[later - 1])} und {Describe(meter, readings[later])}.";
    }

    private static string Describe(Meter meter, Reading reading) =>
        $"{German.Amount(reading.Value, meter.Unit)} am {German.Date(reading.On)}{(reading.IsEstimated ? " (geschätzt)" : "")}";
}
