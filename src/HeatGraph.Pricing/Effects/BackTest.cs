using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Effects;

/// <summary>What two clauses give over the same past index values, as two curves of net prices. Published prices are left aside.</summary>
/// <param name="Unit">The unit of both curves: the one that the first component is shown in.</param>
/// <param name="Steps">The runs of days on which neither price changes, oldest first.</param>
/// <param name="Years">What the given consumption costs under each; empty without one.</param>
public sealed record BackTest(PriceUnit Unit, IReadOnlyList<BackTestStep> Steps, IReadOnlyList<BackTestYear> Years)
{
    public const int MaxYears = 30;

    /// <param name="tier">The key of the row to follow in a table; null for the first.</param>
    public static BackTest Of(ClauseOnTrial first, ClauseOnTrial second, DateRange period, string? tier = null, decimal? yearlyKwh = null)
    {
        if (period.To >= period.From.AddYears(MaxYears))
        {
            throw new RefusalException(ErrorCode.LimitExceeded, new Message("BACK_TEST_TOO_LONG", new { years = MaxYears }));
        }

        var (firstCurve, secondCurve) = (first.Over(period), second.Over(period));
        var (firstRow, secondRow) = (first.Row(tier), second.Row(tier));
        Price On(ComponentPrices curve, Tier row, DateOnly day) => curve.On(day).First(price => price.Tier.Key == row.Key);

        var unit = On(firstCurve, firstRow, period.From).Unit;
        List<BackTestStep> steps = [];
        foreach (var days in period.SplitAt([.. firstCurve.ChangesWithin(period), .. secondCurve.ChangesWithin(period)]))
        {
            var (a, b) = (On(firstCurve, firstRow, days.From), On(secondCurve, secondRow, days.From));
            var step = new BackTestStep(days, a.NetIn(unit), b.NetIn(unit), [.. MissingInput.Merged([.. a.Missing, .. b.Missing])]);
            if (steps is [.., { Missing: [] } last] && (last.First, last.Second) == (step.First, step.Second))
            {
                steps[^1] = last with { Period = new(last.Period.From, days.To) };
            }
            else
            {
                steps.Add(step);
            }
        }

        return new(unit, steps, yearlyKwh is { } kwh ? CostsOf(kwh, steps, unit, first.Billing) : []);
    }

    private static List<BackTestYear> CostsOf(decimal yearlyKwh, List<BackTestStep> steps, PriceUnit unit, BillingRules rules)
    {
        if (unit.Quantity != Quantity.Heat || yearlyKwh <= 0 || !Exact.IsWithinLimits(yearlyKwh))
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("BACK_TEST_USE_INVALID", new { unit }));
        }

        decimal? Cost(DateRange days, Func<BackTestStep, decimal?> price)
        {
            var within = steps.FindAll(step => step.Period.Overlaps(days));
            if (within.Exists(step => price(step) is null))
            {
                return null;
            }

            var weighted = within.Total(step => price(step)!.Value.ToFraction() * rules.WeightOf(step.Period.Intersect(days)!.Value));
            return (weighted / rules.WeightOf(DateRange.Year(days.From.Year)) * yearlyKwh.ToFraction() * unit.InEuros).ToCents();
        }

        var period = new DateRange(steps[0].Period.From, steps[^1].Period.To);
        return [.. period.ByYear().Select(days => new BackTestYear(days, Cost(days, step => step.First), Cost(days, step => step.Second)))];
    }
}

/// <summary>Days on which neither clause's price changes.</summary>
/// <param name="Period">The days.</param>
/// <param name="First">The net price under the first clause; null where it has none.</param>
/// <param name="Second">The net price under the second clause; null where it has none.</param>
/// <param name="Missing">What either clause lacks.</param>
public sealed record BackTestStep(DateRange Period, decimal? First, decimal? Second, IReadOnlyList<MissingInput> Missing)
{
    /// <summary>The second price minus the first.</summary>
    public decimal? Difference => Second - First;
}

/// <summary>What a year's consumption costs under each clause, spread over the year by the tariff's weights.</summary>
/// <param name="Period">The calendar year, or the part of it that was tested.</param>
/// <param name="First">The net cost in euros under the first clause; null where a price is missing.</param>
/// <param name="Second">The net cost in euros under the second clause; null where a price is missing.</param>
public sealed record BackTestYear(DateRange Period, decimal? First, decimal? Second)
{
    /// <summary>The second cost minus the first.</summary>
    public decimal? Difference => Second - First;
}
