namespace HeatGraph.Docx;

/// <summary>Colours that take the place of others throughout a document, styles and charts included. Its tag prints nothing.</summary>
public sealed record ColourScheme(IReadOnlyList<ColourSwap> Swaps);

/// <summary>One colour of a template and what it becomes, each as six hex digits.</summary>
public sealed record ColourSwap(string From, string To)
{
    /// <summary>What it becomes in borders, which need not be readable. Null for the same as in text and fills.</summary>
    public string? InBorders { get; init; }
}
