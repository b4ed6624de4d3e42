using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;
using HeatGraph.Import.Tables;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Files;

/// <summary>Reads the sheets of an Excel workbook.</summary>
internal static partial class Workbook
{
    // ExcelDataReader asks for Windows-1252 as it starts, whatever the format.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static List<Table> Read(InputFile file)
    {
        try
        {
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(file.Open());
            using var zip = new ZipArchive(file.Open());
            var failed = new FailedFormulas(zip);
            List<Table> sheets = [];
            var room = (long)ImportLimits.UnpackedBytes;
            do
            {
                var place = new Place(file.Name, Sheet: reader.Name);
                var rows = new PackedRows(RowsOf(reader, failed.In(reader.Name), place), room);
                room -= rows.Bytes;
                sheets.Add(new(place, rows.Unpack()));
            }
            while (reader.NextResult());
            return sheets;
        }
        catch (Exception damage) when (damage is not (RefusalException or OutOfMemoryException))
        {
            // The library meets a damaged part with whichever exception its parser runs into.
            throw new RefusalException(ErrorCode.Invalid, new Message("WORKBOOK_DAMAGED"));
        }
    }

    private static IEnumerable<Row> RowsOf(IExcelDataReader reader, ILookup<int, int> failed, Place place)
    {
        for (var line = 1; reader.Read(); line++)
        {
            var width = reader.FieldCount;
            while (width > 0 && reader.IsDBNull(width - 1) && !failed[line].Contains(width - 1))
            {
                width--;
            }

            ImportLimits.CheckTable(line, width, place);
            var row = new Row(line, [.. Enumerable.Range(0, width).Select(column => CellOf(reader, column))]);
            foreach (var column in failed[line].Where(column => column < width))
            {
                row.Cells[column] = new("#ERROR", CellKind.Error);
            }

            if (row.Filled.Any())
            {
                yield return row;
            }
        }
    }

    private static Cell CellOf(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => Cell.Empty,
        double number => new(AsTyped(number, reader.GetNumberFormatString(column) ?? ""), CellKind.Number),
        DateTime time => new($"{time:yyyy-MM-dd}", ShowsMonthOnly(reader.GetNumberFormatString(column) ?? "") ? CellKind.Month : CellKind.Typed),
        var other => Cell.Of(Convert.ToString(other, CultureInfo.InvariantCulture)),
    };

    /// <summary>Excel keeps 15 digits of what is typed; the rest of a double is noise. A format such as 00000 or 0.00 holds the zeros.</summary>
    private static string AsTyped(double number, string format)
    {
        if (!(Math.Abs(number) < 1e15))
        {
            return $"{number:G15}";
        }

        var typed = decimal.Parse($"{number:E14}", NumberStyles.Float, CultureInfo.InvariantCulture);
        typed = Math.Round(typed, Exact.MaxDecimals).WithoutTrailingZeros();
        return typed.Scale == 0 && PaddingFormat().IsMatch(format) ? typed.ToString(format, CultureInfo.InvariantCulture)
            : $"{typed.WithAtLeast(DecimalsShown().Match(format).Length)}";
    }

    private static bool ShowsMonthOnly(string format) => !Literals().Replace(format, "").Contains('d', StringComparison.OrdinalIgnoreCase);

    /// <summary>Zeros, perhaps with fixed text among them, as in "K-"0000.</summary>
    [GeneratedRegex("""^("[^"]*"|\\.|-)*00(0|\\.|-)*\z""")]
    private static partial Regex PaddingFormat();

    [GeneratedRegex(@"(?<=0\.)0{1,12}")]
    private static partial Regex DecimalsShown();

    [GeneratedRegex("""\[[^\]]*\]|"[^"]*"|\\.""")]
    private static partial Regex Literals();
}
