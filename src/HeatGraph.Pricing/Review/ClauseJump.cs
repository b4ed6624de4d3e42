using HeatGraph.Pricing.Effects;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Review;

/// <summary>What the old clause and the new give on the new one's first day. Published prices are left aside.</summary>
/// <param name="TierKey">The key of the new clause's tier; null where it has no table.</param>
/// <param name="Unit">The unit of both prices.</param>
/// <param name="OldNet">The net price under the old clause.</param>
/// <param name="OldAsOf">The day of that price: the same day or, where the old clause has no values for it, the day before.</param>
/// <param name="NewNet">The net price under the new clause.</param>
public sealed record ClauseJump(string? TierKey, PriceUnit Unit, decimal OldNet, DateOnly OldAsOf, decimal NewNet)
{
    private const int MostPercent = 2;

    /// <summary>How far the new price is above the old, in percent, to two decimals; null where the old is zero.</summary>
    public decimal? Percent => OldNet == 0 ? null : NewNet.PercentAbove(OldNet).Round(2);

    internal static List<ClauseJump> All(ReviewedClause clause, List<Message> lacks)
    {
        var (prices, day) = (clause.Component.Prices, clause.Validity.From);
        var eve = day.AddDays(-1);
        if (prices.Component.VersionOn(eve) is not { Clause: not null } replaced)
        {
            return [];
        }

        var continued = new ClauseOnTrial(prices, replaced).Over(new(eve, day));
        var pairs =
            from next in prices.On(day)
            from old in continued.On(day)
            where !old.Tier.IsOnRequest && !next.Tier.IsOnRequest && old.Tier.IsFlat == next.Tier.IsFlat && old.Coverage.Overlaps(next.Coverage)
            select (Old: old.ClauseNet is null ? continued.On(eve).First(price => price.Tier == old.Tier) : old, New: next);

        List<ClauseJump> jumps = [];
        var isComplete = true;
        foreach (var (old, next) in pairs)
        {
            if (old.ClauseNet is { } oldNet && next.ClauseNet is { } newNet)
            {
                jumps.Add(new(next.Version.Tiering is null ? null : next.Tier.Key, next.Unit, oldNet, old.Validity.To, newNet));
            }
            else
            {
                isComplete = false;
            }
        }

        if (!isComplete)
        {
            lacks.Add(new Message("REVIEW_NEEDS_BOTH_PRICES", new { day }));
        }

        return jumps;
    }

    internal static Finding? Hint(ReviewedClause clause, IReadOnlyList<ClauseJump> jumps)
    {
        var largest = jumps.Where(jump => Math.Abs(jump.Percent ?? 0) > MostPercent).MaxBy(jump => (jump.Percent > 0, Math.Abs(jump.Percent!.Value)));
        if (largest is null)
        {
            return null;
        }

        var (_, unit, old, asOf, net) = largest;
        var (component, day, percent) = (clause.Component, clause.Validity.From, largest.Percent);
        var text = new Message("JUMP_AT_NEW_CLAUSE", new { component, day, net, unit, old, asOf, percent });
        var severity = percent > 0 ? Severity.Warning : Severity.Info;
        return clause.Hint(FindingCode.JumpAtNewClause, severity, text, "BGH VIII ZR 175/19, VIII ZR 249/22");
    }
}
