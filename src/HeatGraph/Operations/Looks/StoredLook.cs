using HeatGraph.Disclosures.Looks;
using HeatGraph.Docx;
using HeatGraph.Storage;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Looks;

/// <summary>A look with its logo.</summary>
public sealed record StoredLook(LookRow Row, LogoRow? Logo)
{
    public static StoredLook BuiltIn { get; } = new(new(), Logo: null);

    public Colour? Colour => Row.Colour is null ? null : Disclosures.Looks.Colour.TryParse(Row.Colour);

    public Colour? AccentColour => Row.AccentColour is null ? null : Disclosures.Looks.Colour.TryParse(Row.AccentColour);

    public Palette Palette => Palette.Of(Colour, AccentColour);

    public IReadOnlyList<string> FooterLines => Row.Footer?.Split('\n') ?? [];

    /// <summary>Most logos are the supplier's name, which a reader who cannot see it finds beside it anyway.</summary>
    public string LogoAltText => Row.LogoAltText ?? "Logo des Versorgers";

    internal static async Task<StoredLook> LoadAsync(Db db, LookRow row, CancellationToken cancellation) =>
        new(row, row.LogoSha256 is null ? null : await db.Logos.FirstAsync(logo => logo.Sha256 == row.LogoSha256, cancellation));

    internal static async Task<StoredLook> LoadAsync(Db db, int version, CancellationToken cancellation) =>
        version == 0 ? BuiltIn : await LoadAsync(db, await db.Looks.FirstAsync(row => row.Version == version, cancellation), cancellation);

    internal Look ForDocuments() =>
        new(Palette, Logo is null ? null : new Picture(Logo.Png, LogoAltText, Logo.WidthMm, Logo.HeightMm), FooterLines);

    /// <summary>Where it comes out otherwise than whoever set it may expect.</summary>
    internal IEnumerable<Problem> Warnings()
    {
        if (Colour is { } main && Palette.Text != main)
        {
            yield return new(ErrorCode.Invalid, new Message("LOOK_TEXT_DARKENED", new { colour = main, shade = Palette.Text }), new(Field: "colour"));
        }

        if ((AccentColour ?? Colour) is { } second && Palette.Chart != second)
        {
            var text = new Message("LOOK_CHARTS_DARKENED", new { colour = second, shade = Palette.Chart });
            yield return new(ErrorCode.Invalid, text, new(Field: AccentColour is null ? "colour" : "accentColour"));
        }

        if (Logo is not null && LogoFile.DpiOf(Logo) is < LogoFile.SharpDpi and var dpi)
        {
            yield return new(ErrorCode.Invalid, new Message("LOGO_BLURRED", new { dpi }), new(Field: "logo"));
        }
    }
}
