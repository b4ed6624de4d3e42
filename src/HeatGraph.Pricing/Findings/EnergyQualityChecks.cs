using HeatGraph.Pricing.Networks;

namespace HeatGraph.Pricing.Findings;

/// <summary>Gaps and contradictions in a network's energy quality.</summary>
internal static class EnergyQualityChecks
{
    private const string Mix = "FFVAV § 5 Abs. 1 Nr. 2 a";
    private const string Losses = "AVBFernwärmeV § 1a Abs. 2";

    public static IEnumerable<Finding> Run(Network network, DateOnly today)
    {
        if (network.EnergyQualityFor(today.Year) is null)
        {
            yield return new(
                FindingCode.EnergyQualityMissing,
                Severity.Error,
                "energyQuality",
                $"There is no energy quality for {today.Year - 1}, which a document for {today.Year} needs. Record it.",
                $"{Losses}; FFVAV § 5 Abs. 3");
        }

        var latest = network.EnergyQualities.LastOrDefault(quality => quality.Year <= today.Year);
        foreach (var finding in network.EnergyQualities.SelectMany(Contradictions).Concat(latest is null ? [] : Gaps(latest)))
        {
            yield return finding;
        }
    }

    private static IEnumerable<Finding> Gaps(EnergyQuality quality)
    {
        (bool IsKnown, string What, string Citation, Severity Severity)[] figures =
        [
            (quality.NetworkLossMwh is not null, "network loss", Losses, Severity.Error),
            (quality.PrimaryEnergyFactor is not null, "primary-energy factor", "FFVAV § 5 Abs. 3", Severity.Error),
            (quality.RenewableSharePercent is not null, "renewable share", "FFVAV § 5 Abs. 3", Severity.Error),
            (quality.Carriers.Count > 0, "shares of energy carriers", Mix, Severity.Warning),
            (quality.Technologies.Count > 0, "shares of generation technologies", Mix, Severity.Warning),
            (
                (quality.EmissionsGramsPerKwh ?? quality.EmissionsTonnes) is not null,
                "greenhouse-gas (CO2) emissions",
                "FFVAV § 5 Abs. 1 Nr. 2 b",
                Severity.Warning),
        ];
        return figures.Where(figure => !figure.IsKnown).Select(figure => new Finding(
            FindingCode.EnergyQualityMissing,
            figure.Severity,
            PlaceOf(quality),
            $"{quality.Year} lacks the {figure.What}. Record it.",
            figure.Citation));
    }

    private static IEnumerable<Finding> Contradictions(EnergyQuality quality)
    {
        foreach (var (what, shares) in new[] { ("energy carriers", quality.Carriers), ("technologies", quality.Technologies) })
        {
            if (shares.Count > 0 && shares.Sum(share => share.Percent) is var total and not 100)
            {
                yield return new(
                    FindingCode.SharesDoNotAddUp, Severity.Warning, PlaceOf(quality), $"The shares of {what} add up to {total} %, not 100 %.", Mix);
            }
        }

        if (quality.StatedLossMwh is { } stated && stated != quality.NetworkLossMwh)
        {
            yield return new(
                FindingCode.LossDiffers,
                Severity.Error,
                PlaceOf(quality),
                $"The loss is stated as {stated} MWh, "
                + $"but {quality.FedInMwh} fed in minus {quality.DeliveredMwh} delivered is {quality.NetworkLossMwh}.",
                Losses);
        }

        // Waste heat lowers the floor too, and is not in the renewable share; hence only a warning.
        if (0.3m - (0.001m * quality.RenewableSharePercent) is { } floor && quality.PrimaryEnergyFactor < floor)
        {
            yield return new(
                FindingCode.PrimaryEnergyFactorBelowFloor,
                Severity.Warning,
                PlaceOf(quality),
                $"The primary-energy factor {quality.PrimaryEnergyFactor} is below {floor}, the floor for a renewable share of "
                + $"{quality.RenewableSharePercent} %. Only waste heat can justify that; state the method.",
                "GModG § 22 Abs. 3");
        }
    }

    private static string PlaceOf(EnergyQuality quality) => $"energyQuality/{quality.Year}";
}
