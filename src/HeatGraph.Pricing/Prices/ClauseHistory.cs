using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Pricing.Prices;

/// <summary>What a clause gives for a day: a derivation, or what it lacks.</summary>
internal sealed record ClauseOutcome(Derivation? Derivation, IReadOnlyList<MissingInput> Missing);

/// <summary>One clause applied to one base price, adjustment after adjustment, through all versions that leave both as they are.</summary>
internal sealed class ClauseHistory
{
    private readonly Clause clause;
    private readonly List<InputReader> readers;
    private readonly Timeline<ClauseOutcome> timeline;

    public ClauseHistory(Clause clause, DateRange days, Func<string, PriceIndex?> indexOf)
    {
        this.clause = clause;
        readers = [.. clause.Inputs.Select(input => new InputReader(input, indexOf(input.Index)))];
        Evaluator = new(clause);

        // A chained clause meets a rebasing at its next adjustment; one more link in between would move the price.
        IEnumerable<DateOnly> changes =
        [
            .. clause.AdjustsOn.SelectMany(date => date.Within(days)),
            .. readers.SelectMany(reader => reader.Adjustments(days)),
            .. clause.IsChained ? [] : clause.Inputs.SelectMany(input => input.Rebasings).Select(rebasing => rebasing.From),
            .. clause.AdjustsOn.Count > 0 ? [] : clause.Constants.SelectMany(constant => constant.Values).SelectMany(value => value.Validity.Edges()),
        ];
        timeline = new(days, changes, Derive);
    }

    public required string ComponentKey { get; init; }

    public required decimal? BasePrice { get; init; }

    /// <summary>The price that held until this history began, which a threshold first compares with. Null if there was none.</summary>
    public required Func<PriceInForce?> PriceAtStart { get; init; }

    /// <summary>The day from which the tariff has had a constant as it is. It is not read for an earlier one.</summary>
    public required Func<Constant, DateOnly> FirstDayOf { get; init; }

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
        var last = clause.IsSequential && index > 0 ? timeline[index - 1] : null;
        if (last is { Derivation: null })
        {
            return last;
        }

        var before = last?.Derivation;
        var inForce = before is not null ? new(before.InForce, before.IsProvisional) : FirstPriceInForce();
        try
        {
            List<MissingInput> missing = [.. inForce?.Missing ?? []];
            var values = GatherValues(timeline.Starts[index], before, missing);
            return new(values is null ? null : Calculate(values, before, inForce), missing);
        }
        catch (RefusalException refusal)
        {
            return new(null, [MissingInput.Result(refusal.Problems[0])]);
        }
    }

    private PriceInForce? FirstPriceInForce() => clause.ThresholdPercent is null ? null : PriceAtStart() ?? new(BasePrice, IsProvisional: false);

    private Derivation? GatherValues(DateOnly day, Derivation? before, List<MissingInput> missing)
    {
        var link = clause.IsChained ? before?.Decisive : null;
        var inputs = readers.Select((reader, i) => reader.Read(day, link?.Inputs[i], missing)).OfType<InputValue>().ToList();
        var calendarDates = clause.AdjustsOn.Select(date => date.LatestOn(day)).ToList();

        List<ConstantValue> constants = [];
        foreach (var constant in clause.Constants)
        {
            var readOn = calendarDates.Count > 0 ? calendarDates.Append(FirstDayOf(constant)).Max() : day;
            if (constant.On(readOn) is { } value)
            {
                constants.Add(new(constant, value));
            }
            else
            {
                missing.Add(MissingInput.Constant(constant.Symbol, readOn));
            }
        }

        return missing.Count > 0 ? null : new()
        {
            Clause = clause,
            AdjustedOn = inputs.Select(input => input.AdjustedOn).Concat(calendarDates).DefaultIfEmpty(day).Max(),
            BasePrice = clause.IsChained && before is not null ? before.InForce : BasePrice,
            Inputs = inputs,
            Constants = constants,
        };
    }

    private Derivation Calculate(Derivation values, Derivation? before, PriceInForce? inForce)
    {
        List<RoundingStep> steps = [.. values.Inputs.SelectMany(input => input.Roundings)];
        var exact = Evaluator.Evaluate(values.ExactValues(), steps);
        var result = Evaluator.RoundAsPrice(exact, ComponentKey, steps);
        var threshold = CheckThreshold(result, inForce?.Amount);
        var price = threshold is { IsExceeded: false } ? threshold.PriceBefore : result;

        return values with
        {
            ExactResult = exact,
            Result = result,
            Threshold = threshold,
            HeldAt = threshold is { IsExceeded: false } ? before?.Decisive : null,
            Net = clause.GrossBasis is { } gross
                ? Figure.Of(price.ToFraction() / (1 + gross.VatPercent.Percent()), gross.NetRounding, RoundingStage.Net, ComponentKey, steps).Shown
                : price,
            Roundings = steps,
            IsProvisional = values.Inputs.Any(input => input.IsProvisional) || inForce?.IsProvisional == true,
        };
    }

    private ThresholdCheck? CheckThreshold(decimal result, decimal? priceInForce)
    {
        if (clause.ThresholdPercent is not { } percent || priceInForce is not { } inForce)
        {
            return null;
        }

        var distance = (result.ToFraction() - inForce.ToFraction()).Abs();
        return new(inForce.WithAtLeast(result.Scale), IsExceeded: distance > inForce.ToFraction().Abs() * percent.Percent());
    }
}

/// <summary>A price as a later adjustment sees it: in the component's unit, and with the VAT that the clause includes.</summary>
/// <param name="Amount">Null where it is not known; <see cref="Missing"/> then says why.</param>
internal sealed record PriceInForce(decimal? Amount, bool IsProvisional)
{
    public IReadOnlyList<MissingInput> Missing { get; init; } = [];
}
