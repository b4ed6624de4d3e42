using Fractions;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Pricing.Billing;

/// <summary>The CO2 cost of one fuel over days of one price and VAT rate.</summary>
/// <param name="Period">The days of delivery.</param>
/// <param name="Fuel">The fuel, with its factors.</param>
/// <param name="HeatKwh">The heat delivered on those days, in kWh.</param>
/// <param name="EurosPerTonne">The certificate price that the act sets for it, without VAT.</param>
/// <param name="VatPercent">The VAT rate on those days, in percent.</param>
public sealed record Co2Part(DateRange Period, Fuel Fuel, decimal HeatKwh, decimal EurosPerTonne, decimal VatPercent)
{
    /// <summary>The fuel used, in kWh of net calorific value.</summary>
    public decimal EnergyContentKwh => ExactKwh.Round(0);

    /// <summary>Its emissions, in kg of CO2.</summary>
    public decimal EmissionsKg => ExactKg.Round(1);

    /// <summary>Their cost in euros without VAT.</summary>
    public decimal Net => (ExactKg / 1000 * EurosPerTonne.ToFraction()).ToCents();

    internal Fraction ExactKwh => HeatKwh.ToFraction() * Fuel.KwhPerKwhHeat.ToFraction();

    internal Fraction ExactKg => ExactKwh * Fuel.KgCo2PerKwh.ToFraction();
}
