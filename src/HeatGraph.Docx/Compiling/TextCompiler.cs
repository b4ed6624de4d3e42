using System.Xml.Linq;
using HeatGraph.Docx.Checking;
using HeatGraph.Docx.Formatting;
using HeatGraph.Docx.Mending;
using HeatGraph.Docx.Packaging;
using HeatGraph.Docx.Rendering;

namespace HeatGraph.Docx.Compiling;

/// <summary>Compiles every part that can hold tags.</summary>
internal sealed class TextCompiler(Package package, Binding binding)
{
    private readonly Design design = new(package);
    private readonly Dictionary<string, OpenText> opened = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<TextPart> parts = [];

    public TextPart[] Compile()
    {
        var related = package.RelationshipsOf(package.MainPart).FindAll(link => link.LeadsToPart);
        List<Notes> notes = [];
        foreach (var link in related.Where(link => link.Kind is "footnotes" or "endnotes"))
        {
            var text = Open(link.TargetPart, link.Kind == "footnotes" ? new Message("TEMPLATE_FOOTNOTES") : new Message("TEMPLATE_ENDNOTES"));
            notes.Add(new Notes(link.Kind, parts.Count, text.Root, note => Story.Prepare(note, text)));
            Add(link.TargetPart, Story.Prepare(text.Root, text), isDisplayed: false, notes: []);
        }

        // Where the main text begins depends on the header's height.
        var mainText = Open(package.MainPart, new Message("TEMPLATE_MAIN_TEXT"));
        var margins = PrepareHeadersAndFooters(related);
        var headers = related.Where(link => link.Kind == "header").DistinctBy(link => link.Id)
            .ToDictionary(link => link.Id, link => opened[link.TargetPart].Root);
        var main = Story.Prepare(mainText.Root, mainText, () => AddressWindow.Keep(mainText, headers));
        Add(package.MainPart, main, isDisplayed: true, notes);

        var displayed = Visibility.DisplayedHeadersAndFooters(main.Sections, package.Companion("settings"));
        foreach (var (links, story) in margins)
        {
            Add(links.Key, story, links.Any(link => displayed.Contains(link.Id)), notes: []);
        }

        return [.. parts];
    }

    private List<(IGrouping<string, Relationship> Links, Story Story)> PrepareHeadersAndFooters(List<Relationship> related)
    {
        List<(IGrouping<string, Relationship>, Story)> stories = [];
        foreach (var kind in related.Where(link => link.Kind is "header" or "footer").GroupBy(link => link.Kind))
        {
            foreach (var (index, links) in kind.GroupBy(link => link.TargetPart).OrderBy(links => links.Key).Index())
            {
                var number = index + 1;
                var label = kind.Key == "header" ? new Message("TEMPLATE_HEADER", new { number }) : new Message("TEMPLATE_FOOTER", new { number });
                var text = Open(links.Key, label);
                stories.Add((links, Story.Prepare(text.Root, text)));
            }
        }

        return stories;
    }

    private OpenText Open(string name, Message label)
    {
        // A copy, because preparing cuts it up.
        var text = new OpenText(new XElement(package.Xml(name)), label, design, binding);
        if (!opened.TryAdd(name, text))
        {
            throw Problems.Damaged(new Message("DAMAGE_PART_WITH_TWO_ROLES", new { part = name }));
        }

        MarkupCheck.Apply(text);
        Tidying.Apply(text.Root);
        Controls.Unwrap(text);
        Fields.Mend(text);
        WordArt.Mend(text);
        return text;
    }

    private void Add(string name, Story story, bool isDisplayed, List<Notes> notes)
    {
        package.Unrelate(name, Relationship.IdsIn(package.Xml(name)).Except(opened[name].UsedIds));

        // A part without markers is all shell, and so is compressed only once.
        var isFixed = story.Content.Markers.Length == 0;
        var relationships = package.RelationshipList(name);
        parts.Add(new TextPart(
            name,
            new OpenPart(name, isFixed ? story.Content.Pieces[0] : "", story.EndTag),
            isFixed ? [] : new Binder(story.Content, isDisplayed, binding, notes).Bind(new Scope(binding.Model)),
            OpenPart.OfList(Package.RelationshipsName(name), relationships),
            relationships.HasElements,
            package.UnusedIdPrefix(name)));
    }
}
