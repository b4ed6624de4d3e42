using HeatGraph.Disclosures.Wording;

namespace HeatGraph.Disclosures.Content;

/// <summary>Explains the clauses behind some prices. Tariffs and versions whose clauses differ only in base figures share one block.</summary>
internal sealed class ClauseSection(IReadOnlyList<TariffPrice> prices, DateRange period, Gaps gaps)
{
    public IReadOnlyList<ClauseContent> Clauses() =>
    [
        .. from priced in prices
           let clause = priced.Price.Version.Clause
           where clause is not null && !priced.Price.Tier.IsOnRequest
           let inputs = string.Join(' ', clause.Inputs.Select(input => (input.Symbol, input.Index, input.Role, input.Window.SpanFor(period.From))))
           group priced by (priced.Price.Component.Name, clause.Formula.ToString(), inputs, Words: ClauseWording.Rules(priced.Price)) into same
           select Describe([.. same]),
    ];

    private static string? FuelShares(List<TariffPrice> same, DateRange period)
    {
        var shares = same
            .Where(priced => period.Contains(priced.Price.Validity.From) && priced.Price.FollowsFuel)
            .Select(priced => (Day: priced.Price.Validity.From, Share: priced.Price.Change?.FuelSharePercent, priced.Price.Change?.FollowsClause))
            .Where(change => change.Share is not null)
            .Select(change =>
                $"{German.Percent(change.Share!.Value)} am {German.Date(change.Day)}{(change.FollowsClause == true ? "" : " (laut Klausel)")}");
        return Prose.Join(", ", [.. shares.Distinct()]);
    }

    private ClauseContent Describe(List<TariffPrice> same)
    {
        var first = same[0].Price;
        var formula = first.Version.Clause!.Formula;
        var weights = same.Select(priced => priced.Price.Weights).ToList();

        // Where the formula adds an amount, the weights depend on the base price, and then no one figure is true.
        var shared = weights.DistinctBy(ClauseWording.Weights).Count() == 1 ? weights[0] : null;
        var example = same.Where(priced => priced.Price.Derivation is not null).MaxBy(priced => priced.Price.Validity.From);
        return new(
            NameOf(same),
            FormulaWording.Equation(first.Component.Key, formula),
            $"{first.Component.Key} = {FormulaWording.Text(formula)}",
            Prose.Join(" ", ClauseWording.Weights(shared), ClauseWording.Rules(first))!,
            new SymbolTable(same, period, gaps).Rows(shared),
            example is null ? null : ExampleWording.Of(example, namesTariff: same.DistinctBy(priced => priced.Tariff).Count() > 1),
            FuelShares(same, period));
    }

    private string NameOf(List<TariffPrice> same)
    {
        var tariffs = same.Select(priced => priced.Tariff).Distinct().ToList();
        var days = new DateRange(same.Min(priced => priced.Price.Version.Validity.From), same.Max(priced => priced.Price.Version.Validity.To));
        return Prose.Join(
            ", ",
            PriceWording.Name(same[0].Price.Component),
            prices.All(priced => tariffs.Contains(priced.Tariff)) ? null : Prose.List(tariffs.Select(tariff => tariff.Tariff.Name)),
            days.Intersect(period) is { } own && own != period ? German.Period(own) : null)!;
    }
}
