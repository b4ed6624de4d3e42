using System.Globalization;
using HeatGraph.Docx.Model;

namespace HeatGraph.Docx.Rendering;

internal sealed class PrintWords(string words, RunFormat format) : Step
{
    public override void Write(RenderState state) => RunWriter.Write(state.Xml, format.Plain, words);
}

internal sealed class PrintDate(string pattern, DateTimeFormatInfo names, RunFormat format) : Step
{
    public override void Write(RenderState state) =>
        RunWriter.Write(state.Xml, format.Plain, state.Today.ToDateTime(TimeOnly.MinValue).ToString(pattern, names));
}

/// <summary>Writes a value without any markup, into an attribute.</summary>
internal sealed class PrintPlain(Reference reference) : Step
{
    public override void Write(RenderState state) => state.Xml.Text(reference.Read(state.Frames)?.ToString());
}

/// <summary>Reports an amount whose label is one of those that the words beside it contradict.</summary>
internal sealed class CheckDirection(Reference label, string[] contradicted, Omission omission) : Step
{
    public override void Write(RenderState state)
    {
        if (label.Read(state.Frames)?.ToString() is { } actual && contradicted.Contains(actual))
        {
            state.Shown.Contradicted.Add(omission);
        }
    }
}

/// <summary>Bookmarks a heading. Its entry in a table of contents is written as often as it is, so both count alike.</summary>
internal sealed class HeadingTarget(string name) : Step
{
    public override void Write(RenderState state)
    {
        var id = state.FreshNumber();
        state.Xml.Raw("<w:bookmarkStart w:id=\""u8).Number(id).Raw("\" w:name=\""u8).Text($"{name}_{state.TurnOf(this)}")
            .Raw("\"/><w:bookmarkEnd w:id=\""u8).Number(id).Raw("\"/>"u8);
    }
}

/// <summary>A heading's page number. It is left to whatever lays the pages out, and is blank rather than wrong until then.</summary>
internal sealed class HeadingPage(string name) : Step
{
    public override void Write(RenderState state) => state.Xml
        .Raw("""<w:r><w:tab/></w:r><w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText xml:space="preserve">"""u8)
        .Text($" PAGEREF {name}_{state.TurnOf(this)} \\h ")
        .Raw("""</w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r><w:r><w:fldChar w:fldCharType="end"/></w:r>"""u8);
}
