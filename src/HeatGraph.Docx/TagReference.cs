using HeatGraph.Docx.Model;

namespace HeatGraph.Docx;

public static class TagReference
{
    /// <summary>Every tag that a template for this model may use, in the order of declaration.</summary>
    public static IReadOnlyList<TagInfo> Of<TModel>() =>
    [
        .. from field in ModelShape<TModel>.Root.Descendants()
           select new TagInfo(field.Tag, field.Kind, field.Description, field.Requirement) { DescriptionText = field.DescriptionText },
    ];
}

/// <summary>A tag that a template may use.</summary>
/// <param name="Tag">Its name, as it stands between double braces.</param>
/// <param name="Kind">What sort of value it has.</param>
/// <param name="Description">What it shows.</param>
/// <param name="Requirement">The requirements that make it mandatory; null if a template may leave it out.</param>
public sealed record TagInfo(string Tag, TagKind Kind, string Description, string? Requirement)
{
    /// <summary>The description in every language, from the catalogue. Null where the model's property has a [Description] of its own.</summary>
    public Message? DescriptionText { get; init; }
}

/// <summary>What sort of value a tag has.</summary>
public enum TagKind
{
    /// <summary>Words or figures, which may have emphasis and links.</summary>
    Text,

    /// <summary>Yes or no, for #if and #unless.</summary>
    Condition,

    /// <summary>A nested record, whose tags follow a dot.</summary>
    Group,

    /// <summary>Items for #each to repeat.</summary>
    List,

    /// <summary>A formula, set as a Word equation.</summary>
    Equation,

    /// <summary>A column chart that Word draws.</summary>
    Chart,

    /// <summary>A picture, such as a logo.</summary>
    Picture,

    /// <summary>Colours for the whole document. The tag prints nothing, and may stand anywhere.</summary>
    Colours,
}
