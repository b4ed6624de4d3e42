using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Pricing.Findings;

/// <summary>Readings whose use cannot be, or is unlike the year before. docs/findings.md gives the reason for each limit.</summary>
internal static class UseChecks
{
    private const int HoursPerDay = 24;

    /// <summary>Shorter spans vary too much with the weather to be compared.</summary>
    private const int LeastDays = 28;

    private const decimal UnusualTimes = 2;
    private const decimal ImpossibleTimes = 5;

    /// <summary>A summer month may treble without a cause. It counts only if the difference is this part of a year's use.</summary>
    private const decimal NotableShareOfYear = 0.1m;

    /// <summary>The capacity that is assumed where none is agreed: what the category's average customer uses in this many hours.</summary>
    private const decimal LeastFullLoadHours = 500;

    public static IEnumerable<Finding> Run(Contract contract, Network network)
    {
        List<Finding> findings = [];
        foreach (var meter in contract.Meters)
        {
            var impossible = BeyondCapacity(contract, network, meter).ToList();
            findings.AddRange(impossible);
            findings.AddRange(UnlikeLastYear(contract, network, meter)
                .Where(finding => !impossible.Exists(other => other.TouchesAny(finding.Touches))));
        }

        return findings;
    }

    private static IEnumerable<Finding> BeyondCapacity(Contract contract, Network network, Meter meter)
    {
        var kwhEach = meter.Kind == MeterKind.Heat ? 1 : network.CustomerInformation.HotWaterKwhPerM3 ?? CustomerInformation.UsualHotWaterKwhPerM3;
        for (var i = 1; i < meter.Readings.Count; i++)
        {
            var (earlier, later) = (meter.Readings[i - 1], meter.Readings[i]);
            var agreed = new[] { contract.TermsOn(earlier.On).Terms.CapacityKw, contract.TermsOn(later.On).Terms.CapacityKw }.Max();

            // One day more, since a meter is read at any hour.
            var (use, hours) = (later.Value - earlier.Value, HoursPerDay * (later.On.DayNumber - earlier.On.DayNumber + 1));
            if ((agreed ?? AssumedCapacity(contract, network)) is not { } kw || use * kwhEach <= kw * hours)
            {
                continue;
            }

            var days = new DateRange(earlier.On.AddDays(1), later.On);
            var text = (meter.Kind, agreed) switch
            {
                (MeterKind.HotWater, _) => new Message("HOT_WATER_BEYOND_CAPACITY", new { contract = contract.Number, meter, days, use }),
                (_, null) => new Message("USE_BEYOND_CATEGORY", new { contract = contract.Number, meter, days, use, category = contract.Category }),
                _ => new Message("USE_BEYOND_CAPACITY", new { contract = contract.Number, meter, days, use, kw, most = Math.Round(kw * hours) }),
            };
            yield return Of(FindingCode.UseImpossible, Severity.Error, meter, days, text);
        }
    }

    private static decimal? AssumedCapacity(Contract contract, Network network) =>
        network.CustomerInformation.AverageOf(contract.Category) is { Per: AverageBasis.Connection } average
            ? average.KwhPerYear / LeastFullLoadHours
            : null;

    private static IEnumerable<Finding> UnlikeLastYear(Contract contract, Network network, Meter meter)
    {
        var firstReading = contract.Meters.Where(other => other.Kind == meter.Kind && other.Readings.Count > 0)
            .Min(other => (DateOnly?)other.Readings[0].On);
        if (meter.Readings.Count < 2 || firstReading!.Value.AddYears(1) >= meter.Readings[^1].On)
        {
            yield break;
        }

        var metering = new Metering(contract, network);
        decimal? UseOf(DateRange days)
        {
            decimal? use = null;
            return days.From > firstReading && new Refusals().Try(() => { use = metering.Use(days, meter.Kind).Amount; }) ? use : null;
        }

        foreach (var (earlier, later) in Spans(meter.Readings))
        {
            var (days, use) = (new DateRange(earlier.On.AddDays(1), later.On), later.Value - earlier.Value);
            if (UseOf(days.YearEarlier()) is not { } before || !Apart.ByMoreThan(UnusualTimes, Math.Max(use, 0.001m), before))
            {
                continue;
            }

            var year = UseOf(new(days.From.AddYears(-1), earlier.On)) ?? before;
            if (Math.Abs(use - before) > year * NotableShareOfYear)
            {
                // A rise by more than half a year's use, and many times over, is what a misplaced digit does. So does the end of a vacancy.
                var fitsSize = meter.Kind == MeterKind.Heat && use <= SizeChecks.UsualUse(contract, network, days) * UnusualTimes;
                var isImpossible = use > before * ImpossibleTimes && use - before > year / 2 && !fitsSize;
                var text = new Message("USE_UNLIKE_LAST_YEAR", new { contract = contract.Number, meter, days, use, before, unit = meter.Unit });
                var (code, severity) = isImpossible ? (FindingCode.UseImpossible, Severity.Error) : (FindingCode.UseUnusual, Severity.Warning);
                yield return Of(code, severity, meter, days, text);
            }
        }
    }

    /// <summary>Pairs of readings that follow each other at a month's distance or more, up to the last reading.</summary>
    private static IEnumerable<(Reading Earlier, Reading Later)> Spans(IReadOnlyList<Reading> readings)
    {
        var earlier = readings[0];
        foreach (var later in readings.Skip(1))
        {
            if (later.On.DayNumber - earlier.On.DayNumber >= LeastDays || ReferenceEquals(later, readings[^1]))
            {
                yield return (earlier, later);
                earlier = later;
            }
        }
    }

    private static Finding Of(FindingCode code, Severity severity, Meter meter, DateRange days, Message text)
    {
        // Use beyond the last reading is extrapolated from it.
        var touched = days.To == meter.Readings[^1].On ? DateRange.Since(days.From, meter.Service.To) : days;
        return new Finding(code, severity, $"meters/{meter.Number ?? $"{meter.Position}"}", text)
            .Touching(new FigureScope(FigureKind.Consumption, touched));
    }
}
