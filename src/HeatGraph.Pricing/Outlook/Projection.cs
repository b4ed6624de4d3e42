using Fractions;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Effects;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Pricing.Outlook;

/// <summary>A contract with its readings as far as they go, and estimated ones from there to the end of a period.</summary>
/// <param name="Basis">The days whose heat is assumed to go on; null where all of it has been read.</param>
internal sealed record Projection(Contract Contract, DateRange? Basis)
{
    private const int MostYearsAhead = 3;

    /// <summary>A summer month is a fiftieth of a year's heating, and one cool week in it would double the estimate.</summary>
    private static readonly Fraction LeastShareOfYear = new(1, 10);

    /// <exception cref="RefusalException">Where too little has been read, or too long ago.</exception>
    public static Projection Over(DateRange period, Contract contract, NetworkPrices network, int maxExtrapolationDays)
    {
        var metering = new Metering(contract, network.Network, maxExtrapolationDays);
        var projection = new Projection(contract, Basis: null);
        foreach (var kind in contract.Meters.Where(meter => meter.Service.Overlaps(period)).Select(meter => meter.Kind).Distinct())
        {
            if (contract.LastReadBefore(DateOnly.MaxValue, kind) >= period.To)
            {
                continue;
            }

            var basis = BasisFor(period, kind, contract, network);
            var useOf = AssumedUse.UseAsIn(basis, kind, contract, network, metering);
            var meters = projection.Contract.Meters.Select(meter => meter.Kind == kind ? ReadUpTo(basis.To, meter, metering) : meter).ToList();
            foreach (var days in new DateRange(basis.To.AddDays(1), period.To).SplitAt([period.From]))
            {
                var serving = meters.FindAll(meter => meter.Kind == kind && meter.Service.Overlaps(days));
                foreach (var counted in AssumedUse.Counting(serving, days, useOf))
                {
                    var place = meters.FindIndex(meter => meter.Position == counted.Position);
                    meters[place] = Continued(meters[place], counted.Readings);
                }
            }

            projection = new(contract with { Meters = meters }, kind == MeterKind.Heat ? basis : projection.Basis);
        }

        return projection with { Contract = projection.Contract with { Measurements = MeasuredUpTo(period.To, contract) } };
    }

    /// <exception cref="RefusalException">Where these days have too little of a year's heating to tell the rest from.</exception>
    public static void RequireEnough(DateRange basis, Contract contract, NetworkPrices network)
    {
        if (YearProfile.Of(contract, network.Network, basis.To).ShareOfYear(basis) < LeastShareOfYear)
        {
            throw new RefusalException(ErrorCode.MissingReading, new Message("FORECAST_TOO_EARLY", new { contract = contract.Number, basis }));
        }
    }

    private static DateRange BasisFor(DateRange period, MeterKind kind, Contract contract, NetworkPrices network)
    {
        var basis = ExpectedYear.BasisBefore(period.To.AddDays(1), contract, kind);
        if (kind == MeterKind.Heat)
        {
            RequireEnough(basis, contract, network);
        }

        if (period.To > basis.To.AddYears(MostYearsAhead))
        {
            var text = new Message("FORECAST_TOO_FAR", new { contract = contract.Number, day = basis.To, years = MostYearsAhead });
            throw new RefusalException(ErrorCode.MissingReading, text);
        }

        return basis;
    }

    /// <summary>Of meters that serve side by side, one may have been read some days before the other.</summary>
    private static Meter ReadUpTo(DateOnly day, Meter meter, Metering metering) =>
        meter.Service.Contains(day) && meter.Readings.All(reading => reading.On != day)
            ? meter with { Readings = [.. meter.Readings, new(day, metering.Counter(meter, day).Amount, IsEstimated: true)] }
            : meter;

    /// <param name="counted">An opening reading of zero, and a closing one.</param>
    private static Meter Continued(Meter meter, IReadOnlyList<Reading> counted) => meter with
    {
        Readings = meter.Readings is [.., var last] ? [.. meter.Readings, counted[1] with { Value = last.Value + counted[1].Value }] : counted,
    };

    /// <summary>A measured figure goes on at the mean of its last twelve months.</summary>
    private static List<Measurement> MeasuredUpTo(DateOnly day, Contract contract) =>
    [
        .. contract.Measurements,
        .. from figure in contract.Measurements
           group figure.Period.To by figure.Key into ends
           let end = ends.Max()
           where end < day
           from mean in ExpectedYear.MeansOver(new(end.AddDays(1).AddYears(-1), end), contract)
           where mean.Key == ends.Key
           select mean with { Period = new(end.AddDays(1), day) },
    ];
}
