using Fractions;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Pricing.Effects;

/// <summary>A contract with the readings that it will have, if its use goes on as in the latest twelve months that were read.</summary>
/// <param name="Basis">Those months, or fewer in a young contract.</param>
internal sealed record AssumedUse(Contract Contract, DateRange Basis)
{
    /// <exception cref="RefusalException">Where too little has been read.</exception>
    public static AssumedUse Of(Contract contract, NetworkPrices network, DateRange days, int maxExtrapolationDays)
    {
        var basis = ExpectedYear.Before(days.To.AddDays(1), contract, network, maxExtrapolationDays).Basis;
        var metering = new Metering(contract, network.Network, maxExtrapolationDays);
        var meters = contract.Meters.Where(meter => meter.Service.Overlaps(days)).GroupBy(meter => meter.Kind)
            .SelectMany(alike => Counting(alike, days, UseAsIn(basis, alike.Key, contract, network, metering)));
        return new(contract with { Meters = [.. meters] }, basis);
    }

    /// <summary>Gives the use of any days, if it goes on as in the basis: heating by season, hot water by time.</summary>
    public static Func<DateRange, decimal> UseAsIn(DateRange basis, MeterKind kind, Contract contract, NetworkPrices network, Metering metering)
    {
        var profile = YearProfile.Of(contract, network.Network, basis.To);
        Fraction ShareOfYear(DateRange part) => kind == MeterKind.Heat ? profile.ShareOfYear(part) : part.InYears();

        var share = basis.From.AddYears(1) == basis.To.AddDays(1) ? Fraction.One : ShareOfYear(basis);
        if (share.IsZero)
        {
            var text = new Message("NO_USE_TO_EXPECT_FROM", new { contract = contract.Number, day = basis.To.AddDays(1) });
            throw new RefusalException(ErrorCode.MissingReading, text);
        }

        var yearly = metering.Use(basis, kind).Amount.ToFraction() / share;
        return part => (yearly * ShareOfYear(part)).Round(Metering.DecimalsOf(kind));
    }

    /// <summary>All meters stay, since each may be charged for. Of those that serve side by side, the first counts the whole use.</summary>
    public static IEnumerable<Meter> Counting(IEnumerable<Meter> meters, DateRange days, Func<DateRange, decimal> useOf)
    {
        var uncounted = days.From;
        foreach (var meter in meters.OrderBy(meter => meter.Service.From))
        {
            var served = meter.Service.Intersect(days)!.Value;
            var use = 0m;
            if (served.To >= uncounted)
            {
                use = useOf(new(served.Nearest(uncounted), served.To));
                uncounted = served.To.AddDays(1);
            }

            yield return meter with { Readings = [new(served.From.AddDays(-1), 0), new(served.To, use, IsEstimated: true)] };
        }
    }
}
