namespace HeatGraph.Pricing.Weather;

/// <summary>A month's heating degree days at a weather station (Gradtagzahl, VDI 3807).</summary>
/// <param name="Station">The station's five-digit id.</param>
/// <param name="Month">The first day of the month.</param>
/// <param name="Value">The month's degree days. Zero is a value.</param>
/// <param name="LongTermMean">What that month has in the long run; null if it is not known.</param>
public sealed record DegreeDays(string Station, DateOnly Month, decimal Value, decimal? LongTermMean);

/// <summary>What a postcode's consumption over twelve months is multiplied by to adjust it for weather (Klimafaktor).</summary>
public sealed record ClimateFactor(string Postcode, DateRange Period, decimal Factor);

/// <summary>The weather figures of one connection: its network's station and its own postcode.</summary>
public sealed record LocalWeather(IReadOnlyList<DegreeDays> DegreeDays, IReadOnlyList<ClimateFactor> ClimateFactors);
