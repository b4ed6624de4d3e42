using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Prices;

/// <summary>A component's prices over time. Each is worked out once, when it is first asked for.</summary>
public sealed class ComponentPrices
{
    private readonly Dictionary<Tier, ClauseHistory> histories = new(ReferenceEqualityComparer.Instance);
    private readonly Timeline<Price[]> timeline;

    internal ComponentPrices(TariffPrices tariff, PriceComponent component)
    {
        (Tariff, Component, Vat) = (tariff, component, tariff.Tariff.VatOf(component));
        List<DateOnly> adjustments = [];
        foreach (var version in component.Versions.Where(version => version.Clause is not null))
        {
            foreach (var tier in version.Tiers.Where(tier => !tier.IsOnRequest))
            {
                histories[tier] = HistoryThatGoesOn(version, tier) ?? NewHistory(version, tier);
                adjustments.AddRange(histories[tier].Changes.Where(version.Validity.Contains));
            }
        }

        var life = new DateRange(component.Versions[0].Validity.From, component.Versions[^1].Validity.To);
        IEnumerable<DateOnly> changes =
        [
            .. component.Versions.SelectMany(version => version.Validity.Edges()),
            .. component.Published.SelectMany(published => published.Validity.Edges()),
            .. adjustments,
            .. component.Season?.ChangesWithin(life) ?? [],
            .. Vat.Changes,
        ];
        timeline = new(life, changes, PricesOfStretch);
    }

    public PriceComponent Component { get; }

    public VatRates Vat { get; }

    internal TariffPrices Tariff { get; }

    /// <summary>One price for each tier, in or out of season; none on a day without a version.</summary>
    public IReadOnlyList<Price> On(DateOnly day) => Component.VersionOn(day) is null ? [] : timeline[timeline.IndexOf(day)];

    /// <summary>The prices charged on any day of the period, oldest first. Their validity may reach beyond it.</summary>
    public IEnumerable<Price> During(DateRange period) => timeline.IndicesWithin(period)
        .Where(index => Component.IsChargedOn(timeline.Starts[index]))
        .SelectMany(index => timeline[index]);

    /// <summary>The days within the period on which a price may differ from the day before.</summary>
    public IReadOnlyList<DateOnly> ChangesWithin(DateRange period) => timeline.EdgesWithin(period);

    /// <summary>Whether there is no figure on this day or any later one, because the tariff says no more and the indices have run out.</summary>
    internal bool IsExhaustedOn(DateOnly day)
    {
        return SaysNoMoreAfter(day)
            && On(day).All(price => price.Status == PriceStatus.OnRequest || price.Missing.Any(missing => missing.IsBeyondLastValue));
    }

    /// <summary>The price before, for changes, thresholds and notices alike: what a row's customers were charged last before a day.</summary>
    internal PriceBefore Before(DateOnly day, ComponentVersion version, Tier tier)
    {
        var index = timeline.IndexOf(day.AddDays(-1));
        while (index >= 0 && Component.Season?.Contains(timeline.Starts[index]) == false)
        {
            index--;
        }

        var earlier = index < 0 ? [] : timeline[index];
        return new([.. earlier.Where(price => price.Tier.IsFlat == tier.IsFlat && price.Coverage.Overlaps(new(version, tier)))]);
    }

    internal ClauseHistory? HistoryOf(Tier tier) => histories.GetValueOrDefault(tier);

    /// <summary>The prices that the clause gives from a base price which is not the table's: a contract's own, or the sum of its zones.</summary>
    /// <param name="basePriceIn">The base price under a version, in the unit beside it; null where the version has no place for one.</param>
    internal ComponentPrices From(Func<ComponentVersion, decimal?> basePriceIn, bool isFlat)
    {
        ComponentVersion Own(ComponentVersion version) => basePriceIn(version) is { } amount
            ? version with { Tiering = null, Tiers = [new("1", new()) { Amount = amount, IsFlat = isFlat }] }
            : new(version.Validity, [new("1", new()) { IsOnRequest = true }]);

        return new(Tariff, Component with { Versions = [.. Component.Versions.Select(Own)], Published = [] });
    }

    private bool SaysNoMoreAfter(DateOnly day)
    {
        var last = Component.Versions[^1];
        return day >= last.Validity.From
            && Component.Published.All(published => published.Validity.To < day)
            && (last.Clause?.Inputs ?? []).SelectMany(input => input.Rebasings).All(rebasing => rebasing.From <= day)
            && (last.Clause?.References ?? []).All(key => Tariff.PricesOf(key).SaysNoMoreAfter(day));
    }

    /// <summary>A version that leaves a row's clause and base price alone must not start its chain, threshold or constants anew.</summary>
    private ClauseHistory? HistoryThatGoesOn(ComponentVersion version, Tier tier)
    {
        if (VersionBefore(version) is not { Clause: { } clause } earlier || !clause.IsSameAs(version.Clause!))
        {
            return null;
        }

        return earlier.Tiers
            .Where(row => (row.Amount, row.IsFlat) == (tier.Amount, tier.IsFlat) && new Coverage(earlier, row).Overlaps(new(version, tier)))
            .Where(row => row.Constants.SequenceEqual(tier.Constants))
            .Select(HistoryOf)
            .FirstOrDefault(history => history is not null);
    }

    private ClauseHistory NewHistory(ComponentVersion version, Tier tier)
    {
        var (clause, firstDay) = (version.Clause!, version.Validity.From);
        var lastAlike = Component.Versions.SkipWhile(other => !ReferenceEquals(other, version))
            .TakeWhile(later => later.Clause?.IsSameAs(clause) == true).Last();
        return new(clause.For(tier), new(firstDay, lastAlike.Validity.To), Tariff)
        {
            ComponentKey = Component.Key,
            BasePrice = tier.Amount,
            PriceAtStart = () => Before(firstDay, version, tier).InTermsOf(clause),
            FirstDayOf = constant => FirstDayOf(constant, version),
        };
    }

    private DateOnly FirstDayOf(Constant constant, ComponentVersion version) =>
        VersionBefore(version) is { Clause: { } clause } earlier && clause.Constants.Any(constant.HasValuesOf)
            ? FirstDayOf(constant, earlier)
            : version.Validity.From;

    private ComponentVersion? VersionBefore(ComponentVersion version) => Component.VersionOn(version.Validity.From.AddDays(-1));

    private Price[] PricesOfStretch(int index)
    {
        var stretch = timeline.Stretch(index);
        if (Component.VersionOn(stretch.From) is not { } version)
        {
            return [];
        }

        return
        [
            .. version.Tiers.Select(tier =>
                new Price(this, version, tier, stretch, PublishedOn(stretch.From, version, tier), HistoryOf(tier)?.On(stretch.From))),
        ];
    }

    private PublishedPrice? PublishedOn(DateOnly day, ComponentVersion version, Tier tier) =>
        Component.Published.FirstOrDefault(price => price.Validity.Contains(day) && IsFor(price, version, tier));

    /// <summary>A published price names a row of its first day. Where a later version renumbers the rows, it stays with those customers.</summary>
    private bool IsFor(PublishedPrice price, ComponentVersion version, Tier tier)
    {
        if (price.Tier is null)
        {
            return true;
        }

        var first = Component.VersionOn(price.Validity.From) ?? version;
        if (first.Tiers.Count == version.Tiers.Count || first.Tiers.FirstOrDefault(row => row.Key == price.Tier) is not { } named)
        {
            return price.Tier == tier.Key;
        }

        return named.IsFlat == tier.IsFlat && named.Amount == tier.Amount && new Coverage(first, named).Overlaps(new(version, tier));
    }
}
