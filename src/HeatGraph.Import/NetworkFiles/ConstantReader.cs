using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>Reads a constant, which has one value, values by date, a count of years, or a value in each row of the table.</summary>
internal sealed class ConstantReader(Refusals refusals)
{
    public static bool IsInRows(Name symbol, PricingEntry clause) => clause.Rows?.Exists(row => row.Constants?.ContainsKey(symbol) == true) == true;

    public Constant Read(Name name, ConstantEntry entry, PricingEntry clause)
    {
        var (symbol, isInRows) = (name.Text, IsInRows(name, clause));
        bool[] ways = [entry.Value is not null, entry.Values is { Count: > 0 }, entry.YearsSince is not null, isInRows];
        refusals.Need(ways.Count(isGiven => isGiven) == 1, entry, new Message("CONSTANT_WITHOUT_ONE_VALUE", new { symbol }));
        refusals.RequireYear(entry.YearsSince, entry, nameof(entry.YearsSince));
        foreach (var row in isInRows ? clause.Rows! : [])
        {
            refusals.Need(row.OnRequest == true || row.Constants?.ContainsKey(name) == true, row, new Message("ROW_LACKS_CONSTANT", new { symbol }));
        }

        return new(symbol, ValuesOf(entry)) { Name = entry.Name, Role = entry.Role, Unit = entry.Unit, YearsSince = entry.YearsSince };
    }

    private List<DatedValue> ValuesOf(ConstantEntry entry)
    {
        if (entry.Value is { } only)
        {
            return [new(DateRange.Since(DateRange.FirstDay), only)];
        }

        if (entry.YearsSince is >= 1900 and <= 2099 and int since)
        {
            var years = Enumerable.Range(since, DateRange.LastDay.Year - since + 1);
            return [.. years.Select(year => new DatedValue(DateRange.Year(year), year - since))];
        }

        var periods = (entry.Values ?? []).OrderBy(pair => pair.Key.Start).ToList();
        List<DatedValue> values = [];
        foreach (var (i, (period, value)) in periods.Index())
        {
            var next = i + 1 < periods.Count ? periods[i + 1].Key : (IndexPeriod?)null;
            var overlaps = next?.Start <= period.Range.To;
            if (refusals.Require(!overlaps, entry, nameof(entry.Values), new Message("CONSTANT_PERIODS_OVERLAP", new { period, next }))
                && refusals.Require(!period.IsRun, entry, nameof(entry.Values), new Message("CONSTANT_FOR_A_RUN", new { period })))
            {
                values.Add(new(period.Length == Frequency.Daily ? DateRange.Since(period.Start, next?.Start.AddDays(-1)) : period.Range, value));
            }
        }

        return values;
    }
}
