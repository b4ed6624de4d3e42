namespace HeatGraph.Pricing.Networks;

/// <summary>The fuels that bear a CO2 price behind a year's heat, after any allocation between heat and power (CO2KostAufG § 3).</summary>
/// <param name="Year">The calendar year of delivery.</param>
/// <param name="Fuels">The fuels. Empty where none bears a CO2 price.</param>
public sealed record FuelUse(int Year, IReadOnlyList<Fuel> Fuels);

/// <summary>One fuel behind the heat.</summary>
/// <param name="Name">Its German name, such as "Erdgas".</param>
/// <param name="KwhPerKwhHeat">How many kWh of it, by net calorific value, go into each kWh delivered.</param>
/// <param name="KgCo2PerKwh">Its emission factor in kg of CO2 per kWh of net calorific value.</param>
/// <param name="EurosPerTonne">Its certificate price where the statutory one does not apply, as for EU-ETS plants; else null.</param>
public sealed record Fuel(string Name, decimal KwhPerKwhHeat, decimal KgCo2PerKwh, decimal? EurosPerTonne = null);
