namespace HeatGraph.Disclosures.Looks;

/// <summary>What makes a document the supplier's own. It is no figure, so no document goes out of date with it.</summary>
/// <param name="Logo">No larger than <see cref="LogoWidthMm"/> by <see cref="LogoHeightMm"/>.</param>
/// <param name="FooterLines">What stands at the foot of every page, such as the commercial register and the bank.</param>
public sealed record Look(Palette Palette, Picture? Logo, IReadOnlyList<string> FooterLines)
{
    public const int LogoWidthMm = 60;

    /// <summary>With its rule, it fits between the top margin and the envelope's window, which starts 45 mm down (DIN 5008, form B).</summary>
    public const int LogoHeightMm = 18;

    public static Look BuiltIn { get; } = new(Palette.BuiltIn, Logo: null, FooterLines: []);
}
