using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Import.Yaml;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Formulas;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>Reads a clause, and checks that its formula and its definitions speak of the same names.</summary>
internal sealed class ClauseReader(IndexLedger indices, IReadOnlyList<string> componentKeys, Refusals refusals)
{
    public static GrossBasis? GrossBasisOf(PricingEntry entry) =>
        entry.IncludesVat is { Percent: { } percent, NetDecimals: { } decimals } ? new(percent, decimals) : null;

    /// <param name="entry">The version, with what it inherits.</param>
    /// <param name="own">The version as written. A name that it only inherits is dropped if the formula has no use for it.</param>
    public Clause? Read(string componentKey, PricingEntry entry, PricingEntry own)
    {
        var (inputs, printed) = (entry.Inputs ?? [], new FormulaNames(componentKey, entry, componentKeys));
        var basePrice = printed.BasePrice;
        List<string> names =
        [
            .. inputs.Keys.Concat(printed.Constants).Select(name => name.Text),
            .. inputs.Where(pair => pair.Value.Base is not null || pair.Value.IsDamaged).Select(pair => printed.Bases[pair.Key.Text]),
            .. printed.References,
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

        var formula = ReadFormula(entry, names, printed);
        bool Keeps(Name name, Entry definition, bool isOwn)
        {
            var isUsed = formula?.Names.Contains(name.Text) ?? true;
            var needsItsBase = definition is InputEntry { Base: not null } && formula?.Names.Contains(printed.Bases[name.Text]) == true;
            if (!isUsed && (isOwn || needsItsBase))
            {
                refusals.Refuse(definition, "", new Message("SYMBOL_UNUSED", new { symbol = name.Text }));
            }

            return isUsed;
        }

        var reader = new InputReader(indices, refusals);
        var readInputs = inputs.Where(pair => Keeps(pair.Key, pair.Value, own.Inputs?.ContainsKey(pair.Key) == true))
            .Select(pair => reader.Read(pair.Key.Text, printed.Bases[pair.Key.Text], pair.Value, entry)).ToList();
        var readConstants = printed.Constants
            .Select(name => (Name: name, Entry: entry.Constants?.GetValueOrDefault(name) ?? new() { Place = entry.Place }))
            .Where(each => Keeps(each.Name, each.Entry, own.Constants?.ContainsKey(each.Name) == true || ConstantReader.IsInRows(each.Name, entry)))
            .Select(each => new ConstantReader(refusals).Read(each.Name, each.Entry, entry)).ToList();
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
            GrossBasis = GrossBasisOf(entry),
            References = printed.References,
            FirstAdjustment = entry.FirstAdjustment,
            AppliesToSum = entry.AppliesToSum == true,
            ChainsBeforeLimits = entry.ChainsBeforeLimits == true,
        };
        CheckAgainstFormula(clause, entry, own, basePrice);
        CheckRules(clause, entry);
        return clause;
    }

    private Formula? ReadFormula(PricingEntry entry, List<string> names, FormulaNames printed)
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
                refusals.Add(problem.Code, WithinFile(problem, printed), place);
            }

            return null;
        }
    }

    /// <summary>The problem's place becomes the formula's line, so the position within the formula moves into the message.</summary>
    private static Message WithinFile(Problem problem, FormulaNames printed)
    {
        var mistake = problem.Text!;
        if (problem.Place?.Column is not { } position)
        {
            return mistake;
        }

        // A base whose figure was left out is spelt rightly, and a similar name would be a wrong one.
        var name = mistake.Code == "FORMULA_NAME_UNKNOWN" ? mistake.Parameters["name"].Value : null;
        bool IsWritten(string symbol) => name is not null && (name == symbol || name == $"{symbol.TrimEnd('0')}o");
        if (printed.Bases.FirstOrDefault(pair => IsWritten(pair.Value)).Key is { } input)
        {
            return new Message("BASE_VALUE_NOT_GIVEN", new { position, name, input });
        }

        if (IsWritten(printed.BasePrice))
        {
            return new Message("BASE_PRICE_NOT_GIVEN", new { position, name });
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
            clause.BasePriceSymbol is not null || !(statesBasePrice || (entry.Rows is not null && !clause.Constants.Any(each => each.IsPerRow))),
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
            var (input, other) = (clause.Inputs.First(i => i.Symbol == dividend), clause.Inputs.FirstOrDefault(i => i.Symbol == divisor));
            var ownBase = input.BaseSymbol;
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

        var roundsFactor = clause.StageRoundings.Any(stage => stage.Stage == RoundingStage.Factor);
        refusals.Require(!roundsFactor || !anatomy.IsMultipliedOut, entry, nameof(entry.Rounding), new Message("FACTOR_IS_MULTIPLIED_OUT"));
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

    private void CheckRules(Clause clause, PricingEntry entry)
    {
        if (clause.FirstAdjustment is { } first)
        {
            var schedules = clause.Inputs.Select(input => input.Schedule).Append(new(clause.AdjustsOn)).ToList();
            var isDue = schedules.Exists(schedule => schedule.OnChange || schedule.Dates.Contains(new(first.Month, first.Day)))
                || schedules.TrueForAll(schedule => schedule.Dates.Count == 0);
            refusals.Require(
                isDue && clause.BasePriceSymbol is not null, entry, nameof(entry.FirstAdjustment), new Message("FIRST_ADJUSTMENT_UNFIT"));
        }

        refusals.Require(
            !clause.ChainsBeforeLimits
                || (clause is { IsChained: true, ThresholdPercent: null } && new ClauseAnatomy(clause).WithinLimits is not null),
            entry,
            nameof(entry.ChainsBeforeLimits),
            new Message("CHAIN_WITHOUT_LIMITS"));
        refusals.Require(
            clause.References.Count == 0 || !clause.IsSequential, entry, nameof(entry.Formula), new Message("REFERENCE_IN_A_CHAIN"));
        refusals.Require(
            clause.BasePriceSymbol is null
                || entry.Rows?.Exists(row => row is { Constants: not null, BasePrice: null, Price: null, OnRequest: null }) != true,
            entry,
            nameof(entry.Formula),
            new Message("TIER_WITHOUT_ONE_PRICE"));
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
