using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Prices;

/// <summary>A component's prices over time. Each is worked out once, when it is first asked for.</summary>
public sealed class ComponentPrices
{
    private readonly Dictionary<Tier, ClauseHistory> clauses = new(ReferenceEqualityComparer.Instance);
    private readonly Timeline<Price[]> timeline;

    internal ComponentPrices(PriceComponent component, VatRates vat, Func<string, PriceIndex?> indexOf)
    {
        (Component, Vat) = (component, vat);
        foreach (var version in component.Versions.Where(version => version.Clause is not null))
        {
            foreach (var tier in version.Tiers.Where(tier => !tier.IsOnRequest))
            {
                clauses[tier] = new(component.Key, version, tier, indexOf, () => PriceBefore(version, tier));
            }
        }

        var life = new DateRange(component.Versions[0].Validity.From, component.Versions[^1].Validity.To);
        IEnumerable<DateOnly> changes =
        [
            .. component.Versions.SelectMany(version => version.Validity.Edges()),
            .. component.Published.SelectMany(published => published.Validity.Edges()),
            .. clauses.Values.SelectMany(history => history.Changes),
            .. component.Season?.ChangesWithin(life) ?? [],
            .. vat.Changes,
        ];
        timeline = new(life, changes, PricesOfStretch);
    }

    public PriceComponent Component { get; }

    public VatRates Vat { get; }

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
        var last = Component.Versions[^1];
        return day >= last.Validity.From
            && Component.Published.All(published => published.Validity.To < day)
            && (last.Clause?.Inputs ?? []).SelectMany(input => input.Rebasings).All(rebasing => rebasing.From <= day)
            && On(day).All(price => price.Status == PriceStatus.OnRequest || price.Missing.Any(missing => missing.IsBeyondLastValue));
    }

    internal Price? Before(Price price)
    {
        var index = timeline.IndexOf(price.Validity.From) - 1;
        while (index >= 0 && Component.Season?.Contains(timeline.Starts[index]) == false)
        {
            index--;
        }

        return index < 0 ? null : Array.Find(timeline[index], earlier => earlier.Tier.Key == price.Tier.Key && earlier.Unit == price.Unit);
    }

    internal ClauseEvaluator EvaluatorOf(Tier tier) => clauses[tier].Evaluator;

    private Price[] PricesOfStretch(int index)
    {
        var stretch = timeline.Stretch(index);
        return Component.VersionOn(stretch.From) is { } version ? [.. version.Tiers.Select(tier => PriceOf(version, tier, stretch))] : [];
    }

    private Price PriceOf(ComponentVersion version, Tier tier, DateRange stretch)
    {
        var published = Component.Published.FirstOrDefault(price => price.Validity.Contains(stretch.From) && (price.Tier ?? tier.Key) == tier.Key);
        return new(this, version, tier, stretch, published, clauses.GetValueOrDefault(tier)?.On(stretch.From));
    }

    /// <summary>The price in force before a version, gross where the version's clause works on gross prices.</summary>
    private decimal? PriceBefore(ComponentVersion version, Tier tier)
    {
        var before = On(version.Validity.From.AddDays(-1)).FirstOrDefault(price => price.Tier.Key == tier.Key);
        return before?.InTermsOf(version.Clause!);
    }
}
