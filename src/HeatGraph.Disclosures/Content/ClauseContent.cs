using HeatGraph.Disclosures.Wording;

namespace HeatGraph.Disclosures.Content;

/// <summary>A price-adjustment clause with all its factors (AVBFernwärmeV § 24 Abs. 4 Satz 2).</summary>
public sealed record ClauseContent(
    [Mandatory("PUB-03 CHG-02")] string Name,
    [Mandatory("PUB-03 CHG-02")] Equation Equation,
    string Formula,
    [Mandatory("PUB-03 CHG-02")] string Explanation,
    IReadOnlyList<SymbolRow> Symbols,
    WorkedExample? Example,
    string? FuelShares)
{
    [Includes("Example.Calculation")]
    public Phrase Worked => Example is { } example
        ? Phrase.Strong("Rechenbeispiel") + $" ({example.Subject})\n{example.Calculation}\n{example.Outcome}"
        : "Ein Rechenbeispiel ist erst möglich, wenn alle Werte der Formel vorliegen.";

    public Phrase? FuelSharesBelow =>
        FuelShares is null ? null : Prose.Below(Phrase.Strong("Brennstoffanteil der Preisänderung:") + $" {FuelShares}");
}

public sealed record SymbolRow(
    [Mandatory("PUB-03 CHG-02")] Phrase Symbol,
    [Mandatory("PUB-03 CHG-02")] string Meaning,
    string? Weight,
    [Mandatory("PUB-03 CHG-02")] Phrase? Value);

public sealed record WorkedExample(
    string Subject,
    [Mandatory("CHG-02")] string Calculation,
    string Outcome);

/// <summary>An index as the clauses read it, with its source (AVBFernwärmeV § 1a Abs. 1).</summary>
public sealed record IndexContent(
    Phrase Symbol,
    [Mandatory("PUB-05 CHG-02")] string Name,
    [Mandatory("PUB-03 CHG-02")] string Window,
    [Mandatory("PUB-05")] Phrase? Source,
    [Mandatory("PUB-05")] string? Credit,
    [Mandatory("PUB-03 CHG-02")] IReadOnlyList<string> Rebasings,
    IReadOnlyList<IndexRow> Values)
{
    [Includes(nameof(Source), nameof(Credit))]
    public Phrase? SourceBelow => Prose.Below(Prose.Phrases("\n", Source is null ? null : Phrase.Plain("Quelle: ") + Source, Credit));
}

public sealed record IndexRow(
    string From,
    Phrase Reference,
    string? Basis,
    [Mandatory("CHG-02")] Phrase? Value);
