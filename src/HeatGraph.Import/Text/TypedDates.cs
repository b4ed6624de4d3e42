using System.Globalization;
using System.Text.RegularExpressions;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Text;

/// <summary>Dates and periods as people type them. Forms with two readings, such as 01/02/2024, are not among them.</summary>
internal static partial class TypedDates
{
    private static readonly string[][] MonthNames =
    [
        ["januar", "january", "jänner"], ["februar", "february"], ["märz", "march", "maerz", "mrz"], ["april"], ["mai", "may"], ["juni", "june"],
        ["juli", "july"], ["august"], ["september"], ["oktober", "october"], ["november"], ["dezember", "december"],
    ];

    private static readonly string[] RomanQuarters = ["I", "II", "III", "IV"];

    /// <summary>2025-12-31, 31.12.2025, 31.12.25, 20251231 or 31. Dez. 2025. A time of midnight may follow.</summary>
    public static DateOnly? Date(string text) => AnyDate(text) is { } day && day >= DateRange.FirstDay && day <= DateRange.LastDay ? day : null;

    /// <summary>The same, even beyond the days that can be priced.</summary>
    public static DateOnly? AnyDate(string text)
    {
        if (DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var iso))
        {
            return iso;
        }

        var match = DatePattern().Match(text);
        if (!match.Success || (Number(match, "month") ?? Month(match.Groups["name"].Value)) is not (>= 1 and <= 12 and var month))
        {
            return null;
        }

        var (year, day) = (Year(match), Number(match, "day")!.Value);
        return year >= 1 && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new(year, month, day) : null;
    }

    /// <summary>2021; 2021-Q3, Q3 2021, III/2021 or 3. Quartal 2021; 2021-03, 03/2021 or Mär 2021; or a date.</summary>
    public static IndexPeriod? Period(string text)
    {
        if (IndexPeriod.TryParse(text) is { } canonical)
        {
            return canonical;
        }

        if (Date(text) is { } day)
        {
            return IndexPeriod.Containing(day, Frequency.Daily);
        }

        if (PeriodPattern().Match(text) is not { Success: true } match)
        {
            return null;
        }

        return Quarter(match.Groups["name"].Value) is { } quarter
            ? IndexPeriod.TryParse($"{Year(match)}-Q{quarter}")
            : IndexPeriod.TryParse($"{Year(match)}-{Number(match, "month") ?? Month(match.Groups["name"].Value) ?? 0:00}");
    }

    /// <summary>A month's German or English name, or its first three or more letters.</summary>
    public static int? Month(string name)
    {
        // A Mac may write the ä of März as two characters.
        var typed = name.TrimEnd('.').ToLowerInvariant().Replace("a\u0308", "ä");
        var index = Array.FindIndex(MonthNames, names => names.Any(full => full.StartsWith(typed, StringComparison.Ordinal)));
        return typed.Length >= 3 && index >= 0 ? index + 1 : null;
    }

    /// <summary>Q3, III, 3. Quartal or 3rd quarter.</summary>
    public static int? Quarter(string name) => QuarterPattern().Match(name) is { Success: true } match
        ? Number(match, "quarter") ?? Array.IndexOf(RomanQuarters, match.Groups["roman"].Value) + 1
        : null;

    /// <summary>A month or quarter without its year, as "03" or "Q1".</summary>
    public static string? PartOfYear(string name) => (Month(name), Quarter(name)) switch
    {
        ({ } month, _) => $"{month:00}",
        (_, { } quarter) => $"Q{quarter}",
        _ => null,
    };

    /// <summary>Two digits mean 1970 to 2069.</summary>
    private static int Year(Match match) => Number(match, "year")!.Value is var year && match.Groups["year"].Length == 2
        ? year + (year < 70 ? 2000 : 1900)
        : year;

    private static int? Number(Match match, string group) =>
        match.Groups[group].Success ? int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : null;

    [GeneratedRegex("""
        ^( (?<day>[0-9]{1,2})\.\ ?(?<month>[0-9]{1,2})\.\ ?(?<year>[0-9]{4}|[0-9]{2})
         | (?<year>[0-9]{4})[-/.](?<month>[0-9]{1,2})[-/.](?<day>[0-9]{1,2})
         | (?<year>[0-9]{4})(?<month>[0-9]{2})(?<day>[0-9]{2})
         | (?<day>[0-9]{1,2})(\.\ ?|[-\ ])(?<name>\p{L}[\p{L}\p{M}]+\.?)[-\ ](?<year>[0-9]{4}|[0-9]{2})
         | (?<name>\p{L}[\p{L}\p{M}]+\.?)\ (?<day>[0-9]{1,2}),\ (?<year>[0-9]{4})
        )([\ T]0?0:00(:00(\.0+)?)?Z?)?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex DatePattern();

    [GeneratedRegex("""
        ^( (?<month>[0-9]{1,2})[-/.](?<year>[0-9]{4})
         | (?<year>[0-9]{4})([-/]|M)(?<month>[0-9]{1,2})
         | (?<year>[0-9]{4})(?<month>[0-9]{2})
         | (?<year>[0-9]{4})[-/\ ]?(?<name>.*\p{L}.*)
         | (?<name>.*\p{L}.*?)[-/\ ](?<year>[0-9]{4}|[0-9]{2})
        )$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.NonBacktracking)]
    private static partial Regex PeriodPattern();

    [GeneratedRegex("""
        ^( Q\ ?(?<quarter>[1-4])
         | (?<quarter>[1-4])(\.|st|nd|rd|th)?\ ?(Q|Quartal|quarter|Vierteljahr|Vj\.?)
         | (Q\ ?|Quartal\ )?(?<roman>(?-i:I{1,3}|IV))\.?(\ ?(Quartal|Vierteljahr|Vj\.?))?
        )$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex QuarterPattern();
}
