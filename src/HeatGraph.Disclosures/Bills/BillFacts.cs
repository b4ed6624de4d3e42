using HeatGraph.Disclosures.Content;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Pricing.Weather;

namespace HeatGraph.Disclosures.Bills;

/// <summary>What billing information is made from and judged on.</summary>
internal sealed class BillFacts
{
    private const int InterimMonths = 3;

    public BillFacts(Contract contract, NetworkPrices network, DateRange period, LocalWeather weather, int maxExtrapolationDays)
    {
        (Contract, Network, Period) = (contract, network.Network, period);
        Breakdown = new(() => Pricing.Billing.Breakdown.Of(contract, network, period, maxExtrapolationDays));
        Weather = Breakdown.Then(breakdown => WeatherComparison.Of(breakdown, weather));
        Average = Breakdown.Then(AverageComparison.Of);
        Co2 = Breakdown.Then(Co2Costs.Of);
        Tariffs = [.. period.SplitAt(contract.Terms.Select(terms => terms.From)).Select(days => contract.TermsOn(days.From).Tariff).Distinct()
            .Select(Network.Tariff)];

        var steps =
            from line in Breakdown.Value?.Lines ?? []
            from price in line.Prices
            let day = price.Validity.From
            where line.Period.Contains(day)
            let step = PriceStep.On(day, new(network.Tariff(contract.TermsOn(day).Tariff), price), contract)
            where step.AppliesClause
            orderby day
            select step;
        Steps = [.. steps.Distinct()];
    }

    public Contract Contract { get; }

    public Network Network { get; }

    public DateRange Period { get; }

    public required DateOnly IssuedOn { get; init; }

    public IReadOnlyList<Tariff> Tariffs { get; }

    public Attempt<Breakdown> Breakdown { get; }

    public Attempt<WeatherComparison> Weather { get; }

    public Attempt<AverageComparison> Average { get; }

    public Attempt<Co2Costs> Co2 { get; }

    /// <summary>The applications of a clause that moved one of the customer's prices, by date.</summary>
    public IReadOnlyList<PriceStep> Steps { get; }

    public EnergyQuality? Quality => Network.EnergyQualityFor(Period.To.Year);

    /// <summary>Information between two bills (FFVAV § 4 Abs. 4), which settles nothing.</summary>
    public bool IsInterim => Period.To < Period.From.AddMonths(InterimMonths) && Period.To != Contract.Validity.To;

    public bool IsFirstYear => WeatherComparison.IsFirstYear(Contract, Period);

    public bool OwesCo2Figures => Period.To >= Co2Costs.InForceFrom;

    public decimal? PromisedRenewablePercent => Tariffs.Max(tariff => tariff.PromisedRenewablePercent);

    public bool HasRemoteMeter => Contract.Meters.Any(meter => meter.IsRemotelyReadable && meter.Service.Overlaps(Period));

    /// <summary>The advice bodies that have the web address which the law wants.</summary>
    public IEnumerable<Contact> Advice => Network.CustomerInformation.Advice.Where(body => body.Website is not null);

    /// <summary>The complaints office, if there is some way to reach it.</summary>
    public Contact? Complaints =>
        Network.CustomerInformation.Complaints is { } office && office != new Contact(office.Name) ? office : null;
}
