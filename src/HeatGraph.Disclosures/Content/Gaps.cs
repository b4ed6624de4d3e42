namespace HeatGraph.Disclosures.Content;

/// <summary>Marks what is missing in a draft. A final document has no marks: what it may lack is left out.</summary>
internal readonly record struct Gaps(DocumentMode Mode)
{
    public bool IsDraft => Mode == DocumentMode.Draft;

    public Phrase? Mark(string? what = null) => IsDraft ? Phrase.Gap(what is null ? "[fehlt]" : $"[fehlt: {what}]") : null;
}
