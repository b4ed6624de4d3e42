using Fractions;
using HeatGraph.Import.Text;
using HeatGraph.Import.Yaml;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>Brings a limit, minimum or step into the unit that its term is kept in.</summary>
internal sealed class Measures(IReadOnlyList<CustomTerm> attributes, Refusals refusals)
{
    /// <summary>The term's own unit first.</summary>
    private static readonly Dictionary<string, (string Unit, Fraction Size)[]> Units = new()
    {
        [Terms.Consumption] = [("kWh", 1), ("MWh", 1000), ("GWh", 1_000_000), ("GJ", new(2500, 9))],
        [Terms.Capacity] = [("kW", 1), ("MW", 1000)],
        [Terms.Flow] = [("l/h", 1), ("m³/h", 1000)],
        [Terms.Area] = [("m²", 1), ("qm", 1)],
        [Terms.Size] = [("m³/h", 1)],
        [Terms.FullLoadHours] = [("h", 1), ("Vbh", 1)],
    };

    public decimal? Read(Amount? amount, string? term, Entry entry)
    {
        if (amount is null)
        {
            return null;
        }

        // 1.500 is a German 1,500 at least as often as it is one and a half.
        if (amount.Value is { Scale: 3 } and >= 1)
        {
            var (small, large) = (new Ungrouped(amount.Value.WithoutTrailingZeros()), new Ungrouped(Math.Round(amount.Value * 1000)));
            refusals.Add(ErrorCode.Ambiguous, new Message("BAND_BOUND_AMBIGUOUS", new { written = $"{amount.Value}", small, large }), entry.Place);
        }

        if (amount.Unit is null || term is null)
        {
            return amount.Value;
        }

        var own = attributes.FirstOrDefault(attribute => attribute.Key == term)?.Unit;
        var known = own is null ? Units.GetValueOrDefault(term, []) : [(own, 1)];
        var size = Array.Find(known, each => Plain(each.Unit) == Plain(amount.Unit));
        if (size.Unit is null || !Exact.IsWithinLimits(amount.Value.ToFraction() * size.Size))
        {
            var units = known.Select(each => each.Unit);
            refusals.Refuse(entry, "", known.Length == 0
                ? new Message("AMOUNT_TAKES_NO_UNIT", new { written = Spelling.Shorten($"{amount}"), term })
                : new Message("AMOUNT_IN_OTHER_UNIT", new { written = Spelling.Shorten($"{amount}"), term, units }));
            return amount.Value;
        }

        var converted = amount.Value.ToFraction() * size.Size;
        return size.Unit == "GJ" ? converted.Round(0) : converted.Round(Exact.MaxDecimals).WithoutTrailingZeros();
    }

    private static string Plain(string unit) =>
        unit.Replace('²', '2').Replace('³', '3').Replace(" ", "").Replace("/Jahr", "").Replace("/a", "").Replace("th", "").ToUpperInvariant();
}
