using System.Xml.Linq;
using HeatGraph.Docx.Compiling;

namespace HeatGraph.Docx.Formatting;

/// <summary>Tells which font a run is set in.</summary>
internal sealed class Typefaces(Styles styles, XElement? theme, XElement? fontTable)
{
    private const string WordsDefault = "Times New Roman";

    private static readonly string[] Pictorial = ["Symbol", "Wingdings", "Wingdings 2", "Wingdings 3", "Webdings", "Marlett", "MT Extra"];

    private readonly HashSet<string?> embedded =
        [.. from font in fontTable?.Elements() ?? [] where font.Child("embedRegular") is not null select font.Setting("name")];

    private readonly string? headings = theme.Find("majorFont").Find("latin").Plain("typeface");
    private readonly string? body = theme.Find("minorFont").Find("latin").Plain("typeface");

    /// <summary>Whether the font has pictures or signs where others have letters.</summary>
    public static bool IsPictorial(string font) => Pictorial.Contains(font, StringComparer.OrdinalIgnoreCase);

    public string Of(XNode run) => styles.OfRun(run, "rFonts").Select(NameIn).FirstOrDefault(name => !string.IsNullOrEmpty(name)) ?? WordsDefault;

    /// <summary>The fonts that must be installed to show a part's text. LibreOffice brings its own for the pictorial ones.</summary>
    public IEnumerable<string> NeededFor(XElement root) =>
        root.Words().Select(Of).Where(font => !embedded.Contains(font) && !IsPictorial(font));

    private string? NameIn(XElement fonts) => fonts.Setting("asciiTheme") switch
    {
        null => fonts.Setting("ascii"),
        ['m', 'a', ..] => headings ?? fonts.Setting("ascii"),
        _ => body ?? fonts.Setting("ascii"),
    };
}
