using HeatGraph.Pricing.Clauses;

namespace HeatGraph.Pricing.Tariffs;

/// <summary>VAT in percent by day of delivery.</summary>
/// <param name="Rates">Without gaps, over all days that can be priced.</param>
public sealed record VatRates(IReadOnlyList<DatedValue> Rates)
{
    /// <summary>UStG § 12 Abs. 1, and § 28 Abs. 1 for the second half of 2020.</summary>
    public static VatRates Standard { get; } = Flat(19).From(new(2020, 7, 1), 16).From(new(2021, 1, 1), 19);

    /// <summary>The standard rates, and the reduced one for heat from a network under UStG § 28 Abs. 6.</summary>
    public static VatRates Heat { get; } = Standard.From(new(2022, 10, 1), 7).From(new(2024, 4, 1), 19);

    /// <summary>The days on which a new rate begins.</summary>
    public IEnumerable<DateOnly> Changes => Rates.Skip(1).Select(rate => rate.Validity.From);

    public static VatRates Flat(decimal percent) => new([new(DateRange.Since(DateRange.FirstDay), percent)]);

    /// <summary>The gross price: the rounded net times (1 + VAT), to the decimals of the net.</summary>
    public static decimal Gross(decimal net, decimal percent) => (net.ToFraction() * (1 + percent.Percent())).Round(net.Scale);

    /// <summary>These rates before the day, and the given one from then on.</summary>
    public VatRates From(DateOnly day, decimal percent) => new(
    [
        .. Rates.Where(rate => rate.Validity.From < day)
            .Select(rate => rate.Validity.To < day ? rate : rate with { Validity = new(rate.Validity.From, day.AddDays(-1)) }),
        new(DateRange.Since(day), percent.WithoutTrailingZeros()),
    ]);

    public decimal On(DateOnly day) => Rates.First(rate => day <= rate.Validity.To).Value;
}
