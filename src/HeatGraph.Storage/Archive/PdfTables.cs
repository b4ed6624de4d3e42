using System.IO.Compression;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Archive;

/// <summary>The PDFs in the archive. Two conversions never give the same bytes, so the first one that is stored stays for good.</summary>
public static class PdfTables
{
    /// <summary>LibreOffice has been seen to drop files from much larger batches, and its start weighs on smaller ones.</summary>
    public const int BatchSize = 84;

    public static DocumentPdfRow RowOf(string documentId, byte[] pdf, int pages, DateTimeOffset madeAt) =>
        new(documentId, Hash.Of(pdf), pdf.Length, pages, madeAt, Gzip.Pack(CompressionLevel.Optimal, gzip => gzip.Write(pdf)));

    public static byte[] Unpack(this DocumentPdfRow row) => Gzip.Unpack(row.Packed);

    /// <summary>Passes over a document that has got its PDF meanwhile, or has been erased.</summary>
    public static Task KeepAsync(this Store store, IReadOnlyList<DocumentPdfRow> pdfs, CancellationToken cancellation) =>
        store.TransactAsync(new("pdf"), commit: true, async write =>
        {
            var ids = pdfs.Select(pdf => pdf.Id).ToList();
            var lacking = await write.Db.DocumentFiles
                .Where(file => ids.Contains(file.Id) && !write.Db.DocumentPdfs.Any(pdf => pdf.Id == file.Id))
                .Select(file => file.Id).ToListAsync(cancellation);
            await write.InsertAsync([.. pdfs.Where(pdf => lacking.Contains(pdf.Id))]);
            return true;
        }, cancellation);
}
