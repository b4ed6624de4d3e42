namespace HeatGraph.Pricing.Billing;

/// <summary>Some days worked out under several tariffs, of which the cheapest is billed (Bestabrechnung).</summary>
/// <param name="Period">The days that were compared.</param>
/// <param name="Applied">The tariff that the lines come from.</param>
/// <param name="Costs">Each tariff that was open to the customer on those days.</param>
public sealed record TariffComparison(DateRange Period, TariffCost Applied, IReadOnlyList<TariffCost> Costs);

/// <summary>What some days cost under one tariff.</summary>
/// <param name="Key">The tariff's key.</param>
/// <param name="Name">Its German name.</param>
/// <param name="Net">The cost in euros without VAT, with surcharges and caps.</param>
public sealed record TariffCost(string Key, string Name, decimal Net);
