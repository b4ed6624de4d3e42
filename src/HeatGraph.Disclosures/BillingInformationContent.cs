using HeatGraph.Disclosures.Content;

namespace HeatGraph.Disclosures;

/// <summary>Everything that billing information says, in German and in reading order. What is not known is null or empty.</summary>
public sealed record BillingInformationContent(
    [Description("Who issues the document, for what and when.")] Head Head,
    [Description("Whom it is addressed to.")] Letter Letter,
    [Description("The tariff, or the tariffs of the period.")] string Tariff,
    [Description("That this is not a tax invoice, and whether one follows."), Mandatory("FORM-02")] string Disclaimer,
    [Description("In a draft, why there is no breakdown.")] Phrase? Gap,
    [Description("The heat used in the period."), Mandatory("INF-01")] string? Consumption,
    [Description("The meters that counted in the period.")] IReadOnlyList<MeterRow> Meters,
    [Description("How an estimated quantity was found."), Mandatory("INF-11")] string? Estimate,
    [Description("The breakdown.")] BreakdownContent? Costs,
    [Description("The instalments paid and what remains. Empty without any, and in interim information.")]
    SettlementContent? Settlement,
    [Description("The proposed new instalment, in a sentence.")] string? Instalment,
    [Description("How the period was split and prorated, what is provisional, and what changed outside a clause."), Mandatory("INF-01")]
    IReadOnlyList<string> Notes,
    [Description("The taxes and levies in the total."), Mandatory("INF-05")] string? Taxes,
    [Description("Each change of a price by its clause within the period.")] IReadOnlyList<ChangeRow> PriceChanges,
    [Description("The weather-adjusted comparison with the year before.")] WeatherContent Weather,
    [Description("The comparison with the category's average customer."), Mandatory("INF-09")] Phrase? Average,
    [Description("The energy mix and its emissions.")] QualityContent Quality,
    [Description("A promised renewable share with its guarantees of origin."), Mandatory("INF-10")] Phrase? Origin,
    [Description("The CO2KostAufG figures; empty before 2023, and in interim information.")] Co2Content? Co2,
    [Description("Bodies that advise on efficiency."), Mandatory("INF-07")] IReadOnlyList<Phrase> Advice,
    [Description("Where to complain about metering and billing."), Mandatory("INF-08")] Phrase? Complaints,
    [Description("Whether the supplier joins consumer arbitration, and where."), Mandatory("INF-08")] Phrase? Arbitration,
    [Description("What a remotely readable meter costs and saves; empty without one."), Mandatory("INF-15")] Phrase? RemoteReading);

public sealed record MeterRow(
    [Description("The meter's kind and number.")] string Name,
    [Description("The days that it counted.")] string Period,
    [Description("Its counter before those days, with the date.")] string? Opening,
    [Description("Its counter on their last, with the date.")] string? Closing,
    [Description("What it counted on those days.")] string Use);

public sealed record SettlementContent(
    [Description("The instalments paid in the period.")] string Paid,
    [Description("Nachzahlung, Guthaben or Saldo.")] string Label,
    [Description("The amount owed or in credit, without a sign.")] string Balance);

public sealed record ChangeRow(
    [Description("The first day of the new price."), Mandatory("CHG-03")] string On,
    [Description("The component and tier."), Mandatory("CHG-03")] string Name,
    [Description("The net price before.")] string? Before,
    [Description("The net price after, with its unit.")] string After,
    [Description("The share of fuel costs in the change."), Mandatory("CHG-03")] Phrase? FuelShare,
    [Description("The amounts and the weight behind that share."), Mandatory("CHG-03")] string? Remark);

public sealed record WeatherContent(
    [Description("The chart of both periods; empty in a first year."), Mandatory("INF-06")] BarChart? Chart,
    [Description("The figures of each period.")] IReadOnlyList<WeatherRow> Periods,
    [Description("The result in a sentence, or that there is nothing to compare."), Mandatory("INF-06")] Phrase? Result,
    [Description("How consumption was adjusted.")] string? Method);

public sealed record WeatherRow(
    [Description("The period.")] string Period,
    [Description("The heat used.")] string Metered,
    [Description("The weather factor.")] string Factor,
    [Description("The weather-adjusted consumption.")] string Adjusted);

public sealed record Co2Content(
    [Description("The energy content of the fuels."), Mandatory("CO2-04")] Phrase? EnergyContent,
    [Description("The network's emission factor, per kWh of heat."), Mandatory("CO2-03")] Phrase? Factor,
    [Description("Their emissions."), Mandatory("CO2-01")] Phrase? Emissions,
    [Description("The CO2 cost with VAT."), Mandatory("CO2-02")] Phrase? Cost,
    [Description("How that cost comes about.")] string? Calculation,
    [Description("The pointer to tenants' refund claims."), Mandatory("CO2-05")] string Refunds);
