using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Wording;

namespace HeatGraph.Disclosures;

/// <summary>Everything that a price sheet says, in German and in reading order. What is not known is null or empty.</summary>
public sealed record PriceSheetContent(
    Head Head,
    Phrase? Gap,
    IReadOnlyList<TariffContent> Tariffs,
    [Mandatory("PUB-02")] IReadOnlyList<Phrase> PriceRules,
    string ExamplesDate,
    IReadOnlyList<ExampleCost> Examples,
    QualityContent Quality,
    IReadOnlyList<ClauseContent> Clauses,
    IReadOnlyList<IndexContent> Indices,
    [Mandatory("PUB-01")] Phrase? Conditions,
    IReadOnlyList<ProvisionContent> Provisions,
    [Mandatory("PUB-13")] Phrase? Arbitration)
{
    [Includes("Head.Correction")]
    public IReadOnlyList<Phrase> Remarks => Head.RemarksWith(Gap);
}

public sealed record TariffContent(
    [Mandatory("PUB-02")] string? Name,
    IReadOnlyList<PriceGroup> Prices);

public sealed record PriceGroup(
    [Mandatory("PUB-04")] string Name,
    string? Basis,
    bool IsPart,
    IReadOnlyList<PriceRow> Rows)
{
    [Includes(nameof(Name))]
    public Phrase Heading => IsPart ? Name : Phrase.Strong(Name);
}

public sealed record PriceRow(
    [Mandatory("PUB-04")] string Period,
    [Mandatory("PUB-04")] Phrase? Remark,
    [Mandatory("PUB-04")] string Unit,
    [Mandatory("PUB-04")] string? Net,
    string? Vat,
    [Mandatory("PUB-04 PUB-11 PUB-12")] Phrase? Gross)
{
    /// <summary>PAngV § 3 Abs. 3 wants the total price to stand out from its parts.</summary>
    [Includes(nameof(Gross))]
    public Phrase? StressedGross => IsPart ? Gross : Prose.Stressed(Gross);

    internal bool IsPart { get; init; }

    internal DateRange? Days { get; init; }

    public bool HoldsOn(DateOnly day) => Days?.Contains(day) == true;
}

public sealed record ExampleCost(
    string Name,
    string Capacity,
    string Consumption,
    string Gross,
    string AllInPrice);

public sealed record ProvisionContent(
    string Title,
    [Mandatory("PUB-02")] string Text);
