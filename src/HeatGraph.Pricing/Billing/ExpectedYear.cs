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
    public static ExpectedYear Before(DateOnly day, Contract contract, NetworkPrices network, int maxExtrapolationDays)
    {
        var lastRead = contract.Meters.Where(meter => meter.Kind == MeterKind.Heat).SelectMany(meter => meter.Readings)
            .Where(reading => reading.On >= contract.Validity.From && reading.On < day)
            .Max(reading => (DateOnly?)reading.On);
        if (lastRead is not { } end)
        {
            throw new RefusalException(ErrorCode.MissingReading, new Message("NO_USE_TO_EXPECT_FROM", new { contract = contract.Number, day }));
        }

        var basis = contract.SuppliedWithin(new(end.AddDays(1).AddYears(-1), end));
        return new(contract, network, basis, new Metering(contract, network.Network, maxExtrapolationDays).Use);
    }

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

        var withMeasured = terms.Terms with { Attributes = [.. terms.Terms.Attributes, .. MeasuredUnder(tariff.Tariff)] };
        var quote = new Quote(withMeasured, Yearly(MeterKind.Heat, 1 / profile.ShareOfYear(basis)))
        {
            Meters = Math.Max(1, Meters(MeterKind.Heat)),
            HotWaterM3 = Meters(MeterKind.HotWater) > 0 ? Yearly(MeterKind.HotWater, 1 / basis.InYears()) : null,
        };
        return quote.YearAt(tariff, pricesOf, contract.AgreedPrices);
    }

    /// <summary>Each measured figure as it was in the basis, on average over its days.</summary>
    private IEnumerable<AttributeValue> MeasuredUnder(Tariff tariff) =>
        from figure in contract.Measurements
        where tariff.IsMeasured(figure.Key) && figure.Period.Overlaps(basis)
        group (figure.Value, figure.Period.Intersect(basis)!.Value.Days) by figure.Key into parts
        let mean = parts.Total(part => part.Value.ToFraction() * part.Days) / parts.Sum(part => part.Days)
        select new AttributeValue(parts.Key, $"{mean.Round(parts.Max(part => part.Value.Scale))}");
}
