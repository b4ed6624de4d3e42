using System.Net;
using System.Text.Json;
using HeatGraph.Pricing.Contracts;
using Microsoft.Extensions.Configuration;

namespace HeatGraph;

/// <summary>What stops the start: a setting that is mistyped would otherwise be passed over without a word.</summary>
internal static class SettingRules
{
    private static readonly List<string> Names = [.. typeof(Settings).GetProperties().Select(property => property.Name)];
    private static readonly string[] Lists = [nameof(Settings.Urls), nameof(Settings.TrustedProxies), nameof(Settings.CorsOrigins)];

    public static IEnumerable<Problem> UnknownKeys(IEnumerable<string> keys, string file) =>
        from key in keys
        where !Names.Contains(key, StringComparer.OrdinalIgnoreCase)
        select new Problem(ErrorCode.Invalid, new Message("SETTING_UNKNOWN", new { key, hint = Spelling.Hint(key, Names) }), new(file));

    public static IEnumerable<Problem> MisplacedLists(IEnumerable<IConfigurationSection> entries, string file) =>
        from entry in entries
        where entry.GetChildren().Any(item => !Lists.Contains(entry.Key, StringComparer.OrdinalIgnoreCase) || !IsListItem(item))
        select new Problem(ErrorCode.Invalid, new Message("SETTING_NOT_ONE_VALUE", new { key = entry.Key, lists = Lists }), new(file));

    /// <summary>Only near misses, since a platform may set other variables with our prefix, such as HEATGRAPH_SERVICE_HOST.</summary>
    public static IEnumerable<Problem> MistypedVariables(IEnumerable<string> keys) =>
        from key in keys
        from name in Names
        where Fastenshtein.Levenshtein.Distance(key.ToUpperInvariant(), name.ToUpperInvariant()) == 1
        let meant = $"HEATGRAPH_{JsonNamingPolicy.SnakeCaseUpper.ConvertName(name)}"
        select new Problem(ErrorCode.Invalid, new Message("SETTING_VARIABLE_MISTYPED", new { meant }));

    public static IEnumerable<Problem> WrongValues(Settings settings)
    {
        var hasProvider = settings.OidcIssuer is not null;
        var areRanges = Settings.ListOf(settings.TrustedProxies).All(proxy => IPNetwork.TryParse(proxy, out _));
        Message?[] mistakes =
        [
            WebAddress(nameof(Settings.PublicUrl), settings.PublicUrl),
            WebAddress(nameof(Settings.OtlpEndpoint), settings.OtlpEndpoint),
            WebAddress(nameof(Settings.DwdUrl), settings.DwdUrl),
            IsSecure(settings.OidcIssuer) ? null : new Message("SETTING_ISSUER_NOT_HTTPS"),
            IsSecure(settings.GenesisUrl) ? null : new Message("SETTING_GENESIS_NOT_HTTPS"),
            settings.GenesisToken is "" || settings.GenesisToken?.Any(c => c is <= ' ' or > '~') == true
                ? new Message("SETTING_TOKEN_MALFORMED")
                : null,
            settings.FetchEveryHours is null || settings.CanFetch() ? null : new Message("FETCH_NOT_SET_UP"),
            Within(nameof(Settings.FetchEveryHours), settings.FetchEveryHours, 1, 8760),
            hasProvider && settings.OidcAudience is null ? new Message("SETTING_AUDIENCE_MISSING") : null,
            hasProvider || settings.AcceptOwnTokens ? null : new Message("SETTING_NO_WAY_TO_SIGN_IN"),
            Within(nameof(Settings.ExtrapolationDays), settings.ExtrapolationDays, 0, 366),
            Within(nameof(Settings.KeepDocumentsYears), settings.KeepDocumentsYears, 0, 100),
            Within(nameof(Settings.KeepDraftsDays), settings.KeepDraftsDays, 1, 36_500),
            Within(nameof(Settings.LockTimeoutSeconds), settings.LockTimeoutSeconds, 1, 3600),
            Within(nameof(Settings.PdfTimeoutSeconds), settings.PdfTimeoutSeconds, 1, 3600),
            Within(nameof(Settings.RunWorkers), settings.RunWorkers, 1, 64),
            Within(nameof(Settings.RequestsPerMinute), settings.RequestsPerMinute, 0, 100_000_000),
            areRanges ? null : new Message("SETTING_PROXIES_NOT_RANGES"),
            Within(nameof(Settings.MonthlyRunByDay), settings.MonthlyRunByDay, 1, 28),
            Within(nameof(Settings.SmtpPort), settings.SmtpPort, 1, 65_535),
            Within(nameof(Settings.MailsPerMinute), settings.MailsPerMinute, 1, 60_000),
            WebAddress(nameof(Settings.PortalUrl), settings.PortalUrl),
            MailMistake(settings),
        ];
        return mistakes.OfType<Message>().Select(mistake => new Problem(ErrorCode.Invalid, mistake));
    }

    private static Message? MailMistake(Settings settings) => settings switch
    {
        { MailFrom: { } sender } when !Customer.IsEmail(sender) => new Message("SETTING_SENDER_MISSING"),
        { SmtpHost: null } => null,
        { MailFrom: null } => new Message("SETTING_SENDER_MISSING"),
        { SmtpHost: var host } when Uri.CheckHostName(host) == UriHostNameType.Unknown => new Message("SETTING_SMTP_HOST_MALFORMED"),
        { SmtpTls: SmtpTls.None, SmtpHost: var host } when !new UriBuilder("smtp", host).Uri.IsLoopback => new Message("SETTING_SMTP_NEEDS_TLS"),
        _ => null,
    };

    private static bool IsListItem(IConfigurationSection item) => int.TryParse(item.Key, out _) && item.Value is not null;

    private static bool IsSecure(Uri? address) =>
        address is null or { IsAbsoluteUri: true, Scheme: "https" } or { IsAbsoluteUri: true, Scheme: "http", IsLoopback: true };

    private static Message? WebAddress(string setting, Uri? address) =>
        address is null or { IsAbsoluteUri: true, Scheme: "http" or "https" } ? null : new Message("SETTING_NOT_A_WEB_ADDRESS", new { setting });

    private static Message? Within(string setting, int? value, int least, int most) =>
        value < least || value > most ? new Message("SETTING_OUT_OF_RANGE", new { setting, least, most }) : null;
}
