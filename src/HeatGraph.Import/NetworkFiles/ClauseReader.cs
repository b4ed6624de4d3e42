using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Import.Yaml;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Formulas;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>Reads a clause, and checks that its formula and its definitions speak of the same names.</summary>
internal sealed class ClauseReader(IndexLedger indices, Refusals refusals)
{
    /// <param name="entry">The version, with what it inherits.</param>
    /// <param name="own">The version as written. A name that it only inherits is dropped if the formula has no use for it.</param>
    public Clause? Read(string componentKey, PricingEntry entry, PricingEntry own)
    {
        var (inputs, constants) = (entry.Inputs ?? [], entry.Constants ?? []);
        var basePrice = SymbolName.BaseOf(componentKey);
        List<string> names =
        [
            .. inputs.Keys.Concat(constants.Keys).Select(name => name.Text),
            .. inputs.Where(pair => pair.Value.Base is not null || pair.Value.IsDamaged).Select(pair => SymbolName.BaseOf(pair.Key.Text)),
        ];
        var hasBasePrice = (entry.BasePrice ?? entry.Price) is not null || entry.Rows?.Any(row => (row.BasePrice ?? row.Price) is not null) == true;
        names.AddRange(hasBasePrice ? [basePrice] : []);
        foreach (var twice in names.CountBy(name => name).Where(count => count.Value > 1))
        {
            refusals.Add(ErrorCode.Invalid, new Message("SYMBOL_DEFINED_TWICE", new { symbol = twice.Key }), entry.Place);
        }

        refusals.Need(entry.Decimals is not null, entry, new Message("CLAUSE_WITHOUT_ROUNDING"));
        refusals.RequirePercent(entry.ThresholdPercent, entry, nameof(entry.ThresholdPercent));
        refusals.RequirePercent(entry.IncludesVat?.Percent, entry, nameof(entry.IncludesVat));

        var formula = ReadFormula(entry, names);
        bool Keeps(Name name, Entry definition, bool isOwn)
        {
            var isUsed = formula?.Names.Contains(name.Text) ?? true;
            var needsItsBase = definition is InputEntry { Base: not null } && formula?.Names.Contains(SymbolName.BaseOf(name.Text)) == true;
            if (!isUsed && (isOwn || needsItsBase))
            {
                refusals.Refuse(definition, "", new Message("SYMBOL_UNUSED", new { symbol = name.Text }));
            }

            return isUsed;
        }

        var reader = new InputReader(indices, refusals);
        var readInputs = inputs.Where(pair => Keeps(pair.Key, pair.Value, own.Inputs?.ContainsKey(pair.Key) == true))
            .Select(pair => reader.Read(pair.Key.Text, pair.Value, entry)).ToList();
        var readConstants = constants.Where(pair => Keeps(pair.Key, pair.Value, own.Constants?.ContainsKey(pair.Key) == true))
            .Select(pair => ReadConstant(pair.Key.Text, pair.Value)).ToList();
        if (formula is null || entry.Decimals is null || readInputs.Contains(null))
        {
            return null;
        }

        var clause = new Clause(formula, entry.Decimals)
        {
            BasePriceSymbol = hasBasePrice && formula.Names.Contains(basePrice) ? basePrice : null,
            AdjustsOn = InputReader.DatesOf(entry.AdjustsOn ?? []),
            Inputs = [.. readInputs.OfType<ClauseInput>()],
            Constants = readConstants,
            StageRoundings = StagesOf(entry.Rounding ?? new()),
            IsChained = entry.Chained == true,
            ThresholdPercent = entry.ThresholdPercent,
            GrossBasis = entry.IncludesVat is { Percent: { } percent, NetDecimals: { } decimals } ? new(percent, decimals) : null,
        };
        CheckAgainstFormula(clause, entry, own, basePrice);
        return clause;
    }

    private Formula? ReadFormula(PricingEntry entry, List<string> names)
    {
        try
        {
            // Beside a damaged key, a name that seems unknown may be defined there.
            return Formula.Parse(entry.Formula!, entry.IsDamaged && entry.Inputs is null ? null : names);
        }
        catch (RefusalException refusal)
        {
            var place = entry.At(nameof(entry.Formula));
            foreach (var problem in refusal.Problems)
            {
                refusals.Add(problem.Code, WithinFile(problem), place);
            }

            return null;
        }
    }

    /// <summary>The problem's place becomes the formula's line, so the position within the formula moves into the message.</summary>
    private static Message WithinFile(Problem problem)
    {
        var mistake = problem.Text!;
        if (problem.Place?.Column is not { } position)
        {
            return mistake;
        }

        return mistake.Code == "FORMULA_NAME_UNKNOWN"
            ? new Message("CLAUSE_NAME_UNKNOWN", new { position, mistake })
            : new Message("CLAUSE_FORMULA_UNREADABLE", new { position, mistake });
    }

