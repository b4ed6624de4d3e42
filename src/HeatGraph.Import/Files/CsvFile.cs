using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing;
using Sylvan.Data.Csv;

namespace HeatGraph.Import.Files;

/// <summary>Reads delimited text.</summary>
internal static class CsvFile
{
    private static readonly char[] Delimiters = [';', '\t', ',', '|'];

    /// <summary>The file as each delimiter would have it. Titles and decimal commas mislead a count, so the one that makes sense is taken.</summary>
    public static IEnumerable<Table> Candidates(InputFile file, CancellationToken cancellation) =>
        Delimiters.Select(delimiter => new Table(new(file.Name), Rows(file, delimiter, cancellation)));

    private static IEnumerable<Row> Rows(InputFile file, char delimiter, CancellationToken cancellation)
    {
        using var text = TextDecoder.Open(file);
        var place = new Place(file.Name);
        CsvDataReader? reader = null;
        for (var line = 1; ; line++)
        {
            cancellation.ThrowIfCancellationRequested();
            Cell[] cells;
            try
            {
                reader ??= CsvDataReader.Create(text, Options(delimiter, CsvStyle.Lax));
                if (!reader.Read())
                {
                    break;
                }

                ImportLimits.CheckTable(line, reader.RowFieldCount, place);
                cells = CellsOf(reader, delimiter);
            }
            catch (CsvRecordTooLargeException)
            {
                var message = new Message("CSV_ROW_TOO_LONG", new { most = Parameter.Grouped(ImportLimits.RowCharacters) });
                throw new RefusalException(ErrorCode.LimitExceeded, message, new(file.Name, line));
            }
            catch (CsvFormatException)
            {
                throw new RefusalException(ErrorCode.Invalid, new Message("CSV_QUOTE_UNCLOSED"), new(file.Name, line));
            }

            if (Array.Exists(cells, cell => !cell.IsEmpty))
            {
                yield return new(line, cells) { LacksLineEnd = reader.GetRawRecordSpan() is not [.., '\r' or '\n'] };
            }
        }
    }

    private static Cell[] CellsOf(CsvDataReader reader, char delimiter)
    {
        var cells = new Cell[reader.RowFieldCount];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = Cell.Of(reader.GetFieldSpan(i));
        }

        // Lax quoting forgives a space after a closing quote, but it would also let a stray quote swallow the rows below.
        if (reader.GetRawRecordSpan().TrimEnd("\r\n").ContainsAny('\r', '\n'))
        {
            using var strict = CsvDataReader.Create(new StringReader(reader.GetRawRecordSpan().ToString()), Options(delimiter, CsvStyle.Standard));
            strict.Read();
        }

        return cells;
    }

    private static CsvDataReaderOptions Options(char delimiter, CsvStyle style) =>
        new() { HasHeaders = false, Delimiter = delimiter, CsvStyle = style, Comment = '\0', MaxBufferSize = ImportLimits.RowCharacters };
}
