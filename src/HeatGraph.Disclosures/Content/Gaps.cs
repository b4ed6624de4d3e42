using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Disclosures.Content;

/// <summary>Marks what is missing in a draft. A final document has no marks: what it may lack is left out.</summary>
internal readonly record struct Gaps(DocumentMode Mode)
{
    public bool IsDraft => Mode == DocumentMode.Draft;

    /// <summary>What a final document says where a template has a label for something that it may lack.</summary>
    public string? Instead { get; init; }

    /// <summary>On a price sheet, the day after which a price need not be known yet.</summary>
    public DateOnly? KnownUntil { get; init; }

    /// <summary>Whether a price has no figure only because its adjustment is still to come. That is no gap.</summary>
    public bool IsPending(Price price) => price.Status == PriceStatus.Unavailable && price.Validity.From > KnownUntil;

    /// <summary>The open errors that touch the document.</summary>
    public IReadOnlyList<Finding> Holds { get; init; } = [];

    /// <summary>A draft's opening marks: what is missing as a whole, and each figure that is in doubt.</summary>
    public Phrase? Opening(string? missing) => !IsDraft ? null : Prose.Phrases(
        " ", [missing is null ? null : Mark(missing), .. Holds.Select(hold => Phrase.Gap($"[zu prüfen: {hold.Text!.For(new(Language.German))}]"))]);

    public Phrase? Mark(string? what = null) => IsDraft ? Phrase.Gap(what is null ? "[fehlt]" : $"[fehlt: {what}]") : Instead;
}
