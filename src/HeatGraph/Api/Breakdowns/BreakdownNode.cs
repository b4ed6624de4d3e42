using HeatGraph.Api.Access;
using HeatGraph.Api.Findings;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Contracts;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Weather;
using HeatGraph.Storage.Books;
using HotChocolate.CostAnalysis.Types;
using HotChocolate.Execution.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Api.Breakdowns;

/// <summary>What heat costs over a period, line by line (Abrechnung). Amounts are in euros. It is not a tax invoice.</summary>
[GraphQLName("Breakdown")]
public sealed class BreakdownNode(Breakdown breakdown, bool isOfContract = false)
{
    /// <summary>The days that it covers: those asked for, less any before moving in or after moving out.</summary>
    public DateRange Period => breakdown.Period;

    /// <summary>One line for each component and unbroken stretch of equal price, terms and VAT. Surcharges come last.</summary>
    public IReadOnlyList<BreakdownLine> Lines => breakdown.Lines;

    /// <summary>Where the cheapest of several tariffs is billed, what each would have cost and which applied.</summary>
    public IReadOnlyList<TariffComparison> Comparisons => breakdown.Comparisons;

    /// <summary>What is needed beside the lines to work them out again, in German, as the bill prints it.</summary>
    [Cost(CalculationCosts.Calculation)]
    public IEnumerable<string> Notes => BreakdownNotes.Of(breakdown);

    /// <summary>The heat used, in kWh.</summary>
    public decimal ConsumptionKwh => breakdown.ConsumptionKwh;

    /// <summary>How that was found.</summary>
    public QuantitySource ConsumptionSource => breakdown.ConsumptionSource;

    /// <summary>The sum of the lines.</summary>
    public decimal Net => breakdown.Net;

    /// <summary>The VAT for each rate, taken on the sum of that rate's lines.</summary>
    public IReadOnlyList<VatAmount> VatByRate => breakdown.VatByRate;

    /// <summary>The VAT of all rates together (Umsatzsteuer).</summary>
    public decimal Vat => breakdown.Vat;

    /// <summary>Net plus VAT.</summary>
    public decimal Gross => breakdown.Gross;

    /// <summary>The gross amount spread evenly over its months.</summary>
    public decimal GrossPerMonth => breakdown.GrossPerMonth;

    /// <summary>The gross amount per kWh in cents, fixed prices included (Mischpreis); null without consumption.</summary>
    public decimal? AllInCentsPerKwh => breakdown.AllInCentsPerKwh;

    /// <summary>Whether any price in it may still change.</summary>
    public bool IsProvisional => breakdown.IsProvisional;

    /// <summary>Whether any quantity in it is estimated.</summary>
    public bool IsEstimated => breakdown.IsEstimated;

    /// <summary>Whether it touches 2023. The relief of that year's price brake (Wärmepreisbremse) is not in it.</summary>
    public bool OmitsPriceBrake => breakdown.OmitsPriceBrake;

    /// <summary>Consumption and cost by calendar month, for charts. They add up to the totals exactly.</summary>
    [Cost(CalculationCosts.Calculation)]
    public IReadOnlyList<MonthlyCost>? Months => MonthlyCost.Of(breakdown);

    /// <summary>The instalments paid, and the balance; null in a quote.</summary>
    public Settlement? Settlement => isOfContract ? new(breakdown) : null;

    /// <summary>The monthly instalment to ask for next; null in a quote, or where the contract ends with the period.</summary>
    [Cost(CalculationCosts.Calculation)]
    public ProposedInstalment? ProposedInstalment => isOfContract ? ProposedInstalment.After(breakdown) : null;

    /// <summary>The consumption beside that of the user category's average customer; null in a quote.</summary>
    public AverageComparison? AverageComparison => isOfContract ? AverageComparison.Of(breakdown) : null;

    /// <summary>The figures of CO2KostAufG § 3, as invoiced today; null before 2023, and with MISSING_DATA without fuels or prices.</summary>
    [Cost(CalculationCosts.Calculation)]
    public Co2Costs? GetCo2Costs(TimeProvider clock) => Co2Costs.Of(breakdown, German.Today(clock.GetUtcNow()));

    /// <summary>Whether an open finding of severity error touches one of its figures. Show it with a reservation: it is not fit to bill.</summary>
    [Cost(CalculationCosts.Calculation)]
    public async Task<bool> GetIsInDoubtAsync(ContractFindingsLoader ofContracts, CancellationToken cancellation) =>
        (await GetFindingsAsync(ofContracts, cancellation))!.Any(finding => finding.Holds);

    /// <summary>The findings that touch its figures, accepted ones included.</summary>
    [AllowStaff]
    public async Task<IReadOnlyList<Finding>?> GetFindingsAsync(ContractFindingsLoader ofContracts, CancellationToken cancellation)
    {
        var own = isOfContract ? await ofContracts.LoadRequiredAsync(breakdown.Contract, cancellation) : [];
        return [.. breakdown.Network.StandingFindings.Concat(own).Where(finding => finding.TouchesAny(breakdown.Scopes))];
    }

    /// <summary>The weather-adjusted consumption beside that of a year earlier; null in a quote.</summary>
    [Cost(CalculationCosts.Calculation)]
    public async Task<WeatherComparison?> GetWeatherComparisonAsync(WeatherLoader weather, CancellationToken cancellation) => isOfContract
        ? WeatherComparison.Of(
            breakdown, await weather.LoadRequiredAsync(WeatherPlace.Of(breakdown.Contract, breakdown.Network.Network), cancellation))
        : null;
}

internal static class BreakdownTypes
{
    public static IRequestExecutorBuilder AddBreakdownTypes(this IRequestExecutorBuilder schema) => schema
        .AddTypeExtension(typeof(LineFields))
        .Expose<QuantityOrigin>(type => type.Field(origin => origin.Attribute).Name("attributeKey"))
        .Expose<StandardCase>(type => type.ErrorsInPlaceOf(standard => standard.Reasons), nameof(StandardCase.Breakdown))
        .AddTypeExtension(typeof(StandardCaseFields))
        .AddDataLoader<WeatherLoader>();
}

[ExtendObjectType<BreakdownLine>]
internal static class LineFields
{
    /// <summary>The tariff's price on the line's first day, which leads to its derivation; null for an agreed price or a surcharge.</summary>
    public static Price? GetPrice([Parent] BreakdownLine line) => line.Prices is [var first, ..] ? first : null;
}

[ExtendObjectType<StandardCase>]
internal static class StandardCaseFields
{
    /// <summary>The year's cost, line by line; null where there is no price.</summary>
    public static BreakdownNode? GetBreakdown([Parent] StandardCase standard) => standard.Breakdown is null ? null : new(standard.Breakdown);
}

public sealed class WeatherLoader(ContractRegister register, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<WeatherPlace, LocalWeather>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<WeatherPlace, LocalWeather>> LoadBatchAsync(
        IReadOnlyList<WeatherPlace> keys, CancellationToken cancellationToken) =>
        await register.WeatherAsync(keys, cancellationToken);
}
