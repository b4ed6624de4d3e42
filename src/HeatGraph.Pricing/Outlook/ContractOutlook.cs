using System.Collections.Concurrent;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Effects;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Outlook;

/// <summary>Where a contract stands and where it is heading. A gap in its data is told in the answer, and never thrown.</summary>
/// <remarks>It remembers what several answers share, so keep one for as long as contract and prices are the same.</remarks>
public sealed class ContractOutlook(Contract contract, NetworkPrices network, int maxExtrapolationDays = Metering.DefaultExtrapolationDays)
{
    private readonly ConcurrentDictionary<DateRange, (Projection? Projection, IReadOnlyList<Problem> Errors)> projections = [];
    private readonly ConcurrentDictionary<DateOnly, IReadOnlyList<ContractPrice>> prices = [];

    /// <summary>The twelve months that end with the last reading or, without one, with a day.</summary>
    public DateRange LatestMonths(DateOnly otherwise)
    {
        var month = DateRange.MonthOf(contract.LastReadBefore(DateOnly.MaxValue) ?? otherwise);
        return month with { From = month.From.AddMonths(-11) };
    }

    /// <summary>None on a day without supply. Where use chooses the row, it is the use expected for the day's calendar year.</summary>
    public IReadOnlyList<ContractPrice> PricesOn(DateOnly day) => contract.Validity.Contains(day) ? prices.GetOrAdd(day, FindPrices) : [];

    /// <summary>Null where none is in sight. A season's beginning or end is no change.</summary>
    public NextPriceChange? NextPriceChangeAfter(DateOnly today) =>
        new PriceChangeSearch(contract, network, PricesOn, maxExtrapolationDays).After(today);

    /// <summary>One for each month of the period in which the contract supplies.</summary>
    public IReadOnlyList<MonthlyUse> Months(DateRange period)
    {
        var use = new ReadUse(contract, new(contract, network.Network, maxExtrapolationDays));
        return [.. contract.Validity.Intersect(period)?.ByMonth().Select(use.InMonth) ?? []];
    }

    public YearSoFar YearSoFar(int year)
    {
        var days = DateRange.Year(year);
        var (breakdown, errors) = Refusals.Attempt(() =>
        {
            var supplied = contract.SuppliedWithin(days);
            if (contract.LastReadBefore(DateOnly.MaxValue) is not { } read || read < supplied.From)
            {
                throw new RefusalException([ReadUse.NotReadYet(contract, supplied.From)]);
            }

            return Breakdown.Of(contract, network, contract.YearUpTo(supplied.Nearest(read)), maxExtrapolationDays);
        });
        return new(year, breakdown, errors);
    }

    public Forecast Forecast(DateRange period)
    {
        if (contract.Validity.Intersect(period) is not { } days)
        {
            return new(contract, period) { Errors = [contract.NoSupplyWithin(period)] };
        }

        var forecast = new Forecast(contract, days) { Plan = InstalmentPlan.Of(contract, days) };
        var (projection, unread) = ProjectionOver(days);
        if (projection is null)
        {
            return forecast with { Errors = unread };
        }

        var (priced, held) = WithPricesHeld(days);
        var (breakdown, errors) = Refusals.Attempt(() => Breakdown.Of(projection.Contract, priced, days, maxExtrapolationDays));
        var metering = new Metering(projection.Contract, network.Network, maxExtrapolationDays);
        return forecast with
        {
            Method = MethodOf(projection.Basis),
            Basis = projection.Basis,
            HeldPrices = [.. held.Where(price => breakdown?.Lines.Any(line => IsHeldIn(line, price, breakdown)) == true)],
            ConsumptionKwh = breakdown?.ConsumptionKwh ?? new ReadUse(projection.Contract, metering).In(days).Usage?.Amount,
            Breakdown = breakdown,
            Errors = errors,
        };
    }

    private static ForecastMethod MethodOf(DateRange? basis) => basis switch
    {
        null => ForecastMethod.Readings,
        { } days when days.From.AddYears(1) == days.To.AddDays(1) => ForecastMethod.LastTwelveMonths,
        _ => ForecastMethod.PartOfAYear,
    };

    private static bool IsHeldIn(BreakdownLine line, HeldPrice held, Breakdown breakdown) =>
        line.Component?.Key == held.ComponentKey
        && line.Period.Overlaps(held.Period)
        && breakdown.TariffOn(line.Period.From).Key == held.TariffKey
        && line.Prices.Any(price => held.TierKey is null || held.TierKey == price.Tier.Key);

    private static bool ChoosesByUse(Tariff tariff)
    {
        var terms = tariff.Components.SelectMany(component => component.Versions)
            .SelectMany(version => new[] { version.Tiering?.By, version.Multiplier?.By })
            .Concat(tariff.Surcharges.SelectMany(surcharge => surcharge.Conditions).Select(condition => condition.Term));
        return tariff.Attributes.Any(attribute => attribute.IsMeasured) || terms.OfType<string>().Any(tariff.FollowsUse);
    }

    private List<ContractPrice> FindPrices(DateOnly day)
    {
        var year = contract.SuppliedWithin(DateRange.Year(day.Year));
        var span = contract.TariffSpans(year).First(days => days.Contains(day));
        var tariff = network.Network.Tariff(contract.TermsOn(day).Tariff);
        var expected = ChoosesByUse(tariff) ? ProjectionOver(year).Projection?.Contract : null;
        return new OwnPrices(expected ?? contract, network, span, maxExtrapolationDays).On(day);
    }

    private (Projection? Projection, IReadOnlyList<Problem> Errors) ProjectionOver(DateRange period) =>
        projections.GetOrAdd(period, days => Refusals.Attempt(() => Projection.Over(days, contract, network, maxExtrapolationDays)));

    private (NetworkPrices Network, IReadOnlyList<HeldPrice> Held) WithPricesHeld(DateRange days) =>
        network.Tariffs.SelectMany(tariff => tariff.During(days)).Any(price => price.Status == PriceStatus.Unavailable)
            ? HeldNetworks.UpTo(days.To.Year, network)
            : (network, []);
}
