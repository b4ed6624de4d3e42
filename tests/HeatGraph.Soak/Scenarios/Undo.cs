namespace HeatGraph.Soak.Scenarios;

/// <summary>The same import is taken back. The change is not named, so a repeat that went through would undo the undo.</summary>
internal sealed class Undo(Town town) : Importing(town)
{
    public override string[] Command => ["undo", .. Key];

    public override Task PrepareAsync(Executable heatgraph, Site site) => heatgraph.RunAsync(site, ["import", .. Files]);

    public override Task CheckFinishedAsync(Site site)
    {
        site.Require(0, "contracts");
        site.Require(1, "audit_log WHERE undoes IS NOT NULL");
        return Task.CompletedTask;
    }
}
