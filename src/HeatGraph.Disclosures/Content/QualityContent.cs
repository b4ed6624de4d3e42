using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Networks;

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

    internal static QualityContent ForSheet(EnergyQuality? quality, Gaps gaps)
    {
        var known = Known(quality, gaps);
        return known with
        {
            PrimaryEnergyMethod = known.PrimaryEnergyMethod ?? (quality?.PrimaryEnergyFactor is null ? null : gaps.Mark("Berechnungsverfahren")),
            Loss = quality?.NetworkLossMwh is { } loss ? $"{German.Amount(loss, "MWh")} im Jahr" : gaps.Mark(),
            LossCalculation = quality is { FedInMwh: { } fedIn, DeliveredMwh: { } delivered }
                ? $"{German.Amount(fedIn, "MWh")} eingespeist − {German.Amount(delivered, "MWh")} abgegeben"
                : null,
        };
    }

    internal static QualityContent ForBill(EnergyQuality? quality, Gaps gaps)
    {
        var known = Known(quality, gaps);
        return known with
        {
            Technologies = known.Technologies ?? gaps.Mark(),
            Emissions = quality is { EmissionsGramsPerKwh: not null, EmissionsTonnes: null }
                ? Prose.Phrases(" ", known.Emissions, gaps.Mark("Jahresmenge"))
                : known.Emissions,
        };
    }

    private static QualityContent Known(EnergyQuality? quality, Gaps gaps) => new(
        quality?.Year.ToString(),
        Shares(quality?.Carriers) ?? gaps.Mark(),
        Shares(quality?.Technologies),
        quality?.RenewableSharePercent is { } share ? German.Percent(share) : gaps.Mark(),
        EmissionsOf(quality) is { } emissions ? $"{emissions} (CO₂-Äquivalent)" : gaps.Mark(),
        quality?.EmissionsMethod,
        quality?.PrimaryEnergyFactor is { } factor ? German.Number(factor.WithAtLeast(2)) : gaps.Mark(),
        quality?.PrimaryEnergyMethod,
        Loss: null,
        LossCalculation: null);

    private static string? EmissionsOf(EnergyQuality? quality) => Prose.Join(
        ", ",
        quality?.EmissionsGramsPerKwh is { } grams ? German.Amount(grams, "g/kWh") : null,
        quality?.EmissionsTonnes is { } tonnes ? $"{German.Amount(tonnes, "t")} im Jahr" : null);

    private static Phrase? Shares(IReadOnlyList<Share>? shares) =>
        Prose.Join(", ", [.. (shares ?? []).Select(share => $"{share.Name}\u00A0{German.Percent(share.Percent)}")]);
}
