using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Formulas;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>Reads one input of a clause: its window, schedule and rebasings, and whether its index can serve them.</summary>
internal sealed class InputReader(IndexLedger indices, Refusals refusals)
{
    public ClauseInput? Read(string symbol, string baseSymbol, InputEntry entry, PricingEntry clause)
    {
        var days = entry.AdjustsOn ?? clause.AdjustsOn ?? [];
        var schedule = new Schedule(DatesOf(days), OnChange: days.Any(day => day.Day is null));
        refusals.Need(days.Count > 0 || entry.IsDamaged, clause, new Message("CLAUSE_WITHOUT_ADJUSTMENT"));
        refusals.RequireYear(entry.BaseYear, entry, nameof(entry.BaseYear));
        refusals.Require(
            entry.Carrier is null || entry.Role is null or InputRole.Fuel, entry, nameof(entry.Carrier), new Message("CARRIER_WITHOUT_FUEL"));

        var window = ReadWindow(entry, schedule);
        var rebasings = ReadRebasings(entry, clause);
        CheckIndex(entry, window);
        if (window is null || entry is not { Index.Text: var index, Role: { } role })
        {
            return null;
        }

        return new(symbol, index, window, role, schedule)
        {
            Carrier = entry.Carrier,
            BaseValue = entry.Base,
            OwnBaseSymbol = entry.Base is null || baseSymbol == SymbolName.BaseOf(symbol) ? null : baseSymbol,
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
        refusals.Need(hasOne, entry, new Message("INPUT_WITHOUT_ONE_WINDOW"));
        refusals.Require(isNear, entry, "", new Message("INPUT_MONTH_TOO_FAR", new { most = Scalars.MaxMonths }));
        if (!hasOne || !isNear)
        {
            return null;
        }

        var window = given.OfType<Window>().Single();
        refusals.Require(!schedule.OnChange || window is ValueInForce { Month: 0 }, entry, "", new Message("INPUT_ON_CHANGE_WITH_WINDOW"));
        refusals.Require(
            entry.MeanOfMonths?.HoldsForMonths is not { } holds || schedule.Dates.Count == 0 || holds * (long)schedule.Dates.Count == 12,
            entry,
            nameof(entry.MeanOfMonths),
            new Message("INPUT_RULE_AGAINST_SCHEDULE", new { months = entry.MeanOfMonths?.HoldsForMonths, adjustments = schedule.Dates.Count }));
        if (window is MeanWindow mean)
        {
            return WithOptions(mean, entry);
        }

        refusals.Require(entry is { Weights: null, KeyDates: null, OrNextTradingDay: null }, entry, "", new Message("INPUT_OPTIONS_WITHOUT_MEAN"));
        return window;
    }

    private MeanWindow WithOptions(MeanWindow mean, InputEntry entry)
    {
        var months = mean.SpanFor(new(2001, 1, 1)).ByMonth().Count();
        if (entry.Weights is { } weights)
        {
            var property = nameof(entry.Weights);
            refusals.Require(weights.Count == months, entry, property, new Message("INPUT_WEIGHT_COUNT", new { weights = weights.Count, months }));
            refusals.Require(
                weights.All(weight => weight >= 0) && weights.Any(weight => weight > 0), entry, property, new Message("INPUT_WEIGHTS_INVALID"));
            refusals.Require(entry.KeyDates is null, entry, property, new Message("INPUT_WEIGHTS_AND_KEY_DATES"));
            refusals.Require(entry.StandIn != StandIn.LatestMonths, entry, property, new Message("INPUT_WEIGHTS_WITH_LATEST_MONTHS"));
        }

        refusals.Require(entry.OrNextTradingDay is null || entry.KeyDates is not null, entry, "", new Message("INPUT_TRADING_DAY_WITHOUT_KEY_DATES"));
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
            var method = entry switch
            {
                { ChainFactor: not null } => RebasingMethod.ChainBase,
                { ChainValuesBy: not null } => RebasingMethod.ChainValues,
                { Base: not null } => RebasingMethod.StatedBase,
                _ => RebasingMethod.RestateBase,
            };
            refusals.RequireYear(entry.BaseYear, entry, nameof(entry.BaseYear));
            refusals.Require(figures.Count(figure => figure is not null) <= 1, entry, "", new Message("REBASING_WITH_SEVERAL_METHODS"));
            refusals.Require(!figures.Any(figure => figure <= 0), entry, "", new Message("REBASING_FIGURE_INVALID"));
            refusals.Require(!(entry.From <= day) && !(entry.BaseYear <= year), entry, "", new Message("REBASINGS_OUT_OF_ORDER"));
            refusals.Need(
                method != RebasingMethod.RestateBase || input.BaseMonths is not null || clause.Chained == true || input.IsDamaged,
                entry,
                new Message("REBASING_WITHOUT_METHOD"));
            refusals.Need(method == RebasingMethod.ChainValues || input.Base is not null, input, new Message("REBASING_WITHOUT_BASE"));
            refusals.Require(
                method != RebasingMethod.StatedBase || clause.Chained != true, entry, nameof(entry.Base), new Message("REBASING_OF_CHAIN_WITH_BASE"));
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
            var unknown = known.Count > 0
                ? new Message("INPUT_INDEX_UNKNOWN", new { key, hint = Spelling.Hint(key, known) })
                : new Message("INPUT_INDEX_UNDEFINED", new { key });
            refusals.Add(ErrorCode.NotFound, unknown, entry.At(nameof(entry.Index)));
            return;
        }

        var named = Worded.Named(key, index.Name);
        var years = index.Series.Select(series => series.BaseYear).OfType<int>().ToList();
        refusals.Need(years.Count == 0 || entry.BaseYear is not null, entry, new Message("INPUT_WITHOUT_BASE_YEAR", new { index = named, years }));
        refusals.Require(
            years.Count > 0 || index.Series.Count == 0 || entry is { BaseYear: null, Rebased: null },
            entry,
            nameof(entry.BaseYear),
            new Message("INPUT_BASE_YEAR_UNWANTED", new { index = named }));
        var read = index.Series.Where(
            series => series.BaseYear == entry.BaseYear || entry.Rebased?.Any(next => next.BaseYear == series.BaseYear) == true);
        foreach (var frequency in read.Select(series => series.Frequency).Where(frequency => window?.CanRead(frequency) == false))
        {
            var remedy = frequency switch
            {
                Frequency.InForce => new Message("HINT_USE_VALUE_IN_FORCE"),
                Frequency.Daily => new Message("HINT_USE_PLAIN_MEAN"),
                _ => new Message("HINT_WEIGHTS_AND_KEY_DATES"),
            };
            refusals.Refuse(entry, "", new Message("INPUT_WINDOW_UNREADABLE", new { index = named, frequency, remedy }));
        }
    }
}
