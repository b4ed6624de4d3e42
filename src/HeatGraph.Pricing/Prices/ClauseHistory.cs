using HeatGraph.Pricing.Clauses;

namespace HeatGraph.Pricing.Prices;

/// <summary>What a clause gives for a day: a derivation, or what it lacks.</summary>
internal sealed record ClauseOutcome(Derivation? Derivation, IReadOnlyList<MissingInput> Missing)
{
    /// <summary>The net base price, while that holds before the first adjustment.</summary>
    public decimal? Unadjusted { get; init; }
}

/// <summary>One clause applied to one base price, adjustment after adjustment, through all versions that leave both as they are.</summary>
internal sealed class ClauseHistory
{
    private readonly Clause clause;
    private readonly List<InputReader> readers;
    private readonly List<ComponentPrices> references;
    private readonly Timeline<ClauseOutcome> timeline;

    public ClauseHistory(Clause clause, DateRange days, TariffPrices tariff)
    {
        this.clause = clause;
        readers = [.. clause.Inputs.Select(input => new InputReader(input, tariff.Network.FindIndex(input.Index)))];
        references = [.. clause.References.Select(tariff.PricesOf)];
        Evaluator = new(clause);

        // A chained clause meets a rebasing at its next adjustment; one more link in between would move the price.
        IEnumerable<DateOnly> changes =
        [
            .. clause.AdjustsOn.SelectMany(date => date.Within(days)),
            .. readers.SelectMany(reader => reader.Adjustments(days)),
            .. clause.IsChained ? [] : clause.Inputs.SelectMany(input => input.Rebasings).Select(rebasing => rebasing.From),
            .. clause.AdjustsOn.Count > 0 ? [] : clause.Constants.SelectMany(constant => constant.Values).SelectMany(value => value.Validity.Edges()),
            .. references.SelectMany(other => other.ChangesWithin(days)),
        ];
        timeline = new(days, clause.FirstAdjustment is { } first ? changes.Where(day => day > first).Append(first) : changes, Derive);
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
        if (timeline.Starts[index] < clause.FirstAdjustment && BasePrice is { } basePrice)
        {
            return new(null, []) { Unadjusted = clause.GrossBasis?.NetOf(basePrice) ?? basePrice.WithAtLeast(clause.Rounding.Decimals) };
        }

        var last = clause.IsSequential && index > 0 && timeline[index - 1].Unadjusted is null ? timeline[index - 1] : null;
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

    private PriceInForce? FirstPriceInForce()
    {
        if (clause.ThresholdPercent is null)
        {
            return null;
        }

        return (timeline.Starts[0] < clause.FirstAdjustment ? null : PriceAtStart()) ?? new(BasePrice, IsProvisional: false);
    }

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

        var prices = references.Select(other => ReferredPrice.Of(other, day, missing)).OfType<ReferredPrice>().ToList();
        return missing.Count > 0 ? null : new()
        {
            Clause = clause,
            AdjustedOn = inputs.Select(input => input.AdjustedOn).Concat(calendarDates).Concat(prices.Select(other => other.Price.Validity.From))
                .DefaultIfEmpty(day).Max(),
            BasePrice = clause.IsChained && before is not null ? before.BeforeLimits ?? before.InForce : BasePrice,
            Inputs = inputs,
            Constants = constants,
            Prices = prices,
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
            BeforeLimits = clause.ChainsBeforeLimits ? Evaluator.BeforeLimits(values.ExactValues()) : null,
            Threshold = threshold,
            HeldAt = threshold is { IsExceeded: false } ? before?.Decisive : null,
            Net = clause.GrossBasis is { } gross
                ? Figure.Of(price.ToFraction() / (1 + gross.VatPercent.Percent()), gross.NetRounding, RoundingStage.Net, ComponentKey, steps).Shown
                : price,
            Roundings = steps,
            IsProvisional = values.Inputs.Any(input => input.IsProvisional)
                || values.Prices.Any(other => other.Price.Status == PriceStatus.Provisional)
                || inForce?.IsProvisional == true,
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
