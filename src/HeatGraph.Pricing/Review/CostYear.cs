using Fractions;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Formulas;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Pricing.Review;

/// <summary>One year's cost element beside its real costs. A clause need not equal the costs, so what counts is how both have moved.</summary>
/// <param name="Year">The calendar year.</param>
/// <param name="ElementEurosPerMwh">The part of the clause's net price that follows fuels and other costs, weighted over the year as use is.</param>
/// <param name="RealEurosPerMwh">The real costs.</param>
/// <param name="ElementChangePercent">How far the element has moved since the first year of the list, to one decimal.</param>
/// <param name="RealChangePercent">How far the real costs have moved since then.</param>
public sealed record CostYear(int Year, decimal ElementEurosPerMwh, decimal RealEurosPerMwh, decimal ElementChangePercent, decimal RealChangePercent)
{
    private const decimal MostTimes = 1.2m;

    internal static List<CostYear> All(ReviewedClause clause, List<Message> lacks)
    {
        // Each link of a chain starts from the whole last price, so no part of it belongs to the costs alone.
        if (clause.Clause.IsChained || clause.Weights!.FuelPercent + clause.Weights.CostPercent <= 0)
        {
            lacks.Add(new Message("REVIEW_NEEDS_COST_ELEMENT"));
            return [];
        }

        List<CostYear> years = [];
        foreach (var (year, real) in clause.Network.RealCosts.Where(cost => HoldsThroughout(clause, DateRange.Year(cost.Year))))
        {
            if (MeanElement(clause, DateRange.Year(year)) is not (> 0 and var element))
            {
                lacks.Add(new Message("REVIEW_NEEDS_PRICES", new { year }));
                continue;
            }

            var first = years.FirstOrDefault() ?? new(year, element, real, 0, 0);
            var (moved, reallyMoved) = (element.PercentAbove(first.ElementEurosPerMwh), real.PercentAbove(first.RealEurosPerMwh));
            years.Add(new(year, element, real, moved.Round(1), reallyMoved.Round(1)));
        }

        if (years.Count < 2)
        {
            lacks.Add(new Message("REVIEW_NEEDS_COSTS"));
        }

        return years;
    }

    /// <summary>Its message has no figure from which the real costs would follow, since findings are printed, logged and passed on.</summary>
    internal static Finding? Hint(ReviewedClause clause, IReadOnlyList<CostYear> years)
    {
        const string source = "BGH VIII ZR 344/13, VIII ZR 209/18";
        if (years is not [var first, .., var last])
        {
            return null;
        }

        var (component, element, real) = (clause.Component, 100 + last.ElementChangePercent, 100 + last.RealChangePercent);
        if (element > real * MostTimes)
        {
            var text = new Message("COST_ELEMENT_AHEAD", new { component, first = first.Year, last = last.Year });
            return clause.Hint(FindingCode.CostElementDiffersFromCosts, Severity.Warning, text, source);
        }

        if (real > element * MostTimes)
        {
            var text = new Message("COST_ELEMENT_BEHIND", new { component, first = first.Year, last = last.Year });
            return clause.Hint(FindingCode.CostElementDiffersFromCosts, Severity.Info, text, source);
        }

        return null;
    }

    private static bool HoldsThroughout(ReviewedClause clause, DateRange year) => clause.Validity.Intersect(year) == year;

    private static decimal? MeanElement(ReviewedClause clause, DateRange year)
    {
        var rules = clause.Component.Tariff.Tariff.Billing;
        var (sum, weights) = (Fraction.Zero, Fraction.Zero);
        foreach (var price in clause.Component.Prices.During(year).Where(price => price.Tier.Key == clause.Row.Key))
        {
            if (price.Derivation is null || ElementOf(price.Derivation) is not { } element)
            {
                return null;
            }

            var weight = rules.WeightOf(price.Validity.Intersect(year)!.Value);
            sum += element * weight * price.ClauseUnit.InEuros * 1000;
            weights += weight;
        }

        return weights.IsZero ? null : (sum / weights).Round(2);
    }

    /// <summary>What the price would lose if every cost fell to nothing, with caps and roundings left aside.</summary>
    private static Fraction? ElementOf(Derivation derivation)
    {
        var (clause, values) = (derivation.Clause, derivation.ExactValues());
        var anatomy = new ClauseAnatomy(clause);
        HashSet<string> costs =
        [
            .. clause.Inputs.Where(input => input.Role != InputRole.Market).Select(input => input.Symbol),
            .. clause.Constants.Where(constant => constant.Role is InputRole.Fuel or InputRole.Cost && anatomy.BaseValueOf(constant) is not null)
                .Select(constant => constant.Symbol),
        ];
        try
        {
            var body = ClauseWeights.WithoutLimits(clause.Formula.Root, clause);
            var element = Formula.Evaluate(body, name => values[name]) - Formula.Evaluate(body, name => costs.Contains(name) ? 0 : values[name]);
            return element / (1 + (clause.GrossBasis?.VatPercent ?? 0).Percent());
        }
        catch (RefusalException)
        {
            // The formula divides by a cost.
            return null;
        }
    }
}
