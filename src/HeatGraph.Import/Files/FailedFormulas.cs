using System.IO.Compression;
using System.Xml;

namespace HeatGraph.Import.Files;

/// <summary>Finds the cells that show an error such as #N/A. ExcelDataReader reports them as empty, which would mean "no change".</summary>
internal sealed class FailedFormulas(ZipArchive workbook)
{
    private readonly Dictionary<string, string> parts = PartsOfSheets(workbook);

    /// <summary>The columns of such cells, from 0, by their line.</summary>
    public ILookup<int, int> In(string sheet) => Cells(sheet).Take(ImportLimits.Rows).ToLookup(cell => cell.Line, cell => cell.Column);

    private static Dictionary<string, string> PartsOfSheets(ZipArchive workbook)
    {
        var targets = Elements(workbook, "xl/_rels/workbook.xml.rels", "Relationship").ToLookup(link => link["Id"], link => link["Target"]);
        return Elements(workbook, "xl/workbook.xml", "sheet").ToDictionary(
            sheet => sheet["name"]!,
            sheet => targets[sheet.GetAttribute("id", sheet.LookupNamespace("r")) ?? ""].FirstOrDefault() switch
            {
                ['/', .. var absolute] => absolute,
                var relative => $"xl/{relative}",
            });
    }

    /// <summary>The reader, as it stands on each element of that name.</summary>
    private static IEnumerable<XmlReader> Elements(ZipArchive workbook, string part, string name)
    {
        if (workbook.GetEntry(part) is not { } entry)
        {
            yield break;
        }

        using var xml = XmlReader.Create(entry.Open(), new() { CloseInput = true });
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == name)
            {
                yield return xml;
            }
        }
    }

    private IEnumerable<(int Line, int Column)> Cells(string sheet) =>
        from cell in Elements(workbook, parts.GetValueOrDefault(sheet, ""), "c")
        where cell["t"] == "e" && cell["r"] is not null
        let address = cell["r"]!
        let letters = address.TakeWhile(char.IsAsciiLetterUpper).ToList()
        select (int.Parse(address.AsSpan(letters.Count)), letters.Aggregate(0, (column, letter) => (column * 26) + letter - 'A' + 1) - 1);
}
