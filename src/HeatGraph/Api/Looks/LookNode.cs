using HeatGraph.Api.Access;
using HeatGraph.Disclosures.Looks;
using HeatGraph.Operations.Looks;
using HeatGraph.Storage.Rows;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Looks;

/// <summary>The supplier's logo, colours, footer lines and legal links, as documents and public pages carry them (Erscheinungsbild).</summary>
[GraphQLName("Look")]
public sealed class LookNode(StoredLook look, string? askedFor)
{
    /// <summary>The version that holds now, to pass as expectedVersion. 0 is the built-in look.</summary>
    public int Version => look.Row.Version;

    /// <summary>The key of the network whose own look this is; null for the look of all networks, and for the built-in one.</summary>
    public string? NetworkKey => look.Row.NetworkKey == LookRow.AllNetworks ? null : look.Row.NetworkKey;

    /// <summary>The main colour as it was given, such as #E30613; null for the built-in blue.</summary>
    public string? Colour => look.Row.Colour;

    /// <summary>The colour of rules and charts as it was given; null where that is the main colour.</summary>
    public string? AccentColour => look.Row.AccentColour;

    /// <summary>The readable shades that follow from the two colours.</summary>
    public PaletteNode Palette => new(look.Palette);

    /// <summary>The logo; null if there is none.</summary>
    public LogoNode? Logo => look.Logo is { } logo ? new(logo, look.LogoAltText) : null;

    /// <summary>What stands at the foot of every page.</summary>
    public IReadOnlyList<string> FooterLines => look.FooterLines;

    /// <summary>Where the public pages' link "Impressum" leads.</summary>
    public string? ImprintUrl => look.Row.ImprintUrl;

    /// <summary>Where the public pages' link "Datenschutz" leads.</summary>
    public string? PrivacyUrl => look.Row.PrivacyUrl;

    /// <summary>Where the public pages' link "Erklärung zur Barrierefreiheit" leads.</summary>
    public string? AccessibilityUrl => look.Row.AccessibilityUrl;

    /// <summary>When it was set; null for the built-in look.</summary>
    public DateTimeOffset? ChangedAt => look.Row.ChangedAt;

    /// <summary>Who set it.</summary>
    [AllowStaff]
    public string? ChangedBy => look.Row.ChangedBy;

    /// <summary>A draft in this look, in Base64: this year's price sheet of the network, or of the first one. Nothing is archived.</summary>
    /// <param name="contract">Shows this contract's letter for last month instead.</param>
    /// <param name="asPdf">A PDF in place of a Word file.</param>
    [AllowStaff]
    public async Task<string?> GetSampleAsync(string? contract, Budget budget, IResolverContext context, bool asPdf = false)
    {
        budget.Spend(months: asPdf ? Limits.Months / 4 : 12);
        return Convert.ToBase64String(await context.Service<LookSamples>().RenderAsync(look, askedFor, contract, asPdf, context.RequestAborted));
    }
}

/// <summary>The shades that documents and pages are drawn in, each as #RRGGBB.</summary>
[GraphQLName("Palette")]
public sealed class PaletteNode(Palette palette)
{
    /// <summary>Headings, links and the ground of white text: the main colour, darkened to a contrast of 4.5 to 1 where it has less.</summary>
    public string Text => palette.Text.ToString();

    /// <summary>The pale ground of tiles and totals.</summary>
    public string Tint => palette.Tint.ToString();

    /// <summary>The lines between the rows of a table.</summary>
    public string Hairline => palette.Hairline.ToString();

    /// <summary>Rules that only decorate: the accent colour, or else the main one, as it was given.</summary>
    public string Accent => palette.Accent.ToString();

    /// <summary>Columns and lines of charts: the accent, darkened to a contrast of 3 to 1 where it has less.</summary>
    public string Chart => palette.Chart.ToString();
}

/// <summary>A logo as it is printed: a PNG on white.</summary>
[GraphQLName("Logo")]
public sealed class LogoNode(LogoRow logo, string altText)
{
    /// <summary>What a screen reader says for it.</summary>
    public string AltText => altText;

    /// <summary>Its width on paper, 60 mm at most.</summary>
    public decimal WidthMm => logo.WidthMm;

    /// <summary>Its height on paper, 18 mm at most.</summary>
    public decimal HeightMm => logo.HeightMm;

    /// <summary>Where anyone can fetch it, once it is stored.</summary>
    public string GetUrl(Links links) => links.Logo(logo.Sha256);

    /// <summary>The PNG in Base64, which a dry run has too.</summary>
    [AllowStaff]
    public string? GetPng() => Convert.ToBase64String(logo.Png);
}
