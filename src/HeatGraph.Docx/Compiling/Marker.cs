using System.Xml.Linq;
using HeatGraph.Docx.Rendering;

namespace HeatGraph.Docx.Compiling;

/// <summary>
/// A point at which a part's XML is cut for a step. Loading drops a template's own processing instructions, so none can be forged.
/// LINQ to XML copies a node that still has a parent, and a copy is no marker: always detach before moving.
/// </summary>
internal abstract class Marker() : XProcessingInstruction("cut", "")
{
    public const string Serialised = "<?cut?>";
}

internal sealed class StepMarker(Step step) : Marker
{
    public Step Step { get; } = step;
}

internal sealed class TagMarker(Tag tag, Message place) : Marker
{
    public Tag Tag { get; } = tag;

    public Message Place { get; } = place;

    public XElement? RunProperties { get; set; }

    /// <summary>For a name in single braces, what was typed. It stays as text unless it names a value.</summary>
    public string? Typed { get; init; }

    /// <summary>For one of Word's date fields, its pattern. The day of issue is printed, and no value of the model.</summary>
    public string? Date { get; init; }

    /// <summary>Why a reader cannot make the value out.</summary>
    public Message? Obstacle { get; set; }

    /// <summary>For a value, whether a reader sees it. For the start of a branch, whether a reader sees anything in the branch.</summary>
    public bool IsVisible { get; set; }

    /// <summary>The same tag for another place, where it proves nothing shown.</summary>
    public TagMarker Echo() => new(Tag, Place) { Typed = Typed, Date = Date };
}

/// <summary>Stands for the id in a reference to a footnote or endnote.</summary>
internal sealed class NoteMarker(string kind, string id, Message place, bool isVisible) : Marker
{
    public string Kind { get; } = kind;

    public string Id { get; } = id;

    public Message Place { get; } = place;

    public bool IsVisible { get; } = isVisible;
}
