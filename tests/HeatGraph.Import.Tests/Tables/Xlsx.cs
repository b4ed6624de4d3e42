using System.Security;
using HeatGraph.Testing;

namespace HeatGraph.Import.Tests.Tables;

/// <summary>Builds workbooks. A cell is a string, a double, a double with its number format, null or <see cref="Error"/>.</summary>
internal static class Xlsx
{
    public const string Date = "dd\\.mm\\.yyyy";
    public const string Time = "dd\\.mm\\.yyyy\\ hh:mm";

    public static readonly object Error = new();

    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static readonly string[] Formats = ["General", "00000", Date, Time, "0%", "mmm\\ yy", "0.00", "\"K-\"0000"];

    public static InputFile Of(params (string Name, object?[][] Rows)[] sheets) => Of("", sheets);

    /// <param name="lastRow">XML to put below the rows of each sheet.</param>
    public static InputFile Of(string lastRow, params (string Name, object?[][] Rows)[] sheets) => Given.Zip(
        "book.xlsx",
        [
            Books.Text("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Links}'><sheets>{Each(sheets, SheetEntry)}</sheets></workbook>"),
            Books.Text("xl/_rels/workbook.xml.rels", $"""
                <Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>
                {Each(sheets, (_, i) => $"<Relationship Id='s{i}' Type='{Links}/worksheet' Target='worksheets/sheet{i}.xml'/>")}
                <Relationship Id='styles' Type='{Links}/styles' Target='styles.xml'/></Relationships>
                """),
            Books.Text("xl/styles.xml", $"""
                <styleSheet {Main}><numFmts>{Each(Formats, (format, i) => $"<numFmt numFmtId='{164 + i}' formatCode='{format}'/>")}</numFmts>
                <cellXfs>{Each(Formats, (_, i) => $"<xf numFmtId='{164 + i}' applyNumberFormat='1'/>")}</cellXfs></styleSheet>
                """),
            .. sheets.Select((sheet, i) =>
                Books.Text($"xl/worksheets/sheet{i}.xml", $"<worksheet {Main}><sheetData>{Each(sheet.Rows, Row)}{lastRow}</sheetData></worksheet>")),
        ]);

    private static string Each<T>(IEnumerable<T> items, Func<T, int, string> xml) => string.Concat(items.Select(xml));

    private static string SheetEntry((string Name, object?[][] Rows) sheet, int i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='s{i}'/>";

    private static string Row(object?[] cells, int i) =>
        $"<row r='{i + 1}'>{Each(cells, (cell, column) => Cell(cell, $"{(char)('A' + column)}{i + 1}"))}</row>";

    private static string Cell(object? cell, string address) => cell switch
    {
        null => "",
        string text => $"<c r='{address}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        double number => $"<c r='{address}'><v>{number:G17}</v></c>",
        (double number, string format) => $"<c r='{address}' s='{Array.IndexOf(Formats, format)}'><v>{number:G17}</v></c>",
        _ => $"<c r='{address}' t='e'><v>#N/A</v></c>",
    };
}
