using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Contracts;

/// <summary>A supply contract for one connection (Wärmeliefervertrag).</summary>
/// <param name="Number">The contract number, as text, so that leading zeros stay.</param>
/// <param name="Customer">Who is supplied.</param>
/// <param name="Network">The key of the network.</param>
/// <param name="Validity">From the first day of supply to the last.</param>
/// <param name="Terms">The tariff and terms over time, oldest first. The first start with the contract.</param>
public sealed record Contract(string Number, Customer Customer, string Network, DateRange Validity, IReadOnlyList<ContractTerms> Terms)
{
    /// <summary>Where the heat is delivered (Lieferstelle).</summary>
    public Address? SupplyAddress { get; init; }

    /// <summary>The user category whose average customer it is compared with, such as "Einfamilienhaus".</summary>
    public string? Category { get; init; }

    /// <summary>Its meters, past and present. A contract that names none has one heat meter without a number.</summary>
    public IReadOnlyList<Meter> Meters { get; init; } = [new(1, MeterKind.Heat, DateRange.Since(Validity.From))];

    /// <summary>Prices agreed with this customer alone, which take the place of the tariff's.</summary>
    public IReadOnlyList<AgreedPrice> AgreedPrices { get; init; } = [];

    /// <summary>The figures measured for periods, such as the peak load, by attribute and then oldest first.</summary>
    public IReadOnlyList<Measurement> Measurements { get; init; } = [];

    /// <summary>The advance payments received, oldest first.</summary>
    public IReadOnlyList<Instalment> Instalments { get; init; } = [];

    /// <summary>The decisions on its findings.</summary>
    public IReadOnlyList<Acceptance> Acceptances { get; init; } = [];

    /// <summary>The terms in force on a day; before the start, the first ones.</summary>
    public ContractTerms TermsOn(DateOnly day) => Terms.LastOrDefault(terms => terms.From <= day) ?? Terms[0];

    public AgreedPrice? AgreedPriceOn(DateOnly day, string component) =>
        AgreedPrices.FirstOrDefault(agreed => agreed.Component == component && agreed.Validity.Contains(day));

    /// <summary>The days of the period on which it supplies, which are fewer when the customer moves in or out.</summary>
    public DateRange SuppliedWithin(DateRange period) => Validity.Intersect(period) ?? throw new RefusalException([NoSupplyWithin(period)]);

    /// <summary>The year so far: from New Year, or from moving in, to a day.</summary>
    public DateRange YearUpTo(DateOnly day) => SuppliedWithin(DateRange.Year(day.Year) with { To = day });

    /// <summary>The last day of supply before a day on which a meter of this kind was read; null if there is none.</summary>
    public DateOnly? LastReadBefore(DateOnly day, MeterKind kind = MeterKind.Heat) => Meters.Where(meter => meter.Kind == kind)
        .Select(meter => meter.Readings.LastOrDefault(reading => reading.On < day)?.On)
        .Where(read => read >= Validity.From)
        .Max();

    /// <summary>The parts of the period that are each under one tariff.</summary>
    public IEnumerable<DateRange> TariffSpans(DateRange period) =>
        period.SplitAt(Terms.Zip(Terms.Skip(1)).Where(pair => pair.First.Tariff != pair.Second.Tariff).Select(pair => pair.Second.From));

    /// <summary>The instalments that a period sets off. One paid before moving in or after moving out counts for the nearest day of supply.</summary>
    public IEnumerable<Instalment> InstalmentsFor(DateRange period) => Instalments.Where(paid => period.Contains(Validity.Nearest(paid.PaidOn)));

    internal Problem NoSupplyWithin(DateRange period) =>
        new(ErrorCode.Invalid, new Message("PERIOD_OUTSIDE_CONTRACT", new { contract = Number, term = Validity, period }));
}

/// <summary>The tariff and terms of a contract from one day until the next change.</summary>
/// <param name="From">The first day on which they hold.</param>
/// <param name="Tariff">The key of the tariff.</param>
/// <param name="Terms">What the tariff charges on or chooses by.</param>
public sealed record ContractTerms(DateOnly From, string Tariff, Terms Terms);

/// <summary>A price agreed for one contract (Sonderpreis). It replaces the component's whole table and any multiplier.</summary>
/// <param name="Component">The key of the component.</param>
/// <param name="Validity">The days on which it holds.</param>
/// <param name="Net">The price without VAT, in the unit beside it.</param>
/// <param name="Unit">The unit of that price.</param>
public sealed record AgreedPrice(string Component, DateRange Validity, decimal Net, PriceUnit Unit)
{
    /// <summary>Whether it takes the place of the tariff's base price, and so moves with the clause.</summary>
    public bool IsBasePrice { get; init; }
}

/// <summary>An advance payment that was received (Abschlag).</summary>
/// <param name="PaidOn">The day that it counts for. A breakdown sets off those within its period.</param>
/// <param name="Gross">The amount in euros, with VAT. A refund or returned debit is negative.</param>
/// <param name="Reference">Tells apart two payments of one day, such as a booking number.</param>
public sealed record Instalment(DateOnly PaidOn, decimal Gross, string? Reference = null);
