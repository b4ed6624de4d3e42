using HeatGraph.Disclosures;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Pdfs;
using HeatGraph.Operations.Templates;
using HeatGraph.Storage;

namespace HeatGraph.Operations.Looks;

/// <summary>Shows a look on a draft that is not archived, in the template that is active.</summary>
internal sealed class LookSamples(Store store, TemplateLibrary templates, PdfArchive pdfs, Settings settings, TimeProvider clock)
{
    /// <param name="network">Whose price sheet of this year to show; null for the first network's.</param>
    /// <param name="contract">Shows this contract's letter for last month instead.</param>
    /// <param name="asPdf">A PDF in place of a Word file.</param>
    public async Task<byte[]> RenderAsync(StoredLook look, string? network, string? contract, bool asPdf, CancellationToken cancellation)
    {
        var now = clock.GetUtcNow();
        var order = OrderFor(network, contract, German.Today(now));
        var docx = await store.ReadAsync(async db =>
        {
            var prepared = (await DocumentData.LoadAsync(db, [order], store.Book.Network, settings, cancellation)).Prepare(order, now);
            var active = await templates.ActiveAsync(db, order.Kind, prepared.Network, cancellation);
            return prepared.Disclosure.In(look.ForDocuments()).Render(active.Template, DocumentMode.Draft).Bytes;
        });
        return asPdf ? await pdfs.ConvertSampleAsync(docx, cancellation) : docx;
    }

    private DocumentOrder OrderFor(string? network, string? contract, DateOnly today)
    {
        if (contract is not null)
        {
            return new DocumentOrder.MonthlyInformation(contract, DateRange.MonthOf(today.AddMonths(-1)));
        }

        if ((network ?? store.Book.Networks.Select(each => each.Network.Key).Min(StringComparer.Ordinal)) is not { } key)
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("LOOK_SAMPLE_NEEDS_NETWORK"));
        }

        return new DocumentOrder.PriceSheet(key, DateRange.Year(today.Year));
    }
}
