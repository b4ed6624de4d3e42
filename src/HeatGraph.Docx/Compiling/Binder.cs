using HeatGraph.Docx.Checking;
using HeatGraph.Docx.Model;
using HeatGraph.Docx.Rendering;

namespace HeatGraph.Docx.Compiling;

/// <summary>Resolves a story's tags against the model and turns it into steps.</summary>
/// <remarks>It reads on past every fault, unbalanced blocks included, so that all unknown tags are reported at once.</remarks>
internal sealed class Binder(CutXml xml, bool isDisplayed, Binding binding, IReadOnlyList<Notes> notes)
{
    private int next;

    private Problems Problems => binding.Problems;

    /// <param name="scope">Null within a loop over an unknown list, where names cannot be judged.</param>
    public Step[] Bind(Scope? scope)
    {
        List<Step> steps = [];
        while (next < xml.Pieces.Length)
        {
            steps.AddRange(BindBranch(scope, out _));
        }

        return [.. steps];
    }

    private Step[] BindBranch(Scope? scope, out TagMarker? end)
    {
        List<Step?> steps = [];
        end = null;
        while (end is null && next < xml.Pieces.Length)
        {
            steps.Add(xml.Pieces[next] is { Length: > 0 } piece ? new Literal(piece) : null);
            switch (xml.Markers.ElementAtOrDefault(next++))
            {
                case StepMarker marker:
                    steps.Add(marker.Step);
                    break;
                case NoteMarker marker:
                    steps.Add(BindNote(marker, scope));
                    break;
                case TagMarker { Date: { } pattern } marker:
                    steps.Add(new PrintDate(pattern, binding.Rules.Dates, binding.FormatOf(marker.RunProperties)));
                    break;
                case TagMarker { Typed: { } typed } marker:
                    steps.Add(BindLoose(marker, typed, scope));
                    break;
                case TagMarker { Tag.Role: TagRole.Value } marker:
                    steps.Add(BindValue(marker, scope));
                    break;
                case TagMarker { Tag.Role: TagRole.Open } marker:
                    steps.Add(marker.Tag.Keyword == Tag.Each ? BindLoop(marker, scope) : BindChoice(marker, scope));
                    break;
                case TagMarker marker:
                    end = marker;
                    break;
            }
        }

        return [.. steps.OfType<Step>()];
    }

    private Step? BindLoose(TagMarker marker, string typed, Scope? scope)
    {
        if (scope?.Resolve(marker.Tag.Name) is { Target.Kind: TagKind.Text })
        {
            Problems.Warn(marker.Place, new Message("TAG_WITH_WRONG_BRACES", new { typed, tag = marker.Tag }));
            return BindValue(marker, scope);
        }

        Problems.Warn(marker.Place, new Message("TEMPLATE_STRAY_WORDS", new { words = typed }));
        return new PrintWords(typed, binding.FormatOf(marker.RunProperties));
    }

    private Step? BindValue(TagMarker marker, Scope? scope)
    {
        if (scope is null || Resolve(marker, scope) is not { } reference)
        {
            return null;
        }

        if (AdviceIfUnprintable(marker.Tag, reference.Target) is { } advice)
        {
            Problems.Add(marker.Place, new Message("TAG_UNPRINTABLE", new { tag = marker.Tag, hint = advice }));
            return null;
        }

        var evidence = binding.Record(isDisplayed && marker.IsVisible ? scope.EvidenceFor(reference) : []);
        var print = new Print(reference, binding.FormatOf(marker.RunProperties), marker.Parent?.WordName() == "hyperlink", evidence);
        if (marker.Obstacle is { } obstacle)
        {
            binding.Obstacles.TryAdd(reference.Target.Tag, Problems.Placed(marker.Place, obstacle));
        }

        var sign = isDisplayed && marker.IsVisible ? reference.Target.SignedBy : null;
        var direction = sign is null ? null : Captions.Review(marker, sign, scope, Problems);
        return direction is null ? print : new Sequence([print, direction]);
    }

    private Loop? BindLoop(TagMarker open, Scope? scope)
    {
        var list = Resolve(open, scope);
        if (list is { Target.Kind: not TagKind.List })
        {
            Problems.Add(open.Place, new Message("TAG_NOT_A_LIST", new { name = open.Tag.Name }));
            list = null;
        }

        var body = BindBranch(list is null ? null : scope?.Within(list), out var end);
        var whenEmpty = BindElse(end, scope);
        return list is null ? null : new Loop(list, body, whenEmpty);
    }

    private Choice? BindChoice(TagMarker open, Scope? scope)
    {
        var condition = Resolve(open, scope);
        var first = BindBranch(scope, out var end);
        var second = BindElse(end, scope);
        if (condition is null)
        {
            return null;
        }

        var (whenTrue, whenFalse, trueStart) = open.Tag.Keyword == Tag.Unless ? (second, first, end) : (first, second, open);

        // A condition has no text of its own: it is shown by the words that it lets in.
        var isShown = isDisplayed && trueStart is { Tag.Role: not TagRole.Close, IsVisible: true }
            && condition.Target is { Kind: TagKind.Condition, Requirement: not null };
        return new Choice(condition, whenTrue, whenFalse, binding.Record(isShown ? [new Evidence(condition.Target, condition.Frame)] : []));
    }

    private Step[] BindElse(TagMarker? end, Scope? scope) => end?.Tag.Role is TagRole.Else ? BindBranch(scope, out _) : [];

    private WriteNote? BindNote(NoteMarker marker, Scope? scope)
    {
        var part = notes.FirstOrDefault(candidate => candidate.Kind == marker.Kind);
        if (part?.Take(marker.Id) is not { } note)
        {
            Problems.Add(marker.Place, new Message("TEMPLATE_NOTE_MISSING"));
            return null;
        }

        var steps = new Binder(note.Content, isDisplayed && marker.IsVisible, binding, notes: []).Bind(scope);
        return new WriteNote(part.Index, part.LastReservedId, [.. steps, new Literal(note.EndTag)]);
    }

    private Reference? Resolve(TagMarker marker, Scope? scope)
    {
        var reference = scope?.Resolve(marker.Tag.Name);
        if (scope is not null && reference is null)
        {
            Problems.Add(marker.Place, new Message("TAG_UNKNOWN", new { tag = marker.Tag, hint = scope.AdviceOn(marker.Tag.Name) }));
        }

        return reference;
    }

    private static Message? AdviceIfUnprintable(Tag tag, Field field) => field.Kind switch
    {
        TagKind.Condition => new Message("HINT_TAG_IS_CONDITION", new { opener = new Tag(TagRole.Open, "if", tag.Name) }),
        TagKind.List => new Message("HINT_TAG_IS_LIST", new { opener = new Tag(TagRole.Open, Tag.Each, tag.Name) }),
        TagKind.Group => new Message("HINT_TAG_IS_GROUP", new { parts = field.Members.Select(member => member.Name) }),
        _ => null,
    };
}
