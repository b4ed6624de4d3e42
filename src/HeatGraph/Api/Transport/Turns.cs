using System.Threading.RateLimiting;
using HeatGraph.Access;

namespace HeatGraph.Api.Transport;

/// <summary>Runs the costly operations of one stranger or customer one at a time, so that no single one of them can occupy every core.</summary>
internal sealed class Turns : IDisposable
{
    private readonly PartitionedRateLimiter<Sender> limiter = PartitionedRateLimiter.Create((Sender sender) =>
        RateLimitPartition.GetConcurrencyLimiter(sender, _ => new() { PermitLimit = 1, QueueLimit = Limits.WaitingOperations }));

    /// <summary>Waits for the sender's turn, which lasts until the lease is disposed. It is not acquired where too many wait.</summary>
    public ValueTask<RateLimitLease> TakeAsync(Sender sender, CancellationToken cancellation) => limiter.AcquireAsync(sender, 1, cancellation);

    public void Dispose() => limiter.Dispose();
}
