using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Weather;

namespace HeatGraph.Disclosures;

public abstract class BillingInformation : Disclosure
{
    private BillingInformation(Network network) : base(default, "", default, network, default) { }

    public static BillingInformation For(
        Contract contract, NetworkPrices network, DateRange period, LocalWeather weather, DateTimeOffset issuedAt, int maxExtrapolationDays) =>
        throw new NotImplementedException();
}
