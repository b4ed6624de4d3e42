using HeatGraph.Access;
using HeatGraph.Operations.Lists;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Weather;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Operations.Contracts;

/// <summary>Reads contracts and customers. What a caller may not see looks as if it did not exist.</summary>
public sealed class ContractRegister(Store store, Settings settings)
{
    private static readonly Keyset.Order<ContractRow, string> ByNumber =
        new(row => row.Number, rows => rows.OrderBy(row => row.Number), last => row => row.Number.CompareTo(last) > 0);

    private static readonly Keyset.Order<ContractRow, StartKey> ByStart = new(
        row => new(row.FirstDay, row.Number),
        rows => rows.OrderByDescending(row => row.FirstDay).ThenBy(row => row.Number),
        last => row => row.FirstDay < last.Day || (row.FirstDay == last.Day && row.Number.CompareTo(last.Number) > 0));

    private static readonly Keyset.Order<CustomerRow, string> CustomersByNumber =
        new(row => row.Number, rows => rows.OrderBy(row => row.Number), last => row => row.Number.CompareTo(last) > 0);

    private readonly ContractFinder finder = new(store);

    public async Task<Contract?> FindAsync(string number, Caller caller, CancellationToken cancellation) =>
        await finder.FindAsync(number, cancellation) is { } found && caller.MaySee(found.Customer.Number) ? found : null;

    public async Task<Dictionary<string, Contract>> FindAllAsync(IReadOnlyList<string> numbers, Caller caller, CancellationToken cancellation)
    {
        var found = await store.ReadAsync(db => db.ContractsAsync(numbers, cancellation));
        return found.Where(pair => caller.MaySee(pair.Value.Customer.Number)).ToDictionary();
    }

    public async Task<Customer?> FindCustomerAsync(string number, Caller caller, CancellationToken cancellation) =>
        caller.MaySee(number) ? (await store.ReadAsync(db => db.CustomersAsync([number], cancellation))).GetValueOrDefault(number) : null;

    /// <summary>What a contract costs over a period, at the prices that are stored now.</summary>
    public Breakdown BreakdownOf(Contract contract, DateRange period) =>
        Breakdown.Of(contract, store.Book.Network(contract.Network), period, settings.ExtrapolationDays);

    public Task<Dictionary<WeatherPlace, LocalWeather>> WeatherAsync(IReadOnlyList<WeatherPlace> places, CancellationToken cancellation) =>
        store.ReadAsync(db => db.WeatherAsync(places, cancellation));

    public Task<ILookup<(string Contract, int Meter), ReplacedReading>> ReplacedReadingsAsync(
        IReadOnlyList<string> numbers, CancellationToken cancellation) => store.ReadAsync(db => db.ReplacedReadingsAsync(numbers, cancellation));

    internal Task<Page<Contract>> ListAsync(ContractFilter? filter, ContractOrder order, Caller caller, Keyset keyset) => store.ReadAsync(async db =>
    {
        var visible = caller.Narrow(db.Contracts);
        var rows = filter?.Narrow(visible) ?? visible;
        var page = order == ContractOrder.Number ? await keyset.PageAsync(rows, ByNumber) : await keyset.PageAsync(rows, ByStart);
        var contracts = await db.ContractsAsync([.. page.Items.Select(row => row.Number)], keyset.Cancellation);
        return page.Select(row => contracts[row.Number]);
    });

    internal async Task<Page<Customer>> CustomersAsync(Caller caller, Keyset keyset) =>
        (await store.ReadAsync(db => keyset.PageAsync(caller.Narrow(db.Customers), CustomersByNumber))).Select(row => row.ToCustomer());

    private sealed record StartKey(DateOnly Day, string Number);
}
