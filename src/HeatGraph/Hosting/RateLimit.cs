using System.Threading.RateLimiting;
using HeatGraph.Access;
using HeatGraph.Api;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Hosting;

/// <summary>Requests per minute for each token's subject or, without a token, each address.</summary>
internal static class RateLimit
{
    private const int DefaultPerMinute = 600;

    /// <summary>One portal token serves all customers.</summary>
    private const int ServiceFactor = 20;

    /// <summary>Zero for no limit.</summary>
    public static int PerMinute(Settings settings) => settings.RequestsPerMinute ?? (settings.ListensOnLoopback() ? 0 : DefaultPerMinute);

    public static IServiceCollection AddRateLimit(this IServiceCollection services, Settings settings) => services.AddRateLimiter(options =>
    {
        options.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(http =>
        {
            var caller = http.Features.GetRequiredFeature<Caller>();
            var permits = PerMinute(settings) * (caller.IsStaff || caller.Has(Role.Portal) ? ServiceFactor : 1);
            return http.Request.Path.StartsWithSegments("/health")
                ? RateLimitPartition.GetNoLimiter("health")
                : RateLimitPartition.GetFixedWindowLimiter(
                    caller.Name is null ? $"address {http.Connection.RemoteIpAddress}" : $"subject {permits} {caller.Name}",
                    _ => new() { PermitLimit = permits, Window = TimeSpan.FromMinutes(1) });
        });
        options.OnRejected = (rejected, _) =>
        {
            rejected.HttpContext.Response.Headers.RetryAfter = "60";
            var problem = new Problem(ErrorCode.LimitExceeded, new Message("TOO_MANY_REQUESTS"));
            return new(Errors.WriteAsync(rejected.HttpContext.Response, problem, StatusCodes.Status429TooManyRequests));
        };
    });

    public static void UseRateLimit(this WebApplication app, Settings settings)
    {
        if (PerMinute(settings) > 0)
        {
            app.UseRateLimiter();
        }
    }
}
