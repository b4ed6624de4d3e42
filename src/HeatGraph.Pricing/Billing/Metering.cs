using Fractions;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Pricing.Billing;

/// <summary>How a quantity was found, from the most certain to the least.</summary>
public enum QuantitySource
{
    /// <summary>It is a term of the contract, such as the capacity.</summary>
    Agreed,

    /// <summary>It is the difference of two readings or, in a quote, the amount given.</summary>
    Read,

    /// <summary>It is a share of the use between two readings, by the tariff's weights (AVBFernwärmeV § 24 Abs. 3).</summary>
    Weighted,

    /// <summary>It rests on an estimated reading, or reaches beyond the outermost reading.</summary>
    Estimated,
}

/// <summary>An amount of heat in kWh or of hot water in m³, and how it was found.</summary>
public readonly record struct Usage(decimal Amount, QuantitySource Source);

/// <summary>Turns a contract's readings into the use of any run of days.</summary>
/// <remarks>Each day's counter is a function of the readings alone, so the uses of adjoining runs always add up.</remarks>
/// <param name="maxExtrapolationDays">How far beyond the outermost reading a counter may be estimated.</param>
public sealed class Metering(Contract contract, Network network, int maxExtrapolationDays = Metering.DefaultExtrapolationDays)
{
    public const int DefaultExtrapolationDays = 31;

    private readonly Dictionary<(int Meter, DateOnly Day), Usage> counters = [];

    /// <exception cref="RefusalException">Where no meter served, or no reading is close enough to an edge.</exception>
    public Usage Use(DateRange range, MeterKind kind = MeterKind.Heat)
    {
        var total = new Usage(0, QuantitySource.Read);
        var covered = range.From.AddDays(-1);
        foreach (var meter in contract.Meters.Where(meter => meter.Kind == kind).OrderBy(meter => meter.Service.From))
        {
            if (meter.Service.Intersect(range) is { } served && served.From <= covered.AddDays(1))
            {
                var own = Use(meter, served);
                total = new(total.Amount + own.Amount, Worst(total.Source, own.Source));
                covered = served.To > covered ? served.To : covered;
            }
        }

        if (covered != range.To)
        {
            throw new RefusalException(ErrorCode.MissingReading, MeterChanges.NoMeter(contract, kind, covered.AddDays(1)));
        }

        return total;
    }

    /// <summary>What one meter counted on days of its service.</summary>
    public Usage Use(Meter meter, DateRange days)
    {
        var (before, after) = (Counter(meter, days.From.AddDays(-1)), Counter(meter, days.To));
        return new(after.Amount - before.Amount, Worst(before.Source, after.Source));
    }

    internal static int DecimalsOf(MeterKind kind) => kind == MeterKind.Heat ? 0 : 3;

    private static int CountBefore(IReadOnlyList<Reading> readings, DateOnly day)
    {
        var (low, high) = (0, readings.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = readings[middle].On < day ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private static Usage CounterOf(Reading reading) => new(reading.Value, reading.IsEstimated ? QuantitySource.Estimated : QuantitySource.Read);

    private static QuantitySource Worst(QuantitySource a, QuantitySource b) => a > b ? a : b;

    internal Usage Counter(Meter meter, DateOnly day)
    {
        if (!counters.TryGetValue((meter.Position, day), out var counter))
        {
            counters[(meter.Position, day)] = counter = FindCounter(meter, day);
        }

        return counter;
    }

    private Usage FindCounter(Meter meter, DateOnly day)
    {
        var readings = meter.Readings;
        if (readings is ReadingExcerpt excerpt && excerpt.AtHandOn(day) is { } atHand)
        {
            return CounterOf(atHand);
        }

        var next = CountBefore(readings, day);
        if (next < readings.Count && readings[next].On == day)
        {
            return CounterOf(readings[next]);
        }

        if (next > 0 && next < readings.Count)
        {
            var (earlier, later) = (readings[next - 1], readings[next]);
            return new(
                Math.Min(earlier.Value + UseAtRateOf(meter, earlier, later, new(earlier.On.AddDays(1), day)), later.Value),
                earlier.IsEstimated || later.IsEstimated ? QuantitySource.Estimated : QuantitySource.Weighted);
        }

        var nearest = readings.Count == 0 ? null : readings[next == 0 ? 0 : ^1];
        if (readings.Count < 2 || Math.Abs(nearest!.On.DayNumber - day.DayNumber) > maxExtrapolationDays)
        {
            var known = readings.Count switch
            {
                0 => new Message("READINGS_NONE"),
                1 => new Message("READINGS_ONLY_ONE", new { day = nearest!.On }),
                _ => new Message("READINGS_TOO_FAR", new { day = nearest!.On, days = maxExtrapolationDays }),
            };
            throw new RefusalException(
                ErrorCode.MissingReading, new Message("READING_MISSING", new { contract = contract.Number, meter, day, known }));
        }

        return new(
            next == 0
                ? nearest.Value - UseAtRateOf(meter, readings[0], readings[1], new(day.AddDays(1), nearest.On))
                : nearest.Value + UseAtRateOf(meter, readings[^2], readings[^1], new(nearest.On.AddDays(1), day)),
            QuantitySource.Estimated);
    }

    /// <summary>The use of some days, if it goes on as it did between two readings. Hot water goes by days, whatever the season.</summary>
    private decimal UseAtRateOf(Meter meter, Reading earlier, Reading later, DateRange days)
    {
        var between = new DateRange(earlier.On.AddDays(1), later.On);
        var rules = network.Tariff(contract.TermsOn(later.On).Tariff).Billing;
        var share = meter.Kind == MeterKind.Heat ? rules.WeightOf(days) / rules.WeightOf(between) : new Fraction(days.Days, between.Days);
        return ((later.Value - earlier.Value).ToFraction() * share).Round(DecimalsOf(meter.Kind));
    }
}
