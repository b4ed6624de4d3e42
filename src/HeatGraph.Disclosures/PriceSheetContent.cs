using HeatGraph.Disclosures.Content;

namespace HeatGraph.Disclosures;

/// <summary>Everything that a price sheet says, in German and in reading order. What is not known is null or empty.</summary>
public sealed record PriceSheetContent(
    [Description("Who issues the document, for what and when.")] Head Head,
    [Description("In a draft, the mark for a period without any tariff.")] Phrase? Gap,
    [Description("The tariffs that hold in the period.")] IReadOnlyList<TariffContent> Tariffs,
    [Description("How prices are applied: tables, seasons, surcharges, part years."), Mandatory("PUB-02")] IReadOnlyList<Phrase> PriceRules,
    [Description("The day whose prices the example costs assume.")] string ExamplesDate,
    [Description("A year's cost for the standard customers that a tariff is meant for.")] IReadOnlyList<ExampleCost> Examples,
    [Description("The energy quality and the network losses.")] QualityContent Quality,
    [Description("The price-adjustment clauses. One that tariffs share is there once.")] IReadOnlyList<ClauseContent> Clauses,
    [Description("The indices that the clauses follow, each once.")] IReadOnlyList<IndexContent> Indices,
    [Description("The general supply conditions and where they are published."), Mandatory("PUB-01")] Phrase? Conditions,
    [Description("The supplier's further provisions on prices.")] IReadOnlyList<ProvisionContent> Provisions,
    [Description("Whether the supplier joins consumer arbitration, and where."), Mandatory("PUB-13")] Phrase? Arbitration);

public sealed record TariffContent(
    [Description("The tariff's name; empty where the sheet has only one."), Mandatory("PUB-02")] string? Name,
    [Description("The energy price per kWh first, then its parts, then the other components.")] IReadOnlyList<PriceGroup> Prices);

public sealed record PriceGroup(
    [Description("The component's name, or that of the whole energy price."), Mandatory("PUB-04")] string Name,
    [Description("A few words on what it is charged on.")] string? Basis,
    [Description("Whether it is contained in the energy price above it.")] bool IsPart,
    [Description("One row for each price period and tier.")] IReadOnlyList<PriceRow> Rows);

public sealed record PriceRow(
    [Description("The days on which the price holds."), Mandatory("PUB-04")] string Period,
    [Description("The tier, and whether the price is provisional or differs from its clause."), Mandatory("PUB-04")] Phrase? Remark,
    [Description("The unit of net and gross."), Mandatory("PUB-04")] string Unit,
    [Description("The price without VAT."), Mandatory("PUB-04")] string? Net,
    [Description("The VAT rate.")] string? Vat,
    [Description("The price with VAT, \"auf Anfrage\", or \"noch offen\" before its adjustment."), Mandatory("PUB-04 PUB-11 PUB-12")] Phrase? Gross);

public sealed record ExampleCost(
    [Description("The standard customer, with the tariff where there are several.")] string Name,
    [Description("Their capacity.")] string Capacity,
    [Description("Their yearly consumption.")] string Consumption,
    [Description("The year's cost with VAT, or what it depends on.")] string Gross,
    [Description("That cost per kWh, fixed prices included.")] string AllInPrice);

public sealed record ProvisionContent(
    [Description("The provision's heading.")] string Title,
    [Description("Its text."), Mandatory("PUB-02")] string Text);
