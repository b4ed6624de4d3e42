using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Findings;

/// <summary>What a change to networks and indices is warned of: new findings, and what only the state before can show.</summary>
public static class ChangeCheck
{
    /// <param name="moves">The prices that the change moves.</param>
    public static IEnumerable<Finding> OfNetwork(NetworkPrices? before, NetworkPrices after, IReadOnlyList<PriceMove> moves, DateOnly today)
    {
        var known = before is null ? [] : NetworkCheck.Run(before, today).Select(finding => finding.Id).ToHashSet();
        var found = NetworkCheck.Run(after, today)
            .Where(finding => finding is { Severity: > Severity.Info, Acceptance: null } && !known.Contains(finding.Id));
        var compared = before is null
            ? []
            : Dropped(before, after).Concat(PastPrices(after, moves, today)).Concat(PastSurcharges(before, after, today));
        return found.Concat(compared.Select(finding => finding with { Subject = $"network/{after.Network.Key}" }));
    }

    /// <param name="superseded">The values that earlier revisions replaced, with the base year of their series.</param>
    public static IEnumerable<Finding> OfIndex(
        PriceIndex? before, PriceIndex after, IReadOnlyCollection<(int? BaseYear, IndexValue Value)> superseded)
    {
        var known = before is null ? [] : IndexChecks.Run(before, []).Select(finding => finding.Id).ToHashSet();
        foreach (var finding in IndexChecks.Run(after, []).Where(finding => !known.Contains(finding.Id)))
        {
            yield return finding;
        }

        foreach (var series in after.Series)
        {
            var stored = (before?.SeriesOn(series.BaseYear)?.Values ?? []).ToDictionary(value => value.Period);
            bool IsReverted(IndexValue value) => stored.TryGetValue(value.Period, out var old) && old != value
                && ((old.Status, value.Status) == (ValueStatus.Final, ValueStatus.Provisional) || superseded.Contains((series.BaseYear, value)));

            if (series.Values.Where(IsReverted).ToList() is [var first, ..] reverted)
            {
                var (index, periods) = (MissingInput.SeriesName(after, series.BaseYear), reverted.Select(value => value.Period).Take(12));
                var text = new Message("REVISION_REVERTED", new { index, periods, from = stored[first.Period].Value, to = first.Value });
                yield return new(FindingCode.RevisionReverted, Severity.Warning, $"indices/{after.Key}", text) { Subject = $"index/{after.Key}" };
            }
        }
    }

    private static IEnumerable<Finding> Dropped(NetworkPrices before, NetworkPrices after)
    {
        foreach (var tariff in before.Network.Tariffs)
        {
            if (after.Network.Tariffs.FirstOrDefault(other => other.Key == tariff.Key) is not { } successor)
            {
                yield return new(
                    FindingCode.ComponentDropped, Severity.Warning, $"tariffs/{tariff.Key}", new Message("TARIFF_DROPPED", new { tariff }));
                continue;
            }

            foreach (var component in PartsOf(tariff).ExceptBy(PartsOf(successor).Select(part => part.Key), part => part.Key))
            {
                var text = new Message("COMPONENT_DROPPED", new { tariff, component });
                yield return new(FindingCode.ComponentDropped, Severity.Warning, $"tariffs/{tariff.Key}/{component.Key}", text);
            }
        }
    }

    private static IEnumerable<Finding> PastSurcharges(NetworkPrices before, NetworkPrices after, DateOnly today) =>
        from tariff in after.Network.Tariffs
        join old in before.Network.Tariffs on tariff.Key equals old.Key
        from surcharge in tariff.Surcharges
        let was = old.Surcharges.FirstOrDefault(other => other.Key == surcharge.Key)
        let day = (surcharge.Validity ?? tariff.Validity).From
        where day <= today
            && (was?.Percent, was?.CapCentsPerKwh, was?.Validity?.From) != (surcharge.Percent, surcharge.CapCentsPerKwh, surcharge.Validity?.From)
        let text = new Message("PAST_SURCHARGE_CHANGED", new { surcharge, day })
        select new Finding(FindingCode.PastPriceChanged, Severity.Warning, $"tariffs/{tariff.Key}/{surcharge.Key}", text);

    private static IEnumerable<INamed> PartsOf(Tariff tariff) => tariff.Components.Concat<INamed>(tariff.Surcharges);

    private static IEnumerable<Finding> PastPrices(NetworkPrices after, IReadOnlyList<PriceMove> moves, DateOnly today)
    {
        var past = moves
            .Where(move => move.Network == after.Network.Key && move.Period.From <= today && move.Before is { Status: PriceStatus.Final });
        foreach (var move in past.DistinctBy(move => (move.Tariff, move.Component)))
        {
            var tariff = after.Tariffs.FirstOrDefault(prices => prices.Tariff.Key == move.Tariff);
            if (tariff?.Components.FirstOrDefault(prices => prices.Component.Key == move.Component) is not { } prices)
            {
                continue;
            }

            var (component, from, old) = (new CheckedComponent(tariff, prices), move.Period.From, move.Before!);
            var text = move.After is { Net: not null } now
                ? new Message(
                    "PAST_PRICE_CHANGED", new { component, from, before = old.Gross, oldUnit = old.Unit, after = now.Gross, unit = now.Unit })
                : new Message("PAST_PRICE_REMOVED", new { component, from });
            if (move.After?.Gross != old.Gross || move.After?.Unit != old.Unit)
            {
                yield return new(FindingCode.PastPriceChanged, Severity.Warning, component.Place, text);
            }
        }
    }
}
