using System.Text;

namespace HeatGraph.Disclosures.Tests;

/// <summary>What holds for every kind of document, and for the pages of the manual that are written from the code.</summary>
public class FormTests
{
    public static TheoryData<DocumentKind> Kinds => MandatoryItemTests.Kinds;

    [Theory]
    [MemberData(nameof(Kinds))]
    public void It_is_A4_in_German_with_a_title_headings_header_rows_and_page_numbers(DocumentKind kind)
    {
        var (document, printed) = (Complete.Document(kind), Complete.Document(kind).Final());
        IEnumerable<string> Values(string element, string attribute) => printed.All(element).Attributes(Printed.W + attribute).Select(a => a.Value);

        Assert.Equal(["11906", "16838"], [.. Values("pgSz", "w"), .. Values("pgSz", "h")]);
        Assert.Contains("de-DE", Values("lang", "val"));
        Assert.Equal(document.Title, printed.Parts["docProps/core.xml"].Elements().Single(part => part.Name.LocalName == "title").Value);
        Assert.Contains("Heading1", Values("pStyle", "val"));
        Assert.NotEmpty(printed.All("tblHeader"));
        Assert.Contains(" PAGE ", printed.All("instrText").Select(field => field.Value));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_same_data_template_and_day_of_issue_give_the_same_bytes(DocumentKind kind)
    {
        byte[] At(int hours) => (Complete with { IssuedAt = Today.AddHours(hours) }).Document(kind).Bytes(DocumentMode.Final);

        Assert.Equal(At(0), At(5));
        Assert.NotEqual(At(0), At(24));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_correction_names_the_version_that_it_replaces(DocumentKind kind)
    {
        new Printed(Complete.Document(kind).Render(DocumentTemplate.BuiltIn(kind), DocumentMode.Final, Day("2026-03-02")).Bytes)
            .Shows("Sie ersetzt die Fassung vom 02.03.2026.");
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Its_figures_survive_the_archive_and_ignore_a_change_of_wording(DocumentKind kind)
    {
        var archived = Figures.Read(Complete.Document(kind).Render(DocumentTemplate.BuiltIn(kind), DocumentMode.Final).DataJson);
        var renamed = Complete.With(network => network with { Name = "Anders", Provisions = [] }) with { IssuedAt = Today.AddYears(1) };

        Assert.Equal(archived.Sha256, renamed.Document(kind).Figures.Sha256);
        Assert.NotEmpty(Complete.WithoutGasOf("2025-01").Document(kind).Figures.ChangesSince(archived));
    }

    /// <summary>The catalogue's own tests hold each entry to both languages.</summary>
    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_tag_is_described_in_English_and_in_German(DocumentKind kind) => Assert.All(DocumentTemplate.TagsOf(kind), tag =>
    {
        Assert.True(tag.DescriptionText is not null, $"Catalogue/tags.yaml has no entry for {tag.Tag}.");
        Assert.NotEqual(tag.Description, tag.DescriptionText.For(new(Language.German)));
    });

    [Fact]
    public void The_tag_reference_is_current()
    {
        var page = new StringBuilder("""
            # Tags

            Every tag that a template may use. This page is generated from the code, as is the query `templateTags`.
            [Editing a template](templates.md) explains the syntax, and [the law](law.md) the items in the last column.
            Within `{{#each prices}}`, the tag `prices.name` may be shortened to `name`.

            """);
        foreach (var kind in Enum.GetValues<DocumentKind>())
        {
            page.Append($"\n## {Name(kind)}\n\n| Tag | Kind | Shows | Mandatory for |\n|---|---|---|---|\n").AppendJoin(
                "", DocumentTemplate.TagsOf(kind).Select(tag => $"| `{tag.Tag}` | {tag.Kind} | {tag.Description} | {tag.Requirement} |\n"));
        }

        Assert.Equal(Repository.Generated("docs/tags.md", page.ToString()), page.ToString());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_manual_maps_every_item_to_its_provision(DocumentKind kind)
    {
        var section = string.Concat(Repository.Read("docs/law.md").Split("\n## ")
            .Where(text => text.StartsWith(Name(kind), StringComparison.Ordinal) || text.StartsWith("Every document", StringComparison.Ordinal)));

        Assert.All(Complete.Document(kind).Check().Items, item =>
            Assert.Contains($"| {item.Id}{(item.IsBlocking ? "" : ", warns")} | {item.Citation} |", section));
    }

    private static string Name(DocumentKind kind) => kind switch
    {
        DocumentKind.PriceSheet => "Price sheet",
        DocumentKind.BillingInformation => "Billing information",
        DocumentKind.MonthlyInformation => "Monthly information",
        _ => "Price-change notice",
    };
}
