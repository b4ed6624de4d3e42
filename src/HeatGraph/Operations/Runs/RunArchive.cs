using System.IO.Compression;
using System.Text.Json;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Lists;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Operations.Runs;

/// <summary>A run's documents as one ZIP, written as they are read, with a manifest at its end.</summary>
internal sealed class RunArchive(Store store, DocumentRuns runs)
{
    public async Task WriteAsync(Stream output, RunRow run, Language language, CancellationToken cancellation)
    {
        await using var zip = await ZipArchive.CreateAsync(output, ZipArchiveMode.Create, leaveOpen: true, entryNameEncoding: null, cancellation);
        List<(string File, string Contract, string Sha256)> documents = [];
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        await foreach (var (document, file) in store.EachDocumentAsync(run.Id, cancellation).Where(each => each.Document.RestrictedAt is null))
        {
            // Two contract numbers can have the same safe spelling.
            var name = FileNames.Of(document);
            name = names.Add(name) ? name : $"{document.Id}_{name}";

            // A DOCX is a ZIP already.
            await using var entry = await zip.CreateEntry(name, CompressionLevel.NoCompression).OpenAsync(cancellation);
            await entry.WriteAsync(file!.Docx, cancellation);
            documents.Add((name, document.ContractNumber!, document.Sha256));
        }

        var failures = await runs.FailuresAsync(run.Id, Keyset.All(cancellation));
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
            Documents = documents.Select(each => new { each.File, each.Contract, each.Sha256 }),
            Failures = failures.Items.Select(failure => new { Contract = failure.ContractNumber, failure.Problems }),
            Warnings = runs.EachWarningAsync(run.Id, cancellation).Select(each => new { each.Problem, each.Contracts.Count, each.Contracts }),
        };
        await using var last = await zip.CreateEntry("manifest.json").OpenAsync(cancellation);
        await JsonSerializer.SerializeAsync(last, manifest, ScriptJson.For(language), cancellation);
    }
}
