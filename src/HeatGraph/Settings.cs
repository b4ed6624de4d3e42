using System.Text.Json;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;

namespace HeatGraph;

public enum LogFormat
{
    Text,
    Json,
}

/// <summary>What an operator may set, in settings.json or as HEATGRAPH_ variables. docs/operations.md explains each.</summary>
public sealed record Settings
{
    public const string FileName = "settings.json";

    public string Urls { get; init; } = "http://127.0.0.1:5080";

    public string? Postgres { get; init; }

    public Uri? PublicUrl { get; init; }

    public string TrustedProxies { get; init; } = "";

    public string CorsOrigins { get; init; } = "";

    public int? RequestsPerMinute { get; init; }

    public int ExtrapolationDays { get; init; } = Pricing.Billing.Metering.DefaultExtrapolationDays;

    public int LockTimeoutSeconds { get; init; } = 30;

    public int RunWorkers { get; init; } = Math.Min(Environment.ProcessorCount, 4);

    public string LibreOffice { get; init; } = "soffice";

    public int PdfTimeoutSeconds { get; init; } = 60;

    public LogFormat LogFormat { get; init; }

    public LogLevel LogLevel { get; init; } = LogLevel.Information;

    public Uri? OtlpEndpoint { get; init; }

    public string? TokenKeyFile { get; init; }

    public bool AcceptOwnTokens { get; init; } = true;

    public Uri? OidcIssuer { get; init; }

    public string? OidcAudience { get; init; }

    public string OidcRoleClaim { get; init; } = "role";

    public string OidcCustomerClaim { get; init; } = "customer";

    public string? OidcClientId { get; init; }

    public string OidcScope { get; init; } = "openid";

    /// <summary>The data folder's file, and the environment over it.</summary>
    public static Settings Load(string dataFolder)
    {
        var path = Path.Combine(dataFolder, FileName);
        try
        {
            var file = new ConfigurationBuilder().AddJsonFile(path, optional: true).Build();
            var known = typeof(Settings).GetProperties().Select(property => property.Name).ToList();
            RefusalException.ThrowIfAny(file.GetChildren().Where(entry => !known.Contains(entry.Key, StringComparer.OrdinalIgnoreCase))
                .Select(entry => new Problem(ErrorCode.Invalid, $"'{entry.Key}' is not a setting. {Spelling.Suggest(entry.Key, known)}", new(path))));

            // HEATGRAPH_PUBLIC_URL sets PublicUrl.
            var variables = new ConfigurationBuilder().AddEnvironmentVariables("HEATGRAPH_").Build().AsEnumerable()
                .Where(pair => !string.IsNullOrEmpty(pair.Value))
                .Select(pair => KeyValuePair.Create(pair.Key.Replace("_", ""), pair.Value)).ToList();

            // Only near misses, since a platform may set other variables with this prefix, such as HEATGRAPH_SERVICE_HOST.
            RefusalException.ThrowIfAny(
                from variable in variables
                from name in known
                where Fastenshtein.Levenshtein.Distance(variable.Key.ToUpperInvariant(), name.ToUpperInvariant()) == 1
                let meant = JsonNamingPolicy.SnakeCaseUpper.ConvertName(name)
                select new Problem(ErrorCode.Invalid, $"A variable is nearly HEATGRAPH_{meant}, but not quite. Mend its name."));
            return (new ConfigurationBuilder().AddConfiguration(file).AddInMemoryCollection(variables).Build().Get<Settings>() ?? new()).Checked();
        }
        catch (Exception failure) when (failure is InvalidOperationException or InvalidDataException)
        {
            throw new RefusalException(
                ErrorCode.Invalid, $"The settings cannot be read. {failure.Message} Mend {path} or the HEATGRAPH_ variable; "
                + "the manual's page on operations lists the values.");
        }
    }

    /// <summary>Whether only this machine can reach the server.</summary>
    public bool ListensOnLoopback() => ListOf(Urls).All(url => Uri.TryCreate(url, UriKind.Absolute, out var address) && address.IsLoopback);

    public static string[] ListOf(string setting) =>
        setting.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private Settings Checked()
    {
        static bool IsWeb(Uri? uri) => uri is null || (uri.IsAbsoluteUri && uri.Scheme is "http" or "https");
        (bool Holds, string Remedy)[] rules =
        [
            (IsWeb(PublicUrl) && IsWeb(OtlpEndpoint), "PublicUrl and OtlpEndpoint start with https:// or http://."),
            (IsWeb(OidcIssuer) && OidcIssuer is null or { Scheme: "https" } or { IsLoopback: true }, "OidcIssuer starts with https://."),
            (OidcIssuer is null || OidcAudience is not null, "OidcIssuer needs OidcAudience, so that tokens for other services are refused."),
            (OidcIssuer is not null || AcceptOwnTokens, "Without AcceptOwnTokens nobody could sign in. Set OidcIssuer."),
            (ExtrapolationDays is >= 0 and <= 366, "ExtrapolationDays is from 0 to 366."),
            (LockTimeoutSeconds is >= 1 and <= 3600, "LockTimeoutSeconds is from 1 to 3600."),
            (PdfTimeoutSeconds is >= 1 and <= 3600, "PdfTimeoutSeconds is from 1 to 3600."),
            (RunWorkers is >= 1 and <= 64, "RunWorkers is from 1 to 64."),
            (RequestsPerMinute is null or (>= 0 and <= 100_000_000), "RequestsPerMinute is 0 for no limit, or up to 100000000."),
            (ListOf(TrustedProxies).All(proxy => System.Net.IPNetwork.TryParse(proxy, out _)), "TrustedProxies are ranges such as 127.0.0.1/32."),
        ];
        RefusalException.ThrowIfAny(
            rules.Where(rule => !rule.Holds).Select(rule => new Problem(ErrorCode.Invalid, $"A setting is wrong: {rule.Remedy}")));
        return this;
    }
}
