using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Outlook;

/// <summary>Finds a contract's prices as the bill of a span under one tariff would. What one component lacks leaves the others alone.</summary>
internal sealed class OwnPrices
{
    private readonly Contract contract;
    private readonly TariffPrices tariff;
    private readonly ChargeFinder finder;
    private readonly List<Price> unavailable = [];

    public OwnPrices(Contract contract, NetworkPrices network, DateRange span, int maxExtrapolationDays)
    {
        (this.contract, tariff) = (contract, network.Tariff(contract.TermsOn(span.From).Tariff));
        var figures = new CustomerFigures(contract, tariff.Tariff, span, new(contract, network.Network, maxExtrapolationDays), pricesOf: null);
        finder = new(contract, tariff.Tariff, span, figures, pricesOf: null, unavailable);
    }

    public List<ContractPrice> On(DateOnly day) =>
        [.. tariff.Components.Where(prices => prices.Component.IsBilled).SelectMany(prices => On(day, prices))];

    private static ContractPrice Lacking(Price price) => ContractPrice.Of(price) with
    {
        Errors = [.. Price.WhyUnavailable([price]).Select(cause => new Problem(ErrorCode.PriceUnavailable, cause))],
    };

    private List<ContractPrice> On(DateOnly day, ComponentPrices prices)
    {
        try
        {
            unavailable.Clear();
            return finder.On(prices, day, day) is { } charge
                ? [.. charge.Rates.Select(rate => Charged(rate, charge, prices, day))]
                : unavailable.ConvertAll(Lacking);
        }
        catch (RefusalException refusal)
        {
            return [.. WithoutChoice(prices, day, refusal.Problems[0].Code).Select(price => price with { Errors = refusal.Problems })];
        }
    }

    private static ContractPrice Charged(Rate rate, Charge charge, ComponentPrices prices, DateOnly day)
    {
        var price = rate.Price is null ? ContractPrice.Agreed(prices, rate.Net, rate.Unit, day) : ContractPrice.Of(rate.Price);
        return price with
        {
            IsAgreed = rate.Price is null || rate.HasAgreedBase,
            Quantity = prices.Component.Unit.Recurrence == Recurrence.PerUse ? null : rate.Quantity,
            MultiplierPercent = charge.MultiplierPercent,
            Surcharges = charge.Surcharges,
        };
    }

    /// <summary>What is still known where the contract lacks a term or a reading: a price without a table, or all zones.</summary>
    private IEnumerable<ContractPrice> WithoutChoice(ComponentPrices prices, DateOnly day, ErrorCode cause)
    {
        var agreed = contract.AgreedPriceOn(day, prices.Component.Key);
        if (agreed is { IsBasePrice: false })
        {
            return [ContractPrice.Agreed(prices, agreed.Net, agreed.Unit, day)];
        }

        var rows = prices.On(day);
        if (agreed is null && rows[0].Version is { Tiering: null or { Mode: TierMode.Zones }, Clause: not { AppliesToSum: true } })
        {
            return rows.Select(ContractPrice.Of);
        }

        var status = cause == ErrorCode.PriceOnRequest ? PriceStatus.OnRequest : PriceStatus.Unavailable;
        return [new(prices.Component, status, prices.Component.ShownIn) { IsAgreed = agreed is not null }];
    }
}
