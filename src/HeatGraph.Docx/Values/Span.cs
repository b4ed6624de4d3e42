namespace HeatGraph.Docx;

/// <summary>A stretch of text. Its style is laid over the format that the template gives the tag.</summary>
public sealed record Span(string Text, SpanStyle Style = SpanStyle.Plain, Uri? Link = null);

public enum SpanStyle
{
    Plain,
    Strong,
    Subscript,

    /// <summary>Bold on yellow, to mark missing data in a draft.</summary>
    Gap,
}
