using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Operations.Deliveries;

/// <summary>Which documents to send: those of a run, or some by their ids.</summary>
internal sealed record SendOrder(string? Run, IReadOnlyList<string>? Documents)
{
    /// <summary>In place of each customer's own.</summary>
    public DeliveryChannel? Channel { get; init; }

    /// <summary>Also sends what the customer has had, or what is on its way.</summary>
    public bool Again { get; init; }
}

/// <summary>What an order to send puts into the outbox.</summary>
/// <param name="Portal">How many customers are told by mail that a document is in the portal.</param>
/// <param name="Mail">How many documents go as a PDF by mail.</param>
/// <param name="Post">How many go by post.</param>
/// <param name="AlreadySent">How many are left out, because they or others with the same figures have been sent or are on their way.</param>
/// <param name="Replaced">How many are left out, because a later document has taken their place.</param>
public sealed record Dispatch(int Portal, int Mail, int Post, int AlreadySent, int Replaced);

/// <summary>How many deliveries are in each state.</summary>
/// <param name="Waiting">Those that wait for their PDF, their turn or another try.</param>
/// <param name="Sent">Those whose mail the mail server has accepted.</param>
/// <param name="ToPrint">Those that are to go by post, and are in no print job yet.</param>
/// <param name="Printing">Those in a print job that has not been posted.</param>
/// <param name="Posted">Those that were handed to the post.</param>
/// <param name="Withheld">Those that were kept back.</param>
/// <param name="Cancelled">Those that were stopped.</param>
public sealed record DeliveryCounts(int Waiting, int Sent, int ToPrint, int Printing, int Posted, int Withheld, int Cancelled);
