using HeatGraph.Docx.Model;

namespace HeatGraph.Docx;

public static class TagReference
{
    /// <summary>Every tag that a template for this model may use, in the order of declaration.</summary>
    public static IReadOnlyList<TagInfo> Of<TModel>() =>
    [
        .. ModelShape<TModel>.Root.Descendants().Select(field => new TagInfo(field.Tag, field.Kind, field.Description, field.Requirement)),
    ];
}

public sealed record TagInfo(string Tag, TagKind Kind, string Description, string? Requirement);

public enum TagKind
{
    /// <summary>A string or a <see cref="Phrase"/>.</summary>
    Text,
    Condition,

    /// <summary>A nested record, whose tags follow a dot.</summary>
    Group,
    List,
    Equation,
    Chart,
}
