using System.Xml.Linq;

namespace HeatGraph.Docx.Formatting;

/// <summary>A floating picture, text box or group, in Word's present markup or in the older VML. Lengths are in points.</summary>
internal sealed class Shape
{
    private readonly Page page;
    private readonly bool isVml;

    private Shape(XElement element, Page page) => (Element, this.page, isVml) = (element, page, element.Name.Namespace == W.Vml);

    public XElement Element { get; }

    public double Width => (isVml ? Lengths.WithUnit(Css(Element, "width")) : Lengths.Emus(Element.Own("extent").Plain("cx"))) ?? 0;

    public double Height => (isVml ? Lengths.WithUnit(Css(Element, "height")) : Lengths.Emus(Element.Own("extent").Plain("cy"))) ?? 0;

    /// <summary>From the paper's edge; null where it is aligned, or moves with the text.</summary>
    public double? Left => OriginAcross() + Offset(across: true);

    /// <inheritdoc cref="Left"/>
    public double? Top => OriginDown() + Offset(across: false);

    public bool IsBehindText => isVml ? Css(Element, "z-index") is ['-', ..] : Element.Plain("behindDoc") is "1" or "true";

    public bool PushesText => isVml ? Element.Own("wrap").Plain("type") == "topAndBottom" : Element.Own("wrapTopAndBottom") is not null;

    public bool IgnoresText => isVml ? Element.Own("wrap").Plain("type") is null or "none" : Element.Own("wrapNone") is not null;

    /// <summary>Whether it may hide what is behind it, and give what is before it another ground.</summary>
    public bool IsPainted => Element.Find("textpath") is null
        && (!IsUpright || (Element.Find("spPr").Own("noFill") is null && Element.Plain("filled") is not ("f" or "false")));

    /// <summary>Whether its outline is that of its one text, being neither a group nor turned.</summary>
    public bool IsUpright => isVml
        ? Element.Name.LocalName != "group" && Css(Element, "rotation") is null or "0"
        : Element.Find("graphicData").Own("wsp") is { } box && box.Find("xfrm").Plain("rot") is null or "0";

    /// <summary>Whether its middle lies beside the paper.</summary>
    public bool IsOffPage =>
        IsBeyond(Left + (Width / 2), Offset(across: true), page.Width) || IsBeyond(Top + (Height / 2), Offset(across: false), page.Height);

    public static bool IsFloating(XElement element) => element.Name.Namespace == W.Vml
        ? element.Parent?.WordName() == "pict" && Css(element, "position") == "absolute"
        : element.Name.LocalName == "anchor" && element.Parent?.WordName() == "drawing";

    /// <summary>The shapes of a part, without the copies that Word keeps for older programs.</summary>
    public static IEnumerable<Shape> In(XElement root, Func<XNode, Page> pageOf) =>
        from element in root.Descendants()
        where IsFloating(element) && !element.IsInFallback()
        select new Shape(element, pageOf(element));

    public static Shape? Around(XNode node, Func<XNode, Page> pageOf) =>
        node.Ancestors().FirstOrDefault(IsFloating) is { } element ? new(element, pageOf(element)) : null;

    /// <summary>One property of a VML element's style.</summary>
    public static string? Css(XElement element, string name) => Declarations(element).LastOrDefault(pair => pair[0] == name)?[1];

    public static void SetCss(XElement element, string name, string value) => element.SetAttributeValue(
        "style", string.Join(';', Declarations(element).Where(pair => pair[0] != name).Append([name, value]).Select(pair => $"{pair[0]}:{pair[1]}")));

    /// <summary>Has the running text flow around it.</summary>
    public void WrapText()
    {
        var old = Element.Own(isVml ? "wrap" : "wrapNone");
        var wrap = isVml
            ? new XElement(XName.Get("wrap", "urn:schemas-microsoft-com:office:word"), new XAttribute("type", "square"))
            : new XElement(Element.Name.Namespace + "wrapSquare", new XAttribute("wrapText", "bothSides"));
        Action<object> put = old is null ? Element.Add : old.ReplaceWith;
        put(wrap);
    }

    public void Move(bool across, double by)
    {
        var offset = Offset(across) + by ?? 0;
        if (isVml)
        {
            SetCss(Element, across ? "margin-left" : "margin-top", FormattableString.Invariant($"{offset:0.##}pt"));
        }
        else
        {
            Position(across).Find("posOffset")?.SetValue((long)(offset * Lengths.EmusPerPoint));
        }
    }

    private static IEnumerable<string[]> Declarations(XElement element) => (element.Plain("style") ?? "").Split(';')
        .Select(declaration => declaration.Split(':', 2, StringSplitOptions.TrimEntries)).Where(pair => pair.Length == 2);

    // Wherever its anchor comes to stand, an offset of more than a page leads off it.
    private static bool IsBeyond(double? middle, double? offset, double extent) =>
        middle is null ? Math.Abs(offset ?? 0) > extent : middle < 0 || middle > extent;

    private XElement? Position(bool across) => Element.Find(across ? "positionH" : "positionV");

    private double? Offset(bool across)
    {
        if (!isVml)
        {
            return Lengths.Emus(Position(across).Find("posOffset")?.Value);
        }

        var isAligned = Css(Element, across ? "mso-position-horizontal" : "mso-position-vertical") is not (null or "absolute");
        return isAligned ? null : Lengths.WithUnit(Css(Element, across ? "margin-left" : "margin-top"));
    }

    private double? OriginAcross() =>
        (isVml ? Css(Element, "mso-position-horizontal-relative") ?? "text" : Position(across: true).Plain("relativeFrom")) switch
        {
            "page" or "leftMargin" or "left-margin-area" => 0,
            "rightMargin" or "right-margin-area" => page.Width - page.Right,
            "margin" or "column" or "text" when Element.Container() is null => page.Left,
            _ => null,
        };

    private double? OriginDown() => (isVml ? Css(Element, "mso-position-vertical-relative") : Position(across: false).Plain("relativeFrom")) switch
    {
        "page" or "topMargin" or "top-margin-area" => 0,
        "bottomMargin" or "bottom-margin-area" => page.Height - page.Bottom,
        "margin" => page.Top,
        _ => null,
    };
}
