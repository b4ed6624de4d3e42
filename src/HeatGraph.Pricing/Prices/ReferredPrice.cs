namespace HeatGraph.Pricing.Prices;

/// <summary>Another component's price, as a formula read it.</summary>
/// <param name="Symbol">Its name in the formula, which is that component's key.</param>
/// <param name="Price">The price, with its own derivation.</param>
/// <param name="Value">The net price charged, in that component's clauseUnit.</param>
public sealed record ReferredPrice(string Symbol, Price Price, decimal Value)
{
    /// <param name="missing">Gains the reason if there is no figure.</param>
    internal static ReferredPrice? Of(ComponentPrices other, DateOnly day, List<MissingInput> missing)
    {
        var price = other.On(day) is [var only] ? only : null;
        if (price?.NetInClauseUnit is { } net)
        {
            return new(other.Component.Key, price, net);
        }

        missing.AddRange(price is { Missing.Count: > 0 } ? price.Missing : [MissingInput.OtherPrice(other.Component, day)]);
        return null;
    }

    /// <summary>How much of its change since an earlier reading was due to fuel, in percent; null where nobody can say.</summary>
    internal decimal? FuelPercentSince(ReferredPrice? earlier) => earlier is null ? null : Price.ChangeFrom(earlier.Price)?.FuelSharePercent;
}
