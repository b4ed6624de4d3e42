using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using HeatGraph.Import.Tables;

namespace HeatGraph.Import.Files;

/// <summary>
/// Reads the filled cells of an xlsx workbook. ExcelDataReader visits every cell up to the last, which is 17 billion after one slip
/// of the hand, and gives a failed formula as an empty cell.
/// </summary>
internal sealed class XlsxFile(ZipArchive zip, CancellationToken cancellation)
{
    private const int DaysFrom1900To1904 = 1462;
    private const int DaysUpToYear9999 = 2_950_000;

    private readonly List<Link> links =
    [
        .. zip.Elements("xl/_rels/workbook.xml.rels").Where(xml => xml.IsElement("Relationship")).Select(Link.Of),
    ];

    private List<string> Texts =>
        field ??= [.. zip.Elements(PartOf("sharedStrings")).Where(xml => xml.IsElement("si")).Select(TextOf)];

    private List<(string Code, bool IsDate)> Formats => field ??= ReadFormats();

    public IEnumerable<Sheet> Sheets()
    {
        var dayZero = 0;
        foreach (var xml in zip.Elements("xl/workbook.xml"))
        {
            if (xml.IsElement("workbookPr") && xml["date1904"] is "1" or "true")
            {
                dayZero = DaysFrom1900To1904;
            }

            if (xml.IsElement("sheet") && xml["name"] is { } name)
            {
                var id = IdOf(xml);
                yield return new(name, CellsOf(links.First(link => link.Id == id).Part, dayZero));
            }
        }
    }

    private static string? IdOf(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute() && sheet.LocalName != "id")
        {
            // The prefix of the link's namespace is the writer's choice.
        }

        return sheet.Value;
    }

    /// <summary>The formats that Excel knows by number, as far as they decide how a cell is read.</summary>
    private static string BuiltIn(int id) => id switch
    {
        2 or 4 or 7 or 8 or 11 or 39 or 40 or 43 or 44 => "0.00",
        9 => "0%",
        10 => "0.00%",
        14 or 15 or 16 => "dd.mm.yyyy",
        17 => "mmm yy",
        (>= 18 and <= 21) or (>= 45 and <= 47) => "hh:mm",
        22 => "dd.mm.yyyy hh:mm",
        _ => "",
    };

    /// <summary>The runs of a text, without the reading aids for Japanese. Excel writes a control character as _x000D_.</summary>
    private static string TextOf(XmlReader xml)
    {
        var text = new StringBuilder();
        foreach (var node in xml.Inside().Where(node => node.IsElement("t") || node.IsElement("rPh")))
        {
            var (isRun, run) = (node.LocalName == "t", node.Text());
            text.Append(isRun ? run : "");
        }

        return XmlConvert.DecodeName(text.ToString());
    }

    private string PartOf(string kind) => links.Find(link => link.Type.EndsWith($"/{kind}", StringComparison.Ordinal))?.Part ?? $"xl/{kind}.xml";

    private List<(string, bool)> ReadFormats()
    {
        Dictionary<int, string> own = [];
        List<int> used = [];
        foreach (var list in zip.Elements(PartOf("styles")).Where(xml => xml.LocalName is "numFmts" or "cellXfs"))
        {
            foreach (var xml in list.Inside().Where(xml => xml.IsElement("numFmt") || xml.IsElement("xf")))
            {
                var id = int.Parse(xml["numFmtId"] ?? "0");
                if (xml.LocalName == "xf")
                {
                    used.Add(id);
                }
                else
                {
                    own[id] = xml["formatCode"] ?? "";
                }
            }
        }

        return [.. used.Select(id => own.GetValueOrDefault(id) ?? BuiltIn(id)).Select(code => (code, SheetCells.IsDateFormat(code)))];
    }

    /// <summary>A row or cell that does not say where it stands follows the one before.</summary>
    private IEnumerable<FilledCell> CellsOf(string part, int dayZero)
    {
        var (line, column) = (0, -1);
        foreach (var xml in zip.Elements(part))
        {
            cancellation.ThrowIfCancellationRequested();
            if (xml.LocalName == "row")
            {
                (line, column) = (xml["r"] is { } number ? int.Parse(number) : line + 1, -1);
            }
            else if (xml.LocalName == "c")
            {
                column = xml["r"]?.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) - 1 ?? column + 1;
                if (CellOf(xml, dayZero) is { IsEmpty: false } cell)
                {
                    yield return new(line, column, cell);
                }
            }
        }
    }

    private Cell CellOf(XmlReader xml, int dayZero)
    {
        var (type, style, value) = (xml["t"], int.Parse(xml["s"] ?? "0"), "");
        foreach (var node in xml.Inside().Where(node => node.IsElement("v") || node.IsElement("is")))
        {
            value = node.LocalName == "v" ? node.Text() : TextOf(node);
        }

        var (format, isDate) = style < Formats.Count ? Formats[style] : ("", false);
        if (type is null or "n" && double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return isDate && number is >= 0 and < DaysUpToYear9999
                ? SheetCells.Of(DateTime.FromOADate(number < 1 ? number : number + dayZero), format)
                : SheetCells.Of(number, format);
        }

        return type switch
        {
            "e" => SheetCells.Failed,
            _ when value == "" => Cell.Empty,
            "s" => Cell.Of(Texts[int.Parse(value)]),
            "b" => new(value == "1" ? "True" : "False"),
            "d" => SheetCells.Of(XmlConvert.ToDateTime(value, XmlDateTimeSerializationMode.RoundtripKind), isDate ? format : "dd"),
            _ => Cell.Of(value),
        };
    }

    private sealed record Link(string? Id, string Type, string Part)
    {
        public static Link Of(XmlReader xml) => new(xml["Id"], xml["Type"] ?? "", xml["Target"] is ['/', .. var full] ? full : $"xl/{xml["Target"]}");
    }
}
