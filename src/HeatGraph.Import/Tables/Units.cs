using System.Text.RegularExpressions;
using HeatGraph.Import.Text;

namespace HeatGraph.Import.Tables;

/// <summary>The units that stand in headings and beside numbers, folded.</summary>
internal static partial class Units
{
    public const string Kwh = "kwh";
    public const string Mwh = "mwh";
    public const string Wh = "wh";
    public const string Gj = "gj";
    public const string Mj = "mj";
    public const string CubicMetres = "m3";

    /// <summary>The units of a counter. A heading is known by its ending, so Wh comes after kWh.</summary>
    public static readonly string[] OfCounters = [Kwh, Mwh, Wh, Gj, Mj, CubicMetres];

    private static readonly Dictionary<string, string> Spellings =
        ((string[])["kWh", "MWh", "Wh", "GJ", "MJ", "m³", "kW", "m²", "m³/h", "l/h", "EUR"]).ToDictionary(Words.Fold);

    private static readonly Dictionary<string, string> Denominators = Words.Meaning(
        ("hl", "Hektoliter,100 l,100 Liter"), ("l", "Liter"), ("t", "Tonne,tCO2,tCO2e"), ("kWh", "kWh,Kilowattstunde"), ("MWh", "MWh,Megawattstunde"),
        ("month", "Monat"), ("year", "Jahr,a"), ("h", "Stunde,Std,hour"), ("m2", "m²,qm"), ("m3", "m³"));

    public static string Spell(string unit) => Spellings.GetValueOrDefault(unit, unit);

    /// <summary>"1.250,00 €" is "1.250,00" and "eur". "Qp 1,5" is "1,5" and "qp".</summary>
    public static (string Number, string? Unit) Split(string text)
    {
        if (text is [] || (char.IsAsciiDigit(text[0]) && (!text.Any(IsPartOfUnit) || TypedNumber.Read(text).IsNumber)))
        {
            return (text, null);
        }

        var number = IsPartOfUnit(text[0])
            ? string.Concat(text.SkipWhile(letter => IsPartOfUnit(letter) || char.IsWhiteSpace(letter)))
            : string.Concat(text.TakeWhile(letter => !IsPartOfUnit(letter)));
        var unit = IsPartOfUnit(text[0]) ? text[..^number.Length] : text[number.Length..];
        return (number.Trim(), unit.Length > 0 ? Words.Fold(unit) : null);
    }

    /// <summary>The unit that words such as "Stände in MWh" give to counters. One that follows a number belongs to that number.</summary>
    public static string? OfCounterIn(string text) =>
        CounterUnit().Matches(text).Select(match => Words.Fold(match.Value)).Distinct().ToList() is [var only] ? only : null;

    /// <summary>The unit that words such as "Preise in Euro je Hektoliter" give to prices, as EUR/hl, and the words without it.</summary>
    public static (string Words, string? Unit) OfPriceIn(string text)
    {
        if (PriceUnit().Match(text) is not { Success: true } match)
        {
            return (text, null);
        }

        var money = match.Groups["cents"].Success ? "ct" : "EUR";
        var pers = match.Groups["per"].Captures.Select(per => Denominators.GetValueOrDefault(Words.Fold(per.Value), per.Value));
        var unit = string.Join('/', [money, .. pers]);
        return (text.Remove(match.Index, match.Length).Trim(' ', ',', '-'), unit);
    }

    /// <summary>Whether two prices' units differ in what both of them state. "EUR" alone says nothing about what it is per.</summary>
    public static bool Differ(string? unit, string? other) => OfPriceIn(unit ?? "").Unit is { } a && OfPriceIn(other ?? "").Unit is { } b
        && a.Split('/').Zip(b.Split('/')).Any(pair => !pair.First.Equals(pair.Second, StringComparison.OrdinalIgnoreCase));

    private static bool IsPartOfUnit(char letter) => char.IsLetter(letter) || letter == '€';

    /// <summary>"GJ 2025" is a Geschäftsjahr.</summary>
    [GeneratedRegex("""
        (?<![\p{L}/]|[0-9]\ ?(?<!\b20[0-9]{2}\ ))([kMG]Wh|m[3³])(?![\p{L}/])
        | (?<=^|\bin\ |[(\[]|Einheit:?\ )(Wh|[MG]J)(?![\p{L}/]|\ ?[0-9])
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex CounterUnit();

    [GeneratedRegex("""
        [(\[]?(\bin\ )?(?<![\p{L}-]|[0-9],[0-9]+\ ?)(EUR|Euro|€|(?<cents>ct|Cent))(?![\p{L}-])
        ((\ ?/\ ?|\ (je|pro|per)\ )(?<per>(1000?\ ?)?[\p{L}0-9²³]+|\(l/h\)))*[)\]]?
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex PriceUnit();
}
