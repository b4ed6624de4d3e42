using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Disclosures;

public abstract class PriceChangeNotice : Disclosure
{
    private PriceChangeNotice(Network network) : base(default, "", default, network, default) { }

    public static PriceChangeNotice For(TariffPrices tariff, DateOnly effectiveOn, DateTimeOffset issuedAt) => throw new NotImplementedException();

    public static PriceChangeNotice For(
        Contract contract, NetworkPrices network, DateOnly effectiveOn, DateTimeOffset issuedAt, int maxExtrapolationDays) =>
        throw new NotImplementedException();
}
