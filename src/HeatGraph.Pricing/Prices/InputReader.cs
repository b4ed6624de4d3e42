using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Pricing.Prices;

/// <summary>Finds the value and the base value of one input for the price of a day, on one and the same base year.</summary>
internal sealed class InputReader(ClauseInput input, PriceIndex? index)
{
    /// <summary>How far back a stand-in may lie. Anything older says nothing about the price.</summary>
    private const int StandInMonths = 24;

    /// <summary>The days within the range on which the input is read anew.</summary>
    public IEnumerable<DateOnly> Adjustments(DateRange range) => range
        .SplitAt(input.Rebasings.Select(rebasing => rebasing.From))
        .SelectMany(part => input.Schedule.Within(part, index?.SeriesOn(input.BaseYearOn(part.From))));

    /// <param name="day">The day to be priced.</param>
    /// <param name="last">Under a chained clause, the last value, which takes the place of the base value.</param>
    /// <param name="missing">Gains the reason if there is no value.</param>
    public InputValue? Read(DateOnly day, InputValue? last, List<MissingInput> missing)
    {
        var baseYear = input.BaseYearOn(day);
        if (index?.SeriesOn(baseYear) is not { } series || !input.Window.CanRead(series.Frequency))
        {
            missing.Add(MissingInput.Series(input.Symbol, input.Index, index, baseYear));
            return null;
        }

        var adjustment = input.Schedule.LatestOn(day, series);
        var due = input.Window.Read(series, input.Window.SpanFor(adjustment));
        var found = due.IsComplete
            ? due
            : StandInSpans(adjustment, series).Select(span => input.Window.Read(series, span)).FirstOrDefault(window => window.IsComplete);
        if (found is null)
        {
            missing.Add(MissingInput.Values(input.Symbol, index, baseYear, due.Missing));
            return null;
        }

        List<RoundingStep> roundings = [];
        List<RebasingStep> steps = [];
        IReadOnlyList<IndexValue> restatedFrom = [];
        var rebasings = input.Rebasings.Where(rebasing => rebasing.From <= day).ToList();
        Figure? baseValue = input.BaseValue is { } agreed ? last?.Current ?? agreed : (Figure?)null;
        var sinceLast = rebasings.Where(rebasing => last is null || rebasing.From > last.ReadFor);
        foreach (var rebasing in sinceLast.Where(rebasing => rebasing.Method != RebasingMethod.ChainValues))
        {
            if (Rebase(baseValue!.Value, rebasing, last, roundings, missing) is not { } rebased)
            {
                return null;
            }

            steps.Add(new(rebasing, baseValue.Value.Shown, rebased.Value.Shown));
            baseValue = rebased.Value;
            restatedFrom = rebased.RestsOn ?? restatedFrom;
        }

        var value = found.Values is [var only] && only.Value.Scale <= (input.Rounding?.Decimals ?? int.MaxValue)
            ? only.Value
            : Figure.Of(found.Value, input.Rounding, RoundingStage.Mean, input.Symbol, roundings);

        // Newest first, back to the last rebasing that put the base value on a new footing.
        var sinceRestated = Enumerable.Reverse(rebasings).TakeWhile(rebasing => rebasing.Factor is not null);
        foreach (var rebasing in sinceRestated.Where(rebasing => rebasing.Method == RebasingMethod.ChainValues))
        {
            var chained = Figure.Of(
                value.Exact * rebasing.Factor!.Value.ToFraction(), rebasing.Rounding, RoundingStage.Rebasing, input.Symbol, roundings);
            steps.Add(new(rebasing, value.Shown, chained.Shown));
            value = chained;
        }

        return new()
        {
            Input = input,
            Index = index,
            BaseYear = baseYear,
            Span = found.Span,
            Values = found.Values,
            IsStandIn = !due.IsComplete,
            Rebasings = [.. steps.OrderBy(step => step.Rebasing.From)],
            ReadFor = day,
            AdjustedOn = adjustment,
            Current = value,
            Base = baseValue,
            BaseValues = restatedFrom,
            Roundings = roundings,
        };
    }

    private Rebased? Rebase(Figure before, Rebasing rebasing, InputValue? last, List<RoundingStep> roundings, List<MissingInput> missing)
    {
        if (rebasing.BaseValue is { } stated)
        {
            return new(stated, RestsOn: []);
        }

        if (rebasing.Factor is { } factor)
        {
            return new(Figure.Of(before.Exact * factor.ToFraction(), rebasing.Rounding, RoundingStage.Rebasing, input.BaseSymbol, roundings), null);
        }

        var window = last is null ? new MeanOfMonths(0, 0) : input.Window;
        if (index!.SeriesOn(rebasing.BaseYear) is not { } series || !window.CanRead(series.Frequency))
        {
            missing.Add(MissingInput.Series(input.BaseSymbol, input.Index, index, rebasing.BaseYear));
            return null;
        }

        if ((last?.Span ?? input.BaseMonths) is not { } span)
        {
            missing.Add(MissingInput.BaseMonths(input.BaseSymbol, rebasing.BaseYear));
            return null;
        }

        var restated = window.Read(series, span);
        if (!restated.IsComplete)
        {
            missing.Add(MissingInput.Values(input.BaseSymbol, index, rebasing.BaseYear, restated.Missing));
            return null;
        }

        var rounding = rebasing.Rounding ?? input.Rounding;
        return new(Figure.Of(restated.Value, rounding, RoundingStage.Rebasing, input.BaseSymbol, roundings), restated.Values);
    }

    /// <summary>The spans that may stand in, latest first.</summary>
    private IEnumerable<DateRange> StandInSpans(DateOnly adjustment, IndexSeries series)
    {
        var due = input.Window.SpanFor(adjustment);
        return input.StandIn switch
        {
            StandIn.LatestWindow => input.Schedule.Within(new(adjustment.AddMonths(-StandInMonths), adjustment.AddDays(-1)), series)
                .OrderDescending().Select(input.Window.SpanFor),
            StandIn.LatestMonths => Enumerable.Range(1, StandInMonths)
                .Select(back => new DateRange(due.From.AddMonths(-back), DateRange.MonthOf(due.To.AddMonths(-back)).To)),
            _ => [],
        };
    }

    /// <param name="RestsOn">The published values behind it; null where they are those behind the base value before.</param>
    private sealed record Rebased(Figure Value, IReadOnlyList<IndexValue>? RestsOn);
}
