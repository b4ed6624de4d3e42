using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using HeatGraph.Import.Text;
using HeatGraph.Import.Yaml;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Formulas;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>A key that also serves in addresses and file names.</summary>
internal sealed record Slug(string Text);

/// <summary>A name that a formula can use.</summary>
internal sealed record Name(string Text);

/// <summary>Months counted from an adjustment. In the form 12-3-12 it also says how long the price holds.</summary>
internal sealed record MonthRange(int First, int Last, int? HoldsForMonths = null);

/// <summary>A day of the year, or null for "whenever the index changes".</summary>
internal sealed record AdjustmentDay(MonthDay? Day);

/// <summary>A calendar year counted from the year of delivery.</summary>
internal sealed record RelativeYear(int Offset);

/// <summary>A last day, which may be "open".</summary>
internal sealed record LastDay(DateOnly Day);

/// <summary>Every kind of single value in a network file.</summary>
internal static partial class Scalars
{
    /// <summary>How far a window may reach from its adjustment.</summary>
    public const int MaxMonths = 120;

    private const string Text = "string";
    private const string Number = "number";

    private static readonly Dictionary<string, RoundingMode> RoundingWords = new()
    {
        [""] = RoundingMode.HalfAwayFromZero,
        ["truncated"] = RoundingMode.Truncate,
        ["up"] = RoundingMode.Up,
        ["halfEven"] = RoundingMode.HalfToEven,
    };

    private static readonly ConcurrentDictionary<Type, ScalarKind> Kinds = new()
    {
        [typeof(string)] = new("text", "text", text => text, Text, Number),
        [typeof(decimal)] = new(
            "number", $"a number such as 76.18 or 76,18, without a unit, with {Exact.Limits}", text => Decimal(text), Number, Text),
        [typeof(int)] = new("whole number", "a whole number", text => Whole(text), "integer"),
        [typeof(bool)] = new("true, false", "true or false", text => Flag(text), "boolean") { Format = value => (bool)value ? "true" : "false" },
        [typeof(DateOnly)] = new("date", "a date from 1970 to 2099, such as 2021-12-31 or 31.12.2021", text => TypedDates.Date(text), Text)
        {
            Format = value => $"{value:O}",
        },
        [typeof(LastDay)] = new("date, open", "a date such as 2021-12-31, or 'open'", LastDayOf, Text)
        {
            Format = value => value is LastDay { Day: var day } && day != DateRange.LastDay ? $"{day:O}" : "open",
        },
        [typeof(MonthDay)] = new("month-day", "a month and day such as 10-01, other than 02-29", text => MonthDay.TryParse(text), Text),
        [typeof(AdjustmentDay)] = new(
            "month-day, change", "'change', or a month and day: 07-01 or 1.7. for 1 July, and 7.1. for 7 January", AdjustmentDayOf, Text)
        {
            Format = value => ((AdjustmentDay)value).Day switch
            {
                { Month: 1, Day: > 1 and var day } => $"{day}.1.",
                var other => other?.ToString() ?? "change",
            },
        },
        [typeof(Season)] = new("month-day..month-day", "the first and last day, such as 10-01..03-31", SeasonOf, Text)
        {
            Format = value => $"{((Season)value).From}..{((Season)value).To}",
        },
        [typeof(IndexPeriod)] = new("period", $"a period such as {IndexPeriod.Forms}", text => TypedDates.Period(text), Text, Number),
        [typeof(DateRange)] = new(
            "period..period", "whole months such as 2016-01..2016-11, a quarter or a year", text => MonthsOf(text), Text, Number)
        {
            Format = value => $"{((DateRange)value).From:yyyy-MM}..{((DateRange)value).To:yyyy-MM}",
        },
        [typeof(MonthRange)] = new(
            "months", $"months such as -6..-4 or 12-3-12, earliest first, within {MaxMonths} of the adjustment", MonthRangeOf, Text)
        {
            Format = value => $"{((MonthRange)value).First}..{((MonthRange)value).Last}",
        },
        [typeof(RelativeYear)] = new("previous, delivery, whole number", "'previous', 'delivery', or years from -10 to 0", YearOf, Text, Number)
        {
            Format = value => ((RelativeYear)value).Offset switch { 0 => "delivery", -1 => "previous", var offset => $"{offset}" },
        },
        [typeof(Rounding)] = new("rounding", "decimals from 0 to 12, such as 2, '2 truncated', '2 up' or '2 halfEven'", RoundingOf, "integer", Text)
        {
            Format = value => $"{((Rounding)value).Decimals} {RoundingWords.First(word => word.Value == ((Rounding)value).Mode).Key}".Trim(),
        },
        [typeof(PriceUnit)] = new("unit", $"a unit such as {PriceUnit.Examples}", PriceUnit.TryParse, Text),
        [typeof(Uri)] = new("address", "an address that starts with https:// or http://", WebAddressOf, Text)
        {
            Format = value => ((Uri)value).OriginalString,
        },
        [typeof(Slug)] = new("key", "up to 64 letters a to z, digits, hyphens and underscores", SlugOf, Text, Number)
        {
            Format = value => ((Slug)value).Text,
        },
        [typeof(Name)] = new("name", "a name that starts with a letter, such as AP or CO2, other than x, min, max, round and trunc", NameOf, Text)
        {
            Format = value => ((Name)value).Text,
        },
    };

