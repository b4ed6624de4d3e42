using HeatGraph.Disclosures;
using HeatGraph.Import;
using HeatGraph.Operations.Templates;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Documents;

/// <summary>A template other than the active one: a stored version, or a file that is stored with the document.</summary>
internal sealed record TemplateChoice(int? Version = null, InputFile? File = null);

/// <summary>Checks, renders and archives single documents.</summary>
public sealed class DocumentIssuer(Store store, TemplateLibrary templates, Settings settings, TimeProvider clock)
{
    public Task<ComplianceReport> CheckAsync(DocumentOrder order, CancellationToken cancellation) => store.ReadAsync(async db =>
    {
        var data = await DocumentData.LoadAsync(db, [order], store.Book.Network, settings, cancellation);
        var prepared = data.Prepare(order, clock.GetUtcNow());
        var active = await templates.ActiveAsync(db, order.Kind, prepared.Network, cancellation);
        return prepared.Disclosure.Check(active.Template);
    });

    /// <summary>A final document replaces the one of the same kind, subject and period.</summary>
    /// <exception cref="RefusalException">With one problem for each missing item, if it is to be final.</exception>
    internal Task<Outcome<DocumentRow>> IssueAsync(
        DocumentOrder order, DocumentMode mode, TemplateChoice choice, Writer by, CancellationToken cancellation)
    {
        if (mode == DocumentMode.Final && choice.Version is not null)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("FINAL_NEEDS_ACTIVE_TEMPLATE"), new(Field: "templateVersion"));
        }

        var file = choice.File is null ? null : Hash.Of(choice.File.Content.Span);
        var request = new { Order = (object)order, Mode = mode, Template = choice.Version, File = file };
        var change = new Change(by, $"generate{order.Kind}", order.Subject(), request);
        return store.WriteWithWarningsAsync(change, write => IssueAsync(write, order, mode, choice, earlier: null), cancellation);
    }

    /// <summary>Issues a final document anew from today's data, in its place.</summary>
    internal Task<Outcome<DocumentRow>> CorrectAsync(string id, DocumentMode mode, Writer by, CancellationToken cancellation) =>
        store.WriteWithWarningsAsync(new(by, "correctDocument", $"document/{id}", mode), async write =>
        {
            if (await write.Db.Documents.FirstOrDefaultAsync(row => row.Id == id, cancellation) is not { } earlier)
            {
                throw DocumentArchive.NoSuchDocument;
            }

            if (!await write.Db.CurrentDocuments().AnyAsync(row => row.Id == id, cancellation))
            {
                throw new RefusalException(ErrorCode.Conflict, new Message("DOCUMENT_NOT_CURRENT"));
            }

            return await IssueAsync(write, DocumentOrder.Of(earlier), mode, new(), earlier);
        }, cancellation);

    private static async Task<DocumentRow?> FindEarlierAsync(Write write, PreparedDocument prepared)
    {
        var (kind, contract) = (prepared.Disclosure.Kind, prepared.Contract?.Number);
        var candidates = await write.Db.CurrentDocuments()
            .Where(row => row.NetworkKey == prepared.Network && row.Kind == kind && row.ContractNumber == contract)
            .OrderBy(row => row.Id)
            .ToListAsync(write.Cancellation);
        return candidates.LastOrDefault(prepared.TakesPlaceOf);
    }

    private async Task<Outcome<DocumentRow>> IssueAsync(
        Write write, DocumentOrder order, DocumentMode mode, TemplateChoice choice, DocumentRow? earlier)
    {
        var data = await DocumentData.LoadAsync(write.Db, [order], write.Book.Network, settings, write.Cancellation);
        var prepared = data.Prepare(order, write.Now);
        var version = choice.File is { } file ? (await TemplateLibrary.AddAsync(write, order.Kind, file)).Version : choice.Version;
        var template = version is null
            ? await templates.ActiveAsync(write.Db, order.Kind, prepared.Network, write.Cancellation)
            : await templates.LoadAsync(write.Db, order.Kind, version, write.Cancellation);

        var entry = prepared.Render(new(template, mode, write.Now, write.By.Name), earlier ?? await FindEarlierAsync(write, prepared));
        await write.ArchiveAsync([entry]);
        Telemetry.CountDocuments(order.Kind, mode, 1);
        return new(entry.Document, entry.Warnings);
    }
}
