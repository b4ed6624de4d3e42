using System.IO.Compression;
using System.Text;

namespace HeatGraph.Docx.Tests.Support;

/// <summary>Builds a small DOCX. Its main part has an unusual name, so that every test depends on following relationships.</summary>
internal sealed class Template
{
    public const string Main = "word/document2.xml";
    public const string Types = "[Content_Types].xml";
    public const string RootRelationships = "_rels/.rels";

    private const string MainRelationships = "word/_rels/document2.xml.rels";
    private const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string WordType = "application/vnd.openxmlformats-officedocument.wordprocessingml";
    private const string Namespaces = $"xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\" xmlns:r=\"{Office}\"";
    private const string Relationships = """<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">""";

    public Template(params string[] blocks) => Parts = new()
    {
        [Types] = $"""
            <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Override PartName="/{Main}" ContentType="{WordType}.document.main+xml"/></Types>
            """,
        [RootRelationships] =
            $"""{Relationships}<Relationship Id="main" Type="{Office}/officeDocument" Target="{Main}"/></Relationships>""",
        [MainRelationships] = $"{Relationships}</Relationships>",
        [Main] = $"<w:document {Namespaces}><w:body>{Markup.Blocks(blocks)}</w:body></w:document>",
    };

    public static DocumentInfo Info { get; } = new("Q & A", "Works", new DateTimeOffset(2026, 1, 2, 4, 0, 0, TimeSpan.FromHours(1)));

    public Dictionary<string, string> Parts { get; }

    public TemplateRules Rules { get; init; } = new();

    public Template WithPart(string kind, string root, string content)
    {
        Parts[$"word/{kind}.xml"] = $"<w:{root} {Namespaces}>{content}</w:{root}>";
        return Replace(Types, "</Types>", $"""<Override PartName="/word/{kind}.xml" ContentType="{WordType}.{kind}+xml"/></Types>""")
            .WithRelationship(kind, $"{kind}.xml", "Internal");
    }

    public Template WithRelationship(string kind, string target, string mode) => Replace(
        MainRelationships,
        "</Relationships>",
        $"""<Relationship Id="{kind}" Type="{Office}/{kind}" Target="{target}" TargetMode="{mode}"/></Relationships>""");

    public Template Replace(string part, string old, string replacement)
    {
        Parts[part] = Parts[part].Replace(old, replacement);
        return this;
    }

    public byte[] ToBytes()
    {
        var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in Parts)
            {
                var entry = zip.CreateEntry(name);
                entry.LastWriteTime = Info.Created;
                using var stream = entry.Open();
                stream.Write(Encoding.UTF8.GetBytes(content));
            }
        }

        return file.ToArray();
    }

    public Output Render<TModel>(TModel model) => new(DocxTemplate<TModel>.Compile(ToBytes(), Rules).Render(model, Info));

    /// <summary>The codes of its warnings, with spaces between them.</summary>
    public string Warnings<TModel>() =>
        string.Join(' ', DocxTemplate<TModel>.Compile(ToBytes(), Rules).Warnings.Select(warning => warning.Text!.Code));

    public IReadOnlyList<TemplateProblem> Problems() =>
        Assert.Throws<TemplateException>(() => DocxTemplate<Letter>.Compile(ToBytes())).Problems;
}
