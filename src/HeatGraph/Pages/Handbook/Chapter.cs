using System.Text;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace HeatGraph.Pages.Handbook;

/// <summary>One Markdown file of docs/de, which is embedded in the program.</summary>
/// <param name="Name">Its name in addresses: the file's, without the number that orders it.</param>
/// <param name="Title">Its first line.</param>
public sealed record Chapter(string Name, string Title, string Text)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().UsePipeTables().DisableHtml().Build();

    public static IReadOnlyList<Chapter> All { get; } = [.. EmbeddedFiles.In("handbook/").Select(file => Read(file.Name, file.Content))];

    /// <summary>Without a name, the first.</summary>
    public static Chapter? Find(string? name) => All.FirstOrDefault(chapter => name is null || chapter.Name == name);

    /// <summary>Its links lead to files, so that they also work in the repository. Here they become the server's addresses.</summary>
    public string ToHtml(Paths paths)
    {
        var document = Markdown.Parse(Text, Pipeline);
        foreach (var link in document.Descendants<LinkInline>())
        {
            if (link is { IsImage: true, Url: { } picture })
            {
                link.Url = paths.Asset(picture);
            }
            else if (link.Url is { } file && file.EndsWith(".md", StringComparison.Ordinal))
            {
                link.Url = paths.Handbook(NameOf(file));
            }
        }

        return document.ToHtml(Pipeline);
    }

    private static Chapter Read(string file, byte[] content)
    {
        var text = Encoding.UTF8.GetString(content);
        return new(NameOf(file), text[..text.IndexOf('\n')].Trim('#', ' ', '\r'), text);
    }

    private static string NameOf(string file) => Path.GetFileNameWithoutExtension(file).Split('-', 2)[^1];
}
