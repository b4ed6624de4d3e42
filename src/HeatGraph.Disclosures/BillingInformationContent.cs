using HeatGraph.Disclosures.Content;

namespace HeatGraph.Disclosures;

/// <summary>Everything that billing information says, in German and in reading order. What is not known is null or empty.</summary>
public sealed record BillingInformationContent(
    Head Head,
    Letter Letter,
    string Tariff,
    [Mandatory("FORM-02")] string Disclaimer,
    Phrase? Gap,
    [Mandatory("INF-01")] string? Consumption,
    IReadOnlyList<MeterRow> Meters,
    [Mandatory("INF-11")] string? Estimate,
    BreakdownContent? Costs,
    SettlementContent? Settlement,
    string? Instalment,
    [Mandatory("INF-01")] IReadOnlyList<string> Notes,
    [Mandatory("INF-05")] string? Taxes,
    IReadOnlyList<ChangeRow> PriceChanges,
    WeatherContent Weather,
    [Mandatory("INF-09")] Phrase? Average,
    QualityContent Quality,
    [Mandatory("INF-10")] Phrase? Origin,
    Co2Content? Co2,
    [Mandatory("INF-07")] IReadOnlyList<Phrase> Advice,
    [Mandatory("INF-08")] Phrase? Complaints,
    [Mandatory("INF-08")] Phrase? Arbitration,
    [Mandatory("INF-15")] Phrase? RemoteReading);

public sealed record MeterRow(
    string Name,
    string Period,
    string? Opening,
    string? Closing,
    string Use);

public sealed record SettlementContent(
    string Paid,
    string Label,
    [SignedBy(nameof(SettlementContent.Label), "INF-01", "Nachzahlung|Nachforderung|zu zahlen|Zahlbetrag", "Guthaben|Gutschrift|Erstattung")]
    string Balance);

public sealed record ChangeRow(
    [Mandatory("CHG-03")] string On,
    [Mandatory("CHG-03")] string Name,
    string? Before,
    string After,
    [Mandatory("CHG-03")] Phrase? FuelShare,
    [Mandatory("CHG-03")] string? Remark);

public sealed record WeatherContent(
    [Mandatory("INF-06")] BarChart? Chart,
    IReadOnlyList<WeatherRow> Periods,
    [Mandatory("INF-06")] Phrase? Result,
    string? Method);

public sealed record WeatherRow(
    string Period,
    string Metered,
    string Factor,
    string Adjusted);

public sealed record Co2Content(
    [Mandatory("CO2-04")] Phrase? EnergyContent,
    [Mandatory("CO2-03")] Phrase? Factor,
    [Mandatory("CO2-01")] Phrase? Emissions,
    [Mandatory("CO2-02")] Phrase? Cost,
    string? Calculation,
    [Mandatory("CO2-05")] string Refunds);
