namespace HeatGraph.Pricing.Prices;

/// <summary>A day on which some of a network's running prices are set anew: by a clause, a new version, a publication or the VAT rate.</summary>
public sealed class Adjustment
{
    private Adjustment(NetworkPrices network, DateOnly day)
    {
        Day = day;
        Tariffs =
        [
            .. from tariff in network.Tariffs
               let anew = Running(tariff).SelectMany(prices => SetAnew(prices, new(day, day))).ToList()
               where anew.Count > 0
               select (tariff, anew),
        ];
    }

    public DateOnly Day { get; }

    /// <summary>The tariffs that it concerns, each with its new prices.</summary>
    public IReadOnlyList<(TariffPrices Tariff, IReadOnlyList<Price> Prices)> Tariffs { get; }

    /// <summary>The first after a day; null if no price will be set again.</summary>
    public static Adjustment? After(DateOnly day, NetworkPrices network)
    {
        if (day >= DateRange.LastDay)
        {
            return null;
        }

        var later = DateRange.Since(day.AddDays(1));
        var first = network.Tariffs.SelectMany(Running).Min(prices => SetAnew(prices, later).FirstOrDefault()?.Validity.From);
        return first is { } found ? new(network, found) : null;
    }

    /// <summary>The latest up to a day, that day included.</summary>
    public static Adjustment? UpTo(DateOnly day, NetworkPrices network)
    {
        var last = network.Tariffs.SelectMany(Running).Max(prices => SetAnew(prices, new(DateRange.FirstDay, day)).LastOrDefault()?.Validity.From);
        return last is { } found ? new(network, found) : null;
    }

    /// <summary>Whether customers pay another price than before; null while either is not known.</summary>
    public static bool? Moves(Price price)
    {
        if (price.Before.Prices.Append(price).Any(each => each.Status == PriceStatus.Unavailable))
        {
            return null;
        }

        return price.Before.Common is not { } before || (before.Net, before.Gross) != (price.Net, price.Gross);
    }

    private static IEnumerable<ComponentPrices> Running(TariffPrices tariff) => tariff.Components.Where(prices => prices.Component.IsBilled);

    /// <summary>A stretch also begins where nothing is set, as when a season returns or only a note changes.</summary>
    private static IEnumerable<Price> SetAnew(ComponentPrices prices, DateRange period) => prices.During(period)
        .Where(price => period.Contains(price.Validity.From) && (price.Derivation?.AdjustedOn == price.Validity.From || Moves(price) != false));
}
