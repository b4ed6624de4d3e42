using System.Text.RegularExpressions;
using HeatGraph.Import;

namespace HeatGraph.Testing;

/// <summary>The examples in docs/cookbook.md, each as a whole file.</summary>
public static partial class Cookbook
{
    private static readonly string[] Sections = Repository.Read("docs/cookbook.md").Split("\n### ");

    public static string SharedIndices { get; } = FirstBlock(Sections[0]);

    public static IEnumerable<string> Titles => Sections.Skip(1).Select(section => section[..section.IndexOf('\n')]);

    public static string FirstBlock(string markdown) => YamlBlock().Match(markdown).Groups[1].Value;

    public static string FileOf(string title) => Wrap(FirstBlock(Section(title)));

    public static InputFile[] FilesOf(string title) => [Books.Text("shared.yaml", SharedIndices), Books.Text("test.yaml", FileOf(title))];

    public static IEnumerable<(string Question, string Answer)> Table(string title) =>
        Row().Matches(Section(title)).Skip(1).Select(row => (row.Groups[1].Value, row.Groups[2].Value));

    /// <summary>Puts a tariff's keys into a network. Its first line becomes line 8, or 9 if it has no first day of its own.</summary>
    public static string Wrap(string fragment)
    {
        var parts = fragment.Split("\nindices:\n");
        var tariffs = parts[0].Split("\ntariffs:\n");
        var tariff = tariffs[0].StartsWith("from:", StringComparison.Ordinal) ? tariffs[0] : "from: 2024-01-01\n" + tariffs[0];
        return "network:\n  key: test\n  name: Netz\n  supplier: Versorger\n  tariffs:\n    - key: standard\n      name: Tarif\n"
            + string.Concat(tariff.TrimEnd().Split('\n').Select(line => $"      {line}\n"))
            + string.Concat(tariffs.Skip(1).SelectMany(others => others.TrimEnd().Split('\n')).Select(line => $"  {line}\n"))
            + (parts.Length > 1 ? "indices:\n" + parts[1] : "");
    }

    private static string Section(string title) => Sections.Single(section => section.StartsWith(title + "\n", StringComparison.Ordinal));

    [GeneratedRegex("```yaml\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex YamlBlock();

    [GeneratedRegex(@"^\| (.+) \| (.+) \|$", RegexOptions.Multiline)]
    private static partial Regex Row();
}
