using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Effects;

/// <summary>One version's clause, to be applied to days on which it did not hold.</summary>
public sealed class ClauseOnTrial
{
    private readonly ComponentPrices prices;
    private readonly ComponentVersion version;

    internal ClauseOnTrial(ComponentPrices prices, ComponentVersion version) => (this.prices, this.version) = (prices, version);

    internal PriceComponent Component => prices.Component;

    internal BillingRules Billing => prices.Tariff.Tariff.Billing;

    /// <param name="on">A day on which the clause holds; null for the component's latest clause.</param>
    public static ClauseOnTrial Of(TariffPrices tariff, string componentKey, DateOnly? on)
    {
        var component = tariff.Tariff.Component(componentKey);
        var version = on is { } day ? component.VersionOn(day) : component.Versions.LastOrDefault(each => each.Clause is not null);
        if (version?.Clause is null)
        {
            var text = on is null
                ? new Message("NO_CLAUSE_TO_TEST", new { component })
                : new Message("NO_CLAUSE_ON_DAY", new { component, day = on });
            throw new RefusalException(ErrorCode.NotFound, text);
        }

        return new(tariff.Components.First(each => ReferenceEquals(each.Component, component)), version);
    }

    /// <summary>The row with this key, or else the first that has a price.</summary>
    internal Tier Row(string? key)
    {
        if (key is null || version.Tiering is null)
        {
            return version.Tiers.FirstOrDefault(tier => !tier.IsOnRequest) ?? version.Tiers[0];
        }

        if (version.Tiers.FirstOrDefault(tier => tier.Key == key) is not { } row)
        {
            var text = new Message("NO_TIER_TO_TEST", new { component = Component, tiers = version.Tiers.Select(tier => tier.Key) });
            throw new RefusalException(ErrorCode.NotFound, text);
        }

        return row;
    }

    /// <summary>What the clause alone gives throughout the period: no published price and no season.</summary>
    internal ComponentPrices Over(DateRange period)
    {
        // Where it had begun by then, a chain or threshold goes on from its real past. Otherwise it starts with the period.
        var hadBegun = version.Validity.From <= period.From;
        var earlier = hadBegun ? Component.Versions.TakeWhile(other => !ReferenceEquals(other, version)) : [];
        var stretched = hadBegun
            ? version with { Validity = new(version.Validity.From, period.To) }
            : version with { Validity = period, Clause = version.Clause! with { FirstAdjustment = null } };
        return new(prices.Tariff, Component with { Versions = [.. earlier, stretched], Published = [], Season = null });
    }
}