    public static ScalarKind? KindOf(Type type) => type.IsEnum ? Kinds.GetOrAdd(type, ScalarKind.OfEnum) : Kinds.GetValueOrDefault(type);

    /// <summary>A lone point or comma is the decimal sign. The binder refuses that reading where the file casts doubt on it.</summary>
    private static decimal? Decimal(string text)
    {
        // Programs that write JSON give small numbers an exponent.
        if (text.AsSpan().ContainsAny('e', 'E'))
        {
            return decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && Exact.IsWithinLimits(value)
                ? value
                : null;
        }

        var number = TypedNumber.Read(text);
        return text.Contains(',') ? number.WithComma ?? number.WithPoint : number.WithPoint ?? number.WithComma;
    }

    private static int? Whole(string text) =>
        int.TryParse(text.Replace('−', '-'), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value) ? value : null;

    private static bool? Flag(string text) => text.ToUpperInvariant() switch
    {
        "TRUE" or "YES" or "JA" => true,
        "FALSE" or "NO" or "NEIN" => false,
        _ => null,
    };

    private static LastDay? LastDayOf(string text) => (text == "open" ? DateRange.LastDay : TypedDates.Date(text)) is { } day ? new(day) : null;

    private static AdjustmentDay? AdjustmentDayOf(string text) =>
        text == "change" ? new(Day: null)
        // A German reader means the start of a quarter by these, and not a day in January.
        : text is "01-04" or "01-07" or "01-10" ? null
        : MonthDay.TryParse(text) is { } day ? new(day)
        : null;

    private static Season? SeasonOf(string text) =>
        Ends(text) is [var from, var to] && MonthDay.TryParse(from) is { } first && MonthDay.TryParse(to == "02-29" ? "02-28" : to) is { } last
            ? new(first, last)
            : null;

    private static DateRange? MonthsOf(string text) =>
        Ends(text) is { Length: <= 2 } ends
        && TypedDates.Period(ends[0]) is { Length: not Frequency.Daily } first
        && TypedDates.Period(ends[^1]) is { Length: not Frequency.Daily } last
        && first.Start <= last.Start
            ? new(first.Start, last.Range.To)
            : null;

    private static MonthRange? MonthRangeOf(string text)
    {
        var range = (Ends(text).Select(Whole).ToArray(), text.Split('-', '/').Select(Whole).ToArray()) switch
        {
            ([int first, int last], _) => new MonthRange(first, last),
            (_, [> 0 and <= MaxMonths and int count, >= 0 and <= MaxMonths and int lag, > 0 and int holds]) => new(-count - lag, -lag - 1, holds),
            _ => null,
        };
        return range is { First: >= -MaxMonths, Last: <= MaxMonths } && range.First <= range.Last ? range : null;
    }

    private static RelativeYear? YearOf(string text) =>
        (text == "delivery" ? 0 : text == "previous" ? -1 : Whole(text)) is >= -10 and <= 0 and int offset ? new(offset) : null;

    private static Rounding? RoundingOf(string text) =>
        text.Split(' ', 2, StringSplitOptions.TrimEntries) is var parts
        && Whole(parts[0]) is >= 0 and <= Exact.MaxDecimals and int decimals
        && RoundingWords.TryGetValue(parts.ElementAtOrDefault(1) ?? "", out var mode)
            ? new(decimals, mode)
            : null;

    private static Uri? WebAddressOf(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https" ? uri : null;

    private static Slug? SlugOf(string text) => SlugPattern().IsMatch(text) ? new(text) : null;

    private static Name? NameOf(string text) => SymbolName.IsValid(text) ? new(SymbolName.Normalize(text)) : null;

    private static string[] Ends(string text) => RangeSign().Split(text);

    [GeneratedRegex(@"\s*\.\.(?!\.)\s*")]
    private static partial Regex RangeSign();

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9_-]{0,63}\z")]
    private static partial Regex SlugPattern();
}
