using HeatGraph.Disclosures.Content;

namespace HeatGraph.Disclosures;

/// <summary>Everything that a price-change notice says, in German and in reading order. What is not known is null or empty.</summary>
public sealed record PriceChangeNoticeContent(
    [Description("Who issues the document, for what and when. head.from is the first day of the new prices.")] Head Head,
    [Description("Whom it is addressed to; empty in a notice for a whole tariff.")] Letter? Letter,
    [Description("The tariff's name.")] string Tariff,
    [Description("In a draft, the mark for a day on which no price changes.")] Phrase? Gap,
    [Description("The prices that concern the reader, changed or not.")] IReadOnlyList<NoticeRow> Prices,
    [Description("A new VAT rate, changes outside a clause, components that end, and agreed prices."), Mandatory("CHG-08")]
    IReadOnlyList<string> Notes,
    [Description("A year's cost before and after: the customer's own, or the standard customers'.")] IReadOnlyList<EffectRow> Effects,
    [Description("In a draft, why there is no yearly cost.")] Phrase? EffectGap,
    [Description("What moved each price that follows a clause.")] IReadOnlyList<CauseContent> Causes,
    [Description("The clauses that were applied.")] IReadOnlyList<ClauseContent> Clauses,
    [Description("Their indices, with the old and the new values.")] IReadOnlyList<IndexContent> Indices);

public sealed record NoticeRow(
    [Description("The component and tier."), Mandatory("CHG-08")] string Name,
    [Description("Whether the new price is provisional or differs from its clause."), Mandatory("CHG-08")] Phrase? Remark,
    [Description("The unit of the four prices."), Mandatory("CHG-08")] string Unit,
    [Description("The old price without VAT."), Mandatory("CHG-08")] Phrase? OldNet,
    [Description("The old price with VAT."), Mandatory("CHG-08")] Phrase? OldGross,
    [Description("The new price without VAT."), Mandatory("CHG-08")] Phrase? NewNet,
    [Description("The new price with VAT."), Mandatory("CHG-08")] Phrase? NewGross,
    [Description("The change of the net price in percent, \"neu\" or \"unverändert\".")] string? Change);

public sealed record EffectRow(
    [Description("Whose year it is.")] string Name,
    [Description("The yearly consumption that is assumed.")] string Consumption,
    [Description("The year's gross cost at the old prices.")] string Before,
    [Description("The same at the new prices.")] string After,
    [Description("The difference, in euros and percent."), Mandatory("CHG-08a")] string Difference);

public sealed record CauseContent(
    [Description("The component, with its tier where tiers differ."), Mandatory("CHG-03")] string Name,
    [Description("The share of fuel costs in the change."), Mandatory("CHG-03")] Phrase? FuelShare,
    [Description("The amounts and the weight behind that share."), Mandatory("CHG-03")] string? Remark,
    [Description("What each input alone did.")] IReadOnlyList<CauseRow> Inputs);

public sealed record CauseRow(
    [Description("The input's name in the formula.")] Phrase Symbol,
    [Description("What it stands for.")] string Meaning,
    [Description("Its value behind the old price.")] string Before,
    [Description("Its value behind the new price.")] string After,
    [Description("Its share in the change.")] string? Share);
