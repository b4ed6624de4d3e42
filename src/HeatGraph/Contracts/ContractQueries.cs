using HeatGraph.Access;
using HeatGraph.Api;
using HeatGraph.Storage;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Rows;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Contracts;

[ExtendObjectType(OperationTypeNames.Query)]
public static class ContractQueries
{
    /// <summary>One contract; null if there is none, or if it is another customer's.</summary>
    /// <param name="number">The contract number, such as "M-0001".</param>
    [AllowCustomers]
    public static Task<ContractNode?> GetContractAsync(string number, ContractFinder contracts, Caller caller, CancellationToken cancellation) =>
        ContractNode.GetAsync(number, contracts, caller, cancellation);

    /// <summary>The contracts that the caller may see. A page with its breakdowns takes the same few statements whatever its size.</summary>
    /// <param name="filter">What they must match.</param>
    /// <param name="orderBy">What they are sorted by. A cursor holds only within one order.</param>
    [AllowCustomers, UsePaging(ConnectionName = "Contract")]
    public static Task<Connection<ContractNode>> GetContractsAsync(
        ContractFilter? filter, Store store, Caller caller, IResolverContext context, ContractOrder orderBy = ContractOrder.Number) =>
        store.ReadAsync(async db =>
        {
            var rows = (filter ?? new(null, null, null)).Narrow(caller.Narrow(db.Contracts));
            var page = orderBy == ContractOrder.Number
                ? await Keyset.Of(context).PageAsync(rows, ByNumber, row => row.Number)
                : await Keyset.Of(context).PageAsync(rows, ByStart, row => row.Number);
            var contracts = await db.ContractsAsync([.. page.Edges.Select(edge => edge.Node)], context.RequestAborted);
            return new Connection<ContractNode>(
                [.. page.Edges.Select(edge => new Edge<ContractNode>(new(contracts[edge.Node]), edge.Cursor))], page.Info, page.TotalCount);
        });

    /// <summary>One customer; null if there is none, or if it is another customer.</summary>
    /// <param name="number">The customer number, such as "K-0001".</param>
    [AllowCustomers]
    public static Task<CustomerNode?> GetCustomerAsync(string number, Store store, Caller caller, CancellationToken cancellation) =>
        CustomerNode.GetAsync(number, store, caller, cancellation);

    /// <summary>The customers that the caller may see, in the order of their numbers.</summary>
    [AllowCustomers, UsePaging(ConnectionName = "Customer")]
    public static Task<Connection<CustomerNode>> GetCustomersAsync(Store store, Caller caller, IResolverContext context) =>
        store.ReadAsync(db => Keyset.Of(context).PageAsync(
            caller.Narrow(db.Customers),
            new Keyset.Order<CustomerRow, string>(
                row => row.Number, rows => rows.OrderBy(row => row.Number), last => row => row.Number.CompareTo(last) > 0),
            row => new CustomerNode(row.ToCustomer())));

    private static Keyset.Order<ContractRow, string> ByNumber =>
        new(row => row.Number, rows => rows.OrderBy(row => row.Number), last => row => row.Number.CompareTo(last) > 0);

    private static Keyset.Order<ContractRow, StartKey> ByStart => new(
        row => new(row.FirstDay, row.Number),
        rows => rows.OrderByDescending(row => row.FirstDay).ThenBy(row => row.Number),
        last => row => row.FirstDay < last.Day || (row.FirstDay == last.Day && row.Number.CompareTo(last.Number) > 0));

    private sealed record StartKey(DateOnly Day, string Number);
}

/// <summary>An order of contracts.</summary>
public enum ContractOrder
{
    /// <summary>By number, as text.</summary>
    Number,

    /// <summary>By first day of supply, latest first; then by number.</summary>
    NewestFirst,
}

/// <summary>What contracts must match. All given fields must.</summary>
/// <param name="Customer">The customer's number.</param>
/// <param name="Network">The network's key.</param>
/// <param name="ActiveOn">A day on which they supply.</param>
public sealed record ContractFilter(string? Customer, string? Network, DateOnly? ActiveOn)
{
    internal IQueryable<ContractRow> Narrow(IQueryable<ContractRow> rows)
    {
        rows = Customer is null ? rows : rows.Where(row => row.CustomerNumber == Customer);
        rows = Network is null ? rows : rows.Where(row => row.NetworkKey == Network);
        return ActiveOn is null ? rows : rows.Where(row => row.FirstDay <= ActiveOn && ActiveOn <= row.LastDay);
    }
}
