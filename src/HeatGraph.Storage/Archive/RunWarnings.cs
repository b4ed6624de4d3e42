using HeatGraph.Pricing;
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
        var causes =
            from entry in documents
            from warning in entry.Warnings
            group (Warning: warning, Contract: entry.Document.ContractNumber!) by (warning.Code, warning.Message, warning.Citation) into same
            let contracts = same.Select(each => each.Contract).Distinct().ToList()
            let problem = StoredJson.Write(same.First().Warning)
            select new RunWarningRow(batch.RunId, Hash.Of($"{same.Key}"), batch.Number, contracts.Count, problem, StoredJson.Write(contracts));
        return [.. causes];
    }
}
