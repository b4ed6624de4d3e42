using Microsoft.Extensions.Logging;

namespace HeatGraph;

public enum LogFormat
{
    Text,
    Json,
}

public enum SmtpTls
{
    /// <summary>The connection starts in the clear, and nothing is sent unless it can be encrypted.</summary>
    StartTls,
    Implicit,

    /// <summary>For a server on this machine only.</summary>
    None,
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

    public int KeepDocumentsYears { get; init; } = 10;

    public int KeepDraftsDays { get; init; } = 90;

    public int? PurgeEveryHours { get; init; }

    public bool ReleaseNeedsSecondPerson { get; init; }

    public string? GenesisToken { get; init; }

    public Uri GenesisUrl { get; init; } = new("https://genesis.destatis.de/genesisWS/rest/2020/");

    public Uri? DwdUrl { get; init; }

    public int? FetchEveryHours { get; init; }

    public string LibreOffice { get; init; } = "soffice";

    public int PdfTimeoutSeconds { get; init; } = 60;

    public int? MonthlyRunByDay { get; init; }

    public string? SmtpHost { get; init; }

    public int? SmtpPort { get; init; }

    public SmtpTls SmtpTls { get; init; }

    public string? SmtpUser { get; init; }

    public string? SmtpPassword { get; init; }

    public string? SmtpCertificateFile { get; init; }

    public string? MailFrom { get; init; }

    public int MailsPerMinute { get; init; } = 30;

    public Uri? PortalUrl { get; init; }

    public LogFormat LogFormat { get; init; }

    public LogLevel LogLevel { get; init; } = LogLevel.Information;

    public Uri? OtlpEndpoint { get; init; }

    public string? TokenKeyFile { get; init; }

    public bool AcceptOwnTokens { get; init; } = true;

    public Uri? OidcIssuer { get; init; }

    public string? OidcAudience { get; init; }

    public string OidcRoleClaim { get; init; } = "role";

    public string OidcRoles { get; init; } = "";

    public bool OidcRequireAtJwt { get; init; }

    public string OidcCustomerClaim { get; init; } = "customer";

    public string? OidcClientId { get; init; }

    public string OidcScope { get; init; } = "openid";

    public static Settings Load(string dataFolder) => new SettingSources(dataFolder).Read();

    /// <summary>Whether only this machine can reach the server.</summary>
    public bool ListensOnLoopback() => ListOf(Urls).All(url => Uri.TryCreate(url, UriKind.Absolute, out var address) && address.IsLoopback);

    public bool CanFetch() => GenesisToken is not null || DwdUrl is not null;

    public static string[] ListOf(string setting) =>
        setting.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}
