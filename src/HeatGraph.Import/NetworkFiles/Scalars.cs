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
        [typeof(string)] = new("text", new Message("EXPECTED_TEXT"), text => text, Text, Number),
        [typeof(decimal)] = new("number", new Message("EXPECTED_NUMBER"), text => Decimal(text), Number, Text),
        [typeof(Amount)] = new("number, with or without unit", new Message("EXPECTED_NUMBER"), AmountOf, Number, Text),
        [typeof(int)] = new("whole number", new Message("EXPECTED_WHOLE_NUMBER"), text => Whole(text), "integer"),
        [typeof(bool)] = new("true, false", new Message("EXPECTED_FLAG"), text => Flag(text), "boolean")
        {
            Format = value => (bool)value ? "true" : "false",
        },
        [typeof(DateOnly)] = new("date", new Message("EXPECTED_DATE"), text => TypedDates.Date(text), Text)
        {
            Format = value => $"{value:O}",
        },
        [typeof(LastDay)] = new("date, open", new Message("EXPECTED_LAST_DAY"), LastDayOf, Text)
        {
            Format = value => value is LastDay { Day: var day } && day != DateRange.LastDay ? $"{day:O}" : "open",
        },
        [typeof(MonthDay)] = new("month-day", new Message("EXPECTED_MONTH_DAY"), text => MonthDay.TryParse(text), Text),
        [typeof(AdjustmentDay)] = new("month-day, change", new Message("EXPECTED_ADJUSTMENT_DAY"), AdjustmentDayOf, Text)
        {
            Format = value => ((AdjustmentDay)value).Day switch
            {
                { Month: 1, Day: > 1 and var day } => $"{day}.1.",
                var other => other?.ToString() ?? "change",
            },
        },
        [typeof(Season)] = new("month-day..month-day", new Message("EXPECTED_SEASON"), SeasonOf, Text)
        {
            Format = value => $"{((Season)value).From}..{((Season)value).To}",
        },
        [typeof(IndexPeriod)] = new("period", new Message("EXPECTED_PERIOD"), text => TypedDates.Period(text), Text, Number),
        [typeof(DateRange)] = new("period..period", new Message("EXPECTED_WHOLE_MONTHS"), text => MonthsOf(text), Text, Number)
        {
            Format = value => $"{((DateRange)value).From:yyyy-MM}..{((DateRange)value).To:yyyy-MM}",
        },
        [typeof(MonthRange)] = new("months", new Message("EXPECTED_MONTH_RANGE", new { most = MaxMonths }), MonthRangeOf, Text)
        {
            Format = value => $"{((MonthRange)value).First}..{((MonthRange)value).Last}",
        },
        [typeof(RelativeYear)] = new("previous, delivery, whole number", new Message("EXPECTED_RELATIVE_YEAR"), YearOf, Text, Number)
        {
            Format = value => ((RelativeYear)value).Offset switch { 0 => "delivery", -1 => "previous", var offset => $"{offset}" },
        },
        [typeof(Rounding)] = new("rounding", new Message("EXPECTED_ROUNDING"), RoundingOf, "integer", Text)
        {
            Format = value => $"{((Rounding)value).Decimals} {RoundingWords.First(word => word.Value == ((Rounding)value).Mode).Key}".Trim(),
        },
        [typeof(PriceUnit)] = new("unit", new Message("EXPECTED_UNIT"), PriceUnit.TryParse, Text),
        [typeof(Uri)] = new("address", new Message("EXPECTED_WEB_ADDRESS"), WebAddressOf, Text)
        {
            Format = value => ((Uri)value).OriginalString,
        },
        [typeof(Slug)] = new("key", new Message("EXPECTED_KEY"), SlugOf, Text, Number)
        {
            Format = value => ((Slug)value).Text,
        },
        [typeof(Name)] = new("name", new Message("EXPECTED_SYMBOL"), NameOf, Text)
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

    private static Amount? AmountOf(string text)
    {
        var (number, unit) = Amount.Split(text);
        return Amount.Of(Decimal(text)) ?? (Decimal(number) is { } value ? new(value, unit) : null);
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

    private static AdjustmentDay? AdjustmentDayOf(string text) => text switch
    {
        "change" => new(Day: null),
        // A German reader means the start of a quarter by these, and not a day in January.
        "01-04" or "01-07" or "01-10" => null,
        _ => MonthDay.TryParse(text) is { } day ? new(day) : null,
    };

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

    private static RelativeYear? YearOf(string text) => text switch
    {
        "delivery" => new(0),
        "previous" => new(-1),
        _ => Whole(text) is >= -10 and <= 0 and int offset ? new(offset) : null,
    };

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
