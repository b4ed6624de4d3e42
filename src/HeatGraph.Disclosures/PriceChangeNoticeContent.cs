using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Wording;

namespace HeatGraph.Disclosures;

/// <summary>Everything that a price-change notice says, in German and in reading order. What is not known is null or empty.</summary>
public sealed record PriceChangeNoticeContent(
    Head Head,
    Letter? Letter,
    string Tariff,
    Phrase? Gap,
    IReadOnlyList<NoticeRow> Prices,
    [Mandatory("CHG-08")] IReadOnlyList<string> Notes,
    IReadOnlyList<EffectRow> Effects,
    Phrase? EffectGap,
    IReadOnlyList<CauseContent> Causes,
    IReadOnlyList<ClauseContent> Clauses,
    IReadOnlyList<IndexContent> Indices)
{
    [Includes("Head.Correction")]
    public IReadOnlyList<Phrase> Remarks => Head.RemarksWith(Gap, EffectGap);
}

public sealed record NoticeRow(
    [Mandatory("CHG-08")] string Name,
    [Mandatory("CHG-08")] Phrase? Remark,
    [Mandatory("CHG-08")] string Unit,
    [Mandatory("CHG-08")] Phrase? OldNet,
    [Mandatory("CHG-08")] Phrase? OldGross,
    [Mandatory("CHG-08")] Phrase? NewNet,
    [Mandatory("CHG-08")] Phrase? NewGross,
    string? Change)
{
    [Includes(nameof(Remark))]
    public Phrase? RemarkBelow => Prose.Below(Remark);
}

public sealed record EffectRow(
    string Name,
    string Consumption,
    string Before,
    string After,
    [Mandatory("CHG-08a")] string Difference);

public sealed record CauseContent(
    [Mandatory("CHG-03")] string Name,
    [Mandatory("CHG-03")] Phrase? FuelShare,
    [Mandatory("CHG-03")] string? Remark,
    IReadOnlyList<CauseRow> Inputs)
{
    [Includes(nameof(Remark))]
    public Phrase? RemarkBelow => Prose.Below(Remark);
}

public sealed record CauseRow(
    Phrase Symbol,
    string Meaning,
    string Before,
    string After,
    string? Share);
