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

    private static readonly Fraction WeightsTolerance = new(5, 100);

    public static IEnumerable<Finding> Run(CheckedComponent component)
    {
        List<Finding> findings = [];
        foreach (var version in component.Component.Versions.Where(version => version.Clause is not null))
        {
            var (clause, prices) = (version.Clause!, component.On(version.Validity));
            var ofRows = version.Tiers.Where(tier => !tier.IsOnRequest).Select(clause.For).DefaultIfEmpty(clause).Distinct();
            findings.AddRange(ofRows.Where(IsJudged).SelectMany(own => Weights(component, own)).Select(finding => finding.Touching(prices)));
            findings.AddRange(clause.Constants.Where(constant => constant is { Changes: true, Role: null })
                .Select(constant => NoRole(component, constant)));
            foreach (var input in clause.Inputs)
            {
                if (component.Tariff.Network.FindIndex(input.Index) is { } index)
                {
                    findings.AddRange(BaseYears(component, input, index, version.Validity));
                }
            }
        }

        return findings;
    }

    /// <summary>The BGH wants a market element in the energy price (VIII ZR 287/20); a levy or emission price beside it needs none.</summary>
    public static IEnumerable<Finding> MarketElement(Tariff tariff)
    {
        var clauses = tariff.Components
            .Where(component => component.Unit.Quantity == Quantity.Heat && !component.IsLevy)
            .SelectMany(component => component.Versions, (component, version) => (Component: component, version.Validity, version.Clause))
            .Where(dated => dated.Clause is { Inputs.Count: > 0 })
            .ToList();
        var withMarket = clauses.FindAll(dated => dated.Clause!.Has(InputRole.Market));
        foreach (var (component, days, _) in clauses.Where(dated => !withMarket.Exists(other => other.Validity.Overlaps(dated.Validity))))
        {
            var text = new Message("NO_MARKET_ELEMENT", new { component, from = days.From });
            yield return new(
                FindingCode.NoMarketElement, Severity.Warning, $"tariffs/{tariff.Key}/{component.Key}", text, "AVBFernwärmeV § 24 Abs. 4 Satz 1");
        }
    }

    public static IEnumerable<Finding> Source(PriceIndex index)
    {
        var source = index.Source;
        (SourcePart Part, object? Value)[] parts =
        [
            (SourcePart.Publisher, source.Publisher),
            (SourcePart.Title, source.Title),
            (SourcePart.Code, source.Code ?? source.Table ?? index.Series.Select(series => series.Code).FirstOrDefault(code => code is not null)),
            (SourcePart.Url, source.Url),
        ];
        var lacking = parts.Where(part => part.Value is null).Select(part => part.Part).ToList();
        if (lacking.Count > 0)
        {
            var severity = source.IsIdentified ? Severity.Warning : Severity.Error;
            var text = new Message("INDEX_SOURCE_INCOMPLETE", new { index, lacking });
            yield return new(FindingCode.IndexSourceIncomplete, severity, $"indices/{index.Key}", text, "AVBFernwärmeV § 1a Abs. 1");
        }
    }

    /// <summary>Another price in a bracket has no base value to be weighed at.</summary>
    private static bool IsJudged(Clause clause) => clause.References.Count == 0 && !clause.Constants.Any(constant => constant.IsPerRow);

    public static bool HasWrongWeights(CheckedComponent component, Clause clause) => Weights(component, clause).Any();

    private static Finding NoRole(CheckedComponent component, Constant constant) => new(
        FindingCode.ConstantWithoutRole,
        Severity.Warning,
        $"{component.Place}/{constant.Symbol}",
        new Message("CONSTANT_WITHOUT_ROLE", new { component, symbol = constant.Symbol }),
        "AVBFernwärmeV § 24 Abs. 4 Satz 3");

    private static IEnumerable<Finding> Weights(CheckedComponent component, Clause clause)
    {
        var anatomy = new ClauseAnatomy(clause);
        var ratios = anatomy.Ratios.ToHashSet(ReferenceEqualityComparer.Instance);
        foreach (var sum in anatomy.WeightedSums)
        {
            if (TotalOf(sum) is { } total && total != Fraction.One)
            {
                var (plain, german) = (FormulaPrinter.Plain.Print(sum), new FormulaPrinter(number => $"{number}".Replace('.', ',')).Print(sum));
                var text = new Message("WEIGHTS_DO_NOT_ADD_UP", new { component, sum = Worded.Named(plain, german), total = total.ForDisplay() });

                // Beside an added term, a bracket need not be the whole price.
                var isWholePrice = clause.Formula.Root is Product product
                    && product.Factors.OfType<Literal>().Count() == (clause.BasePriceSymbol is null ? 1 : 0);
                var severity = isWholePrice && (total - 1).Abs() > WeightsTolerance ? Severity.Error : Severity.Warning;
                yield return new(FindingCode.WeightsDoNotAddUp, severity, component.Place, text, Transparency);
            }
        }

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

    private static IEnumerable<Finding> BaseYears(CheckedComponent component, ClauseInput input, PriceIndex index, DateRange validity)
    {
        var (symbol, place) = (input.Symbol, $"{component.Place}/{input.Symbol}");
        var read = validity.SplitAt(input.Rebasings.Select(rebasing => rebasing.From)).Select(part => input.BaseYearOn(part.From)).ToList();
        var present = index.Series.Select(series => series.BaseYear).OfType<int>().ToList();
        foreach (var year in read.Where(year => index.SeriesOn(year) is null))
        {
            var text = new Message("BASE_YEARS_MIXED", new { component, symbol, index = MissingInput.SeriesName(index, year), present });
            yield return new(FindingCode.MixedBaseYears, Severity.Error, place, text, Transparency);
        }

        if (validity.End is null && present.Count > 0 && present[^1] > read[^1] && index.SeriesOn(read[^1]) is not null)
        {
            var text = new Message("NEW_BASE_YEAR", new { component, symbol, index, newest = present[^1], read = read[^1] });
            yield return new(FindingCode.NewBaseYear, Severity.Warning, place, text, Transparency);
        }

        if (input is { BaseValue: { } stated, BaseMonths: { } months }
            && index.SeriesOn(input.BaseYear) is { Frequency: not Frequency.InForce } series
            && new MeanOfMonths(0, 0).Read(series, months) is { IsComplete: true } window
            && window.Value.Round(stated.Scale) is var mean && mean != stated)
        {
            var text = new Message("BASE_VALUE_IS_NOT_THE_MEAN", new { component, symbol = input.BaseSymbol, stated, months, mean });
            yield return new Finding(FindingCode.MixedBaseYears, Severity.Error, place, text, Transparency).Touching(component.On(validity));
        }
    }

    private enum SourcePart
    {
        Publisher,
        Title,
        Code,
        Url,
    }
}
