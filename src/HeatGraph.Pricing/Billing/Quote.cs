using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>A customer without a contract: some terms and a consumption, priced as a contract with two readings would be.</summary>
public sealed record Quote(Terms Terms, decimal ConsumptionKwh)
{
    public const int MaxMeters = 100;

    public decimal? HotWaterM3 { get; init; }

    public int Meters { get; init; } = 1;

    /// <summary>The cost of this consumption over the period, at the prices of each day.</summary>
    public Breakdown For(TariffPrices tariff, DateRange period) => Calculate(tariff, DateRange.Checked(period.From, period.To), null, []);

    /// <summary>The cost of this consumption in a year, if the prices of one day held throughout.</summary>
    public Breakdown YearAt(TariffPrices tariff, DateOnly day, IReadOnlyList<AgreedPrice>? agreedPrices = null) =>
        Calculate(tariff, DateRange.Year(DateRange.Checked(day).Year), day, agreedPrices ?? []);

    private Breakdown Calculate(TariffPrices tariff, DateRange period, DateOnly? pricesOf, IReadOnlyList<AgreedPrice> agreed)
    {
        RefusalException.ThrowIfAny(Terms.Problems(tariff.Tariff).Concat(Problems()));

        var network = tariff.Network;
        Meter MeterFor(int position, MeterKind kind, decimal use) =>
            new(position, kind, period) { Readings = [new(period.From.AddDays(-1), 0), new(period.To, use)] };
        var contract = new Contract("", new("", ""), network.Network.Key, period, [new(period.From, tariff.Tariff.Key, Terms)])
        {
            Meters =
            [
                .. Enumerable.Range(1, Meters).Select(position => MeterFor(position, MeterKind.Heat, position == 1 ? ConsumptionKwh : 0)),
                .. HotWaterM3 is { } water ? [MeterFor(Meters + 1, MeterKind.HotWater, water)] : Enumerable.Empty<Meter>(),
            ],
            AgreedPrices = agreed,
        };
        var priced = pricesOf is { } day ? new DateRange(day, day) : period;
        var hotWater = tariff.Tariff.Alternatives.Select(network.Network.Tariff).Prepend(tariff.Tariff).SelectMany(each => each.HotWaterPrices)
            .FirstOrDefault(component => component.Versions.Any(version => version.Validity.Overlaps(priced)));
        if (hotWater is not null && HotWaterM3 is null)
        {
            throw new RefusalException(ErrorCode.MissingTerm, new Message("HOT_WATER_MISSING", new { component = hotWater }));
        }

        return new BreakdownCalculator(contract, network, period, new(contract, network.Network), pricesOf).Calculate();
    }

    private IEnumerable<Problem> Problems()
    {
        if (ConsumptionKwh < 0 || !Exact.IsWithinLimits(ConsumptionKwh))
        {
            yield return new(ErrorCode.Invalid, new Message("QUOTED_HEAT_INVALID"), new(Field: "consumptionKwh"));
        }

        if (HotWaterM3 < 0 || !Exact.IsWithinLimits(HotWaterM3 ?? 0))
        {
            yield return new(ErrorCode.Invalid, new Message("QUOTED_HOT_WATER_INVALID"), new(Field: "hotWaterM3"));
        }

        if (Meters is < 1 or > MaxMeters)
        {
            yield return new(ErrorCode.Invalid, new Message("QUOTED_METERS_INVALID", new { most = MaxMeters }), new(Field: "meters"));
        }
    }
}
