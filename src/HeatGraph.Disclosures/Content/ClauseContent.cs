namespace HeatGraph.Disclosures.Content;

/// <summary>A price-adjustment clause with all its factors (AVBFernwärmeV § 24 Abs. 4 Satz 2).</summary>
public sealed record ClauseContent(
    [Description("The component, with its tariffs and days where the clause is not for all."), Mandatory("PUB-03 CHG-02")] string Name,
    [Description("The formula as a Word equation."), Mandatory("PUB-03 CHG-02")] Equation Equation,
    [Description("The formula as one line of text.")] string Formula,
    [Description("The clause in words: weights, dates, limits and rounding."), Mandatory("PUB-03 CHG-02")] string Explanation,
    [Description("The names in the formula.")] IReadOnlyList<SymbolRow> Symbols,
    [Description("The latest price, worked out.")] WorkedExample? Example,
    [Description("The share of fuel costs in each change of the period.")] string? FuelShares);

public sealed record SymbolRow(
    [Description("The name in the formula."), Mandatory("PUB-03 CHG-02")] Phrase Symbol,
    [Description("What it stands for."), Mandatory("PUB-03 CHG-02")] string Meaning,
    [Description("The share of the base price that follows it.")] string? Weight,
    [Description("The base price, base value or constant, a line for each that holds."), Mandatory("PUB-03 CHG-02")] Phrase? Value);

public sealed record WorkedExample(
    [Description("The day, tariff and tier that it is for.")] string Subject,
    [Description("The formula with the numbers put in, and its result."), Mandatory("CHG-02")] string Calculation,
    [Description("The roundings, and the net and gross price that follow.")] string Outcome);

/// <summary>An index as the clauses read it, with its source (AVBFernwärmeV § 1a Abs. 1).</summary>
public sealed record IndexContent(
    [Description("Its name in the formulas.")] Phrase Symbol,
    [Description("The index's name."), Mandatory("PUB-05 CHG-02")] string Name,
    [Description("Which of its values an adjustment takes."), Mandatory("PUB-03 CHG-02")] string Window,
    [Description("Publisher, title, table, code and link."), Mandatory("PUB-05")] Phrase? Source,
    [Description("The credit that its publisher asks for."), Mandatory("PUB-05")] string? Credit,
    [Description("Each move to a new base year, with its chain factor."), Mandatory("PUB-03 CHG-02")] IReadOnlyList<string> Rebasings,
    [Description("The values that were put into the formulas.")] IReadOnlyList<IndexRow> Values);

public sealed record IndexRow(
    [Description("The first day of the price that it was used for.")] string From,
    [Description("The period that it is the value or the mean of.")] Phrase Reference,
    [Description("The base year of its series, or its unit.")] string? Basis,
    [Description("The value."), Mandatory("CHG-02")] Phrase? Value);
