using System.Diagnostics;
using HeatGraph.Disclosures;
using HeatGraph.Hosting;
using HeatGraph.Import;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Rows;
using HeatGraph.Templates;

namespace HeatGraph.Documents;

/// <summary>A template other than the active one: a stored version, or a file that is stored with the document.</summary>
public sealed record TemplateChoice(int? Version = null, InputFile? File = null);

/// <summary>Checks, renders and archives single documents.</summary>
public sealed class DocumentIssuer(Store store, TemplateLibrary templates, Settings settings, TimeProvider clock)
{
    public Task<ComplianceReport> CheckAsync(DocumentOrder order, CancellationToken cancellation) => store.ReadAsync(async db =>
    {
        var manuscript = await PrepareAsync(order, db, store.Book, clock.GetUtcNow(), cancellation);
        return manuscript.Disclosure.Check((await templates.ActiveAsync(db, order.Kind, manuscript.Network, cancellation)).Template);
    });

    /// <exception cref="RefusalException">With one problem for each missing item, if it is to be final.</exception>
    public Task<DocumentRow> IssueAsync(DocumentOrder order, DocumentMode mode, TemplateChoice choice, Writer by, CancellationToken cancellation)
    {
        var subject = order switch
        {
            DocumentOrder.PriceSheet sheet => $"network/{sheet.Network}",
            DocumentOrder.TariffNotice notice => $"network/{notice.Network}",
            DocumentOrder.BillingInformation billing => $"contract/{billing.Contract}",
            DocumentOrder.ContractNotice notice => $"contract/{notice.Contract}",
            _ => throw new UnreachableException(),
        };
        var request = new { Order = (object)order, Mode = mode, Template = choice.Version, File = choice.File is null ? null : Hash.Of(choice.File.Content.Span) };
        return store.WriteAsync(new(by, $"generate{order.Kind}", subject, request), async write =>
        {
            var manuscript = await PrepareAsync(order, write.Db, write.Book, write.Now, cancellation);
            var version = choice.File is { } file ? (await TemplateLibrary.AddAsync(write, order.Kind, file)).Version : choice.Version;
            var template = version is null
                ? await templates.ActiveAsync(write.Db, order.Kind, manuscript.Network, cancellation)
                : await templates.LoadAsync(write.Db, order.Kind, version, cancellation);
            var entry = manuscript.Render(template, mode, write.Now, by.Name);
            await write.ArchiveAsync([entry]);
            Telemetry.CountDocuments(order.Kind, mode, 1);
            return entry.Document;
        }, cancellation);
    }

    private async Task<Manuscript> PrepareAsync(DocumentOrder order, Db db, PriceBook book, DateTimeOffset now, CancellationToken cancellation)
    {
        switch (order)
        {
            case DocumentOrder.PriceSheet(var key, var period):
                return new(PriceSheet.For(book.Network(key), period, now), key);

            case DocumentOrder.TariffNotice(var key, var tariff, var day):
                return new(PriceChangeNotice.For(book.Network(key).Tariff(tariff), day, now), key, tariff);

            case DocumentOrder.ContractNotice(var number, var day):
                var notified = await db.ContractAsync(number, cancellation);
                return new(PriceChangeNotice.For(notified, book.Network(notified.Network), day, now, settings.ExtrapolationDays), notified.Network, null, notified);

            case DocumentOrder.BillingInformation(var number, var period):
                var billed = await db.ContractAsync(number, cancellation);
                var network = book.Network(billed.Network);
                var place = WeatherPlace.Of(billed, network.Network);
                var weather = (await db.WeatherAsync([place], cancellation))[place];
                return new(BillingInformation.For(billed, network, period, weather, now, settings.ExtrapolationDays), billed.Network, null, billed);

            default:
                throw new UnreachableException();
        }
    }
}
