using System.Xml.Linq;
using HeatGraph.Docx.Checking;
using HeatGraph.Docx.Compiling;
using HeatGraph.Docx.Formatting;

namespace HeatGraph.Docx.Mending;

/// <summary>Keeps a table's headings readable. Their ink comes from one style and their fill from another, so either may change alone.</summary>
internal static class TableHeadings
{
    private const string AfterShading = "noWrap tcMar textDirection tcFitText vAlign hideMark headers";

    private const string AfterColour =
        "spacing w kern position sz szCs highlight u effect bdr shd fitText vertAlign rtl cs em lang eastAsianLayout specVanish oMath";

    public static void Mend(XElement root, Design design, Legibility legibility)
    {
        foreach (var cell in root.Descendants(W.Row).Where(Styles.IsHeading).Elements(W.Cell).ToList())
        {
            // Viewers in a browser do not apply a table style's format for the first row.
            if (design.Styles.OfCell(cell, "shd").FirstOrDefault() is { } fill && fill.Parent!.Parent != cell)
            {
                cell.Properties("tcPr").Put(new XElement(fill), AfterShading);
            }

            // Word makes any first row a heading, a letter's head too. Who whitens words there by hand means to hide them.
            var isRepeated = cell.Parent.Child("trPr").Child("tblHeader").IsOn();
            foreach (var words in cell.Words().Where(words => words.Container() == cell && legibility.Blends(words)).ToList())
            {
                var format = OwnFormatOf(words);
                if (isRepeated || format.Child("color") is null)
                {
                    format.Put(W.New("color", "val", design.Paints.GroundOf(words).Colour is { IsDark: true } ? "FFFFFF" : "000000"), AfterColour);
                }
            }
        }
    }

    private static XElement OwnFormatOf(XNode words)
    {
        if (words is not TagMarker tag)
        {
            return ((XElement)words).Properties("rPr");
        }

        // Tags that were typed in one run share its properties.
        tag.RunProperties = new XElement(tag.RunProperties ?? W.New("rPr"));
        return tag.RunProperties;
    }
}
