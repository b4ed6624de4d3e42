using Fractions;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Pricing.Weather;

/// <summary>Which figures adjust consumption for weather. Both periods of a comparison use the same.</summary>
public enum WeatherMethod
{
    /// <summary>The climate factors of the Deutscher Wetterdienst for the postcode, which exist for twelve months.</summary>
    ClimateFactor,

    /// <summary>The long-term degree days of the network's station, divided by the period's own.</summary>
    DegreeDays,

    /// <summary>None: one of the periods had too few heating days for weather to have driven its consumption.</summary>
    NoHeatingDays,

    /// <summary>None: the weather figures are not there yet. Only a document that may do without them has this.</summary>
    Unadjusted,
}

/// <summary>A period's consumption, as metered and adjusted for weather (witterungsbereinigt).</summary>
/// <param name="Period">The days whose consumption is adjusted.</param>
/// <param name="ConsumptionKwh">The heat used on those days, in kWh.</param>
/// <param name="Factor">What the share for space heating is multiplied by. It is above one for a mild period.</param>
/// <param name="AdjustedKwh">What would have been used in normal weather, in whole kWh.</param>
public sealed record AdjustedConsumption(DateRange Period, decimal ConsumptionKwh, decimal Factor, decimal AdjustedKwh)
{
    /// <summary>The part of the consumption that counts as hot water and is left as it is, in percent.</summary>
    public decimal HotWaterPercent { get; init; }

    /// <summary>How the consumption was found.</summary>
    public QuantitySource Source { get; init; }
}

/// <summary>Weather-adjusted consumption beside that of the same period a year earlier (FFVAV § 5 Abs. 1 Nr. 3).</summary>
/// <param name="Method">Which figures were used.</param>
/// <param name="Current">The period asked for or, in a contract's second year, those of its days that the first year has too.</param>
/// <param name="Previous">The same days a year earlier; null in a contract's first year, when there is nothing to compare.</param>
public sealed record WeatherComparison(WeatherMethod Method, AdjustedConsumption Current, AdjustedConsumption? Previous)
{
    private const int FactorDecimals = 3;

    /// <summary>A heating day has five degree days at least. Below this mean, one cool week would double or halve the factor.</summary>
    private const int LeastDegreeDaysPerDay = 3;

    /// <summary>Fewer days than a month's, cut from a longer period, say nothing about it.</summary>
    private const int LeastSharedDays = 28;

    /// <summary>How much the adjusted consumption rose, in percent, to one decimal; null without a previous one.</summary>
    public decimal? ChangePercent => Previous is { AdjustedKwh: not 0 and var before } ? Current.AdjustedKwh.PercentAbove(before).Round(1) : null;

    /// <summary>The postcode whose climate factors apply to a contract.</summary>
    public static string? PostcodeOf(Contract contract, Network network) => contract.SupplyAddress?.Postcode ?? network.Postcode;

    /// <summary>Whether the contract ran on too few of the same days a year earlier to compare them.</summary>
    public static bool IsFirstYear(Contract contract, DateRange period) => SharedDays(contract, period) is null;

    /// <exception cref="RefusalException">Where weather figures or last year's readings are missing.</exception>
    public static WeatherComparison Of(Breakdown breakdown, LocalWeather weather)
    {
        var periods = PeriodsOf(breakdown);
        var station = breakdown.Network.Network.CustomerInformation.WeatherStation;
        var (method, factors) = ByClimateFactor(periods, weather) ?? ByDegreeDays(periods, weather, station);
        return Compare(breakdown, periods, method, factors);
    }

    /// <summary>The same comparison as metered, for want of weather figures.</summary>
    /// <exception cref="RefusalException">Where last year's readings are missing.</exception>
    public static WeatherComparison Unadjusted(Breakdown breakdown) => Compare(breakdown, PeriodsOf(breakdown), WeatherMethod.Unadjusted, [1, 1]);

    /// <summary>The days of the period on which the contract also ran a year earlier.</summary>
    private static DateRange? SharedDays(Contract contract, DateRange period)
    {
        if (period.YearEarlier().From >= contract.Validity.From)
        {
            return period;
        }

        // A start on 29 February is a year old on 1 March.
        var anniversary = contract.Validity.From.AddYears(1);
        var first = anniversary.AddYears(-1) < contract.Validity.From ? anniversary.AddDays(1) : anniversary;
        return period.To.DayNumber - first.DayNumber + 1 >= LeastSharedDays ? period with { From = first } : null;
    }

    private static DateRange[] PeriodsOf(Breakdown breakdown) =>
        SharedDays(breakdown.Contract, breakdown.Period) is { } shared ? [shared, shared.YearEarlier()] : [breakdown.Period];

    private static WeatherComparison Compare(Breakdown breakdown, DateRange[] periods, WeatherMethod method, decimal[] factors)
    {
        var adjusted = periods.Zip(factors, (period, factor) =>
        {
            var use = breakdown.Use(period);
            var hotWaterPercent = YearProfile.Of(breakdown.Contract, breakdown.Network.Network, period.To).HotWaterPercentOf(period);
            var hotWater = hotWaterPercent.Percent();
            var kwh = (use.Amount.ToFraction() * (hotWater + ((1 - hotWater) * factor.ToFraction()))).Round(0);
            return new AdjustedConsumption(period, use.Amount, factor, kwh) { HotWaterPercent = hotWaterPercent, Source = use.Source };
        }).ToList();
        return new(method, adjusted[0], adjusted.ElementAtOrDefault(1));
    }

    private static (WeatherMethod, decimal[])? ByClimateFactor(DateRange[] periods, LocalWeather weather)
    {
        decimal[] factors =
            [.. periods.SelectMany(period => weather.ClimateFactors.Where(found => found.Period == period).Take(1)).Select(found => found.Factor)];
        return factors.Length == periods.Length ? (WeatherMethod.ClimateFactor, factors) : null;
    }

    private static (WeatherMethod, decimal[]) ByDegreeDays(DateRange[] periods, LocalWeather weather, string? station)
    {
        Fraction Sum(DateRange period, bool longTerm) => period.ByMonth().Total(days =>
        {
            var month = weather.DegreeDays.FirstOrDefault(known => known.Month == days.From.FirstOfMonth());
            var figure = (longTerm ? month?.LongTermMean : month?.Value) ?? throw NoDegreeDays(station, period, days.From, month is not null);
            return figure.ToFraction() * days.InMonths();
        });

        // The long-term mean drifts from year to year. Both periods are measured against the same one.
        var normal = Sum(periods[0], longTerm: true);
        var actual = periods.Select(period => Sum(period, longTerm: false)).ToList();
        return actual.Append(normal).Any(sum => sum < LeastDegreeDaysPerDay * periods[0].Days)
            ? (WeatherMethod.NoHeatingDays, [1, 1])
            : (WeatherMethod.DegreeDays, [.. actual.Select(sum => (normal / sum).Round(FactorDecimals))]);
    }

    private static RefusalException NoDegreeDays(string? station, DateRange period, DateOnly day, bool lacksOnlyTheMean)
    {
        var month = IndexPeriod.Containing(day, Frequency.Monthly);
        return new(ErrorCode.MissingData, (station, lacksOnlyTheMean) switch
        {
            (null, _) => new Message("CLIMATE_FACTOR_MISSING", new { period }),
            (_, true) => new Message("LONG_TERM_DEGREE_DAYS_MISSING", new { station, month, period }),
            _ => new Message("DEGREE_DAYS_MISSING", new { station, month, period }),
        });
    }
}
