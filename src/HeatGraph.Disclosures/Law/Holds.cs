using HeatGraph.Pricing.Findings;

namespace HeatGraph.Disclosures.Law;

/// <summary>No provision lists it, but each one presumes that the figures are right. Every kind of document is judged by these last.</summary>
internal static class Holds
{
    private const string Citation = "AVBFernwärmeV §§ 1a, 24 und 26";

    public static IReadOnlyList<Rule<IReadOnlyList<Finding>>> Rules { get; } =
    [
        new("DATA-01", Citation, new Message("DUTY_FIGURES_NOT_IN_DOUBT"), findings => Verdict.Unless(
            from finding in findings
            where finding.Holds
            select new Message("HELD_BY_FINDING", new { cause = finding.Text, finding = ComplianceItem.IdInEnglish(finding.Id) }))),
        new("DATA-02", Citation, new Message("DUTY_FIGURES_NOT_UNUSUAL"), findings => Verdict.Unless(
            from finding in findings
            where finding is { Severity: Severity.Warning, Acceptance: null }
            select finding.Text!))
        { OnlyWarns = true },
    ];
}
