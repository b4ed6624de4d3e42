
namespace HeatGraph.Disclosures.Content;

/// <summary>A network's energy quality. Each figure has its own tag, because each answers to its own provision.</summary>
public sealed record QualityContent(
    [Description("The calendar year of the figures.")] string? Year,
    [Description("The share of each energy carrier."), Mandatory("INF-02")] Phrase? Carriers,
    [Description("The share of each generation technology."), Mandatory("INF-03")] Phrase? Technologies,
    [Description("The share of renewable energy."), Mandatory("PUB-09 INF-12")] Phrase? RenewableShare,
    [Description("Greenhouse gases per kWh and per year."), Mandatory("INF-04")] Phrase? Emissions,
    [Description("How the emissions were found.")] string? EmissionsMethod,
    [Description("The primary-energy factor."), Mandatory("PUB-08 INF-12")] Phrase? PrimaryEnergyFactor,
    [Description("How that factor was found."), Mandatory("PUB-10")] Phrase? PrimaryEnergyMethod,
    [Description("The network losses in MWh per year."), Mandatory("PUB-07")] Phrase? Loss,
    [Description("The heat fed in, less the heat delivered.")] string? LossCalculation)
{
    /// <summary>The figures that have a value or a mark, labelled as in the built-in templates, for a page that has no template.</summary>
    public IEnumerable<(string Label, Phrase Value, Phrase? Detail, string Citation)> Rows()
    {
        (string Label, Phrase? Value, Phrase? Detail, string Citation)[] rows =
        [
            ("Energieträger", Carriers, null, "FFVAV § 5 Abs. 1 Nr. 2 a"),
            ("Erzeugungstechnik", Technologies, null, "FFVAV § 5 Abs. 1 Nr. 2 a"),
            ("Erneuerbare Energien", RenewableShare, null, "FFVAV § 5 Abs. 3"),
            ("Treibhausgasemissionen", Emissions, EmissionsMethod, "FFVAV § 5 Abs. 1 Nr. 2 b"),
            ("Primärenergiefaktor", PrimaryEnergyFactor, PrimaryEnergyMethod, "FFVAV § 5 Abs. 3"),
            ("Netzverluste", Loss, LossCalculation, "AVBFernwärmeV § 1a Abs. 2"),
        ];
        return rows.Where(row => row.Value is not null).Select(row => (row.Label, row.Value!, row.Detail, row.Citation));
    }
}
