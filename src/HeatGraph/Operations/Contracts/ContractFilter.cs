using HeatGraph.Storage.Rows;

namespace HeatGraph.Operations.Contracts;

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
