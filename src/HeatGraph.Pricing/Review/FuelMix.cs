using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Findings;

namespace HeatGraph.Pricing.Review;

/// <summary>The fuels that a clause follows, beside what the heat was made from.</summary>
/// <param name="Year">The year of the energy mix: the latest that is known, up to the clause's end.</param>
/// <param name="Carriers">Each carrier of the mix or of the clause.</param>
public sealed record FuelMix(int Year, IReadOnlyList<CarrierWeight> Carriers)
{
    private const int MostPoints = 25;

    internal static FuelMix? Of(ReviewedClause clause, ClauseWeights weights, List<Message> lacks)
    {
        var fuels = weights.Inputs.Where(weight => weight.Input.Role == InputRole.Fuel).ToList();
        var unnamed = fuels.Where(weight => weight.Input.Carrier is null).Select(weight => weight.Input.Symbol).ToList();
        var total = fuels.Sum(weight => weight.Percent);
        var mix = clause.Network.EnergyQualities.LastOrDefault(quality => quality.Carriers.Count > 0 && quality.Year <= clause.Validity.To.Year);
        if (total <= 0 || clause.Clause.Constants.Any(constant => constant is { Role: InputRole.Fuel, Changes: true }))
        {
            lacks.Add(new Message("REVIEW_NEEDS_FUEL_INPUTS"));
            return null;
        }

        if (unnamed.Count > 0 || mix is null)
        {
            lacks.Add(unnamed.Count > 0 ? new Message("REVIEW_NEEDS_CARRIERS", new { symbols = unnamed }) : new Message("REVIEW_NEEDS_MIX"));
            return null;
        }

        var inClause = fuels.ToLookup(weight => weight.Input.Carrier!.Trim(), weight => weight.Percent, StringComparer.OrdinalIgnoreCase);
        var inMix = mix.Carriers.ToLookup(share => share.Name.Trim(), share => share.Percent, StringComparer.OrdinalIgnoreCase);
        var carriers = inMix.Concat(inClause).Select(same => same.Key).Distinct(StringComparer.OrdinalIgnoreCase)
            .Select(name => new CarrierWeight(name, (inClause[name].Sum().ToFraction() * 100 / total.ToFraction()).Round(1), inMix[name].Sum()));
        return new(mix.Year, [.. carriers]);
    }

    internal Finding? Hint(ReviewedClause clause)
    {
        // Of two that are equally far off, the one that weighs too much is the one that was faulted.
        var furthest = Carriers.MaxBy(carrier => (Math.Abs(carrier.DifferencePoints), carrier.DifferencePoints))!;
        if (Math.Abs(furthest.DifferencePoints) <= MostPoints)
        {
            return null;
        }

        var (carrier, weight, share) = furthest;
        var text = new Message("FUEL_WEIGHTS_DIFFER_FROM_MIX", new { component = clause.Component, carrier, weight, share, year = Year });
        return clause.Hint(FindingCode.FuelWeightsDifferFromMix, Severity.Warning, text, "BGH VIII ZR 209/18; Bundeskartellamt, 03/2025");
    }
}

/// <summary>One energy carrier, in the clause and in the mix.</summary>
/// <param name="Carrier">Its German name.</param>
/// <param name="ClausePercent">Its share of the clause's fuel weight, to one decimal.</param>
/// <param name="MixPercent">Its share of the energy mix.</param>
public sealed record CarrierWeight(string Carrier, decimal ClausePercent, decimal MixPercent)
{
    /// <summary>By how many percentage points it weighs more in the clause than in the mix.</summary>
    public decimal DifferencePoints => ClausePercent - MixPercent;
}
