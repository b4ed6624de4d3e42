namespace HeatGraph.Soak.Scenarios;

/// <summary>A network, weather, customers, contracts, readings and instalments arrive in one change.</summary>
internal class Importing(Town town) : Scenario
{
    /// <summary>More than an import or an undo takes in one go.</summary>
    protected const int Contracts = 1_200;

    public override string[] Command => ["import", .. Files, .. Key];

    protected string[] Files => field ??= town.Files(Contracts);

    public override Task PrepareAsync(Executable heatgraph, Site site) => heatgraph.RunAsync(site, "import", Town.Indices);

    public override Task CheckFinishedAsync(Site site)
    {
        site.Require(Contracts, "contracts");
        site.Require(Contracts * Town.ReadingsEach, "readings");
        return Task.CompletedTask;
    }
}
