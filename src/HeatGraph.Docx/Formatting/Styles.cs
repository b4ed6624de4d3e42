using System.Globalization;
using System.Xml.Linq;
using HeatGraph.Docx.Compiling;

namespace HeatGraph.Docx.Formatting;

/// <summary>Looks a property up as Word does: on the element itself, then in its styles, then in the document's defaults.</summary>
internal sealed class Styles(XElement? sheet)
{
    private const int LongestChain = 50;
    private const int DefaultHalfPoints = 20;

    private readonly ILookup<string?, XElement> byId = In(sheet).ToLookup(style => style.Setting("styleId"));

    private readonly ILookup<string?, XElement> defaultsByType =
        In(sheet).Where(style => style.Setting("default") is "1" or "true" or "on").ToLookup(style => style.Setting("type"));

    /// <summary>The bits of a table's tblLook.</summary>
    [Flags]
    private enum Options
    {
        FirstRow = 0x20,
        LastRow = 0x40,
        FirstColumn = 0x80,
        LastColumn = 0x100,
    }

    /// <summary>Every setting of one of the properties of a run, a tag or a paragraph's mark. The first holds.</summary>
    public IEnumerable<XElement> OfRun(XNode run, string property)
    {
        var own = run is TagMarker tag ? tag.RunProperties : (run as XElement).Child("rPr");
        var holders = Chain("character", own.Child("rStyle"))
            .Concat(Inherited(run.Closest(W.Paragraph)))
            .Append(sheet.Child("docDefaults").Child("rPrDefault"));
        return (own?.Elements(W.Name(property)) ?? []).Concat(Settings(holders, "rPr", property));
    }

    public IEnumerable<XElement> OfParagraph(XElement paragraph, string property) =>
        Settings(Inherited(paragraph).Prepend(paragraph).Append(sheet.Child("docDefaults").Child("pPrDefault")), "pPr", property);

    public IEnumerable<XElement> OfCell(XElement cell, string property) => Settings(TableStyles(cell).Prepend(cell), "tcPr", property);

    public IEnumerable<XElement> OfTable(XElement table, string property) =>
        Settings(Chain("table", table.Child("tblPr").Child("tblStyle")).Prepend(table), "tblPr", property);

    /// <summary>One attribute of a paragraph's spacing, indents or frame, each of which is inherited on its own.</summary>
    public string? OfParagraph(XElement paragraph, string property, string attribute) =>
        OfParagraph(paragraph, property).Select(setting => setting.Setting(attribute)).FirstOrDefault(value => value is not null);

    public bool IsOn(XNode run, string toggle) => OfRun(run, toggle).FirstOrDefault().IsOn();

    public double PointsOf(XNode run) => (Lengths.Number(OfRun(run, "sz").FirstOrDefault().Setting()) ?? DefaultHalfPoints) / 2;

    public string? IdOf(string name) =>
        In(sheet).FirstOrDefault(style => name.Equals(style.Child("name").Setting(), StringComparison.OrdinalIgnoreCase)).Setting("styleId");

    /// <summary>Whether the row repeats on each page, or gets its table style's format for headings.</summary>
    public static bool IsHeading(XElement row) =>
        row.Child("trPr").Child("tblHeader").IsOn() || (row.Closest(W.Table) is { } table && Has(table, Options.FirstRow) && IsFirst(row, table));

    private static IEnumerable<XElement> In(XElement? sheet) => sheet?.Elements(W.Name("style")) ?? [];

    private static IEnumerable<XElement> Settings(IEnumerable<XElement?> holders, string group, string property) =>
        holders.Select(holder => holder.Child(group).Child(property)).OfType<XElement>();

    // Rows that hold only block tags vanish, and the next one takes their place.
    private static bool IsFirst(XElement row, XElement table) =>
        table.Elements(W.Row).FirstOrDefault(other => other.IsContent() || !other.DescendantNodes().Any(Nodes.IsBlockTag)) == row;

    private static bool Has(XElement table, Options option)
    {
        var look = table.Child("tblPr").Child("tblLook");
        var name = option.ToString();
        if (look.Setting(char.ToLowerInvariant(name[0]) + name[1..]) is { } stated)
        {
            return stated is "1" or "true" or "on";
        }

        var isGiven = int.TryParse(look.Setting(), NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var bits);
        return (isGiven ? (Options)bits : Options.FirstRow | Options.FirstColumn).HasFlag(option);
    }

    private IEnumerable<XElement?> Inherited(XElement? paragraph) =>
        Chain("paragraph", paragraph.Child("pPr").Child("pStyle")).Concat(TableStyles(paragraph?.Container()));

    // Bands are left out: which of them a repeated row gets depends on the data.
    private IEnumerable<XElement> TableStyles(XElement? cell)
    {
        if (cell?.Name != W.Cell || cell.Closest(W.Row) is not { } row || row.Closest(W.Table) is not { } table)
        {
            yield break;
        }

        var chain = Chain("table", table.Child("tblPr").Child("tblStyle")).ToList();
        (string Type, bool Applies)[] areas =
        [
            ("firstRow", Has(table, Options.FirstRow) && IsHeading(row)),
            ("lastRow", Has(table, Options.LastRow) && !row.ElementsAfterSelf(W.Row).Any()),
            ("firstCol", Has(table, Options.FirstColumn) && row.Element(W.Cell) == cell),
            ("lastCol", Has(table, Options.LastColumn) && !cell.ElementsAfterSelf(W.Cell).Any()),
            ("wholeTable", true),
        ];
        var conditional = from area in areas
                          where area.Applies
                          from format in chain.Elements(W.Name("tblStylePr"))
                          where format.Setting("type") == area.Type
                          select format;
        foreach (var holder in conditional.Concat(chain))
        {
            yield return holder;
        }
    }

    private IEnumerable<XElement> Chain(string type, XElement? reference)
    {
        var style = Find(reference) ?? defaultsByType[type].FirstOrDefault();
        for (var depth = 0; style is not null && depth < LongestChain; depth++)
        {
            yield return style;
            style = Find(style.Child("basedOn"));
        }
    }

    private XElement? Find(XElement? reference) => reference is null ? null : byId[reference.Setting()].FirstOrDefault();
}
