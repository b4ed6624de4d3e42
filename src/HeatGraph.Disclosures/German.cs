using System.Globalization;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures;

/// <summary>Figures, dates and units as German documents print them. The process has no de-DE culture and may have no time zones.</summary>
public static class German
{
    /// <summary>Keeps a figure and its unit on one line.</summary>
    private const char NoBreak = '\u00A0';

    private static readonly NumberFormatInfo Digits =
        NumberFormatInfo.ReadOnly(new() { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "−" });

    private static readonly string[] Formats = [.. Enumerable.Range(0, 29).Select(decimals => $"N{decimals}")];

    private static readonly string[] Months =
        ["Januar", "Februar", "März", "April", "Mai", "Juni", "Juli", "August", "September", "Oktober", "November", "Dezember"];

    /// <summary>For patterns that a template states.</summary>
    internal static DateTimeFormatInfo Calendar { get; } = DateTimeFormatInfo.ReadOnly(new()
    {
        ShortDatePattern = "dd.MM.yyyy",
        MonthNames = [.. Months, ""],
        MonthGenitiveNames = [.. Months, ""],
        AbbreviatedMonthNames = [.. Months.Select(month => month[..3]), ""],
        AbbreviatedMonthGenitiveNames = [.. Months.Select(month => month[..3]), ""],
        DayNames = ["Sonntag", "Montag", "Dienstag", "Mittwoch", "Donnerstag", "Freitag", "Samstag"],
        AbbreviatedDayNames = ["So", "Mo", "Di", "Mi", "Do", "Fr", "Sa"],
    });

    /// <summary>1.234,50: with exactly the decimals that the value has.</summary>
    public static string Number(decimal value) => value.ToString(Formats[value.Scale], Digits);

    /// <summary>A difference: +1,20 or −1,20.</summary>
    public static string Difference(decimal value, string? unit) => value > 0 ? $"+{Amount(value, unit)}" : Amount(value, unit);

    public static string Amount(decimal value, string? unit) => unit is null ? Number(value) : $"{Number(value)}{NoBreak}{unit}";

    public static string Euros(decimal value) => Amount(value.WithAtLeast(2), "€");

    public static string Percent(decimal value) => Amount(value, "%");

    /// <summary>01.07.2021</summary>
    public static string Date(DateOnly day) => $"{day.Day:00}.{day.Month:00}.{day.Year}";

    /// <summary>1. Juli 2021</summary>
    public static string LongDate(DateOnly day) => $"{Date(new MonthDay(day.Month, day.Day))} {day.Year}";

    /// <summary>1. Juli</summary>
    public static string Date(MonthDay day) => $"{day.Day}.{NoBreak}{Month(day.Month)}";

    public static string Month(int month) => Months[month - 1];

    /// <summary>01.01.–31.03.2021, or "ab 01.01.2021" without an end.</summary>
    public static string Period(DateRange days) => days switch
    {
        { End: null } => $"ab {Date(days.From)}",
        { Days: 1 } => Date(days.From),
        _ when days.From.Year == days.To.Year => $"{days.From.Day:00}.{days.From.Month:00}.–{Date(days.To)}",
        _ => $"{Date(days.From)}–{Date(days.To)}",
    };

    /// <summary>2021, 3. Quartal 2021, Juli 2021 or Juli bis November 2021 where the days are just that; else their dates.</summary>
    public static string PeriodName(DateRange days)
    {
        var (from, to) = (days.From, days.To);
        var (fromMonth, toMonth) = (Month(from.Month), Month(to.Month));
        if (from.Day != 1 || to.AddDays(1).Day != 1 || days.End is null)
        {
            return Period(days);
        }

        if (from.Year != to.Year)
        {
            return $"{fromMonth} {from.Year} bis {toMonth} {to.Year}";
        }

        return (to.Month - from.Month + 1) switch
        {
            1 => $"{fromMonth} {from.Year}",
            3 when to.Month % 3 == 0 => $"{to.Month / 3}.{NoBreak}Quartal {from.Year}",
            12 => $"{from.Year}",
            _ => $"{fromMonth} bis {toMonth} {to.Year}",
        };
    }

    /// <summary>ct/kWh, €/kW/Jahr</summary>
    public static string Unit(PriceUnit unit) => unit.For(new(Language.German));

    /// <summary>What a quantity is counted in; null for the connection as a whole.</summary>
    public static string? Unit(Quantity quantity) => quantity switch
    {
        Quantity.Heat => "kWh",
        Quantity.HotWater => "m³",
        Quantity.Capacity => "kW",
        Quantity.Area => "m²",
        Quantity.Flats => "Wohnung",
        Quantity.Meters => "Zähler",
        Quantity.Flow => "(l/h)",
        Quantity.Length => "m",
        Quantity.Hours => "h",
        _ => null,
    };

    /// <summary>The free-text unit of an index or constant, translated where it is one that prices have.</summary>
    public static string? Unit(string? unit) => unit is not null && PriceUnit.TryParse(unit) is { } known ? Unit(known) : unit?.Replace("EUR", "€");

    /// <summary>The date in Germany at that moment. Summer time runs between the last Sundays of March and October, from 01:00 UTC.</summary>
    public static DateOnly Today(DateTimeOffset now) => DateOnly.FromDateTime(GermanTime.At(now));
}
