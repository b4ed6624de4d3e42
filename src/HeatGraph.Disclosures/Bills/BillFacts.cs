using HeatGraph.Disclosures.Content;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Pricing.Weather;

namespace HeatGraph.Disclosures.Bills;

/// <summary>What billing information is made from and judged on.</summary>
internal sealed record BillFacts
{
    public BillFacts(Contract contract, NetworkPrices network, DateRange period, LocalWeather weather, DateOnly issuedOn, int maxExtrapolationDays)
    {
        (Contract, Network, Period, IssuedOn) = (contract, network.Network, period, issuedOn);
        Prices = network;
        Breakdown = new(() => Pricing.Billing.Breakdown.Of(contract, network, period, maxExtrapolationDays));
        Weather = Breakdown.Then(breakdown => WeatherComparison.Of(breakdown, weather));
        Average = Breakdown.Then(AverageComparison.Of);
        Co2 = Breakdown.Then(breakdown => Co2Costs.Of(breakdown, issuedOn));
        Quality = new(Network, period, issuedOn, QualityInUse.ForBill);
        string BilledOn(DateOnly day) => Breakdown.Value?.TariffOn(day).Key ?? contract.TermsOn(day).Tariff;

        // Under a best price, the changes that concern the customer are those of the tariff that was billed.
        Contract AsBilledOn(DateOnly day) => contract with
        {
            Terms = [.. contract.Terms.Select(terms => terms.Tariff == contract.TermsOn(day).Tariff ? terms with { Tariff = BilledOn(day) } : terms)],
            AgreedPrices = BilledOn(day) == contract.TermsOn(day).Tariff ? contract.AgreedPrices : [],
        };

        Tariffs = [.. contract.TariffSpans(period).Select(days => BilledOn(days.From)).Distinct().Select(Network.Tariff)];
        var steps =
            from line in Breakdown.Value?.Lines ?? []
            from price in line.Prices
            let day = price.Validity.From
            where line.Period.Contains(day)
            from step in PriceStep.On(day, new(network.Tariff(BilledOn(day)), price), AsBilledOn(day))
            orderby day
            select step;
        Steps = [.. steps.Distinct()];
        Applications = [.. Steps.Where(step => step.AppliesClause)];
    }

    public Contract Contract { get; }

    public Network Network { get; }

    public NetworkPrices Prices { get; }

    public DateRange Period { get; }

    public DateOnly IssuedOn { get; }

    /// <summary>Information between two bills (FFVAV § 4 Abs. 4), which settles nothing.</summary>
    public required bool IsInterim { get; init; }

    public Circumstances Circumstances { get; init; } = new();

    public bool IsCorrection { get; init; }

    public IReadOnlyList<Tariff> Tariffs { get; }

    public Attempt<Breakdown> Breakdown { get; }

    public Attempt<WeatherComparison> Weather { get; }

    public Attempt<AverageComparison> Average { get; }

    public Attempt<Co2Costs> Co2 { get; }

    /// <summary>Each of the customer's prices that begins within the period, beside the one before, by date.</summary>
    public IReadOnlyList<PriceStep> Steps { get; }

    /// <summary>The steps that a clause made.</summary>
    public IReadOnlyList<PriceStep> Applications { get; }

    public QualityInUse Quality { get; }

    public string? GuaranteesOfOrigin => new QualitySection(Quality, new(DocumentMode.Final)).Shown(quality => quality.GuaranteesOfOrigin);

    public bool IsFirstYear => WeatherComparison.IsFirstYear(Contract, Period);

    /// <summary>Whether only some of the days can be compared with the year before.</summary>
    public bool IsSecondYear => !IsFirstYear && Period.YearEarlier().From < Contract.Validity.From;

    /// <summary>As metered, where the weather figures are missing and the document may do without them.</summary>
    public WeatherComparison? Comparison => Weather.Value ?? (IsInterim || IsSecondYear ? Breakdown.Then(WeatherComparison.Unadjusted).Value : null);

    /// <summary>CO2KostAufG § 3 binds invoices, and not the information between them.</summary>
    public bool OwesCo2Figures => !IsInterim && Period.To >= Co2Costs.InForceFrom;

    public decimal? PromisedRenewablePercent => Tariffs.Max(tariff => tariff.PromisedRenewablePercent);

    public bool HasRemoteMeter => Contract.Meters.Any(meter => meter.IsRemotelyReadable && meter.Service.Overlaps(Period));

    /// <summary>The advice bodies that have the web address which the law wants.</summary>
    public IEnumerable<Contact> Advice => Network.CustomerInformation.Advice.Where(body => body.Website is not null);

    /// <summary>The complaints office, if there is some way to reach it.</summary>
    public Contact? Complaints =>
        Network.CustomerInformation.Complaints is { } office && office != new Contact(office.Name) ? office : null;
}
