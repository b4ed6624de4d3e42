namespace HeatGraph.Docx.Rendering;

internal sealed class FreshNumber : Step
{
    public override void Write(RenderState state) => state.Xml.Number(state.FreshNumber());
}

internal sealed class BeginBookmark(string name) : Step
{
    // Word allows a name forty characters.
    private const int LongestStem = 32;

    public override void Write(RenderState state)
    {
        var number = state.FreshNumber();
        var unique = state.Bookmarks.ContainsKey(this) ? $"{name[..Math.Min(name.Length, LongestStem)]}_{number}" : name;
        state.Bookmarks[this] = number;
        state.Xml.Raw("<w:bookmarkStart w:id=\""u8).Number(number).Raw("\" w:name=\""u8).Text(unique).Raw("\"/>"u8);
    }
}

internal sealed class EndBookmark(BeginBookmark start) : Step
{
    public override void Write(RenderState state) => state.Xml.Raw("<w:bookmarkEnd w:id=\""u8).Number(state.Bookmarks[start]).Raw("\"/>"u8);
}

/// <summary>Writes a note whenever its reference is written, so that it repeats and vanishes with it and sees the same loop item.</summary>
internal sealed class WriteNote(int part, int lastReservedId, Step[] note) : Step
{
    public override void Write(RenderState state)
    {
        var (referring, notes) = (state.Output, state.Outputs[part]);
        referring.Xml.Number(lastReservedId + ++notes.NoteCount);
        state.Output = notes;
        state.Run(note);
        state.Output = referring;
    }
}

internal sealed class NoteNumber(int lastReservedId) : Step
{
    public override void Write(RenderState state) => state.Xml.Number(lastReservedId + state.Output.NoteCount);
}
