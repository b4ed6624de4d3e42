using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Prices;

/// <summary>What a clause gives for a day: a derivation, or what it lacks.</summary>
internal sealed record ClauseOutcome(Derivation? Derivation, IReadOnlyList<MissingInput> Missing);

/// <summary>One clause applied to one tier, adjustment after adjustment.</summary>
internal sealed class ClauseHistory
{
    private readonly string componentKey;
    private readonly Clause clause;
    private readonly Tier tier;
    private readonly Func<decimal?> priceBefore;
    private readonly List<InputReader> readers;
    private readonly Timeline<ClauseOutcome> timeline;

    /// <param name="priceBefore">The price under the version before, which a threshold first compares with.</param>
    public ClauseHistory(string componentKey, ComponentVersion version, Tier tier, Func<string, PriceIndex?> indexOf, Func<decimal?> priceBefore)
    {
        (this.componentKey, clause, this.tier, this.priceBefore) = (componentKey, version.Clause!, tier, priceBefore);
        readers = [.. clause.Inputs.Select(input => new InputReader(input, indexOf(input.Index)))];
        Evaluator = new(clause);

        // A chained clause meets a rebasing at its next adjustment; one more link in between would move the price.
        IEnumerable<DateOnly> changes =
        [
            .. clause.AdjustsOn.SelectMany(date => date.Within(version.Validity)),
            .. readers.SelectMany(reader => reader.Adjustments(version.Validity)),
            .. clause.IsChained ? [] : clause.Inputs.SelectMany(input => input.Rebasings).Select(rebasing => rebasing.From),
            .. clause.AdjustsOn.Count > 0 ? [] : clause.Constants.SelectMany(constant => constant.Values).SelectMany(value => value.Validity.Edges()),
        ];
        timeline = new(version.Validity, changes, Derive);
    }

    public ClauseEvaluator Evaluator { get; }

    public IReadOnlyList<DateOnly> Changes => timeline.Starts;

    public ClauseOutcome On(DateOnly day)
    {
        var index = timeline.IndexOf(day);

        // Oldest first, so that a long chain needs no deep recursion.
        for (var earlier = 0; clause.IsSequential && earlier < index; earlier++)
        {
            _ = timeline[earlier];
        }

        return timeline[index];
    }

    private ClauseOutcome Derive(int index)
    {
        var before = clause.IsSequential && index > 0 ? timeline[index - 1] : null;
        if (before is { Derivation: null })
        {
            return before;
        }

        try
        {
            List<MissingInput> missing = [];
            var values = GatherValues(timeline.Starts[index], before?.Derivation, missing);
            return new(values is null ? null : Calculate(values, before?.Derivation), missing);
        }
        catch (RefusalException refusal)
        {
            return new(null, [new(MissingKind.Result, refusal.Problems[0].Message)]);
        }
    }

    private Derivation? GatherValues(DateOnly day, Derivation? before, List<MissingInput> missing)
    {
        var link = clause.IsChained ? Setter(before) : null;
        var inputs = readers.Select((reader, i) => reader.Read(day, link?.Inputs[i], missing)).OfType<InputValue>().ToList();

        // Constants are read on the clause's last adjustment date, or on the version's first day where that is later.
        var calendarDates = clause.AdjustsOn.Select(date => date.LatestOn(day)).ToList();
        var constantsDay = calendarDates.Count > 0 ? calendarDates.Append(timeline.Starts[0]).Max() : day;
        missing.AddRange(clause.Constants.Where(constant => constant.On(constantsDay) is null).Select(constant => new MissingInput(
            MissingKind.Constant, $"The constant {constant.Symbol} has no value for {constantsDay:O}. Add one to the network file.")
        {
            Symbol = constant.Symbol,
        }));

        return missing.Count > 0 ? null : new()
        {
            Clause = clause,
            AdjustedOn = inputs.Select(input => input.AdjustedOn).Concat(calendarDates).DefaultIfEmpty(day).Max(),
            BasePrice = clause.IsChained && before is not null ? before.InForce : tier.Amount,
            Inputs = inputs,
            Constants = [.. clause.Constants.Select(constant => new ConstantValue(constant, constant.On(constantsDay)!.Value))],
        };
    }

    private Derivation Calculate(Derivation values, Derivation? before)
    {
        List<RoundingStep> steps = [.. values.Inputs.SelectMany(input => input.Roundings)];
        var exact = Evaluator.Evaluate(values.ExactValues(), steps);
        var result = Evaluator.RoundAsPrice(exact, componentKey, steps);

        var threshold = CheckThreshold(result, before);
        var price = threshold is { IsExceeded: false } ? threshold.PriceBefore : result;
        return values with
        {
            ExactResult = exact,
            Result = result,
            Threshold = threshold,
            HeldAt = threshold is { IsExceeded: false } ? Setter(before) : null,
            Net = clause.GrossBasis is { } gross
                ? Figure.Of(price.ToFraction() / (1 + gross.VatPercent.Percent()), gross.NetRounding, RoundingStage.Net, componentKey, steps).Shown
                : price,
            Roundings = steps,
            IsProvisional = values.Inputs.Any(input => input.IsProvisional) || before?.IsProvisional == true,
        };
    }

    private ThresholdCheck? CheckThreshold(decimal result, Derivation? before)
    {
        if (clause.ThresholdPercent is not { } percent || (before?.InForce ?? priceBefore() ?? tier.Amount) is not { } inForce)
        {
            return null;
        }

        var distance = (result.ToFraction() - inForce.ToFraction()).Abs();
        return new(inForce.WithAtLeast(result.Scale), IsExceeded: distance > inForce.ToFraction().Abs() * percent.Percent());
    }

    /// <summary>The derivation whose result is the price in force; null while the base price holds.</summary>
    internal static Derivation? Setter(Derivation? derivation) => derivation?.Threshold is { IsExceeded: false } ? derivation.HeldAt : derivation;
}
