using HeatGraph.Import.Readings;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Weather;

namespace HeatGraph.Import;

/// <summary>What a set of files holds, as validated pricing types.</summary>
public sealed record ImportContent
{
    public IReadOnlyList<Network> Networks { get; init; } = [];

    /// <summary>The indices that the files speak of, each with its stored and its new values.</summary>
    public IReadOnlyList<PriceIndex> Indices { get; init; } = [];

    public IReadOnlyList<DegreeDays> DegreeDays { get; init; } = [];

    public IReadOnlyList<ClimateFactor> ClimateFactors { get; init; } = [];

    /// <summary>One for each contract that the files speak of.</summary>
    public IReadOnlyList<IContractRows> Contracts { get; init; } = [];

    /// <summary>The readings that name their meter and no contract.</summary>
    public MeterFeed Feed { get; init; } = new(null);

    /// <summary>The rows that are turned away, to which applying the rest may add. Null unless good rows are to be kept.</summary>
    public RejectedRows? Rejected { get; init; }

    /// <summary>What was read one way, and might have been meant another.</summary>
    public IReadOnlyList<Problem> Warnings { get; init; } = [];

    /// <summary>Every value in the index and weather tables, whether or not it is for one of our indices.</summary>
    public IReadOnlyList<FoundValue> Values { get; init; } = [];

    /// <summary>What was passed over, such as a series that matches none of our indices.</summary>
    public IReadOnlyList<Skipped> Skipped { get; init; } = [];

    /// <summary>Problems in tables. They are reported together with those that show only against stored contracts, and nothing is stored.</summary>
    public IReadOnlyList<Problem> Problems { get; init; } = [];
}

/// <summary>All rows about one contract: terms, meters, agreed prices, readings and instalments.</summary>
public interface IContractRows
{
    string Number { get; }

    /// <summary>The customer that the rows name, if they name one.</summary>
    string? CustomerNumber { get; }

    /// <summary>The first row that names it.</summary>
    Place? Place => null;

    /// <summary>The contract as it is with these rows, checked. What they do not mention stays.</summary>
    /// <param name="customer">The customer that the rows name, as known so far.</param>
    /// <param name="book">The book as it is with the import's own networks.</param>
    /// <exception cref="RefusalException">With the file, row and column of each problem.</exception>
    Contract ApplyTo(Contract? stored, Customer? customer, PriceBook book);
}

/// <summary>A value as a file has it.</summary>
/// <param name="Series">The source's codes joined by "/", or a five-digit station id; null where the file has none.</param>
/// <param name="Label">The source's words for the series.</param>
/// <param name="BaseYear">The year whose mean is 100, if there is one.</param>
/// <param name="Period">What the value is for.</param>
/// <param name="Value">The figure, with the decimals that the file gives.</param>
/// <param name="Status">Whether it may still change.</param>
public sealed record FoundValue(string? Series, string? Label, int? BaseYear, IndexPeriod Period, decimal Value, ValueStatus Status);

/// <summary>Something in the files that is not stored.</summary>
/// <param name="File">The file that it is in.</param>
/// <param name="What">The series, column or sheet.</param>
/// <param name="Reason">Why it was passed over, and how to have it read.</param>
public sealed record Skipped(string File, string What, string Reason)
{
    /// <summary>What was passed over, as data. Null in a report that release 0.1 stored.</summary>
    public Message? WhatText { get; init; }

    /// <summary>The reason, as data. Null in a report that release 0.1 stored.</summary>
    public Message? ReasonText { get; init; }
}
