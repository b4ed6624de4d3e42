namespace HeatGraph.Docx;

/// <summary>A DOCX file, with the mandatory values that the model had and the file does not show.</summary>
public sealed record RenderedDocument(byte[] Bytes, IReadOnlyList<Omission> Omissions);

public sealed record Omission(string Tag, string Requirement)
{
    /// <summary>Where and why a reader cannot read it, if its tag is there.</summary>
    public Message? Cause { get; init; }
}
