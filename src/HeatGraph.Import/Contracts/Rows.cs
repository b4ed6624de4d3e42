using HeatGraph.Import.Tables;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.Contracts;

/// <summary>A value that a row states, which may be "none". Where the row is silent there is no such statement.</summary>
internal readonly record struct Stated<T>(T Value);

/// <summary>A row of a contracts table. What it does not mention is null.</summary>
internal sealed record ContractRow(Origin Origin)
{
    public string? CustomerNumber { get; init; }

    public string? CustomerName { get; init; }

    public Address? BillingAddress { get; init; }

    public Stated<string?>? Email { get; init; }

    public DeliveryChannel? Channel { get; init; }

    public Address? SupplyAddress { get; init; }

    public string? Network { get; init; }

    public string? Category { get; init; }

    public DateOnly? Start { get; init; }

    public DateOnly? End { get; init; }

    public DateOnly? TermsFrom { get; init; }

    /// <summary>The first day on which the row holds.</summary>
    public DateOnly? From => TermsFrom ?? Start;

    public string? Tariff { get; init; }

    public Stated<decimal?>? Capacity { get; init; }

    public Stated<decimal?>? MeterSize { get; init; }

    public Stated<decimal?>? Area { get; init; }

    public Stated<decimal?>? Flats { get; init; }

    public Stated<decimal?>? Flow { get; init; }

    public MeteringSide? Side { get; init; }

    /// <summary>An empty value takes the attribute away.</summary>
    public IReadOnlyList<AttributeValue> Attributes { get; init; } = [];

    public string? Meter { get; init; }

    public bool? IsRemotelyReadable { get; init; }
}

/// <param name="Installed">The day of the opening reading, where the row gives that instead of the first day counted.</param>
internal sealed record MeterRow(
    Origin Origin, string? Number, MeterKind? Kind, DateOnly? Installed, DateOnly? CountsFrom, DateOnly? Removed, bool? IsRemotelyReadable);

internal sealed record PriceRow(Origin Origin, string Component, DateOnly? From, DateOnly? Until, decimal Net, PriceUnit Unit)
{
    public bool? IsBasePrice { get; init; }
}

internal readonly record struct InstalmentRow(Origin Origin, DateOnly PaidOn, decimal Gross, string? Reference);
