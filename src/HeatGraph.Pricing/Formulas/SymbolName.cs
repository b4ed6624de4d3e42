using System.Text.RegularExpressions;

namespace HeatGraph.Pricing.Formulas;

/// <summary>Names in formulas. Letter case counts; the way a subscript is written does not.</summary>
public static partial class SymbolName
{
    private static readonly string[] BaseSuffixes = ["0", "alt", "_alt", "Alt", "Basis", "_Basis"];

    /// <summary>L₀ and L_0 become L0.</summary>
    public static string Normalize(string name) =>
        UnderscoreBeforeDigit().Replace(string.Concat(name.Select(c => IsSubscript(c) ? (char)(c - '₀' + '0') : c)), "");

    /// <summary>The name of a base value or base price: L0 for L.</summary>
    public static string BaseOf(string name) => name + "0";

    /// <summary>What sheets call the base of a name, the usual first: W0 and Walt for W, W1 or Wneu.</summary>
    public static IEnumerable<string> BasesOf(string name)
    {
        string[] stems = [name, CurrentSuffix().Replace(name, "")];
        return stems.SelectMany(stem => BaseSuffixes, (stem, suffix) => stem + suffix).Distinct();
    }

    /// <summary>Whether a formula can refer to it. A lone x is the multiplication sign.</summary>
    public static bool IsValid(string name) =>
        name.Length is > 0 and <= 40 && char.IsLetter(name[0]) && name.All(IsPart) && name != "x" && FunctionNamed(name) is null;

    internal static bool IsPart(char c) => char.IsLetter(c) || char.IsAsciiDigit(c) || c == '_' || IsSubscript(c);

    internal static Function? FunctionNamed(string name) => name.ToUpperInvariant() switch
    {
        "MIN" => Function.Min,
        "MAX" => Function.Max,
        "ROUND" => Function.Round,
        "TRUNC" => Function.Trunc,
        _ => null,
    };

    private static bool IsSubscript(char c) => c is >= '₀' and <= '₉';

    [GeneratedRegex("(?<=.)(1|_?(neu|Neu|aktuell|akt|n|t|i))$")]
    private static partial Regex CurrentSuffix();

    [GeneratedRegex("_+(?=[0-9])")]
    private static partial Regex UnderscoreBeforeDigit();
}
