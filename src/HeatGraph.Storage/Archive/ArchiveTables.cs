using System.IO.Compression;
using System.Runtime.CompilerServices;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Archive;

/// <summary>A document with its bytes, ready for the archive.</summary>
public sealed record ArchiveEntry(DocumentRow Document, DocumentFileRow File)
{
    /// <summary>Packs the data that a document was made from. This is the slow part, and needs no transaction.</summary>
    public static ArchiveEntry Of(DocumentRow document, byte[] docx, byte[] dataJson)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            gzip.Write(dataJson);
        }

        return new(document, new(document.Id, docx, packed.ToArray()));
    }
}

/// <summary>The archive of issued documents.</summary>
public static class ArchiveTables
{
    private const int Page = 200;

    public static async Task ArchiveAsync(this Write write, IReadOnlyList<ArchiveEntry> entries)
    {
        await write.InsertAsync([.. entries.Select(entry => entry.Document)]);
        await write.InsertAsync([.. entries.Select(entry => entry.File)]);
    }

    /// <summary>The final documents that no other has replaced.</summary>
    public static IQueryable<DocumentRow> CurrentDocuments(this Db db) =>
        db.Documents.Where(row => row.Mode == Disclosures.DocumentMode.Final && !db.Documents.Any(later => later.ReplacesId == row.Id));

    /// <summary>The JSON that a document was made from.</summary>
    public static byte[] Unpack(this DocumentFileRow file)
    {
        using var gzip = new GZipStream(new MemoryStream(file.Data), CompressionMode.Decompress);
        using var json = new MemoryStream();
        gzip.CopyTo(json);
        return json.ToArray();
    }

    /// <summary>Documents with their files, oldest first. Each page is its own read, so a slow consumer holds nothing open.</summary>
    /// <returns>The file is null only in a damaged store.</returns>
    public static async IAsyncEnumerable<(DocumentRow Document, DocumentFileRow? File)> EachDocumentAsync(
        this Store store, string? runId, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var ids = await store.ReadAsync(db =>
            (runId is null ? db.Documents : db.Documents.Where(row => row.RunId == runId)).Select(row => row.Id).Order().ToListAsync(cancellation));
        foreach (var some in ids.Chunk(Page))
        {
            var page = await store.ReadAsync(db => db.Documents.Where(row => some.Contains(row.Id))
                .LeftJoin(db.DocumentFiles, row => row.Id, file => file.Id, (row, file) => new { row, file })
                .ToListAsync(cancellation));
            foreach (var found in page.OrderBy(found => found.row.Id, StringComparer.Ordinal))
            {
                yield return (found.row, found.file);
            }
        }
    }

    /// <summary>Checks every document and template against its hash.</summary>
    /// <returns>How many were checked, and a sentence for each that is not as it was stored.</returns>
    public static async Task<(int Checked, List<string> Faults)> VerifyAsync(this Store store, CancellationToken cancellation)
    {
        var (count, faults) = (0, new List<string>());
        await foreach (var (document, file) in store.EachDocumentAsync(null, cancellation))
        {
            count++;
            var fault = file is null ? "has lost its file"
                : Hash.Of(file.Docx) != document.Sha256 ? "does not match its SHA-256"
                : HashOfData(file) != document.DataSha256 ? "has data that does not match its SHA-256"
                : null;
            faults.AddRange(fault is null ? [] : [$"Document {document.Id} {fault}."]);
        }

        foreach (var template in await store.ReadAsync(db => db.Templates.ToListAsync(cancellation)))
        {
            count++;
            var file = await store.ReadAsync(db => db.TemplateFiles.FirstOrDefaultAsync(row => row.Version == template.Version, cancellation));
            faults.AddRange(
                file is not null && Hash.Of(file.Docx) == template.Sha256 ? [] : [$"Template {template.Version} does not match its SHA-256."]);
        }

        return (count, faults);
    }

    private static string? HashOfData(DocumentFileRow file)
    {
        try
        {
            return Hash.Of(file.Unpack());
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }
}
