using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Disclosures.Content;

/// <summary>The figures of one year, and beside them what another year adds, under its own number.</summary>
internal sealed class QualitySection(QualityInUse inUse, Gaps gaps)
{
    public QualityContent ForSheet()
    {
        var known = Known();
        return known with
        {
            PrimaryEnergyMethod = known.PrimaryEnergyMethod
                ?? (inUse.Has(QualityFigure.PrimaryEnergyFactor) ? gaps.Mark("Berechnungsverfahren") : null),
            Loss = Shown(quality => quality.NetworkLossMwh is { } loss ? $"{German.Amount(loss, "MWh")} im Jahr" : null) ?? gaps.Mark(),
            LossCalculation = inUse.Main is { FedInMwh: { } fedIn, DeliveredMwh: { } delivered }
                ? $"{German.Amount(fedIn, "MWh")} eingespeist − {German.Amount(delivered, "MWh")} abgegeben"
                : null,
        };
    }

    public QualityContent ForBill()
    {
        var known = Known();
        var lacksTonnes = gaps.IsDraft && !inUse.Has(QualityFigure.Emissions) && Shown(Emissions) is not null;
        return known with
        {
            Technologies = known.Technologies ?? gaps.Mark(),
            Emissions = lacksTonnes ? Prose.Phrases(" ", known.Emissions, gaps.Mark("Jahresmenge")) : known.Emissions,
        };
    }

    /// <summary>The main year's figure, with a newer one after it. Where the main year has none, another year's.</summary>
    public string? Shown(Func<EnergyQuality, string?> figure)
    {
        if (inUse.Main is not { } main || inUse.LatestWith(quality => figure(quality) is not null) is not { } latest)
        {
            return null;
        }

        var (own, other) = (figure(main), $"{latest.Year}: {figure(latest)}");
        return own is null ? other : own == figure(latest) ? own : $"{own} (für {other})";
    }

    private static string? Emissions(EnergyQuality quality)
    {
        var amounts = Prose.Join(
            ", ",
            quality.EmissionsGramsPerKwh is { } grams ? German.Amount(grams, "g/kWh") : null,
            quality.EmissionsTonnes is { } tonnes ? $"{German.Amount(tonnes, "t")} im Jahr" : null);
        return amounts is null ? null : $"{amounts} (CO₂-Äquivalent)";
    }

    private static string? Shares(IReadOnlyList<Share> shares) =>
        Prose.Join(", ", [.. shares.Select(share => $"{share.Name}\u00A0{German.Percent(share.Percent)}")]);

    private QualityContent Known() => new(
        Year: inUse.Main?.Year.ToString(),
        Carriers: Shown(quality => Shares(quality.Carriers)) ?? gaps.Mark(),
        Technologies: Shown(quality => Shares(quality.Technologies)),
        RenewableShare: Shown(quality => quality.RenewableSharePercent is { } share ? German.Percent(share) : null) ?? gaps.Mark(),
        Emissions: Shown(Emissions) ?? gaps.Mark(),
        EmissionsMethod: Shown(quality => quality.EmissionsMethod),
        PrimaryEnergyFactor: Shown(quality => quality.PrimaryEnergyFactor is { } factor ? German.Number(factor.WithAtLeast(2)) : null) ?? gaps.Mark(),
        PrimaryEnergyMethod: Shown(quality => quality.PrimaryEnergyMethod),
        Loss: null,
        LossCalculation: null);
}
