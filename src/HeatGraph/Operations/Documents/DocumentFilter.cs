using HeatGraph.Disclosures;
using HeatGraph.Storage;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Operations.Documents;

/// <summary>What documents must match. All given fields must.</summary>
public sealed record DocumentFilter
{
    /// <summary>Only this kind of document.</summary>
    public DocumentKind? Kind { get; init; }

    /// <summary>Only drafts, or only final ones.</summary>
    public DocumentMode? Mode { get; init; }

    /// <summary>The number that the document prints, such as "7K3F-92QD-XM40".</summary>
    public string? Number { get; init; }

    /// <summary>The key of the network that they are about.</summary>
    public string? Network { get; init; }

    /// <summary>The number of the contract that they are about.</summary>
    public string? Contract { get; init; }

    /// <summary>The number of the customer that they were addressed to.</summary>
    public string? Customer { get; init; }

    /// <summary>Only those whose period ends on this day or later.</summary>
    public DateOnly? From { get; init; }

    /// <summary>Only those whose period starts on this day or earlier.</summary>
    public DateOnly? To { get; init; }

    /// <summary>Only those issued on this day or later, in German time.</summary>
    public DateOnly? IssuedFrom { get; init; }

    /// <summary>Only those issued on this day or earlier.</summary>
    public DateOnly? IssuedTo { get; init; }

    /// <summary>Only those that a later document has replaced, or only the others.</summary>
    public bool? IsReplaced { get; init; }

    internal IQueryable<DocumentRow> Narrow(IQueryable<DocumentRow> rows, Db db) => Issued(rows).Where(row =>
        (Kind == null || row.Kind == Kind)
        && (Mode == null || row.Mode == Mode)
        && (Number == null || row.Number == Number)
        && (Network == null || row.NetworkKey == Network)
        && (Contract == null || row.ContractNumber == Contract)
        && (Customer == null || row.CustomerNumber == Customer)
        && (From == null || row.LastDay >= From)
        && (To == null || row.FirstDay <= To)
        && (IsReplaced == null || IsReplaced == db.Documents.Any(later => later.ReplacesId == row.Id)));

    private IQueryable<DocumentRow> Issued(IQueryable<DocumentRow> rows)
    {
        var start = IssuedFrom is { } first ? GermanTime.StartOf(DateRange.Checked(first)) : (DateTimeOffset?)null;
        var end = IssuedTo is { } last ? GermanTime.StartOf(DateRange.Checked(last).AddDays(1)) : (DateTimeOffset?)null;
        return rows.Where(row => (start == null || row.IssuedAt >= start) && (end == null || row.IssuedAt < end));
    }
}
