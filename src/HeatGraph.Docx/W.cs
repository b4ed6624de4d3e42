using System.Xml.Linq;

namespace HeatGraph.Docx;

/// <summary>The vocabulary of WordprocessingML.</summary>
internal static class W
{
    public static readonly XNamespace Namespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    public static readonly XNamespace Vml = "urn:schemas-microsoft-com:vml";
    public static readonly XName Paragraph = Namespace + "p";
    public static readonly XName ParagraphProperties = Namespace + "pPr";
    public static readonly XName Run = Namespace + "r";
    public static readonly XName RunProperties = Namespace + "rPr";
    public static readonly XName Text = Namespace + "t";
    public static readonly XName Table = Namespace + "tbl";
    public static readonly XName Row = Namespace + "tr";
    public static readonly XName Cell = Namespace + "tc";
    public static readonly XName Section = Namespace + "sectPr";
    public static readonly XName BookmarkStart = Namespace + "bookmarkStart";
    public static readonly XName BookmarkEnd = Namespace + "bookmarkEnd";

    public static XName Name(string localName) => Namespace + localName;

    /// <summary>The element's name if it is one of Word's, for use in patterns.</summary>
    public static string? WordName(this XElement element) => element.Name.Namespace == Namespace ? element.Name.LocalName : null;

    public static XElement? Child(this XElement? element, string localName) => element?.Element(Namespace + localName);

    public static string? Setting(this XElement? element, string localName = "val") => element?.Attribute(Namespace + localName)?.Value;

    public static bool IsOn(this XElement? toggle) => toggle is not null && toggle.Setting() is not ("0" or "false" or "off");

    public static XElement? Closest(this XNode node, XName name) => node.Ancestors(name).FirstOrDefault();

    /// <summary>The paragraph or table of the main text that holds a node; null in a header or a note.</summary>
    public static XElement? BodyBlock(this XNode node) => node.Ancestors().FirstOrDefault(ancestor => ancestor.Parent?.WordName() == "body");

    /// <summary>Whether it is part of the copy of a drawing that Word keeps for older programs.</summary>
    public static bool IsInFallback(this XNode node) => node.Ancestors().Any(ancestor => ancestor.Name.LocalName == "Fallback");

    /// <summary>The cell or text box that a node stands in; null in running text.</summary>
    public static XElement? Container(this XNode node) => node.Ancestors().FirstOrDefault(ancestor => ancestor.WordName() is "tc" or "txbxContent");

    /// <summary>The first descendant of that name, in whichever of the drawing vocabularies.</summary>
    public static XElement? Find(this XElement? element, string localName) =>
        element?.Descendants().FirstOrDefault(descendant => descendant.Name.LocalName == localName);

    /// <summary>The first child of that name, in whichever of the drawing vocabularies.</summary>
    public static XElement? Own(this XElement? element, string localName) =>
        element?.Elements().FirstOrDefault(child => child.Name.LocalName == localName);

    /// <summary>An attribute without a namespace, as drawings have them.</summary>
    public static string? Plain(this XElement? element, string name) => element?.Attribute(name)?.Value;

    public static bool HasWords(this XElement run) => run.Elements(Text).Any(text => !string.IsNullOrWhiteSpace(text.Value));

    /// <summary>An element with attributes, given as names and values in turn.</summary>
    public static XElement New(string localName, params object[] settings) =>
        new(Name(localName), settings.Chunk(2).Select(pair => new XAttribute(Name((string)pair[0]), pair[1])));

    /// <summary>The element's properties, such as its rPr, begun if it has none.</summary>
    public static XElement Properties(this XElement element, string localName)
    {
        if (element.Child(localName) is null)
        {
            element.AddFirst(New(localName));
        }

        return element.Child(localName)!;
    }

    /// <summary>Sets a property. The schema wants it before those that are named.</summary>
    public static void Put(this XElement properties, XElement property, string successors)
    {
        properties.Elements(property.Name).Remove();
        var later = successors.Split(' ');
        var next = properties.Elements().FirstOrDefault(other => other.WordName() is not { } name || later.Contains(name));
        Action<object> add = next is null ? properties.Add : next.AddBeforeSelf;
        add(property);
    }

    /// <summary>A paragraph's own text elements, without those of the text boxes anchored in it.</summary>
    public static IEnumerable<XElement> OwnTexts(this XElement paragraph) =>
        paragraph.Descendants(Text).Where(text => text.Parent!.Name == Run && text.Closest(Paragraph) == paragraph);
}
