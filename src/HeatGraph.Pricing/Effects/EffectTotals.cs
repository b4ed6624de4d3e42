namespace HeatGraph.Pricing.Effects;

/// <summary>Sums up the effects on contracts one by one. Of each it keeps only the percentage, so a large network needs little memory.</summary>
public sealed class EffectTotals
{
    public const int MostExtremes = 10;
    public const int MostUnpriced = 1000;

    private readonly List<decimal> percents = [];
    private readonly List<ContractEffect> rises = [];
    private readonly List<ContractEffect> falls = [];
    private readonly List<ContractEffect> unpriced = [];

    /// <summary>How many contracts have a cost under both sets of data. Only they are in the revenues and the spread.</summary>
    public int PricedCount { get; private set; }

    /// <summary>How many of those are priced on assumed use: that of the latest twelve months read, with no correction for the weather.</summary>
    public int AssumedCount { get; private set; }

    /// <summary>How many contracts lack a cost under one set of data or both.</summary>
    public int UnpricedCount { get; private set; }

    /// <summary>The revenue under today's data; null where no contract is priced.</summary>
    public Amount? Before { get; private set; }

    /// <summary>The revenue from the same contracts under the other data.</summary>
    public Amount? After { get; private set; }

    /// <summary>After minus before.</summary>
    public Amount? Change => Before is null ? null : After! - Before;

    /// <summary>The change of the gross revenue in percent, to two decimals.</summary>
    public decimal? ChangePercent => After?.PercentAbove(Before!);

    /// <summary>Whether the revenues have a price that is provisional, assumed or held.</summary>
    public bool IsProvisional { get; private set; }

    /// <summary>How the changes are spread; null where no contract is priced.</summary>
    public ChangeSpread? Spread => ChangeSpread.Of(percents);

    /// <summary>The ten contracts whose gross cost rises by the most euros, the largest first.</summary>
    public IReadOnlyList<ContractEffect> LargestRises => rises;

    /// <summary>The ten contracts whose gross cost falls by the most euros, the largest first.</summary>
    public IReadOnlyList<ContractEffect> LargestFalls => falls;

    /// <summary>The first 1,000 contracts that cannot be priced, with their reasons. The CSV has them all.</summary>
    public IReadOnlyList<ContractEffect> Unpriced => unpriced;

    public void Add(ContractEffect effect)
    {
        if (effect is not { Before: { } before, After: { } after })
        {
            if (++UnpricedCount <= MostUnpriced)
            {
                unpriced.Add(effect);
            }

            return;
        }

        PricedCount++;
        AssumedCount += effect.AssumedFrom is null ? 0 : 1;
        IsProvisional |= effect.IsProvisional;
        (Before, After) = Before is null ? (before, after) : (Before + before, After! + after);
        if (effect.ChangePercent is { } percent)
        {
            percents.Add(percent);
        }

        if (after.Gross != before.Gross)
        {
            Rank(effect, after.Gross > before.Gross ? rises : falls);
        }
    }

    private static void Rank(ContractEffect effect, List<ContractEffect> largest)
    {
        var size = Math.Abs(effect.Change!.Gross);
        largest.Insert(largest.FindLastIndex(other => Math.Abs(other.Change!.Gross) >= size) + 1, effect);
        if (largest.Count > MostExtremes)
        {
            largest.RemoveAt(MostExtremes);
        }
    }
}
