using System.Text.RegularExpressions;
using HeatGraph.Import.Text;

namespace HeatGraph.Import.Tables;

/// <summary>How a table's writer writes numbers and dates, as far as the cells that can be read one way only prove it.</summary>
internal sealed partial class Notation
{
    private readonly Dictionary<int, Habits> columns = [];
    private readonly Habits table;

    /// <param name="holdsAmounts">Whether a column holds amounts. A meter number such as 12.34 says nothing about other columns.</param>
    public Notation(IEnumerable<Row> rows, Func<int, bool> holdsAmounts)
    {
        foreach (var row in rows)
        {
            for (var column = 0; column < row.Width; column++)
            {
                if (row[column].Kind == CellKind.Typed && HabitsIn(row[column].Text) is not Habits.None and var habits)
                {
                    columns[column] = columns.GetValueOrDefault(column) | habits;
                    table |= holdsAmounts(column) ? habits : Habits.None;
                }
            }
        }
    }

    [Flags]
    private enum Habits
    {
        None = 0,
        Point = 1,
        Comma = 2,
        DayFirst = 4,
        MonthFirst = 8,
        ThreeDecimals = 16,

        /// <summary>A date that is not the first of a month, if read with the day first.</summary>
        NoFirstIfDayFirst = 32,
        NoFirstIfMonthFirst = 64,
    }

    /// <summary>Both readings of a date such as 01/02/2024; null for one that is no date.</summary>
    public static (DateOnly? DayFirst, DateOnly? MonthFirst) SlashedDate(string text) =>
        Slashed().Match(TypedTime.Split(text).Date) is { Success: true } match
            ? (TypedDates.Date(match.Result("$1.$2.$3")), TypedDates.Date(match.Result("$2.$1.$3")))
            : default;

    /// <summary>What the column proves; or else what the user chose; or else what the other columns prove.</summary>
    public DecimalSign? SignOf(int column, DecimalSign? chosen) => (columns.GetValueOrDefault(column) & (Habits.Point | Habits.Comma)) switch
    {
        Habits.None => chosen ?? SignIn(table),
        var own => SignIn(own) ?? chosen,
    };

    public bool? IsDayFirst(int column) => (columns.GetValueOrDefault(column) & (Habits.DayFirst | Habits.MonthFirst)) switch
    {
        Habits.DayFirst => true,
        Habits.MonthFirst => false,
        _ => null,
    };

    /// <summary>For dates that prove no order: the one in which all are firsts of months, as 01/04/2027 and 01/05/2027 are.</summary>
    public bool? FirstsAreDayFirst(int column) =>
        (columns.GetValueOrDefault(column) & (Habits.DayFirst | Habits.MonthFirst | Habits.NoFirstIfDayFirst | Habits.NoFirstIfMonthFirst)) switch
        {
            Habits.NoFirstIfMonthFirst => true,
            Habits.NoFirstIfDayFirst => false,
            _ => null,
        };

    /// <summary>Whether the column proves its sign, but only by numbers with fewer than three decimals.</summary>
    public bool HasOnlyFewerDecimals(int column) =>
        SignIn(columns.GetValueOrDefault(column)) is not null && !columns[column].HasFlag(Habits.ThreeDecimals);

    private static DecimalSign? SignIn(Habits habits) => (habits & (Habits.Point | Habits.Comma)) switch
    {
        Habits.Point => DecimalSign.Point,
        Habits.Comma => DecimalSign.Comma,
        _ => null,
    };

    private static Habits HabitsIn(string text) =>
        text.AsSpan().ContainsAny('.', ',') ? HabitsIn(TypedNumber.Read(Units.Split(text).Number)) : OrderIn(text);

    private static Habits HabitsIn(TypedNumber number) => number.Proves switch
    {
        null => Habits.None,
        { } sign => (sign == DecimalSign.Point ? Habits.Point : Habits.Comma) | (number.With(sign)!.Value.Scale >= 3 ? Habits.ThreeDecimals : 0),
    };

    private static Habits OrderIn(string text) => SlashedDate(text) switch
    {
        (not null, null) => Habits.DayFirst,
        (null, not null) => Habits.MonthFirst,
        ({ } dayFirst, { } monthFirst) => (dayFirst.Day == 1 ? 0 : Habits.NoFirstIfDayFirst) | (monthFirst.Day == 1 ? 0 : Habits.NoFirstIfMonthFirst),
        _ => Habits.None,
    };

    [GeneratedRegex(@"^([0-9]{1,2})[/-]([0-9]{1,2})[/-]([0-9]{4}|(?<=/)[0-9]{2})\z")]
    private static partial Regex Slashed();
}
