using System.Net;
using System.Threading.RateLimiting;

namespace HeatGraph.Access;

/// <summary>Requests per minute for each sender. Each operation of a batch or socket is one.</summary>
internal sealed class RateLimit(Settings settings) : IDisposable
{
    private const int DefaultPerMinute = 600;

    /// <summary>One portal token serves all customers.</summary>
    private const int ServiceFactor = 20;

    private readonly int perMinute = PerMinute(settings);

    private readonly PartitionedRateLimiter<(Sender Who, int Permits)> limiter = PartitionedRateLimiter.Create(((Sender Who, int Permits) key) =>
        RateLimitPartition.GetFixedWindowLimiter(key, _ => new() { PermitLimit = key.Permits, Window = TimeSpan.FromMinutes(1) }));

    public static Problem Exceeded => new(ErrorCode.LimitExceeded, new Message("TOO_MANY_REQUESTS"));

    /// <summary>Zero for no limit.</summary>
    public static int PerMinute(Settings settings) => settings.RequestsPerMinute ?? (settings.ListensOnLoopback() ? 0 : DefaultPerMinute);

    /// <summary>Counts one request.</summary>
    public bool Admits(Caller caller, IPAddress? address)
    {
        if (perMinute == 0)
        {
            return true;
        }

        var permits = perMinute * (caller.SeesAllCustomers ? ServiceFactor : 1);
        using var lease = limiter.AttemptAcquire((Sender.Of(caller, address), permits));
        return lease.IsAcquired;
    }

    public void Dispose() => limiter.Dispose();
}
