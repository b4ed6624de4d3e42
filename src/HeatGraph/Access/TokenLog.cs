using Microsoft.Extensions.Logging;

namespace HeatGraph.Access;

/// <summary>Tells the operator why tokens fail. Anyone can send one, so each reason gets at most one line a minute.</summary>
internal sealed partial class TokenLog(ILogger<TokenLog> log, TimeProvider clock)
{
    private static readonly TimeSpan Quiet = TimeSpan.FromMinutes(1);

    private readonly Dictionary<string, (DateTimeOffset Next, int Unlogged)> reasons = [];

    public void Refused(TokenFault fault) => Write("A token was refused", fault.Reason);

    public void WithoutRole() =>
        Write("A valid token grants no role", "Compare its claims with OidcRoleClaim and OidcRoles and, for a customer, OidcCustomerClaim");

    [LoggerMessage(LogLevel.Warning, "The keys of the provider at {Address} cannot be fetched: {Cause}")]
    public partial void ProviderDown(string address, string cause);

    [LoggerMessage(LogLevel.Information, "The provider answers again")]
    public partial void ProviderBack();

    private void Write(string outcome, string reason)
    {
        lock (reasons)
        {
            var (now, (next, unlogged)) = (clock.GetUtcNow(), reasons.GetValueOrDefault(reason));
            if (now < next)
            {
                reasons[reason] = (next, unlogged + 1);
                return;
            }

            reasons[reason] = (now + Quiet, 0);
            Write(outcome, reason, unlogged + 1);
        }
    }

    [LoggerMessage(LogLevel.Warning, "{Outcome}: {Reason} ({Count} since the last such line)")]
    private partial void Write(string outcome, string reason, int count);
}
