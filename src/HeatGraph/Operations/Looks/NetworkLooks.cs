using HeatGraph.Disclosures.Looks;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Looks;

/// <summary>The look of a network's new documents: today's, or that with which one of its unfinished runs started.</summary>
internal sealed class NetworkLooks(Look current, Dictionary<string, Look> ofEarlierRuns)
{
    public static NetworkLooks BuiltIn { get; } = new(Look.BuiltIn, []);

    public static async Task<NetworkLooks> LoadAsync(Db db, string network, CancellationToken cancellation)
    {
        var row = await db.LookOfAsync(network, cancellation);
        var runs = await db.Runs.Where(run => run.EndedAt == null && run.NetworkKey == network && run.LookVersion != row.Version)
            .Select(run => new { run.Id, run.LookVersion }).ToListAsync(cancellation);
        Dictionary<string, Look> earlier = [];
        foreach (var run in runs)
        {
            earlier[run.Id] = (await StoredLook.LoadAsync(db, run.LookVersion, cancellation)).ForDocuments();
        }

        return new((await StoredLook.LoadAsync(db, row, cancellation)).ForDocuments(), earlier);
    }

    /// <param name="runId">Null for a single document.</param>
    public Look For(string? runId) => ofEarlierRuns.GetValueOrDefault(runId ?? "", current);
}
