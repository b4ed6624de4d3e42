using System.Xml.Linq;
using HeatGraph.Docx.Compiling;
using HeatGraph.Docx.Formatting;

namespace HeatGraph.Docx.Mending;

/// <summary>Makes a picture's line as high as the tallest picture, so that what follows stands in one place with any picture and with none.</summary>
internal static class PictureRoom
{
    public static void Reserve(XElement root, OpenText text)
    {
        if (text.Rules.PictureHeightMm is not { } millimetres)
        {
            return;
        }

        foreach (var paragraph in text.ParagraphsWith(TagKind.Picture, root))
        {
            Room.SetLeastLineHeight(paragraph, (int)Math.Ceiling(millimetres * Lengths.Millimetre * Lengths.TwipsPerPoint));
        }
    }
}
