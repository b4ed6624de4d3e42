namespace HeatGraph.Docx.Tests;

public class MangledInputTests
{
    private const int Seed = 2026;

    private static readonly TemplateRules Rules = new() { Language = "de-DE", DraftTag = "draft", AddresseeTag = "title", EquationAsText = "" };

    [Fact]
    public void Flipped_bytes_are_refused_or_harmless()
    {
        var random = new Random(Seed);
        Assert.All(Enumerable.Range(0, 500), _ =>
        {
            var file = Sample().ToBytes();
            file[random.Next(file.Length)] = (byte)random.Next(256);
            AssertRefusedOrRendered(file);
        });
    }

    [Fact]
    public void Rearranged_markup_is_refused_or_harmless()
    {
        var random = new Random(Seed);
        Assert.All(Enumerable.Range(0, 1_000), _ =>
        {
            var template = Sample();
            var part = random.Next(2) == 0 ? Template.Main : template.Parts.Keys.ElementAt(random.Next(template.Parts.Count));
            template.Parts[part] = Rearrange(XElement.Parse(template.Parts[part]), random);
            AssertRefusedOrRendered(template.ToBytes());
        });
    }

    [Fact]
    public void Balanced_blocks_strewn_anywhere_are_refused_or_give_a_sound_document()
    {
        var random = new Random(Seed);
        var rendered = 0;
        for (var i = 0; i < 600; i++)
        {
            var slots = Enumerable.Range(0, 10).Select(_ => random.Next(2) == 0 ? "x" : "").ToArray();
            string[] tags = ["{{#each items}}", "{{#if isNew}}", "{{name}}", "{{#else}}", "{{/if}}", "{{/each}}"];
            foreach (var (tag, slot) in tags.Zip(tags.Select(_ => random.Next(slots.Length)).Order()))
            {
                slots[slot] += tag;
            }

            var table = Table(Row(slots[1..3]), Row(Blocks(slots[3..5]), slots[5]), Row(slots[6]), Row(slots[7..9]));
            if (CompileOrNull(new Template(slots[0], table, slots[9]).ToBytes()) is { } template)
            {
                Assert.DoesNotContain("{{", new Output(template.Render(Letter.With(i % 3), Template.Info)).Text);
                rendered++;
            }
        }

        Assert.InRange(rendered, 10, 590);
    }

    private static Template Sample() => new Template(
            P("{{#if draft}}", """<w:bookmarkStart w:id="1" w:name="a"/>""", "{{title}}{{/if}}", """<w:bookmarkEnd w:id="1"/>"""),
            Table(Row("{{#each items}}{{name}}", P(TextBox("{{title}}"), NoteMark(1), Field("PAGE"), "{{/each}}"))),
            P(FieldShowing(@"TOC \o ""1-3"" ", "Old"), FieldShowing("DATE", "1"), R("Hidden", "<w:vanish/>"), Floating(170, 9, 50, "{title}")),
            Styled("""<w:outlineLvl w:val="0"/>""", "{{formula}}", Watermark("{{title}}"), $"<w:sdt><w:sdtContent>{R("a")}</w:sdtContent></w:sdt>"),
            Section())
        .WithPart("styles", "styles", """<w:style w:type="paragraph" w:default="1"><w:rPr><w:color w:val="EEEEEE"/></w:rPr></w:style>""")
        .WithPart("header", "hdr", P("{{sender.name}}{{#if draft}}", Vml("position:absolute", "<v:imagedata/>"), "{{/if}}"))
        .WithPart("footnotes", "footnotes", Note(1, "{{name}}"));

    private static string Rearrange(XElement root, Random random)
    {
        var elements = root.Descendants().ToArray();
        var (one, other) = (elements[random.Next(elements.Length)], elements[random.Next(elements.Length)]);
        Action[] changes =
        [
            one.Remove,
            one.RemoveAttributes,
            () => one.Add(new XElement(other)),
            () => one.AddAfterSelf(new XElement(one)),
            () => one.ReplaceWith(one.Elements()),
            () => one.Name = other.Name,
            () => one.Attributes().LastOrDefault(attribute => attribute.Name.Namespace != XNamespace.Xml)?.SetValue("../%"),
        ];
        changes[random.Next(changes.Length)]();
        return root.ToString(SaveOptions.DisableFormatting);
    }

    private static void AssertRefusedOrRendered(byte[] file)
    {
        if (CompileOrNull(file) is { } template)
        {
            Assert.NotEmpty(template.Render(Letter.With(2), Template.Info).Bytes);
        }
    }

    private static DocxTemplate<Letter>? CompileOrNull(byte[] file)
    {
        try
        {
            return DocxTemplate<Letter>.Compile(file, Rules);
        }
        catch (TemplateException refusal)
        {
            Assert.NotEmpty(refusal.Problems);
            Assert.All(refusal.Problems, problem => Assert.DoesNotMatch(@"\b(the|is|has|of)\b", problem.Text!.For(new(Language.German))));
            return null;
        }
    }
}
