using HeatGraph.Import;

namespace HeatGraph.Operations.Fetching;

/// <summary>What a fetch could not get.</summary>
/// <param name="Subject">"index/KEY" or "station/ID".</param>
internal sealed record FetchFailure(string Subject, Problem Problem);

/// <summary>What a fetch has gathered so far.</summary>
internal sealed class Harvest
{
    /// <summary>What is to be imported.</summary>
    public List<InputFile> Files { get; } = [];

    /// <summary>Replies of which only an excerpt is imported.</summary>
    public List<InputFile> Evidence { get; } = [];

    public List<FetchFailure> Failures { get; } = [];

    /// <summary>What a person should confirm before the release.</summary>
    public List<Problem> Remarks { get; } = [];

    /// <summary>The same for two fetches that found the same.</summary>
    public List<string> News { get; } = [];

    /// <summary>The first problem of a refusal, with the file and line if it has them.</summary>
    public static Message CauseOf(RefusalException refusal) => refusal.Problems[0] is { Place: { File: not null } place } problem
        ? new Message("FETCH_UNREADABLE", new { place, cause = problem.Text })
        : refusal.Problems[0].Text!;
}
