using System.Net;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph;

/// <summary>Values that could never work, and would otherwise be passed over without a word.</summary>
internal static class SettingRules
{
    /// <summary>Settings that do nothing without another. They do not stop the start, since that one may be switched off for a while.</summary>
    public static IEnumerable<Message> Idle(Settings settings)
    {
        var usual = new Settings();
        (string Prefix, string Needed, object? Value)[] groups =
        [
            ("Oidc", nameof(Settings.OidcIssuer), settings.OidcIssuer),
            ("Smtp", nameof(Settings.SmtpHost), settings.SmtpHost),
            (nameof(Settings.SmtpPassword), nameof(Settings.SmtpUser), settings.SmtpUser),
            (nameof(Settings.OidcScope), nameof(Settings.OidcClientId), settings.OidcClientId),
            (nameof(Settings.GenesisUrl), nameof(Settings.GenesisToken), settings.GenesisToken),
        ];
        return
            from lacking in groups
            where lacking.Value is null
            from setting in typeof(Settings).GetProperties()
            where setting.Name.StartsWith(lacking.Prefix, StringComparison.Ordinal) && !Equals(setting.GetValue(settings), setting.GetValue(usual))
            select new Message("SETTING_IDLE", new { setting = setting.Name, needed = lacking.Needed });
    }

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
            hasProvider && string.IsNullOrWhiteSpace(settings.OidcAudience) ? new Message("SETTING_AUDIENCE_MISSING") : null,
            hasProvider || settings.AcceptOwnTokens ? null : new Message("SETTING_NO_WAY_TO_SIGN_IN"),
            Within(nameof(Settings.ExtrapolationDays), settings.ExtrapolationDays, 0, 366),
            Within(nameof(Settings.KeepDocumentsYears), settings.KeepDocumentsYears, 0, 100),
            Within(nameof(Settings.KeepDraftsDays), settings.KeepDraftsDays, 1, 36_500),
            Within(nameof(Settings.LockTimeoutSeconds), settings.LockTimeoutSeconds, 1, 3600),
            Within(nameof(Settings.PdfTimeoutSeconds), settings.PdfTimeoutSeconds, 1, 3600),
            Within(nameof(Settings.PurgeEveryHours), settings.PurgeEveryHours, 1, 8760),
            Within(nameof(Settings.RunWorkers), settings.RunWorkers, 1, 64),
            Within(nameof(Settings.RequestsPerMinute), settings.RequestsPerMinute, 0, 100_000_000),
            areRanges ? null : new Message("SETTING_PROXIES_NOT_RANGES"),
            Within(nameof(Settings.MonthlyRunByDay), settings.MonthlyRunByDay, 1, 28),
            Within(nameof(Settings.SmtpPort), settings.SmtpPort, 1, 65_535),
            Within(nameof(Settings.MailsPerMinute), settings.MailsPerMinute, 1, 60_000),
            WebAddress(nameof(Settings.PortalUrl), settings.PortalUrl),
            MailMistake(settings),
            Settings.ListOf(settings.Urls).Length > 0 ? null : new Message("SETTING_URLS_EMPTY"),
            OneOf(nameof(Settings.SmtpTls), settings.SmtpTls),
            OneOf(nameof(Settings.LogFormat), settings.LogFormat),
            OneOf(nameof(Settings.LogLevel), settings.LogLevel),
            .. Settings.ListOf(settings.CorsOrigins) is var origins and not ["*"] ? origins.Select(Origin) : [],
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

    /// <summary>It is compared letter by letter with what a browser sends.</summary>
    private static Message? Origin(string origin)
    {
        var isOrigin = Uri.TryCreate(origin, UriKind.Absolute, out var address)
            && origin.Equals(address.GetLeftPart(UriPartial.Authority), StringComparison.OrdinalIgnoreCase);
        return isOrigin || origin == "null" ? null : new Message("SETTING_NOT_AN_ORIGIN", new { origin });
    }

    /// <summary>Any number is read as a member of an enum.</summary>
    private static Message? OneOf<T>(string setting, T value)
        where T : struct, Enum =>
        Enum.IsDefined(value) ? null : new Message("SETTING_NOT_A_CHOICE", new { setting, choices = Enum.GetNames<T>() });

    private static bool IsSecure(Uri? address) =>
        address is null or { IsAbsoluteUri: true, Scheme: "https" } or { IsAbsoluteUri: true, Scheme: "http", IsLoopback: true };

    private static Message? WebAddress(string setting, Uri? address) =>
        address is null or { IsAbsoluteUri: true, Scheme: "http" or "https" } ? null : new Message("SETTING_NOT_A_WEB_ADDRESS", new { setting });

    private static Message? Within(string setting, int? value, int least, int most) =>
        value < least || value > most ? new Message("SETTING_OUT_OF_RANGE", new { setting, least, most }) : null;
}
