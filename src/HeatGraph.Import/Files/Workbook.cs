using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using HeatGraph.Import.Tables;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Files;

/// <summary>Turns the sheets of a workbook into tables: xlsx, xlsb, xls or ods.</summary>
internal static class Workbook
{
    /// <summary>Rows are held with their gaps. These keep the gaps in proportion to what the sheet holds.</summary>
    private const int FreeGaps = 1_000_000;
    private const int GapsPerCell = 100;

    // ExcelDataReader asks for Windows-1252 as it starts, whatever the format.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static List<Table> Read(InputFile file, CancellationToken cancellation)
    {
        try
        {
            using var zip = Unpacker.IsZip(file) ? new ZipArchive(file.Open()) : null;
            var sheets = zip switch
            {
                not null when zip.GetEntry("xl/workbook.xml") is not null => new XlsxFile(zip, cancellation).Sheets(),
                not null when zip.GetEntry("content.xml") is not null => new OdsFile(zip, cancellation).Sheets(),
                _ => BinarySheets(file, cancellation),
            };
            List<Table> tables = [];
            var room = (long)ImportLimits.UnpackedBytes;
            foreach (var sheet in sheets)
            {
                var place = new Place(file.Name, Sheet: sheet.Name);
                var rows = new PackedRows(RowsOf(sheet, place, cancellation), room);
                room -= rows.Bytes;
                tables.Add(new(place, rows.Unpack(cancellation)));
            }

            return tables;
        }
        catch (Exception damage) when (damage is not (RefusalException or OutOfMemoryException or OperationCanceledException))
        {
            // A damaged part shows as whichever exception its parser runs into.
            throw new RefusalException(ErrorCode.Invalid, Unpacker.IsZip(file) ? new Message("WORKBOOK_DAMAGED") : new Message("WORKBOOK_LOCKED"));
        }
    }

    private static IEnumerable<Row> RowsOf(Sheet sheet, Place place, CancellationToken cancellation)
    {
        List<Cell> cells = [];
        var (current, gapsLeft) = (0, (long)FreeGaps);
        foreach (var (line, column, cell) in sheet.Cells)
        {
            if (line != current && cells.Count > 0)
            {
                cancellation.ThrowIfCancellationRequested();
                yield return new(current, [.. cells]);
                cells.Clear();
            }

            current = line;
            gapsLeft += GapsPerCell - Math.Max(column - cells.Count, 0);
            if (column >= ImportLimits.Columns || gapsLeft < 0)
            {
                var astray = place with { Line = line, Column = column + 1 };
                throw new RefusalException(ErrorCode.LimitExceeded, new Message("CELL_ASTRAY", new { cell }), astray);
            }

            ImportLimits.CheckTable(line, column, place);
            cells.AddRange(Enumerable.Repeat(Cell.Empty, Math.Max(column + 1 - cells.Count, 0)));
            cells[column] = cell;
        }

        if (cells.Count > 0)
        {
            yield return new(current, [.. cells]);
        }
    }

    private static IEnumerable<Sheet> BinarySheets(InputFile file, CancellationToken cancellation)
    {
        using var reader = ExcelReaderFactory.CreateReader(file.Open());
        do
        {
            // The library visits every cell up to the last one.
            ImportLimits.CheckTable(reader.RowCount, reader.FieldCount, new(file.Name, Sheet: reader.Name));
            yield return new(reader.Name, CellsOf(reader, cancellation));
        }
        while (reader.NextResult());
    }

    private static IEnumerable<FilledCell> CellsOf(IExcelDataReader reader, CancellationToken cancellation)
    {
        for (var line = 1; reader.Read(); line++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var column = 0; column < reader.FieldCount; column++)
            {
                if (CellOf(reader, column) is { IsEmpty: false } cell)
                {
                    yield return new(line, column, cell);
                }
            }
        }
    }

    private static Cell CellOf(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => Cell.Empty,
        double number => SheetCells.Of(number, reader.GetNumberFormatString(column) ?? ""),
        int number => SheetCells.Of(number, reader.GetNumberFormatString(column) ?? ""),
        DateTime time => SheetCells.Of(time, reader.GetNumberFormatString(column) ?? ""),
        var other => Cell.Of(Convert.ToString(other, CultureInfo.InvariantCulture)),
    };
}
