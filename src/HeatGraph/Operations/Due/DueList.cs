using HeatGraph.Disclosures;
using HeatGraph.Operations.Documents;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Due;

/// <summary>Holds a network's adjustments against the archive. Like a finding, it is worked out when it is asked for.</summary>
internal sealed class DueList(Store store, ArchiveReview review)
{
    public async Task<DueWork> OfAsync(NetworkPrices network, DateOnly today, CancellationToken cancellation)
    {
        var key = network.Network.Key;
        var latest = Adjustment.UpTo(today, network) is { } past ? await StateOfAsync(key, past, cancellation) : null;
        var next = Adjustment.After(today, network) is { } coming ? await StateOfAsync(key, coming, cancellation) : null;
        return new(key, latest, next);
    }

    private static bool NeedsNotice(TariffPrices tariff, IReadOnlyList<Price> prices, DateOnly day) =>
        tariff.Validity.From < day && prices.Any(price => Adjustment.Moves(price) != false);

    private async Task<DueAdjustment> StateOfAsync(string network, Adjustment adjustment, CancellationToken cancellation)
    {
        var day = adjustment.Day;
        var issued = await store.ReadAsync(db => db.CurrentDocuments()
            .Where(row => row.NetworkKey == network && row.ContractNumber == null && row.FirstDay <= day && row.LastDay >= day)
            .ToListAsync(cancellation));

        List<DueTariff> tariffs = [];
        foreach (var (tariff, prices) in adjustment.Tariffs)
        {
            var key = tariff.Tariff.Key;
            var notices = issued.Where(row => row.Kind == DocumentKind.PriceChangeNotice && row.TariffKey == key);
            var notice = NeedsNotice(tariff, prices, day) ? await StateOfAsync(notices, cancellation) : IssueStatus.NotNeeded;
            var isProvisional = prices.Any(price => price.Status == PriceStatus.Provisional);
            tariffs.Add(new(key, [.. prices.Select(price => price.Component.Key).Distinct()], isProvisional, notice));
        }

        var missing = MissingInput.Merged(adjustment.Tariffs.SelectMany(each => each.Prices).SelectMany(price => price.Missing));
        var sheet = await StateOfAsync(issued.Where(row => row.Kind == DocumentKind.PriceSheet), cancellation);
        var changing = tariffs.Where(tariff => tariff.Notice != IssueStatus.NotNeeded).Select(tariff => tariff.TariffKey).ToList();
        var (contracts, notified) = await store.ReadAsync(db => CountAsync(db, network, day, changing, cancellation));
        return new(day, tariffs, [.. missing], sheet, contracts, notified);
    }

    private async Task<IssueStatus> StateOfAsync(IEnumerable<DocumentRow> documents, CancellationToken cancellation)
    {
        List<string> ids = [.. documents.Select(row => row.Id)];
        if (ids.Count == 0)
        {
            return IssueStatus.NotIssued;
        }

        var changes = await review.ChangesAsync(ids, cancellation);
        return changes.Values.Any(changed => changed.Count == 0) ? IssueStatus.Issued : IssueStatus.Outdated;
    }

    private async Task<(int Contracts, int Notified)> CountAsync(
        Db db, string network, DateOnly day, List<string> tariffs, CancellationToken cancellation)
    {
        if (tariffs.Count == 0)
        {
            return (0, 0);
        }

        var supplied = db.Contracts.Where(row => row.NetworkKey == network && row.FirstDay < day && row.LastDay >= day);
        var concerned = await supplied.Select(row => row.Number).ToHashSetAsync(cancellation);

        // A contract's tariff is in its terms, so contracts are loaded only where there is another tariff that they could have.
        if (store.Book.Network(network).Tariffs.Count > 1)
        {
            await foreach (var contract in db.EachContractAsync(supplied, cancellation))
            {
                var tariff = contract.TermsOn(day).Tariff;
                if (!tariffs.Contains(tariff) || contract.TermsOn(day.AddDays(-1)).Tariff != tariff)
                {
                    concerned.Remove(contract.Number);
                }
            }
        }

        var notified = await db.CurrentDocuments()
            .Where(row => row.NetworkKey == network && row.Kind == DocumentKind.PriceChangeNotice)
            .Where(row => row.FirstDay == day && row.ContractNumber != null)
            .Select(row => row.ContractNumber!).Distinct().ToListAsync(cancellation);
        return (concerned.Count, notified.Count(concerned.Contains));
    }
}
