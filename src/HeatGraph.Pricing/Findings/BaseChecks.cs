using Fractions;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Findings;

/// <summary>Tries a clause out: against its index, on its base date, and with a rising index. The limits are in docs/findings.md.</summary>
internal static class BaseChecks
{
    private const decimal FarFromIndex = 5;
    private const decimal OffBasePrice = 1.05m;
    private const decimal OffAtBaseValues = 1.25m;
    private const decimal OffBaseValue = 1.1m;
    private const decimal SameFigure = 1.01m;

    /// <summary>No official index has stood higher. A series that stays above it has its decimal sign in the wrong place.</summary>
    private const decimal HighestIndexLevel = 750;

    public static IEnumerable<Finding> Run(CheckedComponent component)
    {
        List<Finding> findings = [];
        foreach (var prices in component.Known.Where(price => price.Derivation is not null).GroupBy(price => price.Version))
        {
            var (version, first) = (prices.Key, prices.First());
            var farOff = FarOffBaseValues(component, [.. prices]).ToList();
            var onBaseDate = farOff.Count == 0 ? OnBaseDate(component, version, first.Tier) : [];
            var ofClause = Directions(component, first).Concat(AtBaseValues(component, first)).Concat(onBaseDate);
            findings.AddRange(farOff);
            findings.AddRange(ofClause.Select(finding => finding.Touching(component.On(version.Validity))));
        }

        return findings;
    }

    private static IEnumerable<Finding> FarOffBaseValues(CheckedComponent component, List<Price> prices)
    {
        var clause = prices[0].Version.Clause!;
        var anatomy = new ClauseAnatomy(clause);

        // After its first link, a chain's base values are index values, which are checked as such.
        var uses =
            from price in clause.IsChained ? prices.Take(1) : prices
            from value in price.Derivation!.Inputs
            where value.Rebasings.All(step => step.Rebasing.Method != RebasingMethod.ChainValues)
            group price by (value.Input.Symbol, value.Index, value.BaseYear, Base: value.BaseValue ?? anatomy.BaseValueOf(value.Input));
        foreach (var same in uses.Where(same => same.Key.Base > 0))
        {
            var (symbol, index, baseYear, baseValue) = same.Key;
            if (IndexChecks.Trusted(index.SeriesOn(baseYear)!).ToList() is not [_, ..] values)
            {
                continue;
            }

            // An index stood at 100 in its base year, even if only later values are stored.
            var (lowest, highest) = (values.Min(), values.Max());
            var floor = baseYear is not null && lowest <= HighestIndexLevel ? Math.Min(lowest, 100) : lowest;
            if (baseValue < floor / FarFromIndex || baseValue > highest * FarFromIndex)
            {
                var text = new Message("BASE_VALUE_FAR_OFF", new { component, symbol, value = baseValue, index, lowest, highest });
                var days = clause.IsChained ? [component.On(prices[0].Version.Validity)] : same.Select(price => price.Scope);
                yield return new Finding(FindingCode.BaseValueFarOff, Severity.Error, $"{component.Place}/{symbol}", text).Touching(days);
            }
        }
    }

    private static IEnumerable<Finding> Directions(CheckedComponent component, Price price)
    {
        var derivation = price.Derivation!;
        foreach (var input in derivation.Clause.Inputs)
        {
            var raised = derivation.ExactValues();
            raised[input.Symbol] *= new Fraction(11, 10);

            // A negative price is a credit, which grows as it falls.
            if (derivation.ExactResult.IsPositive && ResultOf(derivation, raised) < derivation.ExactResult)
            {
                var text = new Message("PRICE_FALLS_WITH_INDEX", new { component, symbol = input.Symbol });
                yield return new(FindingCode.PriceFallsWithIndex, Severity.Error, $"{component.Place}/{input.Symbol}", text)
                {
                    Evidence = derivation.Clause.Formula.ToString(),
                };
            }
        }
    }

