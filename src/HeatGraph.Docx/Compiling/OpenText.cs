using System.Xml.Linq;
using HeatGraph.Docx.Checking;
using HeatGraph.Docx.Formatting;
using HeatGraph.Docx.Model;

namespace HeatGraph.Docx.Compiling;

/// <summary>A part with text while it is checked and mended.</summary>
internal sealed class OpenText(XElement root, Message label, Design design, Binding binding)
{
    private readonly Dictionary<string, TagKind[]> kinds = new(StringComparer.OrdinalIgnoreCase);

    public XElement Root => root;

    public Places Places { get; } = new(root, label);

    public Design Design => design;

    public Binding Binding => binding;

    public TemplateRules Rules => binding.Rules;

    public Field Model => binding.Model;

    /// <summary>The ids of the relationships that its stories still refer to.</summary>
    public HashSet<string> UsedIds { get; } = [];

    public Message PlaceOf(XNode node) => node is TagMarker tag ? tag.Place : Places.Of((XElement)node);

    public void Refuse(XNode node, Message message) => binding.Problems.Add(PlaceOf(node), message);

    public void Warn(XNode node, Message message) => binding.Problems.Warn(PlaceOf(node), message);

    /// <summary>The paragraphs of one story that may print a value of a kind.</summary>
    public List<XElement> ParagraphsWith(TagKind kind, XElement story)
    {
        var tags = story.DescendantNodes().OfType<TagMarker>().Where(tag => tag.IsValue() && MayBe(tag, kind));
        return [.. tags.Select(tag => tag.Closest(W.Paragraph)).OfType<XElement>().Distinct()];
    }

    /// <summary>Goes by the tag's last name, since the loops around it are not resolved yet. An unknown name is taken as text.</summary>
    public bool MayBe(TagMarker tag, TagKind kind)
    {
        var name = tag.Tag.Name.Split('.')[^1];
        if (!kinds.TryGetValue(name, out var known))
        {
            var fields = Model.Descendants().Where(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
            kinds[name] = known = [.. fields.Select(field => field.Kind).DefaultIfEmpty(TagKind.Text)];
        }

        return known.Contains(kind);
    }
}
