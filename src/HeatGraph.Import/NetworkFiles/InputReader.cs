using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Import.Yaml;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>Reads one input of a clause: its window, schedule and rebasings, and whether its index can serve them.</summary>
internal sealed class InputReader(IndexLedger indices, Refusals refusals)
{
    public ClauseInput? Read(string symbol, InputEntry entry, PricingEntry clause)
    {
        var days = entry.AdjustsOn ?? clause.AdjustsOn ?? [];
        var schedule = new Schedule(DatesOf(days), OnChange: days.Any(day => day.Day is null));
        refusals.Need(
            days.Count > 0 || entry.IsDamaged, clause, "Say when the price is adjusted: adjustsOn, with days such as [01-01, 07-01], or 'change'.");
        refusals.RequireYear(entry.BaseYear, entry, nameof(entry.BaseYear));

        var window = ReadWindow(entry, schedule);
        var rebasings = ReadRebasings(entry, clause);
        CheckIndex(entry, window);
        return window is null || entry is not { Index.Text: var index, Role: { } role } ? null : new(symbol, index, window, role, schedule)
        {
            BaseValue = entry.Base,
            BaseYear = entry.BaseYear,
            BaseMonths = entry.BaseMonths,
            Rounding = entry.Decimals ?? clause.Rounding?.Mean,
            StandIn = entry.StandIn,
            Rebasings = rebasings,
        };
    }

    public static List<MonthDay> DatesOf(IEnumerable<AdjustmentDay> days) =>
        [.. days.Select(day => day.Day).OfType<MonthDay>().Distinct().OrderBy(day => (day.Month, day.Day))];

    private Window? ReadWindow(InputEntry entry, Schedule schedule)
    {
        Window?[] given =
        [
            entry.MeanOfMonths is { } months ? new MeanOfMonths(months.First, months.Last) : null,
            entry.MeanOfYear is { } year ? new MeanOfYear(year.Offset) : null,
            entry.ValueOfMonth is { } month ? new ValueOfMonth(month) : null,
            entry.ValueInForce is { } inForce ? new ValueInForce(inForce) : null,
        ];
        var hasOne = given.OfType<Window>().Count() == 1;
        var isNear = (entry.ValueOfMonth ?? entry.ValueInForce ?? 0) is >= -Scalars.MaxMonths and <= Scalars.MaxMonths;
        refusals.Need(hasOne, entry, "Give exactly one window: meanOfMonths, meanOfYear, valueOfMonth or valueInForce.");
        refusals.Require(isNear, entry, "", $"The month is too far from the adjustment. Count from it, within {Scalars.MaxMonths} months.");
        if (!hasOne || !isNear)
        {
            return null;
        }

        var window = given.OfType<Window>().Single();
        refusals.Require(
            !schedule.OnChange || window is ValueInForce { Month: 0 },
            entry,
            "",
            "An input that is adjusted on 'change' takes 'valueInForce: 0'. Give any other window its own adjustsOn, with days.");
        refusals.Require(
            entry.MeanOfMonths?.HoldsForMonths is not { } holds || schedule.Dates.Count == 0 || holds * (long)schedule.Dates.Count == 12,
            entry,
            nameof(entry.MeanOfMonths),
            $"By this rule a value holds for {entry.MeanOfMonths?.HoldsForMonths} months, but there are {schedule.Dates.Count} adjustments a year. "
            + "Mend the rule, or give the input its own adjustsOn.");
        if (window is MeanWindow mean)
        {
            return WithOptions(mean, entry);
        }

        refusals.Require(
            entry is { Weights: null, KeyDates: null, OrNextTradingDay: null }, entry, "", "weights and keyDates belong to a mean. Remove them.");
        return window;
    }

    private MeanWindow WithOptions(MeanWindow mean, InputEntry entry)
    {
        var months = mean.SpanFor(new(2001, 1, 1)).ByMonth().Count();
        if (entry.Weights is { } weights)
        {
            var property = nameof(entry.Weights);
            refusals.Require(weights.Count == months, entry, property, $"There are {weights.Count} weights for {months} months. Give one for each.");
            refusals.Require(
                weights.All(weight => weight >= 0) && weights.Any(weight => weight > 0), entry, property, "Give weights of 0 or more, not all 0.");
            refusals.Require(entry.KeyDates is null, entry, property, "A mean has weights or keyDates, not both. Remove one.");
            refusals.Require(
                entry.StandIn != StandIn.LatestMonths, entry, property, "Weights are tied to their months. Use 'standIn: latestWindow'.");
        }

        refusals.Require(
            entry.OrNextTradingDay is null || entry.KeyDates is not null, entry, "", "orNextTradingDay needs keyDates. Add them, or remove it.");
        return mean with
        {
            Weights = entry.Weights ?? [],
            KeyDates = [.. (entry.KeyDates ?? []).Distinct()],
            OrNextTradingDay = entry.OrNextTradingDay == true,
        };
    }

