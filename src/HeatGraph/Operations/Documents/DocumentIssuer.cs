using HeatGraph.Disclosures;
using HeatGraph.Import;
using HeatGraph.Operations.Templates;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Documents;

/// <summary>A template other than the active one: a stored version, or a file that is stored with the document.</summary>
internal sealed record TemplateChoice(int? Version = null, InputFile? File = null)
{
    /// <summary>Whether the draft is to look as the final document would.</summary>
    public bool IsSpecimen { get; init; }
}

/// <summary>Checks, renders and archives single documents.</summary>
public sealed class DocumentIssuer(Store store, TemplateLibrary templates, Settings settings, TimeProvider clock)
{
    public Task<ComplianceReport> CheckAsync(DocumentOrder order, CancellationToken cancellation) => store.ReadAsync(async db =>
    {
        var data = await DocumentData.LoadAsync(db, [order], store.Book.Network, settings, cancellation);
        var prepared = (await DocumentContext.AttachAsync(db, [data.Prepare(order, clock.GetUtcNow())], cancellation))[0];
        var active = await templates.ActiveAsync(db, order.Kind, prepared.Network, cancellation);
        return prepared.Disclosure.Check(active.Template);
    });

    /// <summary>The template that an order would be issued with.</summary>
    /// <param name="file">One that is given in place of the active one.</param>
    internal Task<DocumentTemplate> TemplateForAsync(
        DocumentOrder order, InputFile? file, CancellationToken cancellation) => store.ReadAsync(async db =>
    {
        if (file is not null)
        {
            return DocumentTemplate.Compile(order.Kind, file.Content.ToArray());
        }

        var data = await DocumentData.LoadAsync(db, [order], store.Book.Network, settings, cancellation);
        return (await templates.ActiveAsync(db, order.Kind, data.Prepare(order, clock.GetUtcNow()).Network, cancellation)).Template;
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

        if (mode == DocumentMode.Final && choice.IsSpecimen)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("SPECIMEN_IS_NOT_FINAL"), new(Field: "specimen"));
        }

        var file = choice.File is null ? null : Hash.Of(choice.File.Content.Span);
        var request = new { Order = (object)order, Mode = mode, Template = choice.Version, File = file };
        var change = new Change(by, $"generate{order.Kind}", order.Subject(), choice.IsSpecimen ? new { Specimen = request } : request);
        return WriteAsync(change, async write =>
        {
            var data = await DocumentData.LoadAsync(write.Db, [order], write.Book.Network, settings, cancellation);
            return await IssueAsync(write, data.Prepare(order, write.Now), mode, choice);
        }, cancellation);
    }

    /// <summary>Issues a final document anew from today's data, in its place.</summary>
    /// <param name="period">For billing information that is to cover other days; else null.</param>
    internal Task<Outcome<DocumentRow>> CorrectAsync(string id, DateRange? period, DocumentMode mode, Writer by, CancellationToken cancellation)
    {
        object request = period is null ? mode : new { Mode = mode, Period = period };
        return WriteAsync(new(by, "correctDocument", $"document/{id}", request), async write =>
        {
            var earlier = await CurrentAsync(write, id);
            if (period is not null && earlier.Kind != DocumentKind.BillingInformation)
            {
                throw new RefusalException(ErrorCode.Invalid, new Message("ONLY_BILLS_CHANGE_PERIOD"), new(Field: "from"));
            }

            var data = await DocumentData.LoadAsync(write.Db, [DocumentOrder.Of(earlier)], write.Book.Network, settings, cancellation);
            var prepared = period is { } days
                ? data.Prepare(new DocumentOrder.BillingInformation(earlier.ContractNumber!, days), write.Now)
                : data.Prepare(earlier, write.Now);
            return await IssueAsync(write, prepared with { Earlier = earlier }, mode, new());
        }, cancellation);
    }

    private static async Task<DocumentRow> CurrentAsync(Write write, string id)
    {
        if (await write.Db.Documents.FirstOrDefaultAsync(row => row.Id == id, write.Cancellation) is not { } found)
        {
            throw DocumentArchive.NoSuchDocument;
        }

        if (!await write.Db.CurrentDocuments().AnyAsync(row => row.Id == id, write.Cancellation))
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("DOCUMENT_NOT_CURRENT"));
        }

        return found;
    }

    // The fonts are looked for after the write, since other writers must not wait for LibreOffice.
    private async Task<Outcome<DocumentRow>> WriteAsync(Change change, Func<Write, Task<Outcome<DocumentRow>>> issue, CancellationToken cancellation)
    {
        var (document, warnings) = await store.WriteWithWarningsAsync(change, issue, cancellation);
        return new(document, [.. warnings, .. await templates.MissingFontsAsync(document.Kind, document.TemplateVersion, cancellation)]);
    }

    private async Task<Outcome<DocumentRow>> IssueAsync(Write write, PreparedDocument alone, DocumentMode mode, TemplateChoice choice)
    {
        var (prepared, kind) = ((await DocumentContext.AttachAsync(write.Db, [alone], write.Cancellation))[0], alone.Disclosure.Kind);
        var version = choice.File is { } file ? (await TemplateLibrary.AddAsync(write, kind, file)).Version : choice.Version;
        var template = version is null
            ? await templates.ActiveAsync(write.Db, kind, prepared.Network, write.Cancellation)
            : await templates.LoadAsync(write.Db, kind, version, write.Cancellation);

        var wanted = choice.IsSpecimen ? prepared with { Disclosure = prepared.Disclosure.AsSpecimen() } : prepared;
        var entry = wanted.Render(new(template, mode, write.Now, write.By.Name));
        await write.ArchiveAsync([entry]);
        Telemetry.CountDocuments(kind, mode, 1);
        return new(entry.Document, entry.Warnings);
    }
}
