namespace HeatGraph.Soak.Scenarios;

/// <summary>The first start on a store of an earlier release, which was itself killed in the middle of a run.</summary>
internal sealed class Upgrade(Town town, Executable previous) : Scenario
{
    private string run = "";

    /// <summary>Any command upgrades the store. This one does nothing else.</summary>
    public override string[] Command => ["run", "list"];

    public override async Task PrepareAsync(Executable heatgraph, Site site)
    {
        // With its own examples, since today's have keys that it does not know.
        await previous.RunAsync(site, "prices", "musterstadt", "--on", "2025-01-01", "--examples");
        await previous.RunAsync(site, ["import", .. town.Customers(Run.Contracts - site.Count("contracts")), .. Key]);
        site.Settings["HEATGRAPH_RUN_WORKERS"] = "1";
        using (var child = previous.Start(site, Town.Billing))
        {
            child.RunsUntil(() => site.Count("documents") > 0);
        }

        site.Require(1, "runs WHERE succeeded > 0 AND ended_at IS NULL");
        run = RunOf(site);
    }

    /// <summary>Early more often, since the migrations come first and are short.</summary>
    public override double ShareFor(double lot) => lot * lot;

    public override Task<string?> CheckInterruptedAsync(Site site, Snapshot before)
    {
        var changes = before.Within(site).DifferencesFrom(before);
        FaultException.Unless(changes is null, $"What the earlier release stored has changed: {changes}.");
        return Task.FromResult<string?>($"{site.Count("\"__EFMigrationsHistory\"")} migrations applied");
    }

    public override Task FinishAsync(Executable heatgraph, Site site) => heatgraph.RunAsync(site, "run", "resume", run);

    public override Task CheckFinishedAsync(Site site)
    {
        site.Require(Run.Contracts, "documents");
        site.Require(Run.Contracts, "contracts WHERE search_text <> ''");
        site.Require(Run.Contracts, "contracts WHERE number IN (SELECT contract_number FROM meters)");
        Run.RequireEachContractOnce(site);
        return RequireIntactArchiveAsync(site);
    }
}
