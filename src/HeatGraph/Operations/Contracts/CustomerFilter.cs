using HeatGraph.Access;
using HeatGraph.Storage;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Operations.Contracts;

/// <summary>An order of customers.</summary>
public enum CustomerOrder
{
    /// <summary>By number, as text.</summary>
    Number,

    /// <summary>By name as it is written, with ü as ue and in any letter case; then by number.</summary>
    Name,
}

/// <summary>What customers must match.</summary>
/// <param name="Text">
/// Words or parts of words, each in their number, name or address, or in the number, supply address or meters' numbers of one of their
/// contracts. Case, punctuation and the spelling of umlauts do not count.
/// </param>
public sealed record CustomerFilter(string? Text)
{
    internal IQueryable<CustomerRow> Narrow(Db db, Caller caller)
    {
        var (rows, contracts) = (caller.Narrow(db.Customers), caller.Narrow(db.Contracts));
        foreach (var word in SearchWords.Of(Text))
        {
            var supplied = contracts.Where(row => row.SearchText.Contains(word)).Select(row => row.CustomerNumber);
            rows = rows.Where(row => row.SearchText.Contains(word) || supplied.Contains(row.Number));
        }

        return rows;
    }
}
