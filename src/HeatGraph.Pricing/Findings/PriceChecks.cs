using HeatGraph.Pricing.Prices;

namespace HeatGraph.Pricing.Findings;

/// <summary>Whether printed figures follow from the tariff, and whether prices can be calculated.</summary>
internal static class PriceChecks
{
    public static IEnumerable<Finding> Run(ComponentPrices prices, string place, DateOnly today) =>
        [.. Published(prices, place), .. PrintedBasePrices(prices, place), .. Availability(prices, place, today)];

    private static IEnumerable<Finding> Published(ComponentPrices prices, string place)
    {
        foreach (var published in prices.Component.Published)
        {
            var charged = prices.During(published.Validity).Where(price => ReferenceEquals(price.Published, published));
            var differing = charged.Where(price => price.ClauseNet is not null && price.ClauseNet != price.Net);
            foreach (var price in differing.DistinctBy(price => price.ClauseNet))
            {
                yield return new(
                    FindingCode.PublishedPriceDiffers,
                    price.Net > price.ClauseNet && !published.IsProvisional ? Severity.Error : Severity.Warning,
                    TierPlace(place, published.Tier),
                    $"From {price.Validity.From:O} the published price is {price.Net} {price.Unit}, but the clause gives {price.ClauseNet}. "
                    + "The published price is charged.",
                    "AVBFernwärmeV § 24 Abs. 4");
            }

            if (Gross(published.Net, published.PrintedGross, prices.Vat.On(published.Validity.From), TierPlace(place, published.Tier)) is { } wrong)
            {
                yield return wrong;
            }
        }
    }

    /// <summary>A figure that a later version merely carries on was printed with the VAT of its first version.</summary>
    private static IEnumerable<Finding> PrintedBasePrices(ComponentPrices prices, string place) => prices.Component.Versions
        .SelectMany(version => version.Tiers, (version, tier) => (Version: version, Tier: tier))
        .Where(row => row.Tier.Amount is not null)
        .DistinctBy(row => (row.Tier.Key, row.Tier.Amount, row.Tier.PrintedGross))
        .Select(row => Gross(
            row.Tier.Amount!.Value,
            row.Tier.PrintedGross,
            prices.Vat.On(row.Version.BaseDate ?? row.Version.Validity.From),
            TierPlace(place, row.Version.Tiering is null ? null : row.Tier.Key)))
        .OfType<Finding>();

    private static Finding? Gross(decimal net, decimal? printed, decimal vatPercent, string place)
    {
        var right = (net.ToFraction() * (1 + vatPercent.Percent())).Round(printed?.Scale ?? 0);
        return printed is null || printed == right ? null : new(
            FindingCode.GrossDiffers,
            Severity.Error,
            place,
            $"The gross price is printed as {printed}, but {net} plus {vatPercent} % VAT is {right}.",
            "PAngV § 14");
    }

    private static IEnumerable<Finding> Availability(ComponentPrices prices, string place, DateOnly today)
    {
        // One finding for each run of days without a price, with what its first day lacks.
        var unavailable = prices.During(new(DateRange.FirstDay, today)).Where(price => price.Status == PriceStatus.Unavailable).ToList();
        var ends = unavailable.Select(price => price.Validity.To).ToHashSet();
        foreach (var first in unavailable.Where(price => !ends.Contains(price.Validity.From.AddDays(-1))))
        {
            yield return new(
                FindingCode.PriceUnavailable,
                Severity.Error,
                place,
                $"There is no price from {first.Validity.From:O}. {Lacks(first)}",
                "AVBFernwärmeV § 1a Abs. 1");
        }

        var next = prices.During(DateRange.Since(today))
            .Where(price => price.Validity.From > today)
            .TakeWhile(price => price.Validity.From <= today.AddYears(1))
            .GroupBy(price => price.Validity.From)
            .FirstOrDefault(tiers => tiers.Any(price => price.Derivation is not { } derivation || derivation.AdjustedOn > today));
        if (!ends.Any(end => end >= today) && next?.FirstOrDefault(price => price.Missing.Count > 0) is { } lacking)
        {
            yield return new(FindingCode.ValuesNeeded, Severity.Info, place, $"The next adjustment is on {next.Key:O}. {Lacks(lacking)}");
        }
    }

    private static string Lacks(Price price) => string.Join(" ", price.Missing.Select(missing => missing.Message));

    private static string TierPlace(string place, string? tier) => tier is null ? place : $"{place}/{tier}";
}
