using System.Text.RegularExpressions;
using YamlDotNet.RepresentationModel;

namespace HeatGraph.Messages;

/// <summary>The words of every message, from the files in Catalogue/.</summary>
internal static partial class Catalogue
{
    private static readonly Lazy<Dictionary<string, Entry>> Loaded = new(() => Read().ToDictionary(entry => entry.Code));

    public static IReadOnlyDictionary<string, Entry> Entries => Loaded.Value;

    public static string Word(Message message, Reader reader) =>
        Placeholder().Replace(Entries[message.Code].For(reader), placeholder => Fill(placeholder, message, reader)).Trim();

    public static string Word(Enum member, Reader reader) => Entries[$"{member.GetType().Name}.{member}"].For(reader);

    /// <summary>"{name}" is a value, and "{name|one|many}" a word that agrees with it. A template's "{{tag}}" is text.</summary>
    [GeneratedRegex(@"(?<!\{)\{(?<name>[a-z]\w*)(\|(?<one>[^|{}]*)\|(?<many>[^|{}]*))?\}")]
    public static partial Regex Placeholder();

    private static string Fill(Match placeholder, Message message, Reader reader)
    {
        var parameter = message.Parameters[placeholder.Groups["name"].Value];
        if (!placeholder.Groups["one"].Success)
        {
            return parameter.For(reader);
        }
        return placeholder.Groups[parameter.Value == "1" ? "one" : "many"].Value;
    }

    private static IEnumerable<Entry> Read()
    {
        var assembly = typeof(Catalogue).Assembly;
        foreach (var file in assembly.GetManifestResourceNames())
        {
            using var text = new StreamReader(assembly.GetManifestResourceStream(file)!);
            var yaml = new YamlStream();
            yaml.Load(text);
            foreach (var (code, wordings) in (YamlMappingNode)yaml.Documents[0].RootNode)
            {
                yield return new(Text(code), ((YamlMappingNode)wordings).ToDictionary(pair => Text(pair.Key), pair => Text(pair.Value)));
            }
        }
    }

    private static string Text(YamlNode node) => ((YamlScalarNode)node).Value!;

    /// <param name="Wordings">By "en" and "de". "en-staff" and "de-staff" follow them, for those who can act on it.</param>
    internal sealed record Entry(string Code, Dictionary<string, string> Wordings)
    {
        public string For(Reader reader)
        {
            var language = reader.ReadsGerman ? "de" : "en";
            return reader.IsStaff && Wordings.TryGetValue($"{language}-staff", out var order) ? $"{Wordings[language]} {order}" : Wordings[language];
        }
    }
}
