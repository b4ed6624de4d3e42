using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures;

/// <summary>A breakdown in German, with every factor of each line (AVBFernwärmeV § 26).</summary>
public sealed record BreakdownContent(
    [Description("One line for each component and stretch of equal price.")] IReadOnlyList<CostLine> Lines,
    [Description("The sum of the lines."), Mandatory("INF-01")] string Net,
    [Description("The VAT for each rate.")] IReadOnlyList<VatLine> Vat,
    [Description("The total with VAT."), Mandatory("INF-01")] string Gross,
    [Description("That total per kWh, fixed prices included.")] string? AllInPrice)
{
    public static BreakdownContent Of(Breakdown breakdown) => new(
        [.. breakdown.Lines.Select(line => Line(line, breakdown))],
        German.Euros(breakdown.Net),
        [.. breakdown.VatByRate.Select(rate => new VatLine(
            $"Umsatzsteuer {German.Percent(rate.Percent)} auf {German.Euros(rate.Net)}", German.Euros(rate.Vat)))],
        German.Euros(breakdown.Gross),
        breakdown.AllInCentsPerKwh is { } cents ? German.Amount(cents, "ct/kWh") : null);

    private static CostLine Line(BreakdownLine line, Breakdown breakdown)
    {
        var tariff = breakdown.Network.Network.Tariff(breakdown.Contract.TermsOn(line.Period.From).Tariff);
        var remark = Prose.Join(
            ", ",
            line.Prices is [var price, ..] ? TermWording.Tier(price, tariff) : null,
            line.IsAgreedPrice ? "vereinbarter Preis" : null,
            line.MultiplierPercent is { } percent ? $"{German.Percent(percent)} des Preises" : null,
            line.Surcharge is null ? Source(line, breakdown) : null,
            line.IsProvisional ? "vorläufig" : null,
            line.Prices.Any(each => each.IsInDoubt) ? PriceWording.InDoubt : null,
            breakdown.VatByRate.Count > 1 ? $"USt. {German.Percent(line.VatPercent)}" : null);
        return new(
            line.Name,
            German.Period(line.Period),
            line.Unit is { } unit ? German.Amount(line.Quantity, CountedIn(unit.Quantity, line.Quantity)) : German.Euros(line.Quantity),
            line.Surcharge is { } surcharge ? German.Percent(surcharge.Percent) : German.Amount(line.UnitPrice!.Value, German.Unit(line.Unit!)),
            Share(line),
            remark,
            German.Euros(line.Net));
    }

    /// <summary>A share of a use that was read is split. A share of one that was worked out is an estimate too.</summary>
    private static string? Source(BreakdownLine line, Breakdown breakdown) => line.QuantitySource switch
    {
        QuantitySource.Estimated => "Menge geschätzt",
        QuantitySource.Weighted => breakdown.IsEstimated ? "Menge geschätzt" : "Menge aufgeteilt",
        _ => null,
    };

    private static string? CountedIn(Quantity quantity, decimal count) => quantity switch
    {
        Quantity.Flats when count != 1 => "Wohnungen",
        Quantity.Flow => "l/h",
        _ => German.Unit(quantity),
    };

    private static string? Share(BreakdownLine line) => (line.Duration, line.Proration) switch
    {
        (null, _) => null,
        ({ } months, null) => German.Amount(Short(months), months == 1 ? "Monat" : "Monate"),
        (_, Proration.Twelfths) => $"{German.Number(Short(line.Period.InMonths().ForDisplay()))}/12\u00A0Jahr",
        _ => $"{string.Join(" + ", line.Period.ByYear().Select(days => $"{days.Days}/{DateRange.Year(days.From.Year).Days}"))}\u00A0Tage",
    };

    private static decimal Short(decimal months) => months.ToFraction().Round(4).WithoutTrailingZeros();
}

public sealed record CostLine(
    [Description("The component or surcharge."), Mandatory("INF-01")] string Name,
    [Description("The days that the line covers."), Mandatory("INF-01")] string Period,
    [Description("What is charged, with its unit."), Mandatory("INF-01")] string Quantity,
    [Description("The net price per unit, or a surcharge's percentage."), Mandatory("INF-01")] string Price,
    [Description("The part of a year or the months that a fixed price is charged for."), Mandatory("INF-01")] string? Share,
    [Description("The tier, and whether the quantity is split or estimated or the price provisional."), Mandatory("INF-01")] string? Remark,
    [Description("The amount without VAT."), Mandatory("INF-01")] string Net);

public sealed record VatLine(
    [Description("The rate and what it is taken on."), Mandatory("INF-05")] string Label,
    [Description("The tax."), Mandatory("INF-05")] string Amount);
