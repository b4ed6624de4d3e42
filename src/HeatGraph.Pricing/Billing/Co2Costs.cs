using Fractions;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>The figures that CO2KostAufG § 3 wants on a bill. They inform; they are not charged on top.</summary>
/// <param name="Parts">One for each fuel, calendar year and VAT rate. Days before 2023 have none.</param>
public sealed record Co2Costs(IReadOnlyList<Co2Part> Parts)
{
    /// <summary>The act applies to heat delivered from this day.</summary>
    public static readonly DateOnly InForceFrom = new(2023, 1, 1);

    /// <summary>Net euros per tonne, by year of delivery: CO2KostAufG § 4 Abs. 1 with BEHG § 10 Abs. 2. 2026 is the middle of the corridor.</summary>
    public static IReadOnlyDictionary<int, decimal> StatutoryPrices { get; } =
        new Dictionary<int, decimal> { [2023] = 30, [2024] = 45, [2025] = 55, [2026] = 60 };

    /// <summary>The energy content of the fuels used, in kWh of net calorific value (§ 3 Abs. 1 Nr. 4).</summary>
    public decimal EnergyContentKwh => Parts.Total(part => part.ExactKwh).Round(0);

    /// <summary>The emissions of those fuels, in kg of CO2 (Nr. 1).</summary>
    public decimal EmissionsKg => Parts.Total(part => part.ExactKg).Round(1);

    /// <summary>Kg of CO2 per kWh of fuel (Nr. 3); null where no fuel was used.</summary>
    public decimal? EmissionFactorKgPerKwh =>
        Parts.Total(part => part.ExactKwh) is { IsZero: false } energy ? (Parts.Total(part => part.ExactKg) / energy).Round(5) : null;

    /// <summary>The CO2 cost in euros without VAT.</summary>
    public decimal Net => Parts.Sum(part => part.Net).WithAtLeast(2);

    /// <summary>The VAT on it, taken per rate.</summary>
    public decimal Vat =>
        Parts.GroupBy(part => part.VatPercent, part => part.Net).Sum(rate => new VatAmount(rate.Key, rate.Sum()).Vat).WithAtLeast(2);

    /// <summary>The CO2 cost with VAT (Nr. 2).</summary>
    public decimal Gross => Net + Vat;

    /// <summary>Null for a period that ends before the act applies.</summary>
    /// <exception cref="RefusalException">Where a year lacks its fuels or its certificate price.</exception>
    public static Co2Costs? Of(Breakdown breakdown)
    {
        if (breakdown.Period.Intersect(DateRange.Since(InForceFrom)) is not { } covered)
        {
            return null;
        }

        // The VAT of the bill's own energy lines, so that both follow the same model at a change of rate.
        var heatLines = breakdown.Lines.Where(line => line.Unit?.Quantity == Quantity.Heat).ToList();
        decimal VatOn(DateOnly day) => heatLines.Find(line => line.Period.Contains(day))?.VatPercent ?? VatRates.Heat.On(day);
        var vatChanges = heatLines.Select(line => line.Period.From).Concat(VatRates.Heat.Changes).Where(day => VatOn(day) != VatOn(day.AddDays(-1)));

        var network = breakdown.Network.Network;
        return new(
        [
            .. from year in covered.ByYear()
               from days in year.SplitAt(vatChanges)
               from fuel in FuelsOf(network, days.From.Year)
               select new Co2Part(days, fuel, breakdown.Use(days).Amount, PriceOf(fuel, days.From.Year), VatOn(days.From)),
        ]);
    }

    private static IReadOnlyList<Fuel> FuelsOf(Network network, int year) => network.FuelUses.FirstOrDefault(use => use.Year == year)?.Fuels
        ?? throw new RefusalException(
            ErrorCode.MissingData, $"Network '{network.Key}' does not say which fuels made its heat in {year}. Add them to fuelUse.");

    private static decimal PriceOf(Fuel fuel, int year) => fuel.EurosPerTonne ?? (StatutoryPrices.TryGetValue(year, out var price)
        ? price
        : throw new RefusalException(
            ErrorCode.MissingData,
            $"No statutory CO2 price is known for {year}. Give the published one as eurosPerTonne of {fuel.Name} in fuelUse."));
}

/// <summary>The CO2 cost of one fuel over days of one price and VAT rate.</summary>
/// <param name="Period">The days of delivery.</param>
/// <param name="Fuel">The fuel, with its factors.</param>
/// <param name="HeatKwh">The heat delivered on those days, in kWh.</param>
/// <param name="EurosPerTonne">The certificate price at the time of delivery, without VAT.</param>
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
