using System.Xml.Linq;
using HeatGraph.Docx.Compiling;
using HeatGraph.Docx.Rendering;

namespace HeatGraph.Docx.Checking;

/// <summary>Reads the words around an amount without a sign, for the direction that a reader will take it to have.</summary>
internal static class Captions
{
    /// <summary>Null where the amount's own label, or neutral words, stand beside it.</summary>
    public static CheckDirection? Review(TagMarker amount, SignedByAttribute sign, Scope scope, Problems problems)
    {
        var name = amount.Tag.Name[..(amount.Tag.Name.LastIndexOf('.') + 1)] + sign.Label;
        if (scope.Resolve(name) is not { } label || amount.Closest(W.Paragraph) is not { } paragraph)
        {
            return null;
        }

        var near = Around(paragraph).ToList();
        if (near.Exists(ShowsLabel))
        {
            return null;
        }

        var words = string.Join(' ', near.Select(element => element.Value));
        var directions = sign.Directions.Select(direction => direction.Split('|')).ToList();
        var named = directions.FindAll(synonyms => synonyms.Any(word => words.Contains(word, StringComparison.OrdinalIgnoreCase)));
        if (named.Count != 1 && ShowsLabel(paragraph.AncestorsAndSelf().Last()))
        {
            return null;
        }

        var reading = (named is [var only] ? only : directions[0])[0];
        var wanted = amount.Tag with { Name = label.Target.Tag };
        var remark = new Message("TEMPLATE_DIRECTION_FIXED", new { amount = amount.Tag, reading, label = wanted });
        problems.Warn(amount.Place, remark);
        var omission = new Omission(label.Target.Tag, sign.Requirement) { Cause = Problems.Placed(amount.Place, remark) };
        return new CheckDirection(label, [.. directions.Select(synonyms => synonyms[0]).Where(other => other != reading)], omission);

        bool ShowsLabel(XElement element) =>
            element.Words().OfType<TagMarker>().Any(tag => tag.IsVisible && scope.Resolve(tag.Tag.Name)?.Target == label.Target);
    }

    /// <summary>The paragraph and the one before it; in a table, the row and the cell above.</summary>
    private static IEnumerable<XElement> Around(XElement paragraph)
    {
        if (paragraph.Parent is not { Parent: { } row } cell || cell.Name != W.Cell)
        {
            return paragraph.ElementsBeforeSelf(W.Paragraph).TakeLast(1).Append(paragraph);
        }

        var column = cell.ElementsBeforeSelf(W.Cell).Count();
        return row.ElementsBeforeSelf(W.Row).TakeLast(1).Elements(W.Cell).Skip(column).Take(1).Append(row);
    }
}
