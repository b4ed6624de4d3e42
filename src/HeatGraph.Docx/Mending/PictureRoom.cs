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

        var tags = root.DescendantNodes().OfType<TagMarker>().Where(tag => tag.IsValue() && text.MayBe(tag, TagKind.Picture));
        foreach (var properties in tags.Select(tag => tag.Closest(W.Paragraph)).OfType<XElement>().ToList().Select(line => line.Properties("pPr")))
        {
            var spacing = properties.Child("spacing") ?? W.New("spacing");
            spacing.SetAttributeValue(W.Name("line"), (int)Math.Ceiling(millimetres * Lengths.Millimetre * Lengths.TwipsPerPoint));
            spacing.SetAttributeValue(W.Name("lineRule"), "atLeast");
            properties.Put(spacing, Room.AfterSpacing);
        }
    }
}
