using System.Net;

namespace HeatGraph.Access;

/// <summary>Who a limit counts for: a token's subject or, without a token, an address.</summary>
internal readonly record struct Sender(string? Subject, IPAddress? Address)
{
    public static Sender Of(Caller caller, IPAddress? address) => new(caller.Name, caller.Name is null ? address : null);
}
