using HeatGraph.Storage.Archive;

namespace HeatGraph.Api.Runs;

/// <summary>One warning, however many documents of a run have it.</summary>
[GraphQLName("RunWarning")]
public sealed class RunWarningNode(RunWarning warning)
{
    /// <summary>What whoever sends the documents should know.</summary>
    public Problem Warning => warning.Problem;

    /// <summary>How many documents have it.</summary>
    public int Count => warning.Contracts.Count;

    /// <summary>The numbers of their contracts, up to the first 100. The run's manifest lists them all.</summary>
    public IEnumerable<string> ContractNumbers => warning.Contracts.Take(Limits.PageSize);
}
