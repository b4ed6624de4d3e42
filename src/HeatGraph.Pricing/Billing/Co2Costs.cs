using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>The figures that CO2KostAufG § 3 wants on a bill. They inform; they are not charged on top.</summary>
/// <param name="Parts">One for each fuel, calendar year and VAT rate. Days before 2023 have none.</param>
public sealed record Co2Costs(IReadOnlyList<Co2Part> Parts)
{
    /// <summary>The act applies to heat delivered from this day.</summary>
    public static readonly DateOnly InForceFrom = new(2023, 1, 1);

    private const int FactorDecimals = 5;

    /// <summary>Net euros per tonne, by year of delivery: CO2KostAufG § 4 Abs. 1 with BEHG § 10 Abs. 2. 2026 is the middle of the corridor.</summary>
    public static IReadOnlyDictionary<int, decimal> StatutoryPrices { get; } =
        new Dictionary<int, decimal> { [2023] = 30, [2024] = 45, [2025] = 55, [2026] = 60 };

    /// <summary>The heat delivered since the act applies, in kWh, with that in hot water which is billed by volume.</summary>
    public decimal HeatKwh { get; private init; }

    /// <summary>The part of that heat which is in hot water billed by volume, in kWh.</summary>
    public decimal HotWaterKwh { get; private init; }

    /// <summary>The energy content of the fuels used, in kWh of net calorific value (§ 3 Abs. 1 Nr. 4).</summary>
    public decimal EnergyContentKwh => Parts.Total(part => part.ExactKwh).Round(0);

    /// <summary>The emissions of those fuels, in kg of CO2 (Nr. 1).</summary>
    public decimal EmissionsKg => Parts.Total(part => part.ExactKg).Round(1);

    /// <summary>Kg of CO2 per kWh of fuel; null where no fuel was used. A bill shows the network's factor instead.</summary>
    public decimal? EmissionFactorKgPerKwh =>
        Parts.Total(part => part.ExactKwh) is { IsZero: false } energy ? (Parts.Total(part => part.ExactKg) / energy).Round(FactorDecimals) : null;

    /// <summary>
    /// The network's one factor, in kg of CO2 per kWh of heat (§ 3 Abs. 4 Nr. 3); null without heat. It has five decimals, or as many more as
    /// it takes for its product with heatKwh to be emissionsKg.
    /// </summary>
    public decimal? NetworkFactorKgPerKwh
    {
        get
        {
            if (HeatKwh == 0)
            {
                return null;
            }

            var (exact, decimals) = (Parts.Total(part => part.ExactKg) / HeatKwh.ToFraction(), FactorDecimals);
            while (decimals < Exact.MaxDecimals && (exact.Round(decimals).ToFraction() * HeatKwh.ToFraction()).Round(1) != EmissionsKg)
            {
                decimals++;
            }

            return exact.Round(decimals);
        }
    }

    /// <summary>The CO2 cost in euros without VAT.</summary>
    public decimal Net => Parts.Sum(part => part.Net).WithAtLeast(2);

    /// <summary>The VAT on it, taken per rate.</summary>
    public decimal Vat =>
        Parts.GroupBy(part => part.VatPercent, part => part.Net).Sum(rate => new VatAmount(rate.Key, rate.Sum()).Vat).WithAtLeast(2);

    /// <summary>The CO2 cost with VAT (Nr. 2).</summary>
    public decimal Gross => Net + Vat;

    /// <summary>Whether an earlier year's fuels stand in for those of a year that has not ended.</summary>
    public bool IsProvisional { get; private init; }

    /// <summary>As invoiced on the day after the period.</summary>
    public static Co2Costs? Of(Breakdown breakdown) => Of(breakdown, breakdown.Period.To.AddDays(1));

    /// <summary>Null for a period that ends before the act applies.</summary>
    /// <exception cref="RefusalException">Where a year lacks its fuels or its certificate price.</exception>
    public static Co2Costs? Of(Breakdown breakdown, DateOnly invoicedOn)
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
        List<Co2Part> parts = [];
        var (allHeat, allHotWater, isProvisional) = (0m, 0m, false);
        foreach (var days in covered.ByYear().SelectMany(year => year.SplitAt(vatChanges)))
        {
            var (year, hotWater) = (days.From.Year, HeatInHotWater(breakdown, days));
            var (use, heat) = (FuelsOf(network, year, invoicedOn), breakdown.Use(days).Amount + hotWater);
            parts.AddRange(use.Fuels.Select(fuel => new Co2Part(days, fuel, heat, PriceOf(fuel, network, year, invoicedOn), VatOn(days.From))));
            (allHeat, allHotWater, isProvisional) = (allHeat + heat, allHotWater + hotWater, isProvisional || use.Year != year);
        }

        return new(parts) { HeatKwh = allHeat, HotWaterKwh = allHotWater, IsProvisional = isProvisional };
    }

    private static decimal HeatInHotWater(Breakdown breakdown, DateRange days)
    {
        // Hot water that passed the heat meter is in its count already.
        var cubicMetres = breakdown.HotWaterDays.Select(days.Intersect).OfType<DateRange>()
            .SelectMany(breakdown.Contract.TariffSpans).Where(part => breakdown.TariffOn(part.From).Billing.DeductedKwhPerM3 is null)
            .Sum(part => breakdown.Use(part, MeterKind.HotWater).Amount);
        var kwhPerM3 = breakdown.Network.Network.CustomerInformation.HotWaterKwhPerM3 ?? CustomerInformation.UsualHotWaterKwhPerM3;
        return (cubicMetres.ToFraction() * kwhPerM3.ToFraction()).Round(0);
    }

    /// <summary>Nobody knows the fuels of a year that has not ended, so the latest known ones stand in, for two years at most.</summary>
    private static FuelUse FuelsOf(Network network, int year, DateOnly invoicedOn)
    {
        var latest = network.FuelUses.Where(use => use.Year <= year).MaxBy(use => use.Year);

        // A fuel's own price holds for its own year only.
        var standsIn = year >= invoicedOn.Year && latest?.Year >= year - 2 && latest.Fuels.All(fuel => fuel.EurosPerTonne is null);
        if (latest is null || (latest.Year != year && !standsIn))
        {
            throw new RefusalException(ErrorCode.MissingData, new Message("FUELS_MISSING", new { network, year }));
        }

        return latest;
    }

    private static decimal PriceOf(Fuel fuel, Network network, int yearOfDelivery, DateOnly invoicedOn)
    {
        var given = network.CertificatePrices;
        if (fuel.IsUnderEuEts)
        {
            // § 3 Abs. 4 Nr. 4 b: the mean auction price of the year before the invoice, whenever the heat was delivered.
            return given.EuEts.FirstOrDefault(price => price.Year == invoicedOn.Year - 1)?.EurosPerTonne
                ?? throw new RefusalException(ErrorCode.MissingData, new Message("ETS_PRICE_MISSING", new { year = invoicedOn.Year - 1 }));
        }

        if ((fuel.EurosPerTonne ?? given.National.FirstOrDefault(price => price.Year == yearOfDelivery)?.EurosPerTonne) is { } own)
        {
            return own;
        }

        return StatutoryPrices.TryGetValue(yearOfDelivery, out var statutory)
            ? statutory
            : throw new RefusalException(ErrorCode.MissingData, new Message("CO2_PRICE_MISSING", new { year = yearOfDelivery }));
    }
}
