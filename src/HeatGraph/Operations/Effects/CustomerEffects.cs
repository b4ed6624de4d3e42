using HeatGraph.Disclosures;
using HeatGraph.Import.Export;
using HeatGraph.Pricing.Effects;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage;
using HeatGraph.Storage.Contracts;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Effects;

/// <summary>Which effect is wanted.</summary>
internal sealed record EffectOrder(string Network, int Year, Alternative Data)
{
    /// <summary>Whether the last known price stands in, on both sides, for one that cannot be calculated.</summary>
    public bool HoldsLastPrices { get; init; }

    /// <summary>Takes a row for each contract, and stays open.</summary>
    public Stream Csv { get; init; } = Stream.Null;

    /// <summary>Hears how many contracts are done, and of how many.</summary>
    public Action<int, int>? Progress { get; init; }
}

/// <summary>Prices a network's contracts under two price books. It stores nothing, and holds one batch of contracts at a time.</summary>
internal sealed class CustomerEffects(Store store, Settings settings, TimeProvider clock)
{
    private const int ProgressStep = 5000;

    public async Task<CustomerEffect> CalculateAsync(EffectOrder order, CancellationToken cancellation)
    {
        var year = CheckedYear(order.Year);
        var (before, after) = (order.Data.Today.Network(order.Network), order.Data.Other.Network(order.Network));
        var effect = new CustomerEffect(order.Network, order.Year, new()) { Warnings = [.. order.Data.Warnings, .. Doubts(before, after)] };
        if (order.HoldsLastPrices)
        {
            (before, var heldBefore) = HeldPrice.Fill(before, year);
            (after, var heldAfter) = HeldPrice.Fill(after, year);
            effect = effect with { HeldBefore = heldBefore, HeldAfter = heldAfter };
        }

        var comparison = new YearComparison(before, after, year, German.Today(clock.GetUtcNow()), settings.ExtrapolationDays);
        return await store.ReadSnapshotAsync(async db =>
        {
            var supplied = db.Contracts.Where(row => row.NetworkKey == order.Network && row.FirstDay <= year.To && row.LastDay >= year.From);
            var (done, total) = (0, await supplied.CountAsync(cancellation));
            order.Progress?.Invoke(done, total);
            using var csv = new EffectCsv(order.Csv);
            await foreach (var contract in db.EachContractAsync(supplied, cancellation))
            {
                var row = comparison.Of(contract);
                effect.Totals.Add(row);
                csv.Add(row);
                if (++done % ProgressStep == 0 || done == total)
                {
                    order.Progress?.Invoke(done, total);
                }
            }

            return effect;
        }, cancellation);
    }

    private static DateRange CheckedYear(int year)
    {
        var (first, last) = (DateRange.FirstDay.Year, DateRange.LastDay.Year);
        if (year < first || year > last)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("EFFECT_YEAR_OUT_OF_RANGE", new { year, first, last }), new(Field: "year"));
        }

        return DateRange.Year(year);
    }

    /// <summary>An effect of nothing, or of a slip, should not pass for an answer.</summary>
    private static IEnumerable<Problem> Doubts(NetworkPrices before, NetworkPrices after)
    {
        if (ReferenceEquals(before, after))
        {
            return [new(ErrorCode.Invalid, new Message("EFFECT_OF_NOTHING", new { network = before.Network }))];
        }

        var known = before.StandingFindings.Select(finding => finding.Id).ToHashSet();
        return after.StandingFindings.Where(finding => finding.Severity == Severity.Error && !known.Contains(finding.Id))
            .Select(finding => new Problem(ErrorCode.Invalid, finding.Text!, citation: finding.Citation));
    }
}
