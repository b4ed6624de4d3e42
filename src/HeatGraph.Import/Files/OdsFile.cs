using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Files;

/// <summary>Reads the filled cells of an OpenDocument spreadsheet. Each has its text as shown, which stands in for the number format.</summary>
internal sealed partial class OdsFile(ZipArchive zip, CancellationToken cancellation)
{
    private const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string Tables = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";

    public IEnumerable<Sheet> Sheets() =>
        zip.Elements("content.xml").Where(xml => xml.IsElement("table")).Select(xml => new Sheet(xml["name", Tables] ?? "", CellsOf(xml)));

    /// <summary>Equal cells are written once, with their number. One more than a table may have is enough to have it refused.</summary>
    private static List<(int Column, Cell Cell)> CellsOfRow(XmlReader row)
    {
        List<(int, Cell)> filled = [];
        var column = 0;
        foreach (var xml in row.Inside().Where(xml => xml.IsElement("table-cell") || xml.IsElement("covered-table-cell")))
        {
            var (times, cell) = (int.Parse(xml["number-columns-repeated", Tables] ?? "1"), CellOf(xml));
            var kept = cell.IsEmpty ? 0 : Math.Min(times, ImportLimits.Columns + 1 - filled.Count);
            filled.AddRange(Enumerable.Range(column, kept).Select(each => (each, cell)));
            column += times;
        }

        return filled;
    }

    private static Cell CellOf(XmlReader xml)
    {
        var (type, number, date) = (xml["value-type", Office], xml["value", Office], xml["date-value", Office]);
        var (hasFailed, shown) = (xml["calcext:value-type"] == "error", TextOf(xml));
        if (hasFailed)
        {
            return SheetCells.Failed;
        }

        if (number is not null)
        {
            return SheetCells.Of(XmlConvert.ToDouble(number), type == "percentage" ? "0%" : NumberFormatOf(shown));
        }

        return date is null
            ? Cell.Of(shown)
            : SheetCells.Of(XmlConvert.ToDateTime(date, XmlDateTimeSerializationMode.RoundtripKind), DateFormatOf(shown));
    }

    /// <summary>Leading zeros, as in K-0007, and decimals that cannot be thousands.</summary>
    private static string NumberFormatOf(string shown) => Padded().Match(shown) is { Success: true } padded
        ? $"\"{padded.Groups["prefix"].Value}\"{new string('0', padded.Groups["digits"].Length)}"
        : $"0.{new string('0', Decimals().Match(shown).Length)}";

    private static string DateFormatOf(string shown) => shown switch
    {
        _ when shown.Contains(':') => "dd hh",
        _ when TypedDates.Period(shown) is { Length: Frequency.Monthly } => "mm yy",
        _ => "dd",
    };

    /// <summary>The cell's own paragraphs. Those of a comment lie deeper.</summary>
    private static string TextOf(XmlReader cell)
    {
        var (text, depth) = (new StringBuilder(), cell.Depth);
        foreach (var paragraph in cell.Inside().Where(xml => xml.IsElement("p") && xml.Depth == depth + 1))
        {
            text.Append(text.Length > 0 ? "\n" : "");
            foreach (var node in paragraph.Inside())
            {
                text.Append(node.IsElement("s") || node.IsElement("tab") || node.IsElement("line-break") ? " " : node.Value);
            }
        }

        return text.ToString();
    }

    [GeneratedRegex("""^(?<prefix>[^0-9"]*)(?<digits>0[0-9]+)\z""")]
    private static partial Regex Padded();

    [GeneratedRegex(@"(?<=[.,])[0-9]{1,2}(?=[^0-9]*\z)")]
    private static partial Regex Decimals();

    private IEnumerable<FilledCell> CellsOf(XmlReader table)
    {
        var line = 1;
        foreach (var row in table.Inside().Where(xml => xml.IsElement("table-row")))
        {
            cancellation.ThrowIfCancellationRequested();
            var (times, filled) = (int.Parse(row["number-rows-repeated", Tables] ?? "1"), CellsOfRow(row));
            for (var i = 0; i < times && filled.Count > 0; i++)
            {
                foreach (var (column, cell) in filled)
                {
                    yield return new(line + i, column, cell);
                }
            }

            line += times;
        }
    }
}
