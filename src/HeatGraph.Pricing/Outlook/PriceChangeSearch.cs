using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Pricing.Outlook;

/// <summary>Goes through the days on which a contract's prices may change, up to the first on which they do.</summary>
internal sealed class PriceChangeSearch(
    Contract contract, NetworkPrices network, Func<DateOnly, IReadOnlyList<ContractPrice>> pricesOn, int maxExtrapolationDays)
{
    private const int YearsAhead = 2;

    public NextPriceChange? After(DateOnly today)
    {
        if (contract.Validity.Intersect(new(today.AddDays(1), today.AddYears(YearsAhead))) is not { } ahead)
        {
            return null;
        }

        var before = pricesOn(ahead.From == contract.Validity.From ? ahead.From : today);
        foreach (var day in PossibleChanges(ahead))
        {
            var after = pricesOn(day);
            if (after.Count == 0 && network.Tariff(contract.TermsOn(day).Tariff).Validity.To < day)
            {
                return null;
            }

            var returning = LastSeasons(day, before, after);
            before = [.. before, .. returning];
            var changed = before.Concat(after).Select(price => price.Component).DistinctBy(component => component.Key)
                .Where(component => Differ(Of(component.Key, before), Of(component.Key, after), isSeasonal: component.Season is not null))
                .Select(component => component.Key).ToList();
            if (changed.Count > 0)
            {
                var (year, errors) = Refusals.Attempt(() => YearAround(day, returning.Exists(price => changed.Contains(price.Component.Key))));
                return new(day, [.. changed.SelectMany(key => Of(key, before))], [.. changed.SelectMany(key => Of(key, after))])
                {
                    Year = year,
                    Errors = errors,
                };
            }

            before = after;
        }

        return null;
    }

    private static List<ContractPrice> Of(string component, IEnumerable<ContractPrice> all) =>
        [.. all.Where(price => price.Component.Key == component)];

    /// <summary>That one year reaches more zones than another is no change of price.</summary>
    private static bool Differ(List<ContractPrice> before, List<ContractPrice> after, bool isSeasonal) => before.Count == 0 || after.Count == 0
        ? !isSeasonal
        : !before.Zip(after).All(pair => pair.First.CostsTheSameAs(pair.Second));

    /// <summary>A price whose season starts is compared with the last day of its season before.</summary>
    private List<ContractPrice> LastSeasons(DateOnly day, IReadOnlyList<ContractPrice> before, IReadOnlyList<ContractPrice> after) =>
    [
        .. from component in after.Select(price => price.Component).DistinctBy(component => component.Key)
           where component.Season is not null && Of(component.Key, before).Count == 0
           from price in Of(component.Key, pricesOn(component.Season!.To.Next.LatestOn(day).AddDays(-1)))
           select price,
    ];

    private IEnumerable<DateOnly> PossibleChanges(DateRange ahead)
    {
        var tariffs = contract.TariffSpans(ahead).Select(days => network.Tariff(contract.TermsOn(days.From).Tariff)).ToList();
        IEnumerable<DateOnly> days =
        [
            .. tariffs.SelectMany(tariff => tariff.Components).SelectMany(component => component.ChangesWithin(ahead)),
            .. tariffs.SelectMany(tariff => tariff.Tariff.Surcharges).SelectMany(surcharge => surcharge.Validity?.Edges() ?? []),
            .. contract.AgreedPrices.SelectMany(price => price.Validity.Edges()),
            .. contract.Terms.Select(terms => terms.From),
        ];
        return days.Where(ahead.Contains).Distinct().Order();
    }

    private YearlyChange YearAround(DateOnly day, bool isOfSeason)
    {
        if (isOfSeason)
        {
            throw new RefusalException(ErrorCode.MissingData, new Message("SEASON_CHANGE_WITHOUT_YEAR"));
        }

        var (year, eve) = (ExpectedYear.Before(day, contract, network, maxExtrapolationDays), day.AddDays(-1));
        Projection.RequireEnough(year.Basis, contract, network);
        var after = year.At(day, day);
        return new(year.Basis, year.At(eve, eve), after);
    }
}
