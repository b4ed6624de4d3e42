using HeatGraph.Api.Breakdowns;
using HeatGraph.Api.Findings;
using HeatGraph.Api.Tariffs;
using HeatGraph.Operations.Contracts;
using HeatGraph.Pricing.Outlook;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Storage;
using HotChocolate.CostAnalysis.Types;
using HotChocolate.Execution.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Api.Contracts;

/// <summary>What a dashboard asks of a contract. "Today" is its first day before it starts, and its last after it has ended.</summary>
[ExtendObjectType<ContractNode>]
internal static class OutlookFields
{
    /// <summary>Its tariff on a day. For what this customer pays, ask for prices: the tariff knows neither their rows nor agreements.</summary>
    /// <param name="on">The day; today by default. Outside the contract's term, its first or last day counts.</param>
    public static TariffNode GetTariff([Parent] ContractNode node, DateOnly? on, Store store, TimeProvider clock) =>
        new(store.Book.Network(node.Contract.Network).Tariff(node.Contract.TermsOn(node.Validity.Nearest(clock.DayOr(on))).Tariff));

    /// <summary>Its capacity and other terms on a day.</summary>
    /// <param name="on">The day; today by default. Outside the contract's term, its first or last day counts.</param>
    public static Terms GetTerms([Parent] ContractNode node, DateOnly? on, TimeProvider clock) =>
        node.Contract.TermsOn(node.Validity.Nearest(clock.DayOr(on))).Terms;

    /// <summary>
    /// What this customer is charged on a day: their tariff, their rows and their agreed prices. Zones give one price for each that is
    /// reached. Where use chooses the row, it is the use expected for that calendar year. On a day without supply there are none.
    /// Where the cheapest of several tariffs is billed, these are the prices of their own.
    /// </summary>
    /// <param name="on">The day of delivery. By default it is today, or the nearest day of supply.</param>
    /// <param name="chargedOn">Only the prices that are charged on one of these.</param>
    public static IEnumerable<ContractPrice>? GetPrices(
        [Parent] ContractNode node, DateOnly? on, IReadOnlyList<Quantity>? chargedOn, ContractRegister register, TimeProvider clock, Budget budget)
    {
        budget.Spend(2);
        return node.OutlookIn(register).PricesOn(DayOf(node, on, clock))
            .Where(price => chargedOn?.Contains(price.Component.Unit.Quantity) != false);
    }

    /// <summary>All their prices per kWh together, in ct/kWh, without multipliers and surcharges; null where none is charged.</summary>
    /// <param name="on">The day of delivery. By default it is today, or the nearest day of supply.</param>
    public static PriceFigures? GetEnergyPrice([Parent] ContractNode node, DateOnly? on, ContractRegister register, TimeProvider clock, Budget budget)
    {
        budget.Spend(2);
        return ContractPrice.PerKwh(node.OutlookIn(register).PricesOn(DayOf(node, on, clock)));
    }

    /// <summary>The next change of their prices, and what it means for a year; null where none is in sight within two years.</summary>
    /// <param name="on">The day after which to look; today by default.</param>
    public static NextPriceChange? GetNextPriceChange(
        [Parent] ContractNode node, DateOnly? on, ContractRegister register, TimeProvider clock, Budget budget)
    {
        budget.Spend(12);
        return node.OutlookIn(register).NextPriceChangeAfter(clock.DayOr(on));
    }

    /// <summary>Use, cost and instalments of a calendar year, up to the last reading.</summary>
    /// <param name="year">The year. By default it is the current one, or the nearest of supply.</param>
    public static YearSoFar? GetYearSoFar([Parent] ContractNode node, int? year, ContractRegister register, TimeProvider clock, Budget budget)
    {
        budget.Spend(12);
        var day = year is { } given ? new DateOnly(Math.Clamp(given, DateOnly.MinValue.Year, DateOnly.MaxValue.Year), 1, 1) : (DateOnly?)null;
        return node.OutlookIn(register).YearSoFar(DayOf(node, day, clock).Year);
    }

