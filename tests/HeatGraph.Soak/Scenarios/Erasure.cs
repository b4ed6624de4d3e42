namespace HeatGraph.Soak.Scenarios;

/// <summary>A former customer goes, with many contracts and drafts. Their final documents stay, restricted.</summary>
internal sealed class Erasure(Town town) : Scenario
{
    private const int Contracts = 90;
    private const int Theirs = Contracts / 3;

    public override string[] Command => ["erase-customer", Town.FormerCustomer, .. Key];

    public override async Task PrepareAsync(Executable heatgraph, Site site)
    {
        await heatgraph.RunAsync(site, ["import", .. town.Files(Contracts)]);
        await heatgraph.RunAsync(site, [.. Town.Billing, "--draft"]);
        await heatgraph.RunAsync(site, Town.Billing);
    }

    public override Task CheckFinishedAsync(Site site)
    {
        site.Require(Contracts - Theirs, "contracts");
        site.Require(Contracts - Theirs, "documents WHERE mode = 'Draft'");
        site.Require(Theirs, "documents WHERE restricted_at IS NOT NULL");
        return RequireIntactArchiveAsync(site);
    }
}
