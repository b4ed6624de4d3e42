using System.Diagnostics;
using HeatGraph.Disclosures;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Weather;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Operations.Documents;

/// <summary>The stored data behind some orders, loaded in a fixed number of statements however many they are.</summary>
internal sealed class DocumentData(
    Func<string, NetworkPrices> networkOf,
    Dictionary<string, Contract> contracts,
    Dictionary<WeatherPlace, LocalWeather> weather,
    int extrapolationDays)
{
    public static async Task<DocumentData> LoadAsync(
        Db db, IReadOnlyList<DocumentOrder> orders, Func<string, NetworkPrices> networkOf, Settings settings, CancellationToken cancellation)
    {
        var contracts = await db.ContractsAsync([.. orders.Select(order => order.ContractNumber()).OfType<string>()], cancellation);
        var weather = orders.Any(order => order.Kind is DocumentKind.BillingInformation or DocumentKind.MonthlyInformation)
            ? await db.WeatherAsync([.. contracts.Values.Select(each => WeatherPlace.Of(each, networkOf(each.Network).Network))], cancellation)
            : [];
        return new(networkOf, contracts, weather, settings.ExtrapolationDays);
    }

    /// <exception cref="RefusalException">Where the order names something that is not there, or days outside a contract.</exception>
    public PreparedDocument Prepare(DocumentOrder order, DateTimeOffset issuedAt) => order switch
    {
        DocumentOrder.PriceSheet(var network, var period) => new(PriceSheet.For(networkOf(network), period, issuedAt), network),
        DocumentOrder.TariffNotice(var network, var tariff, var day) =>
            new(PriceChangeNotice.For(networkOf(network).Tariff(tariff), day, issuedAt), network, tariff),
        DocumentOrder.ContractNotice(var number, var day) => PrepareNotice(ContractOf(number), day, issuedAt),
        DocumentOrder.BillingInformation(var number, var period) => PrepareBill(ContractOf(number), period, issuedAt),
        DocumentOrder.MonthlyInformation(var number, var month) => PrepareMonth(ContractOf(number), month, issuedAt),
        _ => throw new UnreachableException(),
    };

    /// <summary>An archived document, made anew from this data as on the given day.</summary>
    public PreparedDocument Prepare(DocumentRow row, DateTimeOffset issuedAt)
    {
        var prepared = Prepare(DocumentOrder.Of(row), issuedAt);
        return prepared.Disclosure is BillingInformation bill
            ? prepared with { Disclosure = bill.AsInterim(PreparedDocument.WasInterim(row, prepared.Contract!)) }
            : prepared;
    }

    private Contract ContractOf(string number) => contracts.GetValueOrDefault(number) ?? throw ContractLoading.NotFound(number);

    private PreparedDocument PrepareNotice(Contract contract, DateOnly day, DateTimeOffset issuedAt)
    {
        var notice = PriceChangeNotice.For(contract, networkOf(contract.Network), day, issuedAt, extrapolationDays);
        return new(notice, contract.Network, Contract: contract);
    }

    private PreparedDocument PrepareBill(Contract contract, DateRange period, DateTimeOffset issuedAt)
    {
        var bill = BillingInformation.For(contract, networkOf(contract.Network), period, WeatherOf(contract), issuedAt, extrapolationDays);
        return new(bill, contract.Network, Contract: contract);
    }

    private PreparedDocument PrepareMonth(Contract contract, DateRange month, DateTimeOffset issuedAt)
    {
        var letter = MonthlyInformation.For(contract, networkOf(contract.Network), month, WeatherOf(contract), issuedAt, extrapolationDays);
        return new(letter, contract.Network, Contract: contract);
    }

    private LocalWeather WeatherOf(Contract contract) => weather[WeatherPlace.Of(contract, networkOf(contract.Network).Network)];
}