    private void CheckAgainstFormula(Clause clause, PricingEntry entry, PricingEntry own, string basePrice)
    {
        var (anatomy, formula) = (new ClauseAnatomy(clause), nameof(entry.Formula));
        var statesBasePrice = own.BasePrice is not null || own.Rows?.Any(row => row.BasePrice is not null) == true;
        refusals.Require(
            clause.BasePriceSymbol is not null || !(statesBasePrice || entry.Rows is not null),
            entry,
            formula,
            new Message("BASE_PRICE_UNUSED", new { symbol = basePrice }));
        foreach (var input in clause.Inputs.Where(input => input.BaseValue is not null && !clause.Formula.Names.Contains(input.BaseSymbol)))
        {
            refusals.Refuse(entry, formula, new Message("BASE_VALUE_UNUSED", new { symbol = input.Symbol, baseSymbol = input.BaseSymbol }));
        }

        foreach (var ratio in anatomy.Ratios)
        {
            var (dividend, divisor) = (((Symbol)ratio.Dividend).Name, (ratio.Divisor as Symbol)?.Name);
            var ownBase = SymbolName.BaseOf(dividend);
            var (input, other) = (clause.Inputs.First(i => i.Symbol == dividend), clause.Inputs.FirstOrDefault(i => i.Symbol == divisor));
            refusals.Require(
                divisor == ownBase || clause.Inputs.All(any => any.BaseSymbol != divisor),
                entry,
                formula,
                new Message("RATIO_WITH_OTHER_BASE", new { dividend, divisor, ownBase }));
            refusals.Require(
                other?.Index != input.Index || (other.BaseYear == input.BaseYear && other.Rebasings.SequenceEqual(input.Rebasings)),
                entry,
                formula,
                new Message("RATIO_OF_TWO_BASE_YEARS", new { dividend, divisor }));
        }

        foreach (var stage in clause.StageRoundings.Where(stage => !anatomy.PartsAt(stage.Stage).Any()))
        {
            var key = ScalarKind.WordFor(stage.Stage);
            refusals.Refuse(entry, nameof(entry.Rounding), new Message("ROUNDING_STAGE_UNUSED", new { key }));
        }

        refusals.Require(
            !clause.IsChained || (clause.BasePriceSymbol is not null && clause.Inputs.Any(input => input.BaseValue is not null)),
            entry,
            nameof(entry.Chained),
            new Message("CHAIN_WITHOUT_START", new { symbol = basePrice }));

        // Inherited starting figures would silently take the price back to where the chain began.
        refusals.Require(
            !clause.IsChained || own.Chained == true || Inheritance.LeavesPriceAlone(own) || (statesBasePrice && own.Inputs is not null),
            own,
            "",
            new Message("CHAIN_VERSION_WITHOUT_START"));
    }

    private Constant ReadConstant(string symbol, ConstantEntry entry)
    {
        var isDated = entry.Values is { Count: > 0 };
        refusals.Need(isDated ? entry.Value is null : entry.Value is not null, entry, new Message("CONSTANT_WITHOUT_ONE_VALUE", new { symbol }));
        var periods = (entry.Values ?? []).OrderBy(pair => pair.Key.Start).ToList();
        List<DatedValue> values = [];
        foreach (var (i, (period, value)) in periods.Index())
        {
            var next = i + 1 < periods.Count ? periods[i + 1].Key : (IndexPeriod?)null;
            var overlaps = next?.Start <= period.Range.To;
            if (refusals.Require(!overlaps, entry, nameof(entry.Values), new Message("CONSTANT_PERIODS_OVERLAP", new { period, next })))
            {
                values.Add(new(period.Length == Frequency.Daily ? DateRange.Since(period.Start, next?.Start.AddDays(-1)) : period.Range, value));
            }
        }

        return new(symbol, entry.Value is { } only ? [new(DateRange.Since(DateRange.FirstDay), only)] : values)
        {
            Name = entry.Name,
            Role = entry.Role,
            Unit = entry.Unit,
        };
    }

    private static List<StageRounding> StagesOf(StagesEntry entry)
    {
        (RoundingStage Stage, Rounding? Rounding)[] stages =
        [
            (RoundingStage.Ratio, entry.Ratio),
            (RoundingStage.Term, entry.Term),
            (RoundingStage.Factor, entry.Factor),
            (RoundingStage.Result, entry.Result),
        ];
        return [.. stages.Where(stage => stage.Rounding is not null).Select(stage => new StageRounding(stage.Stage, stage.Rounding!))];
    }
}
