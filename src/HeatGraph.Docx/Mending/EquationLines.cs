using System.Xml.Linq;
using HeatGraph.Docx.Compiling;
using HeatGraph.Docx.Rendering;

namespace HeatGraph.Docx.Mending;

/// <summary>Has equations repeated as text. In a PDF an equation is a figure, which can neither be searched nor read aloud.</summary>
internal static class EquationLines
{
    /// <summary>Eight points, as a note is.</summary>
    private const int HalfPoints = 16;

    public static void Add(XElement root, OpenText text)
    {
        if (text.Rules.EquationAsText is not { } opening)
        {
            return;
        }

        foreach (var paragraph in text.ParagraphsWith(TagKind.Equation, root))
        {
            var kept = paragraph.Elements(W.ParagraphProperties).Elements().Where(setting => setting.WordName() is "pStyle" or "keepNext" or "jc");
            var properties = new XElement(W.ParagraphProperties, kept).ToString(SaveOptions.DisableFormatting);
            var format = new RunFormat(new XElement(W.RunProperties, W.New("sz", "val", HalfPoints)));
            paragraph.AddAfterSelf(new StepMarker(new SpellEquations(properties, format, opening)));
        }
    }
}
