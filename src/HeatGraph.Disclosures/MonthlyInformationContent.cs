using HeatGraph.Disclosures.Content;

namespace HeatGraph.Disclosures;

/// <summary>Everything that monthly information says, in German and in reading order. What is not known is null or empty.</summary>
public sealed record MonthlyInformationContent
{
    public required Head Head { get; init; }

    public required Letter Letter { get; init; }

    public required string Tariff { get; init; }

    public required string Month { get; init; }

    [Mandatory("FORM-02")]
    public required string Disclaimer { get; init; }

    public Phrase? Gap { get; init; }

    [Includes("Head.Correction")]
    public IReadOnlyList<Phrase> Remarks => Head.RemarksWith(Gap);

    [Mandatory("INF-01 INF-16")]
    public string? Consumption { get; init; }

    public string? Estimated { get; init; }

    [Mandatory("INF-11")]
    public string? Estimate { get; init; }

    public IReadOnlyList<MeterRow> Meters { get; init; } = [];

    public BreakdownContent? Costs { get; init; }

    [Mandatory("INF-01")]
    public IReadOnlyList<string> Notes { get; init; } = [];

    public YearContent? Year { get; init; }

    public WeatherContent? Weather { get; init; }
}

/// <summary>The calendar year up to the end of the month.</summary>
public sealed record YearContent(
    [Mandatory("INF-16a")] string Result,
    string Consumption,
    string Gross,
    string? Estimated);
