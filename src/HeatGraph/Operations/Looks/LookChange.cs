using HeatGraph.Storage.Rows;

namespace HeatGraph.Operations.Looks;

/// <summary>What is to differ from the look that holds. What is null stays, and what is empty is removed.</summary>
internal sealed record LookChange
{
    private const int MostFooterLines = 4;
    private const int LongestLine = 160;
    private const int LongestUrl = 2000;

    public string? Colour { get; init; }

    public string? AccentColour { get; init; }

    public bool RemovesLogo { get; init; }

    public string? LogoAltText { get; init; }

    public IReadOnlyList<string>? FooterLines { get; init; }

    public string? ImprintUrl { get; init; }

    public string? PrivacyUrl { get; init; }

    public string? AccessibilityUrl { get; init; }

    /// <param name="logo">A new logo, if there is one.</param>
    /// <param name="refusals">Collects every mistake.</param>
    public LookRow ApplyTo(LookRow before, LogoRow? logo, Refusals refusals)
    {
        string? Changed(string? old, string? given, string field, Func<string, Place, string> read)
        {
            if (given is null)
            {
                return old;
            }

            return string.IsNullOrWhiteSpace(given) ? null : refusals.Try(() => read(given.Trim(), new(Field: field)));
        }

        if (RemovesLogo && logo is not null)
        {
            refusals.Add(ErrorCode.Invalid, new Message("LOGO_GIVEN_AND_REMOVED"), new(Field: "removeLogo"));
        }

        // The words for one logo do not describe another.
        var logoSha256 = RemovesLogo ? null : logo?.Sha256 ?? before.LogoSha256;
        return before with
        {
            Colour = Changed(before.Colour, Colour, "colour", ReadColour),
            AccentColour = Changed(before.AccentColour, AccentColour, "accentColour", ReadColour),
            LogoSha256 = logoSha256,
            LogoAltText = Changed(logoSha256 == before.LogoSha256 ? before.LogoAltText : null, LogoAltText, "logoAltText", ReadLine),
            Footer = Changed(before.Footer, FooterLines is null ? null : string.Join('\n', FooterLines), "footerLines", ReadFooter),
            ImprintUrl = Changed(before.ImprintUrl, ImprintUrl, "imprintUrl", ReadUrl),
            PrivacyUrl = Changed(before.PrivacyUrl, PrivacyUrl, "privacyUrl", ReadUrl),
            AccessibilityUrl = Changed(before.AccessibilityUrl, AccessibilityUrl, "accessibilityUrl", ReadUrl),
        };
    }

    private static string ReadColour(string text, Place place)
    {
        if (Disclosures.Looks.Colour.TryParse(text) is not { } colour)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("LOOK_COLOUR_UNREADABLE", new { text = Spelling.Shorten(text) }), place);
        }

        return colour.ToString();
    }

    private static string ReadLine(string text, Place place)
    {
        if (text.Length > LongestLine || text.Any(char.IsControl))
        {
            var mistake = new Message("LOOK_LINE_UNFIT", new { text = Spelling.Shorten(text), most = LongestLine });
            throw new RefusalException(ErrorCode.Invalid, mistake, place);
        }

        return text;
    }

    private static string ReadFooter(string text, Place place)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (lines.Length > MostFooterLines)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("LOOK_FOOTER_TOO_LONG", new { most = MostFooterLines }), place);
        }

        return string.Join('\n', lines.Select(line => ReadLine(line, place)));
    }

    private static string ReadUrl(string text, Place place)
    {
        if (text.Length > LongestUrl || !Uri.TryCreate(text, UriKind.Absolute, out var url) || url is not { Scheme: "http" or "https", UserInfo: "" })
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("LOOK_LINK_UNFIT", new { text = Spelling.Shorten(text) }), place);
        }

        return url.AbsoluteUri;
    }
}
