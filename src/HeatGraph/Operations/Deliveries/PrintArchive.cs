using System.IO.Compression;
using HeatGraph.Import.Export;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Pdfs;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;

namespace HeatGraph.Operations.Deliveries;

/// <summary>A print job as one ZIP: each letter's PDF, a list of them, and all of them merged for a printer that prints both sides.</summary>
internal sealed class PrintArchive(Store store, LastCheck check, PdfArchive pdfs)
{
    /// <summary>A merged file is built in memory, and is about a printer's tray full.</summary>
    private const int MostMerged = 250;

    public async Task WriteAsync(Stream output, PrintJobRow job, CancellationToken cancellation)
    {
        var letters = await store.ReadAsync(db => db.Deliveries
            .Where(row => row.PrintJobId == job.Id && row.State != DeliveryState.Cancelled)
            .Join(db.Documents.Where(row => row.RestrictedAt == null), row => row.DocumentId, row => row.Id, (row, document) => new { row, document })
            .OrderBy(found => found.document.CustomerNumber).ThenBy(found => found.document.Id)
            .Select(found => new Letter(found.row, found.document))
            .ToListAsync(cancellation));

        await using var zip = await Zips.CreateAsync(output, cancellation);
        List<PostedLetter> listed = [];
        foreach (var (i, some) in letters.Chunk(MostMerged).Index())
        {
            await AddAsync(zip, some, letters.Count > MostMerged ? $"Druck-{i + 1:D3}.pdf" : "Druck.pdf", listed, cancellation);
        }

        await using var list = await zip.CreateEntry("Liste.csv").OpenAsync(cancellation);
        PostListCsv.Write(list, listed);
    }

    /// <summary>Each letter starts on a sheet of its own, or one customer's last page would carry the next one's address.</summary>
    private static void Append(PdfDocument merged, byte[] pdf)
    {
        using var letter = PdfReader.Open(new MemoryStream(pdf), PdfDocumentOpenMode.Import);
        foreach (var page in letter.Pages)
        {
            merged.AddPage(page);
        }

        if (merged.PageCount % 2 == 1)
        {
            merged.AddPage().MediaBox = letter.Pages[0].MediaBox;
        }
    }

    private async Task AddAsync(ZipArchive zip, Letter[] letters, string mergedName, List<PostedLetter> listed, CancellationToken cancellation)
    {
        var addressees = await check.AddresseesAsync(letters.Select(letter => letter.Delivery), cancellation);
        using var merged = new PdfDocument();
        foreach (var document in letters.Select(letter => letter.Document))
        {
            var (pdf, addressee) = ((await pdfs.FindAsync(document.Id, cancellation))!, addressees[document.Id]);
            var (name, content) = ($"Briefe/{listed.Count + 1:D6}_{FileNames.PdfOf(document)}", pdf.Unpack());
            listed.Add(new(name, document.ContractNumber!, addressee.Name, addressee.Address!, pdf.Pages, pdf.Sha256)
            {
                MergedFile = mergedName,
                FirstPage = merged.PageCount + 1,
            });
            await zip.AddAsync(name, content, cancellation);
            Append(merged, content);
        }

        using var file = new MemoryStream();
        await merged.SaveAsync(file);
        await zip.AddAsync(mergedName, file.GetBuffer().AsMemory(0, (int)file.Length), cancellation);
    }

    private sealed record Letter(DeliveryRow Delivery, DocumentRow Document);
}
