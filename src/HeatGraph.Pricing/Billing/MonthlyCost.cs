using Fractions;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>One calendar month's part of a breakdown. The months add up to the breakdown exactly.</summary>
/// <param name="Period">The month, or the part of it that the breakdown covers.</param>
/// <param name="ConsumptionKwh">The heat used in that month, in kWh.</param>
/// <param name="ConsumptionSource">How that was found.</param>
/// <param name="Net">Its share of the lines, in euros.</param>
/// <param name="Gross">That with its share of the VAT.</param>
public sealed record MonthlyCost(DateRange Period, decimal ConsumptionKwh, QuantitySource ConsumptionSource, decimal Net, decimal Gross)
{
    public static IReadOnlyList<MonthlyCost> Of(Breakdown breakdown)
    {
        var months = breakdown.Period.ByMonth().ToList();
        var shares = new Dictionary<BreakdownLine, decimal[]>(ReferenceEqualityComparer.Instance);
        Fraction[] SumOf(IEnumerable<BreakdownLine> lines) => [.. months.Select((_, i) => lines.Sum(line => shares[line][i]).ToFraction())];
        foreach (var line in breakdown.Lines)
        {
            shares[line] = Exact.Apportion(
                line.Net, line.Unit is null ? SumOf(line.TakenOn) : [.. months.Select(month => WeightOf(line, month, breakdown))], 2);
        }

        var nets = SumOf(breakdown.Lines);
        var taxes = breakdown.VatByRate
            .Select(rate => Exact.Apportion(rate.Vat, SumOf(breakdown.Lines.Where(line => line.VatPercent == rate.Percent)), 2))
            .ToList();
        return
        [
            .. months.Select((month, i) =>
            {
                var (use, net) = (breakdown.Use(month), nets[i].ToCents());
                return new MonthlyCost(month, use.Amount, use.Source, net, net + taxes.Sum(tax => tax[i]));
            }),
        ];
    }

    private static Fraction WeightOf(BreakdownLine line, DateRange month, Breakdown breakdown) => line.Period.Intersect(month) switch
    {
        null => Fraction.Zero,
        // A minimum take is due even where nothing was used.
        { } days when line is { Unit.Recurrence: Recurrence.PerUse, Origin.Actual: 0 } => days.InMonths(),
        { } days when line.Unit!.Recurrence == Recurrence.PerUse =>
            breakdown.Use(days, line.Unit.Quantity == Quantity.HotWater ? MeterKind.HotWater : MeterKind.Heat).Amount.ToFraction(),
        { } days => line.Proration == Proration.Days ? days.InYears() : days.InMonths(),
    };
}
