using HeatGraph.Disclosures;
using HeatGraph.Operations.Looks;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Documents;

/// <summary>Sets new documents beside the final ones before them and other contracts, and gives them their look, all at once.</summary>
internal static class DocumentContext
{
    /// <param name="documents">Of one kind and network.</param>
    public static async Task<List<PreparedDocument>> AttachAsync(Db db, List<PreparedDocument> documents, CancellationToken cancellation)
    {
        if (documents.Count == 0)
        {
            return [];
        }

        var issued = await IssuedAsync(db, documents, cancellation);
        var meterUses = await db.OtherMeterUsesAsync(documents.Select(document => document.Contract).OfType<Contract>(), cancellation);
        var paired = documents.ConvertAll(document => document with
        {
            Earlier = document.Earlier ?? issued[document.Contract?.Number].Where(document.TakesPlaceOf).MaxBy(row => row.Id, StringComparer.Ordinal),
        });
        var versions = await VersionsToNameAsync(db, paired, cancellation);
        var looks = await NetworkLooks.LoadAsync(db, documents[0].Network, cancellation);

        return paired.ConvertAll(document => document with
        {
            Looks = looks,
            Disclosure = document.Disclosure.Under(new()
            {
                Replaces = document.Earlier is { } earlier ? versions.GetValueOrDefault(earlier.Id) : null,
                Settled = [.. SettledBeside(document, issued[document.Contract?.Number])],
                MeterUses = [.. meterUses[document.Contract?.Number ?? ""]],
            }),
        });
    }

    private static async Task<ILookup<string?, DocumentRow>> IssuedAsync(Db db, List<PreparedDocument> documents, CancellationToken cancellation)
    {
        var (kind, network) = (documents[0].Disclosure.Kind, documents[0].Network);
        var (from, to) = (documents.Min(document => document.Disclosure.Period.From), documents.Max(document => document.Disclosure.Period.To));
        var contracts = documents.Select(document => document.Contract?.Number).OfType<string>().ToList();
        var rows = contracts.Count > 0
            ? db.CurrentDocuments().Where(row => contracts.Contains(row.ContractNumber!))
            : db.CurrentDocuments().Where(row => row.NetworkKey == network && row.Kind == kind && row.ContractNumber == null);
        var found = await rows.Where(row => row.LastDay >= from && row.FirstDay <= to).ToListAsync(cancellation);
        return found.Where(row => row.Kind == kind).ToLookup(row => row.ContractNumber);
    }

    /// <summary>A document that only repeats a first version says nothing of it, so that one's data need not be read.</summary>
    private static async Task<Dictionary<string, EarlierVersion>> VersionsToNameAsync(
        Db db, List<PreparedDocument> documents, CancellationToken cancellation)
    {
        var rows = documents
            .Where(document => document.Earlier is { } earlier
                && (earlier.Corrects is not null || !document.Disclosure.HasFigures(earlier.FiguresSha256)))
            .ToDictionary(document => document.Earlier!.Id, document => document.Earlier!);
        var ids = rows.Keys.ToList();
        var files = ids.Count == 0 ? [] : await db.DocumentFiles.Where(file => ids.Contains(file.Id)).ToListAsync(cancellation);
        return files.ToDictionary(
            file => file.Id, file => EarlierVersion.Read(German.Today(rows[file.Id].IssuedAt), file.Unpack(), file.IssuedFigures()));
    }

    private static IEnumerable<DateRange> SettledBeside(PreparedDocument document, IEnumerable<DocumentRow> issued) =>
        from row in issued
        where row.Kind == DocumentKind.BillingInformation && row.Id != document.Earlier?.Id && !PreparedDocument.WasInterim(row, document.Contract!)
        select new DateRange(row.FirstDay, row.LastDay);
}
