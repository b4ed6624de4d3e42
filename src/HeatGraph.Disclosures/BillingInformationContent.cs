using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Wording;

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
    [Mandatory("INF-15")] Phrase? RemoteReading)
{
    [Includes("Head.Correction")]
    public IReadOnlyList<Phrase> Remarks => Head.RemarksWith(Gap);

    public string? Estimated { get; init; }

    public OutcomeContent Outcome => Settlement is { } settled
        ? new(settled.Label, settled.Balance)
        : new("Kosten je Kilowattstunde", Costs?.AllInPrice ?? "–");
}

/// <summary>The last of a bill's headline figures.</summary>
public sealed record OutcomeContent(
    string Label,
    [SignedBy(nameof(OutcomeContent.Label), "INF-01", SettlementContent.Owed, SettlementContent.InCredit, "Kosten je Kilowattstunde")]
    string Amount);

public sealed record MeterRow(
    string Name,
    string Period,
    string? Opening,
    string? Closing,
    string Use);

public sealed record SettlementContent(
    string Paid,
    string Label,
    [SignedBy(nameof(SettlementContent.Label), "INF-01", SettlementContent.Owed, SettlementContent.InCredit)]
    string Balance)
{
    internal const string Owed = "Nachzahlung|Nachforderung|zu zahlen|Zahlbetrag";
    internal const string InCredit = "Guthaben|Gutschrift|Erstattung";
}

public sealed record ChangeRow(
    [Mandatory("CHG-03")] string On,
    [Mandatory("CHG-03")] string Name,
    string? Before,
    string After,
    [Mandatory("CHG-03")] Phrase? FuelShare,
    [Mandatory("CHG-03")] string? Remark)
{
    [Includes(nameof(Remark))]
    public Phrase? RemarkBelow => Prose.Below(Remark);
}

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
    [Mandatory("CO2-05")] string Refunds)
{
    public Phrase? CalculationBelow => Prose.Below(Calculation);
}
