using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Contracts;

/// <summary>Moves a contract's own base price with the tariff's clause.</summary>
public static class AgreedBasePrice
{
    /// <summary>The component's prices from this base price. They hold for the version of the given day, and those like it.</summary>
    /// <exception cref="RefusalException">Where that version has reset the tariff's base prices.</exception>
    public static ComponentPrices Indexed(this AgreedPrice agreed, ComponentPrices prices, DateOnly day)
    {
        if (prices.Component.VersionOn(day) is { } current && !HoldsUnder(current, agreed, prices.Component))
        {
            var text = new Message("AGREED_BASE_OUTDATED", new { component = prices.Component, from = current.Validity.From });
            throw new RefusalException(ErrorCode.PriceUnavailable, text);
        }

        var amount = agreed.Unit == prices.Component.Unit ? agreed.Net : agreed.Unit.Convert(agreed.Net, prices.Component.Unit);
        return prices.From(version => HoldsUnder(version, agreed, prices.Component) ? amount : null, isFlat: false);
    }

    internal static bool Fits(AgreedPrice agreed, PriceComponent component) => component.Versions.Any(version =>
        version.Clause is not null && version.Validity.Overlaps(agreed.Validity) && HoldsUnder(version, agreed, component));

    /// <summary>New base prices come with new base values, on which the agreed figure would mean something else.</summary>
    private static bool HoldsUnder(ComponentVersion version, AgreedPrice agreed, PriceComponent component)
    {
        var first = component.Versions.FirstOrDefault(each => each.Validity.Overlaps(agreed.Validity));
        var takesNetBasePrice = version.Clause is { } clause
            ? clause is { BasePriceSymbol: not null, GrossBasis: null } && !clause.Constants.Any(constant => constant.IsPerRow)
            : version.GrossBasis is null;
        return first is not null && takesNetBasePrice && first.Tiers.All(row => version.Tiers.Any(other => other.Amount == row.Amount));
    }
}