    private List<Rebasing> ReadRebasings(InputEntry input, PricingEntry clause)
    {
        var (day, year) = ((DateOnly?)null, input.BaseYear);
        return input.Rebased.Each(entry =>
        {
            decimal?[] figures = [entry.ChainFactor, entry.ChainValuesBy, entry.Base];
            var method = entry.ChainFactor is not null ? RebasingMethod.ChainBase
                : entry.ChainValuesBy is not null ? RebasingMethod.ChainValues
                : entry.Base is not null ? RebasingMethod.StatedBase
                : RebasingMethod.RestateBase;
            refusals.RequireYear(entry.BaseYear, entry, nameof(entry.BaseYear));
            refusals.Require(figures.Count(figure => figure is not null) <= 1, entry, "", "Give only one of chainFactor, chainValuesBy and base.");
            refusals.Require(!figures.Any(figure => figure <= 0), entry, "", "A chain factor or base value is above zero. Check the figure.");
            refusals.Require(
                !(entry.From <= day) && !(entry.BaseYear <= year),
                entry,
                "",
                "Each rebasing has a later day and a later base year than the one before. Reorder them.");
            refusals.Need(
                method != RebasingMethod.RestateBase || input.BaseMonths is not null || clause.Chained == true || input.IsDamaged,
                entry,
                "Say how the base value carries over: chainFactor, chainValuesBy or base here, or baseMonths on the input.");
            refusals.Need(
                method == RebasingMethod.ChainValues || input.Base is not null,
                input,
                "A base value that is rebased needs a name. Give it as 'base', and use it in the formula.");
            refusals.Require(
                method != RebasingMethod.StatedBase || clause.Chained != true,
                entry,
                nameof(entry.Base),
                "A chained clause has no fixed base value. Give chainFactor, or nothing.");
            (day, year) = (entry.From, entry.BaseYear);
            return entry is { From: { } from, BaseYear: { } baseYear }
                ? new Rebasing(from, baseYear, method)
                {
                    Factor = entry.ChainFactor ?? entry.ChainValuesBy,
                    BaseValue = entry.Base,
                    Rounding = entry.Decimals,
                }
                : null;
        });
    }

    /// <summary>A series that is not there yet is no error: it may be imported later, and is a finding until then.</summary>
    private void CheckIndex(InputEntry entry, Window? window)
    {
        if (entry.Index is not { Text: var key } || indices.IsDamaged(key))
        {
            return;
        }

        if (indices.Find(key) is not { } index)
        {
            var known = indices.All.Select(other => other.Key).ToList();
            refusals.Add(
                ErrorCode.NotFound,
                $"There is no index '{key}'. {(known.Count > 0 ? Spelling.Suggest(key, known) + " Or define" : "Define")} it under 'indices'.",
                entry.At(nameof(entry.Index)));
            return;
        }

        var years = index.Series.Select(series => series.BaseYear).OfType<int>().ToList();
        refusals.Need(
            years.Count == 0 || entry.BaseYear is not null,
            entry,
            $"Say which base year the base value is on: baseYear. '{key}' has {string.Join(" and ", years)}.");
        refusals.Require(
            years.Count > 0 || index.Series.Count == 0 || entry is { BaseYear: null, Rebased: null },
            entry,
            nameof(entry.BaseYear),
            $"'{key}' has no base years. Remove baseYear and rebased.");
        var read = index.Series.Where(
            series => series.BaseYear == entry.BaseYear || entry.Rebased?.Any(next => next.BaseYear == series.BaseYear) == true);
        foreach (var frequency in read.Select(series => series.Frequency).Where(frequency => window?.CanRead(frequency) == false))
        {
            var remedy = frequency switch
            {
                Frequency.InForce => "Use valueInForce.",
                Frequency.Daily => "Use a mean, without weights.",
                _ => "Weights need monthly values, and keyDates daily ones.",
            };
            refusals.Add(
                ErrorCode.Invalid, $"This window cannot be read from '{key}', which is {ScalarKind.WordFor(frequency)}. {remedy}", entry.Place);
        }
    }
}
