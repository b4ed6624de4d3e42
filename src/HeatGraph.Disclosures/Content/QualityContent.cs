using HeatGraph.Disclosures.Wording;

namespace HeatGraph.Disclosures.Content;

/// <summary>A network's energy quality. Each figure has its own tag, because each answers to its own provision.</summary>
public sealed record QualityContent(
    string? Year,
    [Mandatory("INF-02")] Phrase? Carriers,
    [Mandatory("INF-03")] Phrase? Technologies,
    [Mandatory("PUB-09 INF-12")] Phrase? RenewableShare,
    [Mandatory("INF-04")] Phrase? Emissions,
    string? EmissionsMethod,
    [Mandatory("PUB-08 INF-12")] Phrase? PrimaryEnergyFactor,
    [Mandatory("PUB-10")] Phrase? PrimaryEnergyMethod,
    [Mandatory("PUB-07")] Phrase? Loss,
    string? LossCalculation)
{
    public string? InYear => Year is null ? null : $"im Kalenderjahr {Year}";

    public Phrase? EmissionsMethodBelow => Prose.Below(EmissionsMethod);

    [Includes(nameof(PrimaryEnergyMethod))]
    public Phrase? PrimaryEnergyMethodBelow => Prose.Below(PrimaryEnergyMethod);

    public Phrase? LossCalculationBelow => Prose.Below(LossCalculation);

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
