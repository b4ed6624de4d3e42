using System.Text.RegularExpressions;

namespace HeatGraph.Pricing.Tariffs;

/// <summary>Brings a unit as a sheet prints it into the one spelling that <see cref="PriceUnit"/> has: money, quantity, period.</summary>
internal static partial class PrintedUnit
{
    private static readonly Dictionary<string, string> Words = new[]
    {
        "EUR € euro",
        "ct cent",
        "year a jahr jährlich jährl pa",
        "month monat monatlich mon mtl",
        "kW kwth",
        "kWh kwhth",
        "MW mwth",
        "MWh mwhth",
        "m2 qm",
        "m3 cbm",
        "m lfm trassenmeter",
        "h stunde std",
        "flat wohnung wohneinheit we",
        "meter zähler wärmezähler messgerät messstelle",
        "(l/h) lph",
        "(m3/h) m3ph",
    }
    .Select(line => line.Split(' '))
    .SelectMany(words => words.Skip(1), (words, printed) => (printed, words[0]))
    .ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>Words that only join the others, or say what the unit says already.</summary>
    private static readonly HashSet<string> Fillers = new(
        "je pro per und u im x netto anschluss hausanschluss stück fall einmalig wärme leistung wärmeleistung anschlussleistung wohnfläche"
            .Split(' '),
        StringComparer.OrdinalIgnoreCase);

    public static string Normalize(string text)
    {
        var plain = Flow().Replace(text.Replace('²', '2').Replace('³', '3').Replace("p.a.", "pa").Replace("p. a.", "pa"), " ${volume}ph ");
        var words = Separator().Split(plain.Replace("€", " € "))
            .Where(word => word.Length > 0 && !Fillers.Contains(word))
            .Select(word => Words.GetValueOrDefault(word, word));
        return string.Join('/', words.OrderBy(word => word is "year" or "month"));
    }

    [GeneratedRegex(@"\b(?<volume>l|m3)\s*/\s*h\b", RegexOptions.IgnoreCase)]
    private static partial Regex Flow();

    // Also between the parts of kWxJahr and kWa.
    [GeneratedRegex(@"[\s/()\[\]*×·⋅•.,_]+|(?<=kW|kWth|m2)x?(?=(?:a|Jahr|Monat)\b)")]
    private static partial Regex Separator();
}
