using HeatGraph.Storage;
using HeatGraph.Storage.Archive;

namespace HeatGraph.Soak.Scenarios;

/// <summary>Final bills in three batches. The job engine's own tables are made on the way.</summary>
internal sealed class Run(Town town) : Scenario
{
    public const int Contracts = (2 * RunTables.BatchSize) + 100;

    public override string[] Command => [.. Town.Billing, .. Key];

    /// <summary>Each contract has one document or is still in a batch, and never both.</summary>
    /// <returns>How many have theirs.</returns>
    public static int RequireEachContractOnce(Site site)
    {
        var billed = site.Texts("SELECT contract_number FROM documents");
        var waiting = site.Texts("SELECT contracts FROM run_batches").SelectMany(StoredJson.Read<List<string>>).ToList();
        var due = site.Count("runs") == 0 ? [] : site.Texts("SELECT number FROM contracts");
        var isEachOnce = billed.Concat(waiting).Order().SequenceEqual(due.Order());
        FaultException.Unless(isEachOnce, $"Of {due.Count} contracts, {billed.Count} are billed and {waiting.Count} wait.");
        site.Require(0, $"runs WHERE succeeded <> {billed.Count}");
        site.Require(0, waiting.Count == 0 ? "runs WHERE ended_at IS NULL" : "runs WHERE ended_at IS NOT NULL");
        site.Require(billed.Count, "document_files");
        return billed.Count;
    }

    public override void Begin(Site site) => site.Settings["HEATGRAPH_RUN_WORKERS"] = "2";

    public override Task PrepareAsync(Executable heatgraph, Site site) => heatgraph.RunAsync(site, ["import", .. town.Files(Contracts)]);

    public override Task<string?> CheckInterruptedAsync(Site site, Snapshot before) =>
        Task.FromResult<string?>($"{RequireEachContractOnce(site)} of {Contracts} documents");

    public override Task CheckFinishedAsync(Site site)
    {
        site.Require(Contracts, "documents");
        return RequireIntactArchiveAsync(site);
    }
}
