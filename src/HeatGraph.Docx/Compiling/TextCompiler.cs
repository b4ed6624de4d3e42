using System.Xml.Linq;
using HeatGraph.Docx.Checking;
using HeatGraph.Docx.Formatting;
using HeatGraph.Docx.Model;
using HeatGraph.Docx.Packaging;
using HeatGraph.Docx.Rendering;

namespace HeatGraph.Docx.Compiling;

/// <summary>Compiles every part that can hold tags.</summary>
internal sealed class TextCompiler(Package package, Field model, Binding binding)
{
    private readonly Visibility visibility = new(package.Companion("styles"));
    private readonly List<TextPart> parts = [];
    private readonly Typefaces typefaces = new(new Styles(package.Companion("styles")), package.Companion("theme"), package.Companion("fontTable"));

    public TextPart[] Compile()
    {
        var related = package.RelationshipsOf(package.MainPart).FindAll(link => link.LeadsToPart);
        List<Notes> notes = [];
        foreach (var link in related.Where(link => link.Kind is "footnotes" or "endnotes"))
        {
            var label = link.Kind == "footnotes" ? new Message("TEMPLATE_FOOTNOTES") : new Message("TEMPLATE_ENDNOTES");
            var (root, prepare) = Open(link.TargetPart, label);
            notes.Add(new Notes(link.Kind, parts.Count, root, prepare));
            Add(link.TargetPart, prepare(root), isDisplayed: false, notes: []);
        }

        var main = Prepare(package.MainPart, new Message("TEMPLATE_MAIN_TEXT"));
        Add(package.MainPart, main, isDisplayed: true, notes);

        var displayed = Visibility.DisplayedHeadersAndFooters(main.Sections, package.Companion("settings"));
        foreach (var kind in related.Where(link => link.Kind is "header" or "footer").GroupBy(link => link.Kind))
        {
            foreach (var (index, links) in kind.GroupBy(link => link.TargetPart).OrderBy(links => links.Key).Index())
            {
                var number = index + 1;
                var label = kind.Key == "header" ? new Message("TEMPLATE_HEADER", new { number }) : new Message("TEMPLATE_FOOTER", new { number });
                Add(links.Key, Prepare(links.Key, label), links.Any(link => displayed.Contains(link.Id)), notes: []);
            }
        }

        return [.. parts];
    }

    private Story Prepare(string name, Message label)
    {
        var (root, prepare) = Open(name, label);
        return prepare(root);
    }

    private (XElement Root, Func<XElement, Story> Prepare) Open(string name, Message label)
    {
        if (parts.Exists(part => part.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            throw Problems.Damaged(new Message("DAMAGE_PART_WITH_TWO_ROLES", new { part = name }));
        }

        // A copy, because preparing cuts it up.
        var root = new XElement(package.Xml(name));
        var places = new Places(root, label);
        new MarkupCheck(places, binding.Problems).Apply(root);
        Tidying.Apply(root);
        binding.Fonts.UnionWith(typefaces.NeededFor(root));
        return (root, element => Story.Prepare(element, places, visibility, binding.Problems));
    }

    private void Add(string name, Story story, bool isDisplayed, List<Notes> notes)
    {
        // A part without markers is all shell, and so is compressed only once.
        var isFixed = story.Content.Markers.Length == 0;
        var relationships = package.RelationshipList(name);
        parts.Add(new TextPart(
            name,
            new OpenPart(name, isFixed ? story.Content.Pieces[0] : "", story.EndTag),
            isFixed ? [] : new Binder(story.Content, isDisplayed, binding, notes).Bind(new Scope(model)),
            OpenPart.OfList(Package.RelationshipsName(name), relationships),
            relationships.HasElements,
            package.UnusedIdPrefix(name)));
    }
}
