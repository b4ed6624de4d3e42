using Fractions;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Formulas;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Findings;

/// <summary>Risks in how clauses are built, and in the indices that they follow.</summary>
internal static class ClauseChecks
{
    private const string Transparency = "AVBFernwärmeV § 24 Abs. 4 Satz 2";

    public static IEnumerable<Finding> Run(PriceComponent component, string place, NetworkPrices network) =>
        component.Versions.Where(version => version.Clause is not null).SelectMany(version => (IEnumerable<Finding>)
        [
            .. Weights(version.Clause!, place),
            .. version.Clause!.Inputs.SelectMany(input => network.FindIndex(input.Index) is { } index
                ? BaseYears(input, index, version.Validity, $"{place}/{input.Symbol}")
                : []),
        ]);

    /// <summary>The BGH wants a market element in the energy price (VIII ZR 287/20); a levy or emission price beside it needs none.</summary>
    public static IEnumerable<Finding> MarketElement(Tariff tariff)
    {
        var clauses = tariff.Components
            .Where(component => component.Unit.Quantity == Quantity.Heat && !component.IsLevy)
            .SelectMany(component => component.Versions.Select(version => (component.Key, version.Validity, Inputs: version.Clause?.Inputs ?? [])))
            .Where(clause => clause.Inputs.Count > 0)
            .ToList();
        var withMarket = clauses.FindAll(clause => clause.Inputs.Any(input => input.Role == InputRole.Market));
        return clauses
            .Where(clause => !withMarket.Any(other => other.Validity.Overlaps(clause.Validity)))
            .Select(clause => new Finding(
                FindingCode.NoMarketElement,
                Severity.Warning,
                $"tariffs/{tariff.Key}/{clause.Key}",
                $"The energy price's clause from {clause.Validity.From:O} has no input with the role 'market'. A clause must reflect the heat "
                + "market as well as costs; have it reviewed.",
                "AVBFernwärmeV § 24 Abs. 4 Satz 1"));
    }

    public static IEnumerable<Finding> Source(PriceIndex index)
    {
        var source = index.Source;
        (string Name, object? Value)[] parts =
        [
            ("publisher", source.Publisher),
            ("title", source.Title),
            ("code or table", source.Code ?? source.Table ?? index.Series.Select(series => series.Code).FirstOrDefault(code => code is not null)),
            ("url", source.Url),
        ];
        var lacking = parts.Where(part => part.Value is null).Select(part => part.Name).ToList();
        return lacking.Count == 0 ? [] :
        [
            new(
                FindingCode.IndexSourceIncomplete,
                source.IsIdentified ? Severity.Warning : Severity.Error,
                $"indices/{index.Key}",
                $"The source of '{index.Key}' lacks: {string.Join(", ", lacking)}. Add what is known, so that a customer can look the values up.",
                "AVBFernwärmeV § 1a Abs. 1"),
        ];
    }

    private static IEnumerable<Finding> Weights(Clause clause, string place)
    {
        var anatomy = new ClauseAnatomy(clause);
        var ratios = anatomy.Ratios.ToHashSet(ReferenceEqualityComparer.Instance);
        return from sum in anatomy.WeightedSums
               let total = TotalOf(sum)
               where total is not null && total != Fraction.One
               select new Finding(
                   FindingCode.WeightsDoNotAddUp,
                   Severity.Warning,
                   place,
                   $"The weights in ({FormulaPrinter.Plain.Print(sum)}) add up to {total!.Value.ForDisplay()}, not 1. At its base values the "
                   + "clause does not give its base price.",
                   Transparency);

        decimal BaseOf(string name) =>
            clause.Inputs.FirstOrDefault(input => input.Symbol == name)?.BaseValue ?? ClauseWeights.StandingValue(name, clause, 1);

        // With every ratio at one, what is left is the sum of the weights.
        Fraction? TotalOf(Sum sum)
        {
            try
            {
                return Formula.Evaluate(sum, name => BaseOf(name).ToFraction(), (part, value) => ratios.Contains(part) ? Fraction.One : value);
            }
            catch (RefusalException)
            {
                // A formula without a result is reported with its prices.
                return null;
            }
        }
    }

    private static IEnumerable<Finding> BaseYears(ClauseInput input, PriceIndex index, DateRange validity, string place)
    {
        var read = validity.SplitAt(input.Rebasings.Select(rebasing => rebasing.From)).Select(part => input.BaseYearOn(part.From)).ToList();
        var present = index.Series.Select(series => series.BaseYear).OfType<int>().ToList();
        foreach (var year in read.Where(year => index.SeriesOn(year) is null))
        {
            yield return new(
                FindingCode.MixedBaseYears,
                Severity.Error,
                place,
                $"{input.Symbol} needs values of '{index.Key}' on base {year?.ToString() ?? "none"}, but its series are on base "
                + $"{string.Join(" and ", present)}. Values of different base years cannot be divided. Import that series, or add a rebasing.",
                Transparency);
        }

        if (validity.End is null && present.Count > 0 && present[^1] > read[^1] && index.SeriesOn(read[^1]) is not null)
        {
            yield return new(
                FindingCode.NewBaseYear,
                Severity.Warning,
                place,
                $"'{index.Key}' now has a series on base {present[^1]}, and {input.Symbol} still reads base {read[^1]}. "
                + "Add a rebasing to the clause.",
                Transparency);
        }

        if (input is { BaseValue: { } stated, BaseMonths: { } months }
            && index.SeriesOn(input.BaseYear) is { Frequency: not Frequency.InForce } series
            && new MeanOfMonths(0, 0).Read(series, months) is { IsComplete: true } mean
            && mean.Value.Round(stated.Scale) != stated)
        {
            yield return new(
                FindingCode.MixedBaseYears,
                Severity.Error,
                place,
                $"{input.BaseSymbol} is {stated}, but the mean of {months} is {mean.Value.Round(stated.Scale)}. It may be from another base year.",
                Transparency);
        }
    }
}
