using HeatGraph.Pricing.Contracts;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Rows;

/// <summary>Where a document is on its way to the customer.</summary>
public enum DeliveryState
{
    /// <summary>It waits for its PDF, for its turn, or for another try.</summary>
    Waiting,

    /// <summary>The mail server has accepted its mail.</summary>
    Sent,

    /// <summary>It is to go by post, and is in no print job yet.</summary>
    ToPrint,

    /// <summary>It is in a print job that has not been posted.</summary>
    Printing,

    /// <summary>Its print job was handed to the post.</summary>
    Posted,

    /// <summary>It was kept back, because it is out of date or cannot arrive. Someone must mend that and send again.</summary>
    Withheld,

    /// <summary>It was stopped, or another delivery took its place.</summary>
    Cancelled,
}

/// <summary>One order to bring one document to its customer, and what came of it. These rows are the outbox.</summary>
[PrimaryKey(nameof(Id))]
[Index(nameof(DocumentId))]
[Index(nameof(State), nameof(Channel), nameof(NextTryAt))]
[Index(nameof(RunId), nameof(State))]
[Index(nameof(PrintJobId))]
public sealed record DeliveryRow
{
    /// <summary>Sorts by the time of ordering. The Message-ID is made of it.</summary>
    public required string Id { get; init; }

    public required string DocumentId { get; init; }

    /// <summary>The run that made the document.</summary>
    public string? RunId { get; init; }

    /// <summary>Post, once a mail has failed for good.</summary>
    public required DeliveryChannel Channel { get; init; }

    /// <summary>Whether the order named the channel. If not, the customer's own holds as it is when the mail leaves.</summary>
    public bool IsChannelChosen { get; init; }

    public required DeliveryState State { get; init; }

    public required DateTimeOffset OrderedAt { get; init; }

    public required string OrderedBy { get; init; }

    /// <summary>Of meaning while it is waiting. Whoever sends it moves this on first, so that nobody else does.</summary>
    public required DateTimeOffset NextTryAt { get; init; }

    /// <summary>How often the mail server has put this very mail off.</summary>
    public int Deferrals { get; init; }

    /// <summary>What last stood in its way, as JSON.</summary>
    public string? Problem { get; init; }

    /// <summary>The address that its mail went to, or was last tried at.</summary>
    public string? Email { get; init; }

    public string? MessageId { get; init; }

    /// <summary>What the mail server answered when it accepted the mail.</summary>
    public string? Receipt { get; init; }

    public string? PrintJobId { get; init; }

    /// <summary>The day in Germany on which it was sent or posted.</summary>
    public DateOnly? LeftOn { get; init; }
}

/// <summary>Letters that go to the printer together.</summary>
[PrimaryKey(nameof(Id))]
public sealed record PrintJobRow(string Id, DateTimeOffset CreatedAt, string CreatedBy, int Letters, DateOnly? PostedOn);
