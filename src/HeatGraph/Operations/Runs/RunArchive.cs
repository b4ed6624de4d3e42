using System.Text.Json;
using HeatGraph.Disclosures;
using HeatGraph.Import.Export;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Lists;
using HeatGraph.Operations.Pdfs;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Runs;

/// <summary>What a run has made, written as it is read: its documents as one ZIP with a manifest at its end, and its amounts.</summary>
internal sealed class RunArchive(Store store, RunResults results, PdfArchive pdfs)
{
    /// <param name="asPdf">Writes the PDFs that are there, in place of the Word files.</param>
    public async Task WriteAsync(Stream output, RunRow run, bool asPdf, Language language, CancellationToken cancellation)
    {
        await using var zip = await Zips.CreateAsync(output, cancellation);
        List<(string File, string Contract, string Sha256, int? Pages)> documents = [];
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        await foreach (var (document, file) in EachDocumentAsync(run, cancellation))
        {
            var pdf = asPdf ? await pdfs.FindAsync(document.Id, cancellation) : null;
            if (asPdf && pdf is null)
            {
                continue;
            }

            // Two contract numbers can have the same safe spelling.
            var name = asPdf ? FileNames.PdfOf(document) : FileNames.Of(document);
            name = names.Add(name) ? name : $"{document.Id}_{name}";
            await zip.AddAsync(name, pdf?.Unpack() ?? file!.Docx, cancellation);
            documents.Add((name, document.ContractNumber!, pdf?.Sha256 ?? document.Sha256, pdf?.Pages));
        }

        var failures = await results.FailuresAsync(run.Id, Keyset.All(cancellation));
        var manifest = new
        {
            Format = 1,
            Run = run.Id,
            run.Kind,
            run.Mode,
            Network = run.NetworkKey,
            From = run.FirstDay,
            To = run.LastDay,
            Status = run.Status(),
            run.Total,
            run.Warned,
            Documents = documents.Select(each => new { each.File, each.Contract, each.Sha256, each.Pages }),
            Failures = failures.Items.Select(failure => new { Contract = failure.ContractNumber, failure.Problems }),
            Warnings = results.EachWarningAsync(run.Id, cancellation).Select(each => new { each.Problem, each.Contracts.Count, each.Contracts }),
        };
        await using var last = await zip.CreateEntry("manifest.json").OpenAsync(cancellation);
        await JsonSerializer.SerializeAsync(last, manifest, ScriptJson.For(language), cancellation);
    }

    /// <summary>Refuses before the first byte is written. A table that lacked some documents would be booked as if it were whole.</summary>
    public async Task<Func<Stream, Task>> OpenAmountsAsync(RunRow run, AmountsTable table, CancellationToken cancellation)
    {
        if (run.IsMakingDocuments())
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("RUN_STILL_ISSUING"));
        }

        if (run.Kind == DocumentKind.PriceChangeNotice || await store.ReadAsync(db => OfRun(db).AnyAsync(row => row.Number == null, cancellation)))
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("RUN_WITHOUT_AMOUNTS"));
        }

        var replaced = await store.ReadAsync(db =>
            OfRun(db).Where(row => db.Documents.Any(later => later.ReplacesId == row.Id)).Select(row => row.Id).ToHashSetAsync(cancellation));
        var earlier = await store.ReadAsync(db => OfRun(db)
            .Join(db.Documents, row => row.ReplacesId, old => old.Id, (row, old) => new { row.Id, old.Number })
            .ToDictionaryAsync(pair => pair.Id, pair => pair.Number, cancellation));
        return async output =>
        {
            using var csv = new AmountsCsv(output, table);
            await foreach (var (row, file) in EachDocumentAsync(run, cancellation))
            {
                var document = new BilledDocument(row.Number, row.ContractNumber!, row.CustomerNumber!, new(row.FirstDay, row.LastDay))
                {
                    IsDraft = row.Mode == DocumentMode.Draft,
                    IsReplaced = replaced.Contains(row.Id),
                    Replaces = earlier.GetValueOrDefault(row.Id),
                };
                csv.Add(document, IssuedData.Read(file!.Unpack()).Amounts);
            }
        };

        IQueryable<DocumentRow> OfRun(Db db) => db.Documents.Where(row => row.RunId == run.Id && row.RestrictedAt == null);
    }

    private IAsyncEnumerable<(DocumentRow Document, DocumentFileRow? File)> EachDocumentAsync(RunRow run, CancellationToken cancellation) =>
        store.EachDocumentAsync(run.Id, cancellation).Where(each => each.Document.RestrictedAt is null);
}
