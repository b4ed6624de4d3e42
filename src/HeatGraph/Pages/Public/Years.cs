using HeatGraph.Pricing.Prices;

namespace HeatGraph.Pages.Public;

/// <summary>The years that a network's page offers, and the one that it shows.</summary>
/// <param name="Usual">The current year if it has prices, or else the latest that has.</param>
public sealed record Years(IReadOnlyList<int> Offered, int Shown, int Usual, int Current)
{
    public DateRange Period => DateRange.Year(Shown);

    /// <summary>Null where what was asked for is not a year.</summary>
    public static Years? Of(NetworkPrices network, int current, string? asked)
    {
        var running = Enumerable.Range(DateRange.FirstDay.Year, DateRange.LastDay.Year - DateRange.FirstDay.Year + 1)
            .Where(year => network.Tariffs.Any(tariff => tariff.Validity.Overlaps(DateRange.Year(year))))
            .DefaultIfEmpty(current)
            .ToList();
        bool IsPriced(int year) => network.Tariffs.Any(tariff => PricedDays.FirstWithin(tariff, DateRange.Year(year)) is not null);
        bool HasFigure(int year) => network.Tariffs.Any(tariff => tariff.During(DateRange.Year(year)).Any(price => price.Net is not null));

        // A tariff without an end runs to 2099, so the future is offered only as far as it is of use.
        var offered = running.Where(year => year <= current || year == running[0] || (year == current + 1 && IsPriced(year))).ToList();
        var candidates = offered.OrderBy(year => year > current).ThenByDescending(year => year).ToList();
        var usual = candidates.Where(IsPriced).Concat(candidates.Where(HasFigure)).Concat(candidates).First();
        var shown = usual;
        return string.IsNullOrEmpty(asked) || (int.TryParse(asked, out shown) && shown >= DateRange.FirstDay.Year && shown <= DateRange.LastDay.Year)
            ? new([.. offered.Union([shown]).Order()], shown, usual, current)
            : null;
    }
}
