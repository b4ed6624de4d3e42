using System.Text.RegularExpressions;
using HeatGraph.Testing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HeatGraph.Messages.Tests;

/// <summary>Holds the catalogue to every "new Message(…)" in the source, whether or not another test reaches it.</summary>
public partial class CatalogueTests
{
    private static readonly List<SyntaxNode> Sources =
        [.. SourceFiles().Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file).GetRoot())];

    private static readonly List<Use> Uses = [.. Sources.SelectMany(UsesIn)];

    [Fact]
    public void Every_entry_has_both_languages_with_the_same_parameters()
    {
        Assert.All(Catalogue.Entries.Values, entry =>
        {
            string[] wanted = entry.Wordings.Count == 2 ? ["de", "en"] : ["de", "de-staff", "en", "en-staff"];
            Assert.Equal(wanted, entry.Wordings.Keys.Order(StringComparer.Ordinal));
            Assert.DoesNotContain(entry.Wordings.Values, string.IsNullOrWhiteSpace);
            Assert.Equal(ParametersOf(entry, Language.English), ParametersOf(entry, Language.German));
        });
    }

    [Fact]
    public void Every_use_names_an_entry_and_gives_exactly_its_parameters()
    {
        Assert.NotEmpty(Uses);
        Assert.All(Uses, use =>
        {
            Assert.True(Catalogue.Entries.ContainsKey(use.Code), "The catalogue has no such entry.");
            Assert.Equal(ParametersOf(Catalogue.Entries[use.Code], Language.English), use.Parameters);
        });
    }

    [Fact]
    public void Every_message_in_the_catalogue_is_used() =>
        Assert.Empty(Catalogue.Entries.Keys.Where(code => !code.Contains('.')).Except(Uses.Select(use => use.Code)));

    [Fact]
    public void An_enum_that_the_catalogue_words_has_all_its_members_worded()
    {
        var worded = Catalogue.Entries.Keys.Where(code => code.Contains('.')).ToList();
        var declared = Sources.SelectMany(source => source.DescendantNodes().OfType<EnumDeclarationSyntax>())
            .Where(type => worded.Exists(code => code.StartsWith($"{type.Identifier.Text}.", StringComparison.Ordinal)))
            .SelectMany(type => type.Members, (type, member) => $"{type.Identifier.Text}.{member.Identifier.Text}");

        Assert.NotEmpty(declared);
        Assert.Empty(declared.Except(worded));
    }

    [Fact]
    public void German_is_not_English_and_says_Sie() => Assert.All(
        Catalogue.Entries.Values,
        entry => Assert.DoesNotMatch(NotGerman(), Catalogue.Placeholder().Replace(entry.For(new(Language.German)), "")));

    private static string ParametersOf(Catalogue.Entry entry, Language language) =>
        Listed(Catalogue.Placeholder().Matches(entry.For(new(language))).Select(match => match.Groups["name"].Value));

    private static string Listed(IEnumerable<string> names) => string.Join(", ", names.Distinct().Order(StringComparer.Ordinal));

    private static IEnumerable<string> SourceFiles() => Directory.EnumerateFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
        .Where(file => !file.Split(Path.DirectorySeparatorChar).Contains("obj"));

    private static IEnumerable<Use> UsesIn(SyntaxNode source)
    {
        var creations = source.DescendantNodes().OfType<ObjectCreationExpressionSyntax>();
        foreach (var creation in creations.Where(creation => creation.Type.ToString() == nameof(Message)))
        {
            var arguments = creation.ArgumentList!.Arguments;
            var members = arguments.Skip(1).SelectMany(argument => ((AnonymousObjectCreationExpressionSyntax)argument.Expression).Initializers);
            var names = members.Select(member => (member.NameEquals?.Name ?? member.Expression).GetLastToken().ValueText);
            yield return new(Path.GetFileName(source.SyntaxTree.FilePath), arguments[0].ToString().Trim('"'), Listed(names));
        }
    }

    /// <summary>A quoted word is one to type, such as a key of the network file.</summary>
    [GeneratedRegex(@"(?<!„)\b(the|is|has|no|of|or|for|it|and|[Dd]u|[Dd]ein\w*)\b")]
    private static partial Regex NotGerman();

    private sealed record Use(string File, string Code, string Parameters);
}
