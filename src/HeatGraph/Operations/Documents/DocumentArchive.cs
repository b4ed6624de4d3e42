using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Lists;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Documents;

/// <summary>Reads issued documents. What a caller may not see looks as if it did not exist.</summary>
public sealed class DocumentArchive(Store store)
{
    internal static RefusalException NoSuchDocument => new(ErrorCode.NotFound, new Message("DOCUMENT_NOT_FOUND"));

    internal static Keyset.Order<DocumentRow, string> NewestFirst { get; } =
        new(row => row.Id, rows => rows.OrderByDescending(row => row.Id), last => row => row.Id.CompareTo(last) < 0);

    public Task<DocumentRow?> FindAsync(string id, Caller caller, CancellationToken cancellation) =>
        store.ReadAsync(db => caller.DocumentsIn(db).FirstOrDefaultAsync(row => row.Id == id, cancellation));

    public Task<Dictionary<string, DocumentRow>> FindAllAsync(IReadOnlyList<string> ids, Caller caller, CancellationToken cancellation) =>
        store.ReadAsync(db => caller.DocumentsIn(db).Where(row => ids.Contains(row.Id)).ToDictionaryAsync(row => row.Id, cancellation));

    /// <summary>The ids of documents that are named by their id or their printed number. Of those that share a number, the latest final.</summary>
    public Task<List<string>> IdsOfAsync(IReadOnlyList<string> names, CancellationToken cancellation) => store.ReadAsync(async db =>
    {
        var rows = await db.Documents.Where(row => names.Contains(row.Id) || names.Contains(row.Number!))
            .OrderBy(row => row.Mode == DocumentMode.Final).ThenBy(row => row.Id).ToListAsync(cancellation);
        return names.Select(name => rows.FindLast(row => row.Id == name || row.Number == name)?.Id ?? throw NoSuchDocument).ToList();
    });

    /// <summary>A document with its bytes.</summary>
    public async Task<ArchiveEntry> OpenAsync(string id, Caller caller, CancellationToken cancellation)
    {
        var found = await store.ReadAsync(db => caller.DocumentsIn(db).Where(row => row.Id == id)
            .Join(db.DocumentFiles, row => row.Id, file => file.Id, (row, file) => new ArchiveEntry(row, file))
            .FirstOrDefaultAsync(cancellation));
        return found ?? throw NoSuchDocument;
    }

    /// <summary>The documents of some contracts, by contract number and newest first.</summary>
    public async Task<ILookup<string, DocumentRow>> OfContractsAsync(IReadOnlyList<string> numbers, Caller caller, CancellationToken cancellation)
    {
        var rows = await store.ReadAsync(db =>
            caller.DocumentsIn(db).Where(row => numbers.Contains(row.ContractNumber!) && row.RestrictedAt == null).ToListAsync(cancellation));
        return rows.OrderByDescending(row => row.Id, StringComparer.Ordinal).ToLookup(row => row.ContractNumber!);
    }

    /// <summary>For each of some documents, by its id, the first that replaced it.</summary>
    public async Task<Dictionary<string, DocumentRow>> ReplacementsAsync(IReadOnlyList<string> ids, Caller caller, CancellationToken cancellation)
    {
        var rows = await store.ReadAsync(db =>
            caller.DocumentsIn(db).Where(row => ids.Contains(row.ReplacesId!)).OrderBy(row => row.Id).ToListAsync(cancellation));
        return rows.DistinctBy(row => row.ReplacesId).ToDictionary(row => row.ReplacesId!);
    }

    /// <summary>A network's final price sheets, latest period first.</summary>
    public Task<List<DocumentRow>> PublishedSheetsAsync(string network, CancellationToken cancellation) =>
        store.ReadAsync(db => Caller.Anonymous.DocumentsIn(db)
            .Where(row => row.NetworkKey == network && row.Kind == DocumentKind.PriceSheet)
            .OrderByDescending(row => row.FirstDay).ThenByDescending(row => row.Id)
            .ToListAsync(cancellation));

    internal Task<Page<DocumentRow>> ListAsync(DocumentFilter filter, Caller caller, Keyset keyset) =>
        store.ReadAsync(db => keyset.PageAsync(filter.Narrow(caller.ListedDocumentsIn(db), db), NewestFirst));
}
