using System.Diagnostics;
using HeatGraph.Disclosures;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Weather;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Contracts;

namespace HeatGraph.Documents;

/// <summary>The stored data behind some orders, loaded in a fixed number of statements however many they are.</summary>
internal sealed class Sources(
    Func<string, NetworkPrices> networkOf,
    Dictionary<string, Contract> contracts,
    Dictionary<WeatherPlace, LocalWeather> weather,
    int extrapolationDays)
{
    public static async Task<Sources> LoadAsync(
        Db db, IReadOnlyList<DocumentOrder> orders, Func<string, NetworkPrices> networkOf, Settings settings, CancellationToken cancellation)
    {
        var contracts = await db.ContractsAsync([.. orders.Select(order => order.ContractNumber()).OfType<string>()], cancellation);
        var weather = orders.Any(order => order.Kind == DocumentKind.BillingInformation)
            ? await db.WeatherAsync([.. contracts.Values.Select(each => WeatherPlace.Of(each, networkOf(each.Network).Network))], cancellation)
            : [];
        return new(networkOf, contracts, weather, settings.ExtrapolationDays);
    }

    /// <exception cref="RefusalException">Where the order names something that is not there, or days outside a contract.</exception>
    public Manuscript Write(DocumentOrder order, DateTimeOffset issuedAt)
    {
        var contract = order.ContractNumber() is { } number ? contracts.GetValueOrDefault(number) ?? throw ContractLoading.NotFound(number) : null;
        var network = contract is null ? null : networkOf(contract.Network);
        return order switch
        {
            DocumentOrder.PriceSheet(var key, var period) => new(PriceSheet.For(networkOf(key), period, issuedAt), key),
            DocumentOrder.TariffNotice(var key, var tariff, var day) =>
                new(PriceChangeNotice.For(networkOf(key).Tariff(tariff), day, issuedAt), key, tariff),
            DocumentOrder.ContractNotice(_, var day) => About(PriceChangeNotice.For(contract!, network!, day, issuedAt, extrapolationDays)),
            DocumentOrder.BillingInformation(_, var period) => About(BillingInformation.For(
                contract!, network!, period, weather[WeatherPlace.Of(contract!, network!.Network)], issuedAt, extrapolationDays)),
            _ => throw new UnreachableException(),
        };

        Manuscript About(Disclosure disclosure) => new(disclosure, contract!.Network, Contract: contract);
    }
}
