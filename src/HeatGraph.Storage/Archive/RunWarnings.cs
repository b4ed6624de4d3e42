using HeatGraph.Pricing;
using HeatGraph.Storage.Formats;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Storage.Archive;

/// <summary>A warning, and the contracts whose documents in a run have it.</summary>
public sealed record RunWarning(Problem Problem, IReadOnlyList<string> Contracts);

/// <summary>Keeps a run's warnings by cause, since one gap in a network's data warns of every document alike.</summary>
public static class RunWarnings
{
    /// <summary>Joins the rows of one cause.</summary>
    public static RunWarning Of(IEnumerable<RunWarningRow> rows)
    {
        var batches = rows.OrderBy(row => row.Batch).ToList();
        return new(StoredJson.Read<Problem>(batches[0].Problem), [.. batches.SelectMany(row => StoredJson.Read<List<string>>(row.Contracts))]);
    }

    internal static List<RunWarningRow> RowsOf(RunBatchRow batch, IEnumerable<ArchiveEntry> documents)
    {
        var causes = documents.SelectMany(entry => entry.Warnings, (entry, warning) => (Warning: warning, entry.Document.ContractNumber))
            .GroupBy(each => $"{each.Warning.Code} {each.Warning.Citation} {each.Warning.Message}");
        return [.. causes.Select(same =>
        {
            var contracts = same.Select(each => each.ContractNumber).Distinct().ToList();
            return new RunWarningRow(
                batch.RunId,
                Cause: Hash.Of(same.Key),
                Batch: batch.Number,
                Count: contracts.Count,
                Problem: StoredFormat.Current.Write(same.First().Warning),
                Contracts: StoredFormat.Current.Write(contracts));
        })];
    }
}
