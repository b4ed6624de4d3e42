using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Pricing.Review;

/// <summary>What courts and the Bundeskartellamt compare in a clause. It gives hints, and never says whether a clause is lawful.</summary>
public sealed class ClauseReview
{
    private ClauseReview(ReviewedClause clause)
    {
        (TariffKey, ComponentKey, Validity) = (clause.Component.Tariff.Tariff.Key, clause.Component.Component.Key, clause.Validity);
        List<Message> lacks = [];
        if (clause is { IsEnergyPrice: true, Weights: { } weights })
        {
            Balance = new(weights.MarketPercent, weights.FuelPercent + weights.CostPercent, weights.FixedPercent);
            FuelMix = FuelMix.Of(clause, weights, lacks);
            Costs = CostYear.All(clause, lacks);
        }
        else if (clause.IsEnergyPrice)
        {
            lacks.Add(new Message("REVIEW_NEEDS_WEIGHTS"));
        }

        Jumps = ClauseJump.All(clause, lacks);
        LacksText = lacks;
        Finding?[] hints = [Balance?.Hint(clause), FuelMix?.Hint(clause), CostYear.Hint(clause, Costs), ClauseJump.Hint(clause, Jumps)];
        Hints = [.. hints.OfType<Finding>()];
    }

    /// <summary>The key of the tariff.</summary>
    public string TariffKey { get; }

    /// <summary>The key of the component.</summary>
    public string ComponentKey { get; }

    /// <summary>The days on which the clause and its base prices hold.</summary>
    public DateRange Validity { get; }

    /// <summary>The market's weight against that of the costs; null unless it is an energy price with weights.</summary>
    public ElementBalance? Balance { get; }

    /// <summary>The fuels' weights against the energy mix; null where they cannot be compared.</summary>
    public FuelMix? FuelMix { get; }

    /// <summary>The cost element against the real costs, for each whole year that has both. These figures are never public.</summary>
    public IReadOnlyList<CostYear> Costs { get; } = [];

    /// <summary>For each tier, the jump on the day that this clause replaced another; empty if it replaced none.</summary>
    public IReadOnlyList<ClauseJump> Jumps { get; }

    /// <summary>What stands out, with the decision or practice that it bears on. No hint means only that none of our limits is passed.</summary>
    public IReadOnlyList<Finding> Hints { get; }

    /// <summary>Why a comparison could not be made, and what it needs.</summary>
    public IReadOnlyList<string> Lacks => [.. LacksText.Select(text => text.ToString())];

    public IReadOnlyList<Message> LacksText { get; }

    /// <summary>Every clause, past ones too, in the order of the sheet.</summary>
    public static IReadOnlyList<ClauseReview> All(NetworkPrices network) =>
    [
        .. from tariff in network.Tariffs
           from prices in tariff.Components
           from clause in ReviewedClause.All(tariff, prices)
           select new ClauseReview(clause),
    ];
}
