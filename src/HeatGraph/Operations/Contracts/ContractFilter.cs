using HeatGraph.Access;
using HeatGraph.Storage;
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
    /// <summary>
    /// Words or parts of words, each in its number, supply address or meters' numbers, or in its customer's number, name or address. Case,
    /// punctuation and the spelling of umlauts do not count.
    /// </summary>
    public string? Text { get; init; }

    /// <summary>The key of their tariff on the day activeOn, or else today. For a contract that has ended, its last one counts.</summary>
    public string? Tariff { get; init; }

    /// <summary>Only those with a remotely readable meter on that same day, or only the others.</summary>
    public bool? HasRemoteMeter { get; init; }

    /// <summary>Only those with a meter that counts on this day and has no reading for it.</summary>
    public DateOnly? LacksReadingOn { get; init; }

    /// <summary>Only those with a warning or error that nobody has accepted, or only the others. It is for staff, and checks each anew.</summary>
    public bool? HasOpenFinding { get; init; }

    internal IQueryable<ContractRow> Narrow(IQueryable<ContractRow> rows)
    {
        rows = Customer is null ? rows : rows.Where(row => row.CustomerNumber == Customer);
        rows = Network is null ? rows : rows.Where(row => row.NetworkKey == Network);
        rows = LacksReadingOn is null ? rows : rows.Where(row => row.FirstDay <= LacksReadingOn && LacksReadingOn <= row.LastDay);
        return ActiveOn is null ? rows : rows.Where(row => row.FirstDay <= ActiveOn && ActiveOn <= row.LastDay);
    }

    /// <summary>All that SQL can tell. Readings and findings are left to be checked.</summary>
    internal IQueryable<ContractRow> Candidates(Db db, Caller caller, DateOnly today)
    {
        var (rows, customers, day) = (Narrow(caller.Narrow(db.Contracts)), caller.Narrow(db.Customers), ActiveOn ?? today);
        foreach (var word in SearchWords.Of(Text))
        {
            var named = customers.Where(row => row.SearchText.Contains(word)).Select(row => row.Number);
            rows = rows.Where(row => row.SearchText.Contains(word) || named.Contains(row.CustomerNumber));
        }

        var traits = db.ContractTraits.Where(trait => trait.FirstDay <= day && day <= trait.LastDay);
        IQueryable<ContractRow> With(string name, bool has) =>
            rows.Where(row => has == traits.Any(trait => trait.ContractNumber == row.Number && trait.Trait == name));

        rows = Tariff is null ? rows : With(TraitRow.Tariff(Tariff), has: true);
        return HasRemoteMeter is { } isRemote ? With(TraitRow.RemoteMeter, isRemote) : rows;
    }
}
