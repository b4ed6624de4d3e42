using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Findings;
using HeatGraph.Operations.Lists;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Outlook;
using HeatGraph.Pricing.Weather;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Contracts;

/// <summary>Reads contracts and customers. What a caller may not see looks as if it did not exist.</summary>
public sealed class ContractRegister(Store store, Settings settings, TimeProvider clock)
{
    private static readonly Keyset.Order<ContractRow, string> ByNumber =
        new(row => row.Number, rows => rows.OrderBy(row => row.Number), last => row => row.Number.CompareTo(last) > 0);

    private static readonly Keyset.Order<ContractRow, StartKey> ByStart = new(
        row => new(row.FirstDay, row.Number),
        rows => rows.OrderByDescending(row => row.FirstDay).ThenBy(row => row.Number),
        last => row => row.FirstDay < last.Day || (row.FirstDay == last.Day && row.Number.CompareTo(last.Number) > 0));

    private static readonly Keyset.Order<CustomerRow, string> CustomersByNumber =
        new(row => row.Number, rows => rows.OrderBy(row => row.Number), last => row => row.Number.CompareTo(last) > 0);

    private static readonly Keyset.Order<CustomerRow, NameKey> CustomersByName = new(
        row => new(row.SortName, row.Number),
        rows => rows.OrderBy(row => row.SortName).ThenBy(row => row.Number),
        last => row => row.SortName.CompareTo(last.Name) > 0 || (row.SortName == last.Name && row.Number.CompareTo(last.Number) > 0));

    private readonly ContractFinder finder = new(store);

    /// <inheritdoc cref="ContractFinder.FindAsync(string, DateRange?, CancellationToken)"/>
    public async Task<Contract?> FindAsync(string number, Caller caller, CancellationToken cancellation, DateRange? billed = null) =>
        await finder.FindAsync(number, billed, cancellation) is { } found && caller.MaySee(found.Customer.Number) ? found : null;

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

    public ContractOutlook OutlookOf(Contract contract) => new(contract, store.Book.Network(contract.Network), settings.ExtrapolationDays);

    public Task<Dictionary<WeatherPlace, LocalWeather>> WeatherAsync(IReadOnlyList<WeatherPlace> places, CancellationToken cancellation) =>
        store.ReadAsync(db => db.WeatherAsync(places, cancellation));

    public Task<ILookup<(string Contract, int Meter), ReplacedReading>> ReplacedReadingsAsync(
        IReadOnlyList<string> numbers, CancellationToken cancellation) => store.ReadAsync(db => db.ReplacedReadingsAsync(numbers, cancellation));

    /// <summary>A page of contracts for each of some customers, in four statements however many they are.</summary>
    internal Task<Dictionary<(string Customer, Keyset Keyset), Page<Contract>>> PagesOfAsync(
        IReadOnlyList<(string Customer, Keyset Keyset)> requests, CancellationToken cancellation) => store.ReadSnapshotAsync(async db =>
    {
        var customers = requests.Select(request => request.Customer).ToList();
        var numbers = await db.Contracts.Where(row => customers.Contains(row.CustomerNumber))
            .Select(row => new { row.CustomerNumber, row.Number }).AsAsyncEnumerable()
            .ToLookupAsync(row => row.CustomerNumber, row => row.Number, cancellationToken: cancellation);
        var pages = requests.ToDictionary(request => request, request => request.Keyset.Page(numbers[request.Customer], number => new(number)));
        var contracts = await db.ContractsAsync([.. pages.Values.SelectMany(page => page.Items)], cancellation);
        return pages.ToDictionary(page => page.Key, page => page.Value.Select(number => contracts[number]));
    }, cancellation);

    internal Task<Page<Contract>> ListAsync(ContractFilter filter, ContractOrder order, Caller caller, Keyset keyset)
    {
        if (filter.HasOpenFinding is not null)
        {
            caller.Require(Role.Clerk, Role.Legal);
        }

        return store.ReadSnapshotAsync(async db =>
        {
            var rows = filter.Candidates(db, caller, German.Today(clock.GetUtcNow()));
            Task<Page<ContractRow>> PageAsync<TKey>(Keyset.Order<ContractRow, TKey> by) => filter is { LacksReadingOn: null, HasOpenFinding: null }
                ? keyset.PageAsync(rows, by)
                : keyset.PageAsync(rows, by, some => SieveAsync(db, some, filter, keyset.Cancellation));

            var page = await (order == ContractOrder.Number ? PageAsync(ByNumber) : PageAsync(ByStart));
            var contracts = await db.ContractsAsync([.. page.Items.Select(row => row.Number)], keyset.Cancellation);
            return page.Select(row => contracts[row.Number]);
        }, keyset.Cancellation);
    }

    internal Task<Page<Customer>> CustomersAsync(CustomerFilter filter, CustomerOrder order, Caller caller, Keyset keyset) =>
        store.ReadAsync(async db =>
        {
            var rows = filter.Narrow(db, caller);
            var page = await (order == CustomerOrder.Name ? keyset.PageAsync(rows, CustomersByName) : keyset.PageAsync(rows, CustomersByNumber));
            return page.Select(row => row.ToCustomer());
        });

    private async Task<List<ContractRow>> SieveAsync(Db db, List<ContractRow> rows, ContractFilter filter, CancellationToken cancellation)
    {
        var numbers = rows.Select(row => row.Number).ToArray();
        if (filter.LacksReadingOn is { } day)
        {
            numbers = [.. (await db.UnreadMetersAsync(numbers, day, cancellation)).Select(unread => unread.Contract).Distinct()];
        }

        if (filter.HasOpenFinding is { } isWanted)
        {
            var contracts = await db.ContractsAsync(numbers, cancellation);
            var findings = await FindingRegister.OfAsync(db, store.Book, contracts.Values, cancellation);
            numbers = Array.FindAll(numbers, number => isWanted == findings[number].Any(FindingRegister.IsOpen));
        }

        return [.. rows.IntersectBy(numbers, row => row.Number)];
    }

    private sealed record StartKey(DateOnly Day, string Number);

    private sealed record NameKey(string Name, string Number);
}