    /// <summary>What a period will cost: readings as far as they go, and an estimate beyond. By default it is the current calendar year.</summary>
    /// <param name="from">The first day; by default that of the twelve months up to the last.</param>
    /// <param name="to">The last day; by default that of the twelve months from the first.</param>
    public static Forecast? GetForecast(
        [Parent] ContractNode node, DateOnly? from, DateOnly? to, ContractRegister register, TimeProvider clock, Budget budget) =>
        node.OutlookIn(register).Forecast(PeriodOf(from, to, DateRange.Year(DayOf(node, null, clock).Year), budget));

    /// <summary>Each month's heat beside last year's, oldest first. By default they are the twelve that end with the last reading.</summary>
    /// <param name="from">The first day; by default that of the twelve months up to the last.</param>
    /// <param name="to">The last day; by default that of the twelve months from the first.</param>
    public static IReadOnlyList<MonthlyUse>? GetMonths(
        [Parent] ContractNode node, DateOnly? from, DateOnly? to, ContractRegister register, TimeProvider clock, Budget budget)
    {
        var outlook = node.OutlookIn(register);
        return outlook.Months(PeriodOf(from, to, outlook.LatestMonths(DayOf(node, null, clock)), budget));
    }

    private static DateOnly DayOf(ContractNode node, DateOnly? on, TimeProvider clock) =>
        on is null ? node.Validity.Nearest(clock.DayOr(null)) : clock.DayOr(on);

    private static DateRange PeriodOf(DateOnly? from, DateOnly? to, DateRange otherwise, Budget budget) => (from, to) switch
    {
        ({ } first, { } last) => budget.Spend(first, last),
        ({ } first, null) => budget.Spend(first, DateRange.Checked(first).AddYears(1).AddDays(-1)),
        (null, { } last) => budget.Spend(DateRange.Checked(last).AddDays(1).AddYears(-1), last),
        _ => budget.Spend(otherwise.From, otherwise.To),
    };
}

internal static class OutlookTypes
{
    public static IRequestExecutorBuilder AddOutlookTypes(this IRequestExecutorBuilder schema) => schema
        .AddTypeExtension(typeof(OutlookFields))
        .Expose<ContractPrice>()
        .Expose<YearSoFar>(nameof(YearSoFar.Breakdown))
        .AddTypeExtension(typeof(YearSoFarFields))
        .Expose<Forecast>(nameof(Forecast.Breakdown), nameof(Forecast.Contract), nameof(Forecast.Scopes))
        .AddTypeExtension(typeof(ForecastFields));
}

[ExtendObjectType<YearSoFar>]
internal static class YearSoFarFields
{
    /// <summary>Use, cost and instalments of those days; null where there are errors.</summary>
    public static BreakdownNode? GetBreakdown([Parent] YearSoFar year) => year.Breakdown is null ? null : new(year.Breakdown, isOfContract: true);
}

[ExtendObjectType<Forecast>]
internal static class ForecastFields
{
    /// <summary>Its cost, line by line and month by month; null where there are errors. As in a quote, it settles and compares nothing.</summary>
    public static BreakdownNode? GetBreakdown([Parent] Forecast forecast) => forecast.Breakdown is null ? null : new(forecast.Breakdown);

    /// <summary>Whether an open finding of severity error touches one of its prices, or a reading that it rests on.</summary>
    [Cost(CalculationCosts.Calculation)]
    public static async Task<bool> GetIsInDoubtAsync([Parent] Forecast forecast, ContractFindingsLoader ofContracts, CancellationToken cancellation)
    {
        if (forecast.Breakdown is not { } breakdown)
        {
            return false;
        }

        var own = await ofContracts.LoadRequiredAsync(forecast.Contract, cancellation);
        return breakdown.Network.StandingFindings.Concat(own).Any(finding => finding.Holds && finding.TouchesAny(forecast.Scopes));
    }
}
