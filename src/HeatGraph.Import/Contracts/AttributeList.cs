using System.Text.RegularExpressions;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.Contracts;

/// <summary>Any number of attributes in one cell, as "houseType=A|returnTemperature=50". Characters that would mislead are percent-encoded.</summary>
internal static partial class AttributeList
{
    public static string Write(IEnumerable<AttributeValue> attributes) =>
        string.Join('|', attributes.Select(attribute => $"{Encode(attribute.Key)}={Encode(attribute.Value)}"));

    /// <summary>Null if the text is no such list.</summary>
    public static List<AttributeValue>? Read(string text)
    {
        var pairs = text.Split('|', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=', StringSplitOptions.TrimEntries)).ToList();
        return pairs.TrueForAll(pair => pair is [not "", _])
            ? [.. pairs.Select(pair => new AttributeValue(Uri.UnescapeDataString(pair[0]), Uri.UnescapeDataString(pair[1])))]
            : null;
    }

    private static string Encode(string text) => Misleading().Replace(text, match => Uri.EscapeDataString(match.Value));

    [GeneratedRegex(@"[%|=]|^\s|\s\z")]
    private static partial Regex Misleading();
}
