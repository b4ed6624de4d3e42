using HeatGraph.Import.Text;

namespace HeatGraph.Import.Tables;

/// <summary>The units that stand in headings and beside numbers, folded.</summary>
internal static class Units
{
    public const string Kwh = "kwh";
    public const string Mwh = "mwh";
    public const string CubicMetres = "m3";

    private static readonly Dictionary<string, string> Spellings = ((string[])["kWh", "MWh", "m³", "kW", "m²", "m³/h", "l/h", "EUR"])
        .ToDictionary(Words.Fold);

    public static string Spell(string unit) => Spellings.GetValueOrDefault(unit, unit);

    /// <summary>"1.250,00 €" is "1.250,00" and "eur". "Qp 1,5" is "1,5" and "qp".</summary>
    public static (string Number, string? Unit) Split(string text)
    {
        if (text is [] || (char.IsAsciiDigit(text[0]) && !text.Any(IsPartOfUnit)))
        {
            return (text, null);
        }

        var number = IsPartOfUnit(text[0])
            ? string.Concat(text.SkipWhile(letter => IsPartOfUnit(letter) || char.IsWhiteSpace(letter)))
            : string.Concat(text.TakeWhile(letter => !IsPartOfUnit(letter)));
        var unit = IsPartOfUnit(text[0]) ? text[..^number.Length] : text[number.Length..];
        return (number.Trim(), unit.Length > 0 ? Words.Fold(unit) : null);
    }

    private static bool IsPartOfUnit(char letter) => char.IsLetter(letter) || letter == '€';
}
