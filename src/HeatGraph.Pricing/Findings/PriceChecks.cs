using HeatGraph.Pricing.Prices;

namespace HeatGraph.Pricing.Findings;

/// <summary>Whether printed figures follow from the tariff, and whether prices can be calculated.</summary>
internal static class PriceChecks
{
    public static IEnumerable<Finding> Run(CheckedComponent component) =>
        [.. Published(component), .. NearMisses.Run(component), .. PrintedBasePrices(component)];

    private static IEnumerable<Finding> Published(CheckedComponent component)
    {
        foreach (var published in component.Component.Published)
        {
            var place = published.Tier is null ? component.Place : $"{component.Place}/{published.Tier}";
            var charged = component.Prices.During(published.Validity).Where(price => ReferenceEquals(price.Published, published)).ToList();
            var differing = charged.Where(price => price.ClauseNet is not null && price.ClauseNet != price.Net);
            foreach (var same in differing.GroupBy(price => price.ClauseNet))
            {
                var price = same.First();
                var severity = price.Net > price.ClauseNet && !published.IsProvisional ? Severity.Error : Severity.Warning;
                var text = new Message(
                    "PUBLISHED_PRICE_DIFFERS", new { component, from = price.Validity.From, net = price.Net, unit = price.Unit, clause = same.Key });
                yield return new Finding(FindingCode.PublishedPriceDiffers, severity, place, text, "AVBFernwärmeV § 24 Abs. 4")
                    .Touching(same.Select(each => each.Scope));
            }

            if (Gross(component, published.Net, published.PrintedGross, [published.Validity], place) is { } wrong)
            {
                yield return wrong.Touching(charged.Select(price => price.Scope));
            }
        }
    }

    /// <summary>A figure that later versions carry on was printed once, with the VAT of its base date or of some day on which it held.</summary>
    private static IEnumerable<Finding> PrintedBasePrices(CheckedComponent component)
    {
        var figures = component.Component.Versions
            .SelectMany(version => version.Tiers, (version, tier) => (Version: version, Tier: tier))
            .Where(row => row.Tier.Amount is not null)
            .GroupBy(row => (Net: row.Tier.Amount!.Value, row.Tier.PrintedGross));
        foreach (var rows in figures)
        {
            var first = rows.First();
            var baseDate = first.Version.BaseDate ?? first.Version.Validity.From;
            var days = rows.Select(row => row.Version.Validity).Prepend(new(baseDate, baseDate));
            if (Gross(component, rows.Key.Net, rows.Key.PrintedGross, days, component.PlaceOf(first.Version, first.Tier)) is { } wrong)
            {
                yield return wrong.Touching(rows.Select(row => component.On(row.Version.Validity, new(row.Version, row.Tier))));
            }
        }
    }

    private static Finding? Gross(CheckedComponent component, decimal net, decimal? printedGross, IEnumerable<DateRange> periods, string place)
    {
        if (printedGross is not { } printed)
        {
            return null;
        }

        var vat = component.Prices.Vat;
        var rates = periods.SelectMany(days => days.SplitAt(vat.Changes)).Select(days => vat.On(days.From));
        var (percent, right) = rates.Select(rate => (rate, Gross: (net.ToFraction() * (1 + rate.Percent())).Round(printed.Scale)))
            .MinBy(candidate => Math.Abs(candidate.Gross - printed));
        if (printed == right)
        {
            return null;
        }

        // VAT on the unrounded net moves the last digit by one.
        var lastDigit = new decimal(1, 0, 0, false, Math.Min(printed.Scale, Math.Max(net.Scale, (byte)2)));
        var (severity, text) = Math.Abs(printed - right) <= lastDigit
            ? (Severity.Warning, new Message("GROSS_FROM_UNROUNDED_NET", new { component, printed, net, percent, right }))
            : (Severity.Error, new Message("GROSS_DIFFERS", new { component, printed, net, percent, right }));
        return new(FindingCode.GrossDiffers, severity, place, text, "PAngV § 14");
    }

    public static IEnumerable<Finding> Availability(CheckedComponent component, DateOnly today)
    {
        var unavailable = component.Prices.During(new(DateRange.FirstDay, today)).Where(price => price.Status == PriceStatus.Unavailable).ToList();
        foreach (var days in DateRange.Joined(unavailable.Select(price => price.Validity)))
        {
            var causes = Lacks(unavailable.Where(price => price.Validity.Overlaps(days)));
            var text = new Message("NO_PRICE_SINCE", new { component, from = days.From, causes });
            yield return new(FindingCode.PriceUnavailable, Severity.Error, component.Place, text, "AVBFernwärmeV § 1a Abs. 1");
        }

        var next = component.Prices.During(DateRange.Since(today))
            .Where(price => price.Validity.From > today)
            .TakeWhile(price => price.Validity.From <= today.AddYears(1))
            .GroupBy(price => price.Validity.From)
            .FirstOrDefault(tiers => tiers.Any(price => price.Derivation is not { } derivation || derivation.AdjustedOn > today));
        if (!unavailable.Exists(price => price.Validity.Contains(today)) && next?.Any(price => price.Missing.Count > 0) == true)
        {
            var text = new Message("VALUES_NEEDED", new { component, day = next.Key, causes = Lacks(next) });
            yield return new(FindingCode.ValuesNeeded, Severity.Info, component.Place, text);
        }
    }

    private static IParameter Lacks(IEnumerable<Price> prices) =>
        Parameter.Joined(" ", MissingInput.Merged(prices.SelectMany(price => price.Missing)).Select(missing => missing.Text));
}
