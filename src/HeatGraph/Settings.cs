using Microsoft.Extensions.Configuration;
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

            // HEATGRAPH_PUBLIC_URL sets PublicUrl.
            var variables = new ConfigurationBuilder().AddEnvironmentVariables("HEATGRAPH_").Build().AsEnumerable()
                .Where(pair => !string.IsNullOrEmpty(pair.Value))
                .Select(pair => KeyValuePair.Create(pair.Key.Replace("_", ""), pair.Value)).ToList();
            RefusalException.ThrowIfAny(SettingRules.UnknownKeys(file.GetChildren().Select(entry => entry.Key), path));
            RefusalException.ThrowIfAny(SettingRules.MisplacedLists(file.GetChildren(), path));
            RefusalException.ThrowIfAny(SettingRules.MistypedVariables(variables.Select(variable => variable.Key)));

            var values = file.GetChildren().Select(entry => KeyValuePair.Create(entry.Key, TextOf(entry))).Where(pair => pair.Value is not null);
            var settings = new ConfigurationBuilder().AddInMemoryCollection(values).AddInMemoryCollection(variables).Build().Get<Settings>() ?? new();
            RefusalException.ThrowIfAny(SettingRules.WrongValues(settings));
            return settings;
        }
        catch (Exception failure) when (failure is InvalidOperationException or InvalidDataException)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("SETTINGS_UNREADABLE", new { cause = failure.Message, path }));
        }
    }

    /// <summary>Whether only this machine can reach the server.</summary>
    public bool ListensOnLoopback() => ListOf(Urls).All(url => Uri.TryCreate(url, UriKind.Absolute, out var address) && address.IsLoopback);

    public bool CanFetch() => GenesisToken is not null || DwdUrl is not null;

    public static string[] ListOf(string setting) =>
        setting.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A JSON list is read as a variable would have it, with commas between.</summary>
    private static string? TextOf(IConfigurationSection entry) =>
        entry.GetChildren().Any() ? string.Join(',', entry.GetChildren().Select(item => item.Value)) : entry.Value;
}
