using System.Text.RegularExpressions;

namespace HeatGraph.Import.Text;

/// <summary>The time of day that follows a date, as in 15.12.2026 23:00 or 2026-12-15T22:00:00Z.</summary>
/// <param name="Clock">From 00:00 to 24:00.</param>
/// <param name="Offset">How far that clock is ahead of UTC; null where no zone is given.</param>
internal readonly partial record struct TypedTime(TimeSpan Clock, TimeSpan? Offset)
{
    private const int MostHoursOfOffset = 14;

    /// <summary>The text before the time, and the time if there is one.</summary>
    public static (string Date, TypedTime? Time) Split(string text)
    {
        if (!text.Contains(':') || Pattern().Match(text) is not { Success: true } match)
        {
            return (text, null);
        }

        int Part(string name) => match.Groups[name].Success ? int.Parse(match.Groups[name].ValueSpan) : 0;
        var (hour, half) = (Part("hour"), match.Groups["half"].Value.ToUpperInvariant());
        hour = half == "" ? hour : (hour % 12) + (half == "PM" ? 12 : 0);
        var offset = match.Groups["sign"].Success
            ? new TimeSpan(Part("hours"), Part("minutes"), 0) * (match.Groups["sign"].Value == "-" ? -1 : 1)
            : OffsetOf(match.Groups["zone"].Value);
        var time = new TypedTime(new(hour, Part("minute"), Part("second")), offset);
        return time.Clock > TimeSpan.FromDays(1) || Part("hours") > MostHoursOfOffset ? (text, null) : (text[..match.Index], time);
    }

    /// <summary>The zone that a heading or title names, as in "Zeitpunkt (UTC)". One that names both MEZ and MESZ means German time.</summary>
    public static TimeSpan? ZoneIn(string text) => NamedZone().Matches(text) is [var only]
        ? OffsetOf(only.Groups["zone"].Value) + TimeSpan.FromHours(only.Groups["hours"].Success ? int.Parse(only.Groups["hours"].ValueSpan) : 0)
        : null;

    private static TimeSpan? OffsetOf(string zone) => zone.ToUpperInvariant() switch
    {
        "Z" or "UTC" or "GMT" => TimeSpan.Zero,
        "MEZ" or "CET" => TimeSpan.FromHours(1),
        "MESZ" or "CEST" => TimeSpan.FromHours(2),
        _ => null,
    };

    [GeneratedRegex("""
        (^|,?\ +|T)(?<hour>[0-2]?[0-9]):(?<minute>[0-5][0-9])(:(?<second>[0-5][0-9])([.,][0-9]+)?)?(\ ?(?<half>[AP]M)|\ Uhr)?
        \ ?((UTC|GMT)?(?<sign>[-+])(?<hours>[01]?[0-9]):?(?<minutes>[0-5][0-9])?|(?<zone>Z|UTC|GMT|MES?Z|CES?T))?\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();

    [GeneratedRegex(@"(?<!\p{L})(?<zone>UTC|GMT|MES?Z|CES?T)(?!\p{L})(\ ?(?<hours>[-+][01]?[0-9]))?", RegexOptions.IgnoreCase)]
    private static partial Regex NamedZone();
}
