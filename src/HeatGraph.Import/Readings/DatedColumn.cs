using System.Text.RegularExpressions;
using HeatGraph.Import.Contracts;
using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;

namespace HeatGraph.Import.Readings;

/// <summary>A column of counters whose heading names their day, as "Stand 31.12.2025 (kWh)" does.</summary>
internal sealed partial record DatedColumn(Heading Heading, DateOnly Day)
{
    /// <summary>Finds such columns, and makes them known to the header.</summary>
    public static List<DatedColumn> AssignIn(Header header)
    {
        List<DatedColumn> found = [];
        foreach (var column in header.UnknownColumns.ToList())
        {
            var text = header.Row[column].Text;
            var date = DateInHeading().Match(text);
            var rest = text.Remove(date.Index, date.Length);
            var isCounter = Words.Fold(rest) == "" || Headings.Counter.Matches(rest);
            if (isCounter && TypedDates.Date(date.Groups["date"].Value) is { } day && header.Table.Head.Any(row => HoldsCounter(row, column)))
            {
                found.Add(new(new(text.Replace(',', ' '), Units.OfCounters) { ShowsNotation = true }, day));
                header.Assign(found[^1].Heading, column, Headings.Counter.UnitIn(rest));
            }
        }

        return found;
    }

    private static bool HoldsCounter(Row row, int column) => TypedNumber.Read(Units.Split(row[column].Text).Number).IsNumber;

    [GeneratedRegex(@"(\b(am|zum|vom|per|on|at) )?(?<date>[0-9]{1,2}\.[0-9]{1,2}\.[0-9]{2,4}|[0-9]{4}-[0-9]{2}-[0-9]{2})", RegexOptions.IgnoreCase)]
    private static partial Regex DateInHeading();
}
