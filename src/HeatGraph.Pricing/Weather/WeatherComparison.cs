using Fractions;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Pricing.Weather;

/// <summary>Which figures adjust consumption for weather. Both periods of a comparison use the same.</summary>
public enum WeatherMethod
{
    /// <summary>The climate factors of the Deutscher Wetterdienst for the postcode, which exist for twelve months.</summary>
    ClimateFactor,

    /// <summary>The long-term degree days of the network's station, divided by the period's own.</summary>
    DegreeDays,

    /// <summary>None: one of the periods had no heating days, so weather did not drive its consumption.</summary>
    NoHeatingDays,
}

/// <summary>A period's consumption, as metered and adjusted for weather (witterungsbereinigt).</summary>
/// <param name="Period">The days whose consumption is adjusted.</param>
/// <param name="ConsumptionKwh">The heat used on those days, in kWh.</param>
/// <param name="Factor">What the share for space heating is multiplied by. It is above one for a mild period.</param>
/// <param name="AdjustedKwh">What would have been used in normal weather, in whole kWh.</param>
public sealed record AdjustedConsumption(DateRange Period, decimal ConsumptionKwh, decimal Factor, decimal AdjustedKwh);

/// <summary>Weather-adjusted consumption beside that of the same period a year earlier (FFVAV § 5 Abs. 1 Nr. 3).</summary>
/// <param name="Method">Which figures were used.</param>
/// <param name="Current">The period asked for.</param>
/// <param name="Previous">The same days a year earlier; null in a contract's first year, when there is nothing to compare.</param>
public sealed record WeatherComparison(WeatherMethod Method, AdjustedConsumption Current, AdjustedConsumption? Previous)
{
    private const int FactorDecimals = 3;

    /// <summary>How much the adjusted consumption rose, in percent, to one decimal; null without a previous one.</summary>
    public decimal? ChangePercent => Previous is { AdjustedKwh: not 0 and var before } ? Current.AdjustedKwh.PercentAbove(before).Round(1) : null;

    /// <summary>The postcode whose climate factors apply to a contract.</summary>
    public static string? PostcodeOf(Contract contract, Network network) => contract.SupplyAddress?.Postcode ?? network.Postcode;

    /// <summary>Whether the contract did not yet run on all the same days a year earlier.</summary>
    public static bool IsFirstYear(Contract contract, DateRange period) => period.YearEarlier().From < contract.Validity.From;

    /// <exception cref="RefusalException">Where weather figures or last year's readings are missing.</exception>
    public static WeatherComparison Of(Breakdown breakdown, LocalWeather weather)
    {
        var information = breakdown.Network.Network.CustomerInformation;
        var current = breakdown.Period;
        DateRange[] periods = IsFirstYear(breakdown.Contract, current) ? [current] : [current, current.YearEarlier()];
        var (method, factors) = ByClimateFactor(periods, weather) ?? ByDegreeDays(periods, weather, information.WeatherStation);
        var hotWater = (information.HotWaterPercent ?? 0).Percent();
        var adjusted = periods.Zip(factors, (period, factor) =>
        {
            var use = breakdown.Use(period).Amount;
            return new AdjustedConsumption(period, use, factor, (use.ToFraction() * (hotWater + ((1 - hotWater) * factor.ToFraction()))).Round(0));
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
        Fraction Sum(DateRange period, Func<DegreeDays, decimal?> figure, string what) => period.ByMonth().Total(days =>
            (weather.DegreeDays.Where(month => month.Month == days.From.FirstOfMonth()).Select(figure).FirstOrDefault() ?? throw new RefusalException(
                ErrorCode.MissingData,
                station is null
                    ? $"There is no climate factor for {period}. Import one, or name a customerInformation.weatherStation and import its degree days."
                    : $"Station {station} has no {what} for {days.From:yyyy-MM}. Import them, or the climate factors for {period}."))
            .ToFraction() * days.InMonths());

        // The long-term mean drifts from year to year. Both periods are measured against the same one.
        var normal = Sum(periods[0], month => month.LongTermMean, "long-term degree days");
        var actual = periods.Select(period => Sum(period, month => month.Value, "degree days")).ToList();
        return normal.IsZero || actual.Any(sum => sum.IsZero)
            ? (WeatherMethod.NoHeatingDays, [.. periods.Select(_ => 1m)])
            : (WeatherMethod.DegreeDays, [.. actual.Select(sum => (normal / sum).Round(FactorDecimals))]);
    }
}
