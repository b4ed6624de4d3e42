using System.Text.Json;
using System.Text.Json.Nodes;
using HeatGraph.Access;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Pdfs;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Changes;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Privacy;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Privacy;

/// <summary>All that is held on one customer (GDPR Art. 15), as a ZIP: customer.json, and each document with its data and PDF.</summary>
internal sealed class CustomerDossier(Store store, DocumentArchive archive, PdfArchive pdfs)
{
    /// <summary>Refuses before the first byte is written.</summary>
    public async Task<Func<Stream, Task>> OpenAsync(string customer, Caller caller, Language language, CancellationToken cancellation)
    {
        var (data, documents) = await store.ReadSnapshotAsync(db => ReadAsync(db, customer, caller, cancellation), cancellation);
        return async output =>
        {
            await using var zip = await Zips.CreateAsync(output, cancellation);
            await zip.AddAsync("customer.json", JsonSerializer.SerializeToUtf8Bytes(data, ScriptJson.For(language)), cancellation);
            foreach (var document in documents)
            {
                var file = (await archive.OpenAsync(document.Id, caller, cancellation)).File;
                await zip.AddAsync(PathOf(document), file.Docx, cancellation);
                await zip.AddAsync(Path.ChangeExtension(PathOf(document), "json"), file.Unpack(), cancellation);
                if (await pdfs.FindAsync(document.Id, cancellation) is { } pdf)
                {
                    await zip.AddAsync(Path.ChangeExtension(PathOf(document), "pdf"), pdf.Unpack(), cancellation);
                }
            }
        };
    }

    private static async Task<(object Data, List<DocumentRow> Documents)> ReadAsync(
        Db db, string number, Caller caller, CancellationToken cancellation)
    {
        var traces = await CustomerTraces.OfAsync(db, number, cancellation);
        var documents = caller.Narrow(traces.Documents.AsQueryable(), db).ToList();
        var customer = (await db.CustomersAsync([number], cancellation)).GetValueOrDefault(number);
        var audit = await traces.OwnAudit.Concat(traces.OtherAudit).OrderBy(row => row.Id).ToListAsync(cancellation);
        var edits = await traces.Edits.OrderBy(row => row.ChangeId).ThenBy(row => row.Position).ToListAsync(cancellation);
        if (customer is null && documents.Count + audit.Count + edits.Count == 0)
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("CUSTOMER_NOT_FOUND"));
        }

        var contracts = await db.ContractsAsync(traces.Contracts, cancellation);
        var replaced = await db.ReplacedReadingsAsync(traces.Contracts, cancellation);
        var failures = await traces.RunFailures.ToListAsync(cancellation);
        var deliveries = await traces.Deliveries.OrderBy(row => row.Id).ToListAsync(cancellation);
        var marks = await traces.ReadMarks.OrderBy(row => row.ReadAt).ToListAsync(cancellation);
        var data = new
        {
            Format = 1,
            Customer = customer,
            Contracts = contracts.Values.OrderBy(contract => contract.Number, StringComparer.Ordinal).Select(contract => DataOf(contract, replaced)),
            Documents = documents.Select(row => new { File = PathOf(row), row.Kind, row.Mode, row.Number, row.Title, row.IssuedAt, row.Sha256 }),
            Deliveries = deliveries.Select(row =>
                new { Document = row.DocumentId, row.Channel, row.State, row.OrderedAt, row.LeftOn, row.Email, Problem = row.LastProblem() }),
            DocumentsRead = marks.Select(row => new { Document = row.DocumentId, row.ReadAt }),
            Requests = audit.Select(row => new { row.Id, row.At, row.Actor, row.Action, row.Subject, Details = JsonNode.Parse(row.Details) }),
            Edits = edits.SelectMany(edit => edit.Fields(), DataOf),
            RunFailures = failures.Select(row => new { Contract = row.ContractNumber, Problems = StoredJson.Read<List<Problem>>(row.Problems) }),
        };
        return (data, documents);
    }

    private static object DataOf(Contract contract, ILookup<(string Contract, int Meter), ReplacedReading> replaced) => new
    {
        Contract = JsonNode.Parse(StoredJson.Write(contract)),
        ReplacedReadings = contract.Meters.SelectMany(
            meter => replaced[(contract.Number, meter.Position)], (meter, reading) => new { Meter = meter.Number, Reading = reading }),
    };

    private static object DataOf(EditRow edit, FieldEdit part) => new
    {
        Change = edit.ChangeId,
        edit.Subject,
        Path = part.Name,
        Before = JsonNode.Parse(part.Before ?? "null"),
        After = JsonNode.Parse(part.After ?? "null"),
    };

    private static string PathOf(DocumentRow document) => $"documents/{document.Id}_{FileNames.Of(document)}";
}
