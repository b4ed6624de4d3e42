using HeatGraph.Disclosures;
using HeatGraph.Hosting;
using HeatGraph.Import;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using HeatGraph.Templates;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Documents;

/// <summary>A template other than the active one: a stored version, or a file that is stored with the document.</summary>
public sealed record TemplateChoice(int? Version = null, InputFile? File = null);

/// <summary>Checks, renders and archives single documents.</summary>
public sealed class DocumentIssuer(Store store, TemplateLibrary templates, Settings settings, TimeProvider clock)
{
    public static RefusalException NoSuchDocument => new(ErrorCode.NotFound, "There is no such document for this caller. Check id and token.");

    public Task<ComplianceReport> CheckAsync(DocumentOrder order, CancellationToken cancellation) => store.ReadAsync(async db =>
    {
        var manuscript = (await Sources.LoadAsync(db, [order], store.Book.Network, settings, cancellation)).Write(order, clock.GetUtcNow());
        return manuscript.Disclosure.Check((await templates.ActiveAsync(db, order.Kind, manuscript.Network, cancellation)).Template);
    });

    /// <summary>A final document replaces the one of the same kind, subject and period.</summary>
    /// <exception cref="RefusalException">With one problem for each missing item, if it is to be final.</exception>
    public Task<DocumentRow> IssueAsync(DocumentOrder order, DocumentMode mode, TemplateChoice choice, Writer by, CancellationToken cancellation)
    {
        var file = choice.File is null ? null : Hash.Of(choice.File.Content.Span);
        var request = new { Order = (object)order, Mode = mode, Template = choice.Version, File = file };
        return store.WriteAsync(
            new(by, $"generate{order.Kind}", order.Subject(), request), write => IssueAsync(write, order, mode, choice, null), cancellation);
    }

    /// <summary>Issues a final document anew from today's data, in its place.</summary>
    public Task<DocumentRow> CorrectAsync(string id, DocumentMode mode, Writer by, CancellationToken cancellation) =>
        store.WriteAsync(new(by, "correctDocument", $"document/{id}", mode), async write =>
        {
            var earlier = await write.Db.Documents.FirstOrDefaultAsync(row => row.Id == id, cancellation) ?? throw NoSuchDocument;
            return await write.Db.CurrentDocuments().AnyAsync(row => row.Id == id, cancellation)
                ? await IssueAsync(write, DocumentOrder.Of(earlier), mode, new(), earlier)
                : throw new RefusalException(ErrorCode.Conflict, "This is a draft, or was replaced already. Correct the latest final document.");
        }, cancellation);

    private async Task<DocumentRow> IssueAsync(Write write, DocumentOrder order, DocumentMode mode, TemplateChoice choice, DocumentRow? earlier)
    {
        var (db, cancellation) = (write.Db, write.Cancellation);
        var manuscript = (await Sources.LoadAsync(db, [order], write.Book.Network, settings, cancellation)).Write(order, write.Now);
        var version = choice.File is { } file ? (await TemplateLibrary.AddAsync(write, order.Kind, file)).Version : choice.Version;
        var template = version is null
            ? await templates.ActiveAsync(db, order.Kind, manuscript.Network, cancellation)
            : await templates.LoadAsync(db, order.Kind, version, cancellation);

        var contract = order.ContractNumber();
        earlier ??= (await db.CurrentDocuments()
            .Where(row => row.NetworkKey == manuscript.Network && row.Kind == order.Kind && row.ContractNumber == contract)
            .OrderBy(row => row.Id)
            .ToListAsync(cancellation)).LastOrDefault(manuscript.Succeeds);

        var entry = manuscript.Render(new(template, mode, write.Now, write.By.Name), earlier);
        await write.ArchiveAsync([entry]);
        Telemetry.CountDocuments(order.Kind, mode, 1);
        return entry.Document;
    }
}
