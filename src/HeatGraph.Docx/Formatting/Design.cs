using System.Xml.Linq;
using HeatGraph.Docx.Packaging;

namespace HeatGraph.Docx.Formatting;

/// <summary>What decides how a template's text looks, apart from the text itself.</summary>
internal sealed class Design
{
    private readonly Page widest;
    private readonly Dictionary<XElement, Page> pages = [];

    public Design(Package package)
    {
        var (main, theme) = (package.Xml(package.MainPart), package.Companion("theme"));
        Styles = new Styles(package.Companion("styles"));
        Typefaces = new Typefaces(Styles, theme, package.Companion("fontTable"));
        Paints = new Paints(Styles, theme, main.Child("background"));
        widest = main.Descendants(W.Section).Select(section => new Page(section)).MaxBy(page => page.Width) ?? new Page(null);
        Letterhead =
        [
            .. from link in package.RelationshipsOf(package.MainPart)
               where link is { LeadsToPart: true, Kind: "header" or "footer" }
               from shape in Shape.In(package.Xml(link.TargetPart), _ => widest)
               select shape,
        ];
    }

    public Styles Styles { get; }

    public Typefaces Typefaces { get; }

    public Paints Paints { get; }

    public double WidestPaper => widest.Width;

    /// <summary>The shapes of all headers and footers, which lie behind the main text.</summary>
    public List<Shape> Letterhead { get; }

    /// <summary>For a header or a note, which may stand in any section, the widest.</summary>
    public Page PageOf(XNode node)
    {
        if (node.BodyBlock() is not { } block)
        {
            return node is XElement element && element.Parent?.WordName() == "body" ? PageOfBlock(element) : widest;
        }

        return PageOfBlock(block);
    }

    // A section is described at its end.
    private Page PageOfBlock(XElement block)
    {
        if (!pages.ContainsKey(block))
        {
            var page = widest;
            foreach (var each in block.Parent!.Elements().Reverse())
            {
                var section = each.Name == W.Section ? each : each.Child("pPr").Child("sectPr");
                pages[each] = page = section is null ? page : new Page(section);
            }
        }

        return pages[block];
    }
}
