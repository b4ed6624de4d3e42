using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>The lines that are taken on other lines: first the percentages, and then the caps on all of that.</summary>
internal static class SurchargeLines
{
    public static List<BreakdownLine> On(List<BreakdownLine> lines, Metering metering)
    {
        var percentages = Percentages(lines).ToList();
        var capped = lines.Concat(percentages).Where(line => CapOn(line) is not null).GroupBy(line => CapOn(line)!);
        return [.. percentages, .. capped.SelectMany(under => Reductions(under.Key, [.. under], metering))];
    }

    private static Surcharge? CapOn(BreakdownLine line) => line.Surcharges.FirstOrDefault(surcharge => surcharge.CapCentsPerKwh is not null);

    private static IEnumerable<BreakdownLine> Percentages(List<BreakdownLine> lines) =>
        from line in lines
        from surcharge in line.Surcharges
        where surcharge.CapCentsPerKwh is null
        group line by (Surcharge: surcharge, line.VatPercent, Cap: CapOn(line)) into takenOn
        let net = takenOn.Sum(line => line.Net).ToFraction() * takenOn.Key.Surcharge.Percent.Percent()
        select Line(takenOn.Key.Surcharge, [.. takenOn], net.ToCents()) with { Surcharges = takenOn.Key.Cap is { } cap ? [cap] : [] };

    /// <summary>What lies above the cap comes off each VAT rate in proportion to its lines.</summary>
    private static IEnumerable<BreakdownLine> Reductions(Surcharge cap, List<BreakdownLine> lines, Metering metering)
    {
        var kwh = DateRange.Joined(lines.Select(line => line.Period)).Sum(days => metering.Use(days).Amount);
        var figures = new CapFigures(kwh, (kwh.ToFraction() * cap.CapCentsPerKwh!.Value.ToFraction() / 100).ToCents(), lines.Sum(line => line.Net));
        if (figures.Uncapped <= figures.Most)
        {
            return [];
        }

        var rates = lines.GroupBy(line => line.VatPercent).ToList();
        var parts = Exact.Apportion(figures.Most - figures.Uncapped, [.. rates.Select(rate => rate.Sum(line => line.Net).ToFraction())], 2);
        return rates.Zip(parts, (rate, part) => Line(cap, [.. rate], part) with { Cap = figures });
    }

    private static BreakdownLine Line(Surcharge surcharge, List<BreakdownLine> takenOn, decimal net) => new()
    {
        Name = surcharge.Name,
        Period = new(takenOn.Min(line => line.Period.From), takenOn.Max(line => line.Period.To)),
        Surcharge = surcharge,
        Quantity = takenOn.Sum(line => line.Net),
        QuantitySource = takenOn.Max(line => line.QuantitySource),
        Net = net,
        VatPercent = takenOn[0].VatPercent,
        TakenOn = takenOn,
    };
}
