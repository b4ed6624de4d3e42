namespace HeatGraph.Soak.Scenarios;

/// <summary>The same import has waited as a proposal.</summary>
internal sealed class Release(Town town) : Importing(town)
{
    private string proposal = "";

    public override string[] Command => ["release", proposal, .. Key];

    public override async Task PrepareAsync(Executable heatgraph, Site site)
    {
        await heatgraph.RunAsync(site, ["import", .. Files, "--propose"]);
        proposal = site.Texts("SELECT id FROM proposals").Single();
    }

    public override Task CheckFinishedAsync(Site site)
    {
        site.Require(1, "proposals WHERE status = 'Released'");
        return base.CheckFinishedAsync(site);
    }
}
