using HeatGraph.Disclosures;
using HeatGraph.Operations.Documents;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Deliveries;

/// <summary>A delivery with its document, and its customer as they are stored now.</summary>
internal sealed record Envelope(DeliveryRow Delivery, DocumentRow Document, Customer Customer);

/// <summary>Looks at letters once more as they leave. Days may lie between issuing and sending, and data is mended meanwhile.</summary>
internal sealed class LastCheck(Store store, ArchiveReview review)
{
    /// <summary>Withholds those that must not go.</summary>
    /// <returns>The others.</returns>
    public async Task<List<Envelope>> PassAsync(IReadOnlyList<DeliveryRow> deliveries, CancellationToken cancellation)
    {
        var ids = deliveries.Select(row => row.DocumentId).ToList();
        var documents = await store.ReadAsync(db => db.CurrentDocuments().Where(row => ids.Contains(row.Id)).ToListAsync(cancellation));
        var contracts = await store.ReadAsync(db => db.ExcerptsAsync([.. documents.Select(row => row.ContractNumber!)], [], cancellation));
        var outdated = (await review.OutdatedAmongAsync(documents, cancellation)).ToHashSet();
        var addressees = await AddresseesAsync(deliveries.Where(row => row.Channel == DeliveryChannel.Post), cancellation);

        List<Envelope> passed = [];
        Dictionary<string, Problem> withheld = [];
        foreach (var (delivery, document) in deliveries.LeftJoin(documents, row => row.DocumentId, row => row.Id, (row, found) => (row, found)))
        {
            var contract = document is null ? null : contracts.GetValueOrDefault(document.ContractNumber!);
            var obstacle = document switch
            {
                null => new Message("WITHHELD_REPLACED"),
                _ when contract is null || contract.Customer.Number != document.CustomerNumber => new Message("WITHHELD_OTHER_CUSTOMER"),
                _ when outdated.Contains(document) => new Message("WITHHELD_OUTDATED"),
                _ when delivery.Channel == DeliveryChannel.Post => ObstacleToPost(addressees[document.Id], Addressee.Of(contract)),
                _ => null,
            };
            if (obstacle is null)
            {
                passed.Add(new(delivery, document!, contract!.Customer));
            }
            else
            {
                withheld[delivery.Id] = new(ErrorCode.Conflict, obstacle);
            }
        }

        await WithholdAsync(withheld, cancellation);
        return passed;
    }

    /// <param name="reasons">By the id of the delivery.</param>
    public Task WithholdAsync(Dictionary<string, Problem> reasons, CancellationToken cancellation) => reasons.Count == 0
        ? Task.CompletedTask
        : store.AmendDeliveriesAsync(
            [.. reasons.Keys],
            row => row.State is DeliveryState.Waiting or DeliveryState.ToPrint
                ? row.Because(reasons[row.Id]) with { State = DeliveryState.Withheld }
                : row,
            cancellation);

    /// <summary>What the letters of some deliveries show in the window, by document.</summary>
    public async Task<Dictionary<string, Addressee>> AddresseesAsync(IEnumerable<DeliveryRow> deliveries, CancellationToken cancellation)
    {
        var ids = deliveries.Select(row => row.DocumentId).ToList();
        var files = await store.ReadAsync(db => db.DocumentFiles.Where(file => ids.Contains(file.Id)).ToListAsync(cancellation));
        return files.ToDictionary(file => file.Id, file => IssuedData.Read(file.Unpack()).Addressee!);
    }

    private static Message? ObstacleToPost(Addressee printed, Addressee today)
    {
        if (printed.Address is null)
        {
            return new Message("WITHHELD_WITHOUT_ADDRESS");
        }

        return printed == today ? null : new Message("WITHHELD_OLD_ADDRESS");
    }
}
