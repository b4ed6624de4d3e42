using System.Xml.Linq;
using HeatGraph.Docx.Rendering;

namespace HeatGraph.Docx.Compiling;

/// <summary>The footnotes or endnotes, taken out of their part to be written by their references. The separators stay.</summary>
internal sealed class Notes
{
    private readonly Dictionary<string, Story> stories = [];

    public Notes(string kind, int index, XElement root, Func<XElement, Story> prepare)
    {
        (Kind, Index) = (kind, index);
        var notes = root.Elements().Where(note => note.Setting("type") is null or "normal").ToList();
        var separators = root.Elements().Except(notes);
        LastReservedId = separators.Select(note => short.TryParse(note.Setting("id"), out var id) ? id : 0).Append(0).Max();
        foreach (var note in notes)
        {
            var id = note.Setting("id") ?? "";
            CutXml.CutAttribute(note, W.Name("id"), new StepMarker(new NoteNumber(LastReservedId)));
            stories[id] = prepare(note);
        }

        notes.Remove();
    }

    public string Kind { get; }

    /// <summary>Among the template's text parts.</summary>
    public int Index { get; }

    public int LastReservedId { get; }

    public Story? Take(string id) => stories.Remove(id, out var story) ? story : null;
}
