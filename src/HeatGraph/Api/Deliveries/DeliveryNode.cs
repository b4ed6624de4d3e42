using HeatGraph.Access;
using HeatGraph.Api.Documents;
using HeatGraph.Operations.Deliveries;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Deliveries;

/// <summary>One order to bring one document to its customer, and what came of it (Zustellung).</summary>
[GraphQLName("Delivery")]
public sealed class DeliveryNode(DeliveryRow row)
{
    /// <summary>Its id, which the commands take too.</summary>
    [GraphQLType<NonNullType<IdType>>]
    public string Id => row.Id;

    /// <summary>The way that it takes. That is POST once its mail has failed for good.</summary>
    public DeliveryChannel Channel => row.Channel;

    /// <summary>Where it is.</summary>
    public DeliveryState Status => row.State;

    /// <summary>When someone ordered it.</summary>
    public DateTimeOffset OrderedAt => row.OrderedAt;

    /// <summary>Who ordered it.</summary>
    public string OrderedBy => row.OrderedBy;

    /// <summary>The day on which the mail server accepted it or it was handed to the post; null until then.</summary>
    public DateOnly? LeftOn => row.LeftOn;

    /// <summary>While it waits, the earliest time of its next try; else null.</summary>
    public DateTimeOffset? NextTryAt => row.State == DeliveryState.Waiting ? row.NextTryAt : null;

    /// <summary>Why it was withheld or put off, or why it goes by post after all; else null.</summary>
    public Problem? Error => row.LastProblem();

    /// <summary>The address that its mail went to, or was last tried at.</summary>
    public string? Email => row.Email;

    /// <summary>Its mail's Message-ID, by which the mail server's log finds it. Every try has the same.</summary>
    public string? MessageId => row.MessageId;

    /// <summary>What the mail server answered when it accepted the mail.</summary>
    public string? Receipt => row.Receipt;

    /// <summary>What is delivered; null for the clerk once its customer is erased.</summary>
    public async Task<DocumentNode?> GetDocumentAsync(DocumentLoader documents, Caller caller, CancellationToken cancellation) =>
        await documents.LoadAsync((caller, row.DocumentId), cancellation) is { } found ? new(found) : null;
}

/// <summary>Letters that go to the printer together (Druckauftrag). It never gains a letter.</summary>
[GraphQLName("PrintJob")]
public sealed class PrintJobNode(PrintJobRow row)
{
    /// <summary>Its id, which the commands take too.</summary>
    [GraphQLType<NonNullType<IdType>>]
    public string Id => row.Id;

    /// <summary>When it was put together.</summary>
    public DateTimeOffset CreatedAt => row.CreatedAt;

    /// <summary>Who put it together.</summary>
    public string CreatedBy => row.CreatedBy;

    /// <summary>How many letters it had then.</summary>
    public int Letters => row.Letters;

    /// <summary>The day on which it was handed to the post; null until someone records that.</summary>
    public DateOnly? PostedOn => row.PostedOn;

    /// <summary>GET it, with the caller's token, for a ZIP of the PDFs, their list, and a merged file that is padded for duplex printing.</summary>
    public string GetUrl(Links links) => links.PrintJob(Id);

    /// <summary>How far its letters have come.</summary>
    public Task<DeliveryCounts> GetDeliveryCountsAsync(IResolverContext context) =>
        context.Service<Outbox>().CountAsync(new() { PrintJob = Id }, context.RequestAborted);
}
