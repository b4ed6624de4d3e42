using HeatGraph.Disclosures;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pages.History;

/// <summary>The days on which one price held. Without figures it is a gap.</summary>
public sealed record Step(DateRange Days, decimal? Net, decimal? Gross, PriceStatus Status);

/// <param name="Tier">Null where the price has no table.</param>
public sealed record Series(string? Tier, IReadOnlyList<Step> Steps);

public sealed record Chart(string Title, string Unit, IReadOnlyList<Series> Series);

/// <summary>A chart of each tariff's energy price, and of each other running price that has changed.</summary>
public sealed record PriceHistory(DateRange Period, IReadOnlyList<Chart> Charts)
{
    private const int MaxYears = 10;

    /// <summary>Up to ten years that include the one shown, and reach as near to the latest as they can.</summary>
    public static PriceHistory Of(NetworkPrices network, int shownYear, int latestYear)
    {
        var last = Math.Clamp(latestYear, shownYear, shownYear + MaxYears - 1);
        var first = Math.Clamp(network.Tariffs.Select(tariff => tariff.Validity.From.Year).Append(shownYear).Min(), last - MaxYears + 1, last);
        var period = new DateRange(new(first, 1, 1), new(last, 12, 31));
        return new(period,
        [
            .. from tariff in network.Tariffs
               from chart in OtherPrices(tariff, period).Prepend(EnergyPrice(tariff, period))
               where chart.Series.Any(series => series.Steps.Any(step => step.Gross is not null))
               select network.Tariffs.Count > 1 ? chart with { Title = $"{tariff.Tariff.Name}: {chart.Title}" } : chart,
        ]);
    }

    private static Chart EnergyPrice(TariffPrices tariff, DateRange period)
    {
        var parts = tariff.Components.Where(prices => prices.Component.Unit.Quantity == Quantity.Heat).ToList();
        var steps =
            from price in tariff.EnergyPricesDuring(period)
            let tier = string.Join(", ", price.Parts.Select(part => TermWording.Tier(part, tariff.Tariff)).OfType<string>().Distinct())
            select (tier.Length == 0 ? null : tier, new Step(price.Validity, price.Net, price.Gross, price.Status));
        return new(parts is [var only] ? only.Component.Name : "Wärmepreis", German.Unit(PriceUnit.CentsPerKwh), SeriesOf(steps));
    }

    // By unit, because a flat zone and one per kW cannot share an axis.
    private static IEnumerable<Chart> OtherPrices(TariffPrices tariff, DateRange period) =>
        from price in tariff.During(period)
        where price.Unit.Quantity != Quantity.Heat && PricedDays.IsRunning(price)
        let step = new Step(price.Validity.Intersect(period)!.Value, price.Net, price.Gross, price.Status)
        group (TermWording.Tier(price, tariff.Tariff), step) by (price.Component.Key, price.Component.Name, price.Unit) into steps
        let all = SeriesOf(steps)
        where all.Any(series => series.Steps.Select(step => step.Net).OfType<decimal>().Distinct().Count() > 1)
        select new Chart(steps.Key.Name, German.Unit(steps.Key.Unit), all);

    private static List<Series> SeriesOf(IEnumerable<(string? Tier, Step Step)> steps) =>
        [.. steps.GroupBy(entry => entry.Tier, entry => entry.Step).Select(tier => new Series(tier.Key, Joined(tier)))];

    private static List<Step> Joined(IEnumerable<Step> steps)
    {
        List<Step> joined = [];
        foreach (var step in steps)
        {
            if (joined is [.., var last] && last.Days.To.AddDays(1) == step.Days.From && last with { Days = step.Days } == step)
            {
                joined[^1] = step with { Days = new(last.Days.From, step.Days.To) };
            }
            else
            {
                joined.Add(step);
            }
        }

        return joined;
    }
}
