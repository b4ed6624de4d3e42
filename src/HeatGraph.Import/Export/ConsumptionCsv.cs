using HeatGraph.Pricing;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Import.Export;

/// <summary>Writes a contract's monthly consumption and readings (FFVAV § 5 Abs. 4) as CSV for German Excel. The stream stays open.</summary>
public static class ConsumptionCsv
{
    /// <summary>A month whose consumption cannot be found is empty and says why.</summary>
    /// <exception cref="RefusalException">Where the contract has no day in the period. Nothing is written then.</exception>
    public static void Write(Stream stream, Contract contract, Network network, DateRange period, int maxExtrapolationDays)
    {
        var supplied = contract.SuppliedWithin(period);
        var metering = new Metering(contract, network, maxExtrapolationDays);
        using var csv = new ExcelCsv(stream, "Vertrag", "Angabe", "Medium", "Zähler", "Von", "Bis", "Wert", "Einheit", "Ermittlung", "Hinweis");
        foreach (var meters in contract.Meters.GroupBy(meter => meter.Kind))
        {
            var (medium, unit) = meters.Key == MeterKind.Heat ? ("Wärme", "kWh") : ("Warmwasser", "m³");
            foreach (var month in supplied.ByMonth())
            {
                var (amount, source, reason) = Use(metering, month, meters.Key);
                csv.Write(contract.Number, "Verbrauch", medium, "", month.From, month.To, amount, unit, source, reason);
            }

            foreach (var meter in meters)
            {
                // The period opens with the reading of the day before.
                foreach (var reading in meter.Readings.Where(reading => reading.On >= supplied.From.AddDays(-1) && reading.On <= supplied.To))
                {
                    var source = WordFor(reading.IsEstimated ? QuantitySource.Estimated : QuantitySource.Read);
                    csv.Write(contract.Number, "Zählerstand", medium, meter.Number, reading.On, reading.On, reading.Value, unit, source, "");
                }
            }
        }
    }

    private static (decimal? Amount, string Source, string? Reason) Use(Metering metering, DateRange month, MeterKind kind)
    {
        try
        {
            var use = metering.Use(month, kind);
            return (use.Amount, WordFor(use.Source), null);
        }
        catch (RefusalException refusal)
        {
            return (null, "nicht ermittelbar", refusal.Problems[0].MessageFor(new Reader(Language.German, IsStaff: false)));
        }
    }

    private static string WordFor(QuantitySource source) => source switch
    {
        QuantitySource.Weighted => "rechnerisch aufgeteilt",
        QuantitySource.Estimated => "geschätzt",
        _ => "abgelesen",
    };
}
