using System.IO.Compression;
using HeatGraph.Docx.Packaging;

namespace HeatGraph.Docx.Rendering;

/// <summary>Writes a column chart. It holds its own values, so no workbook is embedded.</summary>
internal static class ChartWriter
{
    public const string ContentType = "application/vnd.openxmlformats-officedocument.drawingml.chart+xml";

    private static ReadOnlySpan<byte> Namespaces => """
         xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:c="http://schemas.openxmlformats.org/drawingml/2006/chart"
        """u8;

    private static ReadOnlySpan<byte> ShowValueOnly => """
        <c:dLblPos val="outEnd"/><c:showLegendKey val="0"/><c:showVal val="1"/><c:showCatName val="0"/>
        <c:showSerName val="0"/><c:showPercent val="0"/><c:showBubbleSize val="0"/>
        """u8;

    public static void WriteDrawing(RenderState state, RunFormat format, BarChart chart)
    {
        state.Xml.Raw("<w:r>"u8).Raw(format.Plain)
            .Raw("""<w:drawing><wp:inline xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing">"""u8)
            .Raw("<wp:extent cx=\"3420000\" cy=\""u8).Number(chart.IsCompact ? 1_188_000 : 1_800_000)
            .Raw("\"/><wp:docPr id=\""u8).Number(state.FreshNumber())
            .Raw("\" name=\""u8).Text(chart.Title).Raw("\" descr=\""u8).Text(chart.AltText).Raw("\"/><a:graphic"u8).Raw(Namespaces)
            .Raw("""><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/chart"><c:chart"""u8);
        state.Output.Relate("chart"u8, state.Output.PathTo(state.AddChart(chart)), external: false);
        state.Xml.Raw("/></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"u8);
    }

    public static PackedPart Pack(string name, BarChart chart)
    {
        using var xml = new XmlBuffer();
        xml.Raw("<c:chartSpace"u8).Raw(Namespaces).Raw("""><c:roundedCorners val="0"/><c:chart>"""u8);
        WriteTitle(xml, chart.Title, """ sz="1000" b="1" """u8);
        xml.Raw("""
            <c:autoTitleDeleted val="0"/><c:plotArea><c:layout/>
            <c:barChart><c:barDir val="col"/><c:grouping val="clustered"/><c:varyColors val="0"/>
            """u8);
        WriteSeries(xml, chart);
        xml.Raw("""<c:gapWidth val="70"/><c:axId val="1"/><c:axId val="2"/></c:barChart>"""u8);
        WriteAxes(xml, chart);
        xml.Raw("""
            </c:plotArea><c:plotVisOnly val="1"/></c:chart>
            <c:spPr><a:solidFill><a:srgbClr val="FFFFFF"/></a:solidFill><a:ln><a:noFill/></a:ln></c:spPr>
            <c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr sz="900"/></a:pPr></a:p></c:txPr></c:chartSpace>
            """u8);
        return PackedPart.Of(name, CompressionLevel.Fastest, xml.Written);
    }

    private static void WriteSeries(XmlBuffer xml, BarChart chart)
    {
        xml.Raw("""<c:ser><c:idx val="0"/><c:order val="0"/><c:tx><c:v>"""u8).Text(chart.ValueUnit).Raw("""
            </c:v></c:tx><c:spPr><a:solidFill><a:srgbClr val="4F7391"/></a:solidFill></c:spPr><c:invertIfNegative val="0"/><c:dLbls>
            """u8);

        // Labels are text, since a number format would follow the reader's locale.
        foreach (var (index, bar) in chart.Bars.Index())
        {
            xml.Raw("<c:dLbl><c:idx val=\""u8).Number(index).Raw("\"/>"u8);
            WriteText(xml, bar.ValueText, """ sz="900" b="0" """u8).Raw(ShowValueOnly).Raw("</c:dLbl>"u8);
        }

        xml.Raw(ShowValueOnly).Raw("</c:dLbls><c:cat><c:strLit>"u8);
        WritePoints(xml, chart.Bars, bar => xml.Text(bar.Label));
        xml.Raw("</c:strLit></c:cat><c:val><c:numLit><c:formatCode>General</c:formatCode>"u8);
        WritePoints(xml, chart.Bars, bar => xml.Number(bar.Value));
        xml.Raw("</c:numLit></c:val></c:ser>"u8);
    }

    private static void WritePoints(XmlBuffer xml, IReadOnlyList<Bar> bars, Action<Bar> writeValue)
    {
        xml.Raw("<c:ptCount val=\""u8).Number(bars.Count).Raw("\"/>"u8);
        foreach (var (index, bar) in bars.Index())
        {
            xml.Raw("<c:pt idx=\""u8).Number(index).Raw("\"><c:v>"u8);
            writeValue(bar);
            xml.Raw("</c:v></c:pt>"u8);
        }
    }

    // The value axis has no figures: they too would follow the reader's locale, and every column carries its own.
    private static void WriteAxes(XmlBuffer xml, BarChart chart)
    {
        xml.Raw("""
            <c:catAx><c:axId val="1"/><c:scaling><c:orientation val="minMax"/></c:scaling><c:delete val="0"/><c:axPos val="b"/>
            <c:majorTickMark val="none"/><c:minorTickMark val="none"/><c:tickLblPos val="low"/>
            <c:spPr><a:ln><a:solidFill><a:srgbClr val="8C8C8C"/></a:solidFill></a:ln></c:spPr>
            <c:crossAx val="2"/><c:crosses val="autoZero"/></c:catAx>
            <c:valAx><c:axId val="2"/><c:scaling><c:orientation val="minMax"/>
            """u8);
        if (chart.Bars.Max(bar => bar.Value) is > 0 and var highest)
        {
            // Leaves room for the label above the highest column.
            xml.Raw("<c:max val=\""u8).Number(highest * (chart.IsCompact ? 1.4m : 1.2m)).Raw("\"/>"u8);
        }

        xml.Raw(chart.Bars.Any(bar => bar.Value < 0) ? [] : """<c:min val="0"/>"""u8);
        xml.Raw("""</c:scaling><c:delete val="0"/><c:axPos val="l"/>"""u8);
        WriteTitle(xml, chart.ValueUnit, """ sz="900" b="0" """u8);
        xml.Raw("""
            <c:majorTickMark val="none"/><c:minorTickMark val="none"/><c:tickLblPos val="none"/><c:spPr><a:ln><a:noFill/></a:ln></c:spPr>
            <c:crossAx val="1"/><c:crosses val="autoZero"/><c:crossBetween val="between"/></c:valAx>
            """u8);
    }

    private static void WriteTitle(XmlBuffer xml, string text, ReadOnlySpan<byte> font) =>
        WriteText(xml.Raw("<c:title>"u8), text, font).Raw("""<c:overlay val="0"/></c:title>"""u8);

    private static XmlBuffer WriteText(XmlBuffer xml, string text, ReadOnlySpan<byte> font) =>
        xml.Raw("<c:tx><c:rich><a:bodyPr wrap=\"none\"/><a:p><a:r><a:rPr"u8).Raw(font)
            .Raw("/><a:t>"u8).Text(text).Raw("</a:t></a:r></a:p></c:rich></c:tx>"u8);
}
