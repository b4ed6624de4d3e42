using Fastenshtein;
using HeatGraph.Docx.Model;

namespace HeatGraph.Docx.Compiling;

/// <summary>The names that a tag can use: those of the innermost loop's item, then those further out.</summary>
internal sealed class Scope
{
    private const int LongestComparison = 200;

    private readonly Field item;
    private readonly Scope? outer;
    private readonly Reference? list;
    private readonly int frame;

    public Scope(Field model) => item = model;

    private Scope(Scope outer, Reference list)
    {
        (this.outer, this.list) = (outer, list);
        item = list.Target.Item!;
        frame = outer.frame + 1;
    }

    private Field Model => outer?.Model ?? item;

    public Scope Within(Reference loop) => new(this, loop);

    public Reference? Resolve(string name)
    {
        if (name == Tag.CurrentItem)
        {
            return outer is null ? null : new Reference(frame, [], item);
        }

        // The reference lists full paths, so "prices.name" works inside the loop over prices just as "name" does.
        var isFullPath = name.StartsWith(item.Tag + ".", StringComparison.OrdinalIgnoreCase);
        return Follow(name) ?? (isFullPath ? Follow(name[(item.Tag.Length + 1)..]) : null) ?? outer?.Resolve(name);
    }

    /// <summary>The mandatory fields that printing the reference shows: itself, and the groups and items it is in.</summary>
    public IEnumerable<Evidence> EvidenceFor(Reference reference)
    {
        if (reference.Frame < frame)
        {
            return outer!.EvidenceFor(reference);
        }

        var fields = reference.Path.Concat(reference.Target.Includes).Where(field => field is { Requirement: not null, Item: null });
        var own = (list?.Target.Requirement is null ? fields : fields.Append(item)).Select(field => new Evidence(field, frame));
        return list is null ? own : own.Concat(outer!.EvidenceFor(list));
    }

    public Message AdviceOn(string unknown)
    {
        if (unknown == Tag.CurrentItem)
        {
            return new Message("HINT_TAG_IS_CURRENT_ITEM");
        }

        var home = Model.Descendants().FirstOrDefault(field => field.Item is { } listItem && NamesIn(listItem).Any(name =>
            unknown.Equals(name, StringComparison.OrdinalIgnoreCase)
            || unknown.Equals($"{field.Tag}.{name}", StringComparison.OrdinalIgnoreCase)));
        if (home is not null)
        {
            return new Message("HINT_TAG_BELONGS_TO_LIST", new { opener = new Tag(TagRole.Open, Tag.Each, home.Tag) });
        }

        var spelling = new Levenshtein(unknown[..Math.Min(unknown.Length, LongestComparison)].ToLowerInvariant());
        var nearest = Names().MinBy(name =>
            name.EndsWith("." + unknown, StringComparison.OrdinalIgnoreCase) ? 0 : spelling.DistanceFrom(name.ToLowerInvariant()));
        return nearest is null ? new Message("HINT_REMOVE_TAG") : new Message("HINT_NEAREST_TAG", new { name = nearest });
    }

    private static IEnumerable<string> NamesIn(Field group) =>
        group.Members.SelectMany(member => NamesIn(member).Select(name => $"{member.Name}.{name}").Prepend(member.Name));

    private IEnumerable<string> Names() => NamesIn(item).Concat(outer?.Names() ?? []);

    private Reference? Follow(string name)
    {
        List<Field> path = [];
        foreach (var segment in name.Split('.'))
        {
            if ((path.LastOrDefault() ?? item).Member(segment) is not { } member)
            {
                return null;
            }

            path.Add(member);
        }

        return new Reference(frame, [.. path], path[^1]);
    }
}
