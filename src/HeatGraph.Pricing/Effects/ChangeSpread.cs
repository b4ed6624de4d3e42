namespace HeatGraph.Pricing.Effects;

/// <summary>How the changes of the contracts' gross costs are spread, in percent. Each figure is that of a contract (nearest rank).</summary>
/// <param name="Lowest">The largest fall, or the smallest rise.</param>
/// <param name="LowerQuartile">A quarter of the contracts are at or below it.</param>
/// <param name="Median">Half of the contracts are at or below it.</param>
/// <param name="UpperQuartile">Three quarters of the contracts are at or below it.</param>
/// <param name="Highest">The largest rise, or the smallest fall.</param>
/// <param name="Classes">How many contracts fall in each class, from the lowest. Empty classes are left out.</param>
public sealed record ChangeSpread(
    decimal Lowest, decimal LowerQuartile, decimal Median, decimal UpperQuartile, decimal Highest, IReadOnlyList<ChangeClass> Classes)
{
    private static readonly int[] Limits = [-50, -20, -10, -5, -2, 0, 2, 5, 10, 20, 50];

    /// <summary>Null where there is no change to spread.</summary>
    internal static ChangeSpread? Of(IEnumerable<decimal> percents)
    {
        var sorted = percents.Order().ToList();
        if (sorted.Count == 0)
        {
            return null;
        }

        decimal Quartile(int quarters) => sorted[((sorted.Count * quarters) - 1) / 4];
        var classes = sorted.CountBy(ClassOf).Select(each => new ChangeClass(each.Key.From, each.Key.To, each.Value));
        return new(sorted[0], Quartile(1), Quartile(2), Quartile(3), sorted[^1], [.. classes]);
    }

    private static (int? From, int? To) ClassOf(decimal percent)
    {
        if (percent == 0)
        {
            return (0, 0);
        }

        var below = Limits.Count(limit => percent > 0 ? limit < percent : limit <= percent);
        return (below == 0 ? null : Limits[below - 1], below == Limits.Length ? null : Limits[below]);
    }
}

/// <summary>The contracts whose change lies between two percentages. One on a limit is in the class nearer to zero; 0 to 0 is no change.</summary>
/// <param name="FromPercent">The lower limit; null where there is none.</param>
/// <param name="ToPercent">The upper limit; null where there is none.</param>
/// <param name="Contracts">How many there are.</param>
public sealed record ChangeClass(int? FromPercent, int? ToPercent, int Contracts);
