using HeatGraph.Pricing.Prices;

namespace HeatGraph.Pages;

/// <summary>The days on which a tariff lacks none of its running prices.</summary>
internal static class PricedDays
{
    /// <summary>The first unbroken stretch of them; null if the period has none.</summary>
    public static DateRange? FirstWithin(TariffPrices tariff, DateRange period)
    {
        bool IsPriced(DateRange days) => tariff.On(days.From).Where(IsRunning).ToList() is { Count: > 0 } prices
            && prices.All(price => price.Status != PriceStatus.Unavailable);
        var stretch = period.SplitAt(tariff.Components.SelectMany(prices => prices.ChangesWithin(period)))
            .SkipWhile(days => !IsPriced(days)).TakeWhile(IsPriced).ToList();
        return stretch.Count == 0 ? null : new(stretch[0].From, stretch[^1].To);
    }

    public static bool IsRunning(Price price) => price.Component.IsBilled;
}
