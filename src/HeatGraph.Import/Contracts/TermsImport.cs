using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.Contracts;

/// <summary>Turns rows into a contract's dated terms and agreed prices.</summary>
internal static class TermsImport
{
    /// <summary>A row corrects the terms that start on its day, or changes them from that day. What it leaves empty carries on.</summary>
    public static Contract WithTerms(this Contract contract, List<ContractRow> rows, Network network, bool isNew)
    {
        foreach (var (i, row) in rows.Index())
        {
            var from = row.From ?? (isNew ? contract.Validity.From : contract.Terms[^1].From);
            var current = contract.TermsOn(from);
            var changed = row.Origin.Locating(() => Changed(current, row, network), Headings.Tariff);
            if (!AreSame(current, changed) && row.From is null && !isNew)
            {
                throw row.Origin.Refusal(Headings.TermsFrom, new Message("ROW_CHANGE_UNDATED"));
            }

            if (!AreSame(current, changed) && i > 0 && rows[i - 1].From == row.From)
            {
                var message = new Message("ROWS_DISAGREE_ON_TERMS", new { other = rows[i - 1].Origin.At() });
                throw row.Origin.Refusal(Headings.TermsFrom, message, ErrorCode.Conflict);
            }

            if (current.From != from)
            {
                contract = row.Origin.Locating(() => contract.ChangeTerms(from, _ => changed));
            }
            else if (!AreSame(current, changed))
            {
                contract = row.Origin.Locating(() => contract.CorrectTerms(from, _ => changed));
            }
        }

        return contract;
    }

    /// <summary>
    /// A contract's only row mends a mistyped start where it can mean nothing else: it changes no terms, the terms have never changed, and
    /// no reading or instalment speaks for the stored day.
    /// </summary>
    public static Contract WithMendedStart(this Contract contract, List<ContractRow> rows, Network network)
    {
        var stored = contract.Validity.From;
        if (rows is not [{ TermsFrom: null, Start: { } start } row] || start == stored || contract.Terms is not [var terms])
        {
            return contract;
        }

        var hasOpeningReading = contract.Meters.SelectMany(meter => meter.Readings).Any(reading => reading.On < stored);
        if (hasOpeningReading || !AreSame(terms, row.Origin.Locating(() => Changed(terms, row, network), Headings.Tariff)))
        {
            return contract;
        }

        return new Refusals().Try(() => contract.CorrectStart(start).Checked(network)) ?? contract;
    }

    /// <summary>A row takes the place of the price that was agreed for the same component from the same day.</summary>
    public static Contract WithPrices(this Contract contract, List<PriceRow> rows, Network network)
    {
        (string, DateOnly) KeyOf(PriceRow row) => (row.Component, row.From ?? contract.Validity.From);
        var replaced = rows.Select(KeyOf).ToHashSet();
        var stored = contract.AgreedPrices;
        contract = contract with { AgreedPrices = [.. stored.Where(price => !replaced.Contains((price.Component, price.Validity.From)))] };
        foreach (var row in rows)
        {
            var (component, from) = KeyOf(row);
            var before = stored.FirstOrDefault(price => (price.Component, price.Validity.From) == (component, from));
            var (until, isBase) = (row.Until ?? before?.Validity.To ?? DateRange.LastDay, row.IsBasePrice ?? before?.IsBasePrice ?? false);
            contract = row.Origin.Locating(
                () => contract.Agree(new(component, DateRange.Checked(from, until), row.Net, row.Unit) { IsBasePrice = isBase }).Checked(network),
                Headings.PriceFrom);
        }

        return contract.AgreedPrices.ToHashSet().SetEquals(stored) ? contract with { AgreedPrices = stored } : contract;
    }

    /// <summary>The one item that has this among its names, in any letter case; null if none or several have.</summary>
    public static T? OnlyOneCalled<T>(this IEnumerable<T> items, string name, Func<T, string[]> namesOf)
        where T : class =>
        items.Where(item => namesOf(item).Contains(name, StringComparer.OrdinalIgnoreCase)).ToList() is [var only] ? only : null;

    private static ContractTerms Changed(ContractTerms current, ContractRow row, Network network)
    {
        var key = row.Tariff ?? current.Tariff;
        var tariff = network.Tariffs.OnlyOneCalled(key, each => [each.Key, each.Name]) ?? network.Tariff(key);
        var old = current.Terms;

        // A change of tariff leaves the old tariff's own attributes behind.
        var kept = old.Attributes.Where(attribute =>
            row.Attributes.All(given => given.Key != attribute.Key) && tariff.Attributes.Any(declared => declared.Key == attribute.Key));
        var terms = new Terms
        {
            CapacityKw = row.Capacity is { } capacity ? capacity.Value : old.CapacityKw,
            MeterSize = row.MeterSize is { } size ? size.Value : old.MeterSize,
            AreaM2 = row.Area is { } area ? area.Value : old.AreaM2,
            Flats = row.Flats is { } flats ? (int?)flats.Value : old.Flats,
            FlowLitresPerHour = row.Flow is { } flow ? flow.Value : old.FlowLitresPerHour,
            MeteringSide = row.Side ?? old.MeteringSide,
            Attributes = [.. kept, .. row.Attributes.Where(attribute => attribute.Value.Length > 0)],
        };
        RefusalException.ThrowIfAny(terms.Problems(tariff));
        return current with { Tariff = tariff.Key, Terms = terms };
    }

    private static bool AreSame(ContractTerms a, ContractTerms b) => a.Tariff == b.Tariff
        && a.Terms == b.Terms with { Attributes = a.Terms.Attributes }
        && a.Terms.Attributes.Count == b.Terms.Attributes.Count
        && a.Terms.Attributes.All(b.Terms.Attributes.Contains);
}
