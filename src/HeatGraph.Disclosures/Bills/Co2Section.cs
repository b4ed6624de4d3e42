using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Disclosures.Bills;

/// <summary>The block that CO2KostAufG § 3 Abs. 1 wants on a bill.</summary>
internal static class Co2Section
{
    private const string Refunds =
        "Wenn Sie zur Miete wohnen oder Räume gemietet haben und die Wärme selbst von uns beziehen, können Sie von Ihrem Vermieter verlangen, "
        + "dass er Ihnen seinen Anteil an den CO₂-Kosten erstattet (§\u00A06 Abs.\u00A02 und §\u00A08 Abs.\u00A02 CO2KostAufG).";

    public static Co2Content Of(BillFacts facts, Gaps gaps)
    {
        if (facts.Co2.Value is not { } costs)
        {
            return new(gaps.Mark(), gaps.Mark(), gaps.Mark(), gaps.Mark(), Calculation: null, Refunds);
        }

        return new(
            EnergyContent: German.Amount(costs.EnergyContentKwh, "kWh"),
            Factor: costs.NetworkFactorKgPerKwh is { } factor ? German.Amount(factor, "kg\u00A0CO₂ je kWh Wärme") : "entfällt",
            Emissions: Prose.Join("\n", German.Amount(costs.EmissionsKg, "kg\u00A0CO₂"), Heat(costs, facts), StandIn(costs, facts)),
            Cost: German.Euros(costs.Gross),
            Calculation: costs.Parts.Count == 0
                ? "Für Ihre Wärme wurde kein Brennstoff eingesetzt, der einen CO₂-Preis trägt."
                : string.Join('\n', [.. costs.Parts.Select(part => Describe(part, facts)), $"Umsatzsteuer darauf: {German.Euros(costs.Vat)}"]),
            Refunds);
    }

    /// <summary>Names the heat that the factor is taken on, where that is not the consumption printed above.</summary>
    private static string? Heat(Co2Costs costs, BillFacts facts)
    {
        var heat = $"für {German.Amount(costs.HeatKwh, "kWh")} Wärme";
        if (costs.HotWaterKwh == 0)
        {
            return facts.Period.From < Co2Costs.InForceFrom ? $"{heat} seit dem {German.Date(Co2Costs.InForceFrom)}" : null;
        }

        var content = facts.Network.CustomerInformation.HotWaterKwhPerM3 is { } own
            ? $"{German.Amount(own, "kWh")} je m³"
            : $"{German.Amount(CustomerInformation.UsualHotWaterKwhPerM3, "kWh")} je m³ bei 60\u00A0°C, §\u00A09 Abs.\u00A02 HeizkostenV";
        return $"{heat}, davon {German.Amount(costs.HotWaterKwh, "kWh")} im Warmwasser ({content})";
    }

    private static string? StandIn(Co2Costs costs, BillFacts facts) => costs.IsProvisional
        ? $"Vorläufig: Die Brennstoffe des Jahres {facts.Period.To.Year} stehen noch nicht fest. Gerechnet ist mit den zuletzt bekannten."
        : null;

    private static string Describe(Co2Part part, BillFacts facts) => $"{part.Fuel.Name}, {German.PeriodName(part.Period)}: "
        + $"{German.Amount(part.EmissionsKg, "kg")} × {German.Amount(part.EurosPerTonne, "€/t")}"
        + (part.Fuel.IsUnderEuEts ? $" (EU-Auktionen {facts.IssuedOn.Year - 1})" : "")
        + $" = {German.Euros(part.Net)}";
}
