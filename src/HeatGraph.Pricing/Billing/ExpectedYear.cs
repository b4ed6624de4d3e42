using Fractions;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>A contract's next year, if its use goes on as it did in an earlier period.</summary>
/// <param name="basis">That period. Unless it is a whole year, its use is scaled to one: heating by season, hot water by time.</param>
public sealed class ExpectedYear(Contract contract, NetworkPrices network, DateRange basis, Func<DateRange, MeterKind, Usage> use)
{
    public DateRange Basis => basis;

    /// <summary>Rests on the latest twelve months that were read before a day, or on fewer in a young contract.</summary>
    /// <exception cref="RefusalException">Where nothing has been read yet.</exception>
    public static ExpectedYear Before(DateOnly day, Contract contract, NetworkPrices network, int maxExtrapolationDays) =>
        new(contract, network, BasisBefore(day, contract, MeterKind.Heat), new Metering(contract, network.Network, maxExtrapolationDays).Use);

    /// <summary>The year's cost under the tariff and terms of one day, at the prices of the same day or another.</summary>
    public Breakdown At(DateOnly termsOf, DateOnly pricesOf)
    {
        var terms = contract.TermsOn(termsOf);
        var tariff = network.Tariff(terms.Tariff);
        var profile = YearProfile.Of(contract, network.Network, termsOf);
        var isYear = basis.From.AddYears(1) == basis.To.AddDays(1);

        int Meters(MeterKind kind) => contract.Meters.Count(meter => meter.Kind == kind && meter.Service.Contains(termsOf));
        decimal Yearly(MeterKind kind, Fraction factor) =>
            isYear ? use(basis, kind).Amount : (use(basis, kind).Amount.ToFraction() * factor).Round(0);

        var measured = MeansOver(basis, contract).Where(mean => tariff.Tariff.IsMeasured(mean.Key))
            .Select(mean => new AttributeValue(mean.Key, $"{mean.Value}"));
        var withMeasured = terms.Terms with { Attributes = [.. terms.Terms.Attributes, .. measured] };
        var quote = new Quote(withMeasured, Yearly(MeterKind.Heat, 1 / profile.ShareOfYear(basis)))
        {
            Meters = Math.Max(1, Meters(MeterKind.Heat)),
            HotWaterM3 = Meters(MeterKind.HotWater) > 0 ? Yearly(MeterKind.HotWater, 1 / basis.InYears()) : null,
        };
        return quote.YearAt(tariff, pricesOf, contract.AgreedPrices);
    }

    internal static DateRange BasisBefore(DateOnly day, Contract contract, MeterKind kind)
    {
        if (contract.LastReadBefore(day, kind) is not { } end)
        {
            throw new RefusalException(ErrorCode.MissingReading, new Message("NO_USE_TO_EXPECT_FROM", new { contract = contract.Number, day }));
        }

        // A hot-water meter may have been fitted within those twelve months.
        var counted = DateRange.Since(contract.Meters.Where(meter => meter.Kind == kind).Min(meter => meter.Service.From));
        var supplied = contract.SuppliedWithin(new(end.AddDays(1).AddYears(-1), end));
        return supplied.Intersect(counted) ?? supplied;
    }

    /// <summary>Each measured figure as it was on some days, on average.</summary>
    internal static IEnumerable<Measurement> MeansOver(DateRange days, Contract contract) =>
        from figure in contract.Measurements
        where figure.Period.Overlaps(days)
        group (figure.Value, figure.Period.Intersect(days)!.Value.Days) by figure.Key into parts
        let mean = parts.Total(part => part.Value.ToFraction() * part.Days) / parts.Sum(part => part.Days)
        select new Measurement(parts.Key, days, mean.Round(parts.Max(part => part.Value.Scale)));
}
