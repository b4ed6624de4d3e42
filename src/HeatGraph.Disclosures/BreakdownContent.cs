using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures;

/// <summary>A breakdown in German, with every factor of each line (AVBFernwärmeV § 26).</summary>
public sealed record BreakdownContent(
    IReadOnlyList<CostLine> Lines,
    [Mandatory("INF-01")] string Net,
    IReadOnlyList<VatLine> Vat,
    [Mandatory("INF-01")] string Gross,
    string? AllInPrice)
{
    public string? AllInNote => AllInPrice is null ? null : $"{AllInPrice} mit allen festen Preisen";

    public static BreakdownContent Of(Breakdown breakdown) => new(
        [.. breakdown.Lines.Select(line => Line(line, breakdown))],
        German.Euros(breakdown.Net),
        [.. breakdown.VatByRate.Select(rate => new VatLine(
            $"Umsatzsteuer {German.Percent(rate.Percent)} auf {German.Euros(rate.Net)}", German.Euros(rate.Vat)))],
        German.Euros(breakdown.Gross),
        breakdown.AllInCentsPerKwh is { } cents ? German.Amount(cents, "ct/kWh") : null);

    private static CostLine Line(BreakdownLine line, Breakdown breakdown)
    {
        var tariff = breakdown.TariffOn(line.Period.From);
        var remark = Prose.Join(
            ", ",
            line.Prices is [var price, ..] ? TermWording.Tier(price, tariff) : null,
            line.IsAgreedPrice ? $"vereinbarter {(line.HasAgreedBasePrice ? "Basispreis, angepasst" : "Preis")}" : null,
            QuantityWording.Origin(line, tariff),
            QuantityWording.InOtherMeasure(line),
            QuantityWording.OfSurcharge(line, breakdown),
            line.MultiplierPercent is { } percent ? $"{German.Percent(percent)} des Preises" : null,
            line.Surcharge is null ? Source(line, breakdown) : null,
            line.IsProvisional ? "vorläufig" : null,
            line.Prices.Any(each => each.IsInDoubt) ? PriceWording.InDoubt : null,
            breakdown.VatByRate.Count > 1 ? $"USt. {German.Percent(line.VatPercent)}" : null);
        if (line is { Cap: { } cap, Surcharge.CapCentsPerKwh: { } cents })
        {
            var (kwh, most) = (German.Amount(cap.ConsumptionKwh, "kWh"), German.Amount(cents, "ct/kWh"));
            return new(line.Name, German.Period(line.Period), kwh, most, null, remark, German.Euros(line.Net));
        }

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
    [Mandatory("INF-01")] string Name,
    [Mandatory("INF-01")] string Period,
    [Mandatory("INF-01")] string Quantity,
    [Mandatory("INF-01")] string Price,
    [Mandatory("INF-01")] string? Share,
    [Mandatory("INF-01")] string? Remark,
    [Mandatory("INF-01")] string Net)
{
    [Includes(nameof(Remark))]
    public Phrase? RemarkBelow => Prose.Below(Remark);
}

public sealed record VatLine(
    [Mandatory("INF-05")] string Label,
    [Mandatory("INF-05")] string Amount);
