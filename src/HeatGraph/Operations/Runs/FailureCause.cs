using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Operations.Runs;

/// <summary>One kind of problem, however many contracts of a run failed on it.</summary>
public sealed class FailureCause
{
    private const int MostNamed = 100;

    private readonly List<string> contracts = [];

    /// <summary>The problem as the first of these contracts has it. Days and figures may differ for the others.</summary>
    public required Problem Example { get; init; }

    /// <summary>How many contracts have it.</summary>
    public int Count { get; private set; }

    /// <summary>Their numbers, up to the first 100.</summary>
    public IReadOnlyList<string> ContractNumbers => contracts;

    internal static async Task<List<FailureCause>> AmongAsync(IAsyncEnumerable<RunFailureRow> rows, CancellationToken cancellation)
    {
        Dictionary<string, FailureCause> causes = [];
        await foreach (var (contract, problems) in rows.Select(RunFailure.Of).WithCancellation(cancellation))
        {
            foreach (var problem in problems.DistinctBy(KindOf))
            {
                if (!causes.TryGetValue(KindOf(problem), out var cause))
                {
                    causes[KindOf(problem)] = cause = new() { Example = problem };
                }

                if (++cause.Count <= MostNamed)
                {
                    cause.contracts.Add(contract);
                }
            }
        }

        return [.. causes.Values.OrderByDescending(cause => cause.Count)];
    }

    /// <summary>Release 0.1 stored problems without a message's code.</summary>
    private static string KindOf(Problem problem) => problem.Text is { } text ? $"{problem.Citation} {CodesOf(text)}" : problem.Message;

    /// <summary>A gap in the checklist has its cause as a parameter.</summary>
    private static string CodesOf(Message message) =>
        string.Join(' ', [message.Code, .. message.Parameters.Values.OfType<Message>().Select(CodesOf)]);
}
