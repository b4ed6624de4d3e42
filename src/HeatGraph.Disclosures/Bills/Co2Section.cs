using HeatGraph.Disclosures.Content;
using HeatGraph.Pricing.Billing;

namespace HeatGraph.Disclosures.Bills;

/// <summary>The block that CO2KostAufG § 3 Abs. 1 wants on a bill.</summary>
internal static class Co2Section
{
    private const string Refunds =
        "Wenn Sie zur Miete wohnen oder Räume gemietet haben und die Wärme selbst von uns beziehen, können Sie von Ihrem Vermieter verlangen, "
        + "dass er Ihnen seinen Anteil an den CO₂-Kosten erstattet (§\u00A06 Abs.\u00A02 und §\u00A08 Abs.\u00A02 CO2KostAufG).";

    public static Co2Content Of(Co2Costs? costs, Gaps gaps) => costs is null
        ? new(gaps.Mark(), gaps.Mark(), gaps.Mark(), gaps.Mark(), null, Refunds)
        : new(
            German.Amount(costs.EnergyContentKwh, "kWh"),
            costs.EmissionFactorKgPerKwh is { } factor ? German.Amount(factor, "kg\u00A0CO₂/kWh") : "entfällt",
            German.Amount(costs.EmissionsKg, "kg\u00A0CO₂"),
            German.Euros(costs.Gross),
            costs.Parts.Count == 0
                ? "Für Ihre Wärme wurde kein Brennstoff eingesetzt, der einen CO₂-Preis trägt."
                : string.Join('\n', [.. costs.Parts.Select(Describe), $"Umsatzsteuer darauf: {German.Euros(costs.Vat)}"]),
            Refunds);

    private static string Describe(Co2Part part) => $"{part.Fuel.Name}, {German.PeriodName(part.Period)}: "
        + $"{German.Amount(part.EmissionsKg, "kg")} × {German.Amount(part.EurosPerTonne, "€/t")} = {German.Euros(part.Net)}";
}
