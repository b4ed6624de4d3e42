using HeatGraph.Api.Access;
using HeatGraph.Api.Documents;
using HeatGraph.Operations.Deliveries;
using HeatGraph.Operations.Pdfs;
using HeatGraph.Storage.Rows;
using HotChocolate.Execution.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Api.Deliveries;

[ExtendObjectType(typeof(DocumentNode))]
internal static class DeliveryFields
{
    /// <summary>Its PDF in the archive; null until it is first fetched, or a run makes it.</summary>
    public static Task<ArchivedPdf?> GetPdfAsync([Parent] DocumentNode document, PdfLoader pdfs, CancellationToken cancellation) =>
        pdfs.LoadAsync(document.Id, cancellation);

    /// <summary>Each order to send it, oldest first. Empty if it has never been sent.</summary>
    [AllowStaff]
    public static async Task<IEnumerable<DeliveryNode>?> GetDeliveriesAsync(
        [Parent] DocumentNode document, DeliveriesLoader deliveries, CancellationToken cancellation) =>
        (await deliveries.LoadRequiredAsync(document.Id, cancellation)).Select(row => new DeliveryNode(row));

    /// <summary>GET it, with the caller's token, for the mail that its customer would get, as an .eml file. Nothing is sent.</summary>
    [AllowStaff]
    public static string? GetMailUrl([Parent] DocumentNode document, Links links) => links.DocumentMail(document.Id);
}

internal static class DeliveryTypes
{
    public static IRequestExecutorBuilder AddDeliveryTypes(this IRequestExecutorBuilder schema) => schema
        .AddTypeExtension(typeof(DeliveryFields))
        .AddEnumType<DeliveryState>(type => type.Name("DeliveryStatus"))
        .AddDataLoader<PdfLoader>()
        .AddDataLoader<DeliveriesLoader>();
}

internal sealed class PdfLoader(PdfArchive pdfs, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<string, ArchivedPdf>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<string, ArchivedPdf>> LoadBatchAsync(
        IReadOnlyList<string> keys, CancellationToken cancellationToken) => await pdfs.DescribeAsync(keys, cancellationToken);
}

internal sealed class DeliveriesLoader(Outbox outbox, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<string, IEnumerable<DeliveryRow>>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<string, IEnumerable<DeliveryRow>>> LoadBatchAsync(
        IReadOnlyList<string> keys, CancellationToken cancellationToken)
    {
        var deliveries = await outbox.OfDocumentsAsync(keys, cancellationToken);
        return keys.ToDictionary(id => id, id => deliveries[id]);
    }
}
