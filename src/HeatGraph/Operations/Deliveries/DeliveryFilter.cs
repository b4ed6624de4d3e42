using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Operations.Deliveries;

/// <summary>What deliveries must match. All given fields must.</summary>
internal sealed record DeliveryFilter
{
    public string? Run { get; init; }

    public string? PrintJob { get; init; }

    public IReadOnlyList<string>? Ids { get; init; }

    public IReadOnlyList<string>? Documents { get; init; }

    public string? Customer { get; init; }

    public DeliveryState? State { get; init; }

    /// <summary>Only those that are withheld, put off, or to be printed since their mail failed, and whose document still stands.</summary>
    public bool NeedsAttention { get; init; }

    public IQueryable<DeliveryRow> Of(Db db)
    {
        var rows = db.Deliveries.Where(row =>
            (Run == null || row.RunId == Run) && (PrintJob == null || row.PrintJobId == PrintJob) && (State == null || row.State == State));
        if (Ids is { } ids)
        {
            rows = rows.Where(row => ids.Contains(row.Id));
        }

        if (Documents is { } documents)
        {
            rows = rows.Where(row => documents.Contains(row.DocumentId));
        }

        if (Customer is not null)
        {
            rows = rows.Where(row => db.Documents.Where(each => each.CustomerNumber == Customer).Select(each => each.Id).Contains(row.DocumentId));
        }

        if (NeedsAttention)
        {
            var current = db.CurrentDocuments();
            rows = rows.Where(row => row.State == DeliveryState.Withheld || row.State == DeliveryState.Waiting || row.State == DeliveryState.ToPrint)
                .Where(row => row.Problem != null)
                .Where(row => current.Any(document => document.Id == row.DocumentId));
        }

        return rows;
    }
}
