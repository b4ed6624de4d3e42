using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Prices;

/// <summary>A price as one side of a move has it.</summary>
/// <param name="Status">Whether there is a figure, and whether it may still change.</param>
/// <param name="Net">The price charged, without VAT.</param>
/// <param name="Gross">The price charged, with VAT.</param>
/// <param name="Unit">The unit of both.</param>
public sealed record PriceFigures(PriceStatus Status, decimal? Net, decimal? Gross, PriceUnit Unit);

/// <summary>A price that a change to the stored data moves.</summary>
/// <param name="Network">The network's key.</param>
/// <param name="Tariff">The tariff's key.</param>
/// <param name="Component">The component's key.</param>
/// <param name="Tier">The tier's key; null where the component has no table.</param>
/// <param name="Period">The days on which the price moves.</param>
/// <param name="Before">The price without the change; null if the component was not charged.</param>
/// <param name="After">The price with the change; null if the component is no longer charged.</param>
public sealed record PriceMove(
    string Network, string Tariff, string Component, string? Tier, DateRange Period, PriceFigures? Before, PriceFigures? After)
{
    /// <summary>By how much the net price moves, in percent, to one decimal; null unless both sides have a figure for the same thing.</summary>
    public decimal? Percent => Before is { Net: { } old and not 0 } && After is { Net: { } now } && After.Unit.ConvertsTo(Before.Unit)
        ? After.Unit.Convert(now, Before.Unit).PercentAbove(old).Round(1)
        : null;

    /// <summary>Every price that differs between two books, other than those with a figure in neither.</summary>
    public static IReadOnlyList<PriceMove> Between(PriceBook before, PriceBook after) =>
    [
        .. after.Networks.Concat(before.Networks).Select(prices => prices.Network.Key).Distinct()
            .Where(key => before.FindNetwork(key) != after.FindNetwork(key))
            .SelectMany(key => Between(before.FindNetwork(key), after.FindNetwork(key), key)),
    ];

    private static IEnumerable<PriceMove> Between(NetworkPrices? before, NetworkPrices? after, string networkKey)
    {
        var (old, now) = (ComponentsOf(before), ComponentsOf(after));
        return now.Keys.Union(old.Keys).SelectMany(key =>
            Between(old.GetValueOrDefault(key), now.GetValueOrDefault(key), networkKey, key.Tariff, key.Component));

        static Dictionary<(string Tariff, string Component), ComponentPrices> ComponentsOf(NetworkPrices? network) => (network?.Tariffs ?? [])
            .SelectMany(tariff => tariff.Components, (tariff, prices) => (Key: (tariff.Tariff.Key, prices.Component.Key), prices))
            .ToDictionary();
    }

    private static List<PriceMove> Between(ComponentPrices? before, ComponentPrices? after, string network, string tariff, string component)
    {
        var always = DateRange.Since(DateRange.FirstDay);
        List<PriceMove> moves = [];
        foreach (var stretch in always.SplitAt([.. before?.ChangesWithin(always) ?? [], .. after?.ChangesWithin(always) ?? []]))
        {
            if (before?.IsExhaustedOn(stretch.From) != false && after?.IsExhaustedOn(stretch.From) != false)
            {
                break;
            }

            foreach (var (old, now) in Pairs(ChargedOn(before, stretch.From), ChargedOn(after, stretch.From)))
            {
                var named = (now ?? old)!;
                var tier = named.Version.Tiering is null ? null : named.Tier.Key;
                var move = new PriceMove(network, tariff, component, tier, stretch, FiguresOf(old), FiguresOf(now));
                if (move.Before == move.After || (move.Before?.Net ?? move.After?.Net) is null)
                {
                    continue;
                }

                var last = moves.FindLastIndex(earlier => earlier with { Period = stretch } == move);
                if (last >= 0 && moves[last].Period.To.AddDays(1) == stretch.From)
                {
                    moves[last] = move with { Period = new(moves[last].Period.From, stretch.To) };
                }
                else if (last < 0 || moves[last].Period.To < stretch.From)
                {
                    moves.Add(move);
                }
            }
        }

        return moves;
    }

    /// <summary>Each new price beside each old one that covered some of its customers, and the old ones that nothing follows.</summary>
    private static IEnumerable<(Price? Old, Price? Now)> Pairs(IReadOnlyList<Price> before, IReadOnlyList<Price> after)
    {
        foreach (var now in after)
        {
            foreach (var old in before.Where(old => old.Coverage.Overlaps(now.Coverage)).DefaultIfEmpty())
            {
                yield return (old, now);
            }
        }

        foreach (var dropped in before.Where(old => !after.Any(now => old.Coverage.Overlaps(now.Coverage))))
        {
            yield return (dropped, null);
        }
    }

    private static IReadOnlyList<Price> ChargedOn(ComponentPrices? prices, DateOnly day) =>
        prices?.Component.IsChargedOn(day) == true ? prices.On(day) : [];

    private static PriceFigures? FiguresOf(Price? price) => price is null ? null : new(price.Status, price.Net, price.Gross, price.Unit);
}
