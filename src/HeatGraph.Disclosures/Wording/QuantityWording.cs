using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures.Wording;

/// <summary>A line's remark on where its quantity or percentage comes from, with the figures.</summary>
internal static class QuantityWording
{
    public static string? Origin(BreakdownLine line, Tariff tariff)
    {
        if (line is not { Origin: { } origin, Component: { } component })
        {
            return null;
        }

        var (term, unit) = TermWording.Charged(component, tariff);
        if (component.Unit.Quantity == Quantity.Heat)
        {
            return OfHeat(origin);
        }

        var name = origin.Attribute is { } attribute ? TermWording.Name(attribute, tariff) : term;
        var billed = origin.Billed == origin.Actual ? null : $"berechnet {German.Amount(origin.Billed, unit)}";
        return Prose.Join(", ", $"{name} {German.Amount(origin.Actual, unit)}", billed, line.SumOfZones.Count > 0 ? "Summe der Zonen" : null);
    }

    public static string? InOtherMeasure(BreakdownLine line) => line.Unit is { OtherMeasure: { } measure } unit
        ? $"{German.Amount(line.Quantity, unit.Quantity == Quantity.Flow ? "l/h" : German.Unit(unit.Quantity))} sind "
            + $"{German.Amount((line.Quantity.ToFraction() / unit.Size).ForDisplay(), measure.Trim('(', ')').Replace('3', '³'))}"
        : null;

    public static string? OfSurcharge(BreakdownLine line, Breakdown breakdown)
    {
        if (line.Cap is { } cap)
        {
            var share = line.Quantity == cap.Uncapped ? "" : $", hier der Anteil für {German.Euros(line.Quantity)}";
            return $"höchstens {German.Euros(cap.Most)} statt {German.Euros(cap.Uncapped)}; der Unterschied wird abgezogen{share}";
        }

        if (line.Surcharge?.PerUnitOf is not { } term || breakdown.ValueOf(term, line.Period.From) is not { } value)
        {
            return null;
        }

        var (name, unit) = TermWording.Describe(term, breakdown.TariffOn(line.Period.From));
        return Prose.Join("\u00A0", $"{name} {TermWording.Value(term, value)}", unit);
    }

    private static string? OfHeat(QuantityOrigin origin)
    {
        static string Kwh(decimal amount) => German.Amount(amount, "kWh");

        var shortfall = origin.Billed - origin.Actual + origin.HotWaterKwh;
        var steps = Prose.Join(
            " ",
            origin.HotWaterKwh > 0 ? $"− {Kwh(origin.HotWaterKwh)} im Warmwasser" : null,
            shortfall > 0 ? $"+ {Kwh(shortfall)} bis zur Mindestabnahme" : null);
        return Prose.Join(
            ", ",
            steps is null ? null : $"{Kwh(origin.Actual)} verbraucht {steps}",
            origin.EarlierInYear is > 0 and var earlier ? $"zuvor im Abrechnungsjahr {Kwh(earlier)}" : null);
    }
}
