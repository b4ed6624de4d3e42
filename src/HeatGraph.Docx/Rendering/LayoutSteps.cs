namespace HeatGraph.Docx.Rendering;

/// <summary>Begins an element that is taken back unless a <see cref="KeepOptional"/> runs within it.</summary>
internal sealed class BeginOptional : Step
{
    public override void Write(RenderState state) => state.Optionals.Push((state.Xml.Length, Kept: false));
}

internal sealed class KeepOptional : Step
{
    public override void Write(RenderState state) => state.Optionals.Push(state.Optionals.Pop() with { Kept = true });
}

internal sealed class KeepOptionalOnce : Step
{
    public override void Write(RenderState state) => state.Optionals.Push(state.Optionals.Pop() with { Kept = state.Done.Add(this) });
}

internal sealed class EndOptional : Step
{
    public override void Write(RenderState state)
    {
        if (state.Optionals.Pop() is (var start, Kept: false))
        {
            state.Xml.Rewind(start);
        }
    }
}

/// <summary>Word calls a file damaged if a cell, header or text box does not end with a paragraph.</summary>
internal sealed class EndWithParagraph : Step
{
    public override void Write(RenderState state)
    {
        if (!state.Xml.Written.EndsWith("</w:p>"u8) && !state.Xml.Written.EndsWith("<w:p />"u8))
        {
            state.Xml.Raw("<w:p />"u8);
        }
    }
}