    /// <summary>Finds a wrong operator or lost brackets. Any name but the base price and the inputs may be an added part.</summary>
    private static IEnumerable<Finding> AtBaseValues(CheckedComponent component, Price price)
    {
        var (derivation, clause) = (price.Derivation!, price.Derivation!.Clause);
        var based = derivation.Inputs.Where(value => value.Base is not null).ToList();
        var known = based.SelectMany(value => (string?[])[value.Input.Symbol, value.Input.BaseSymbol]).Append(clause.BasePriceSymbol);
        if (clause.BasePriceSymbol is not { } symbol || based.Count == 0 || clause.Formula.Names.Except(known).Any()
            || ClauseChecks.HasWrongWeights(component, clause))
        {
            yield break;
        }

        var values = derivation.ExactValues();
        based.ForEach(value => values[value.Input.Symbol] = value.Base!.Value.Exact);
        var (result, basePrice) = (ResultOf(derivation, values)?.Round(derivation.Result.Scale), values[symbol].Round(derivation.Result.Scale));
        if (result is not null && Apart.ByMoreThan(OffAtBaseValues, result.Value, basePrice))
        {
            // With one input, a factor such as a share of free certificates may be meant.
            var severity = based.Count > 1 ? Severity.Error : Severity.Warning;
            var text = new Message("FORMULA_MISSES_BASE_PRICE", new { component, result, basePrice });
            yield return new(FindingCode.BasePriceNotReached, severity, component.Place, text);
        }
    }

    private static IEnumerable<Finding> OnBaseDate(CheckedComponent component, ComponentVersion version, Tier tier)
    {
        // Without a base date the first day may be one, and only a plain swap is told from an index that has moved since.
        var day = version.BaseDate ?? version.Validity.From;
        var history = new ClauseHistory(version.Clause!.For(tier), new(day, day), component.Tariff)
        {
            ComponentKey = component.Component.Key,
            BasePrice = tier.Amount,
            PriceAtStart = () => null,
            FirstDayOf = _ => version.Validity.From,
        };
        if (history.On(day).Derivation is not { } derivation)
        {
            yield break;
        }

        var based = derivation.Inputs.Where(value => value.BaseValue > 0).ToList();
        var swapped = based.SelectMany(first => based.SkipWhile(other => other != first), (first, second) => (first, second))
            .FirstOrDefault(pair => HasBaseOf(pair.first, pair.second) && HasBaseOf(pair.second, pair.first));
        if (swapped is ({ } a, { } b))
        {
            var text = new Message(
                "BASE_VALUES_SWAPPED", new { component, day, first = a.Input.Symbol, value = a.Value, second = b.Input.Symbol, other = b.Value });
            yield return new(FindingCode.BasePriceNotReached, Severity.Error, component.Place, text) { Evidence = $"{a.BaseValue} {b.BaseValue}" };
            yield break;
        }

        var atBase = derivation.ExactValues();
        based.ForEach(value => atBase[value.Input.Symbol] = value.Base!.Value.Exact);
        if (version.BaseDate is not null && ResultOf(derivation, atBase)?.Round(derivation.Result.Scale) is { } expected
            && Apart.ByMoreThan(OffBasePrice, expected, derivation.Result))
        {
            var text = new Message("BASE_PRICE_NOT_REACHED", new { component, day, result = derivation.Result, expected });
            yield return new(FindingCode.BasePriceNotReached, Severity.Error, component.Place, text, "AVBFernwärmeV § 24 Abs. 4 Satz 2");
        }
    }

    private static bool HasBaseOf(InputValue value, InputValue other) =>
        Apart.ByMoreThan(OffBaseValue, value.Value, value.BaseValue!.Value) && !Apart.ByMoreThan(SameFigure, value.Value, other.BaseValue!.Value);

    private static Fraction? ResultOf(Derivation derivation, Dictionary<string, Fraction> values)
    {
        Fraction? result = null;
        new Refusals().Try(() => { result = new ClauseEvaluator(derivation.Clause).Evaluate(values); });
        return result is { } value && Exact.IsWithinLimits(value) ? value : null;
    }
}
