using HeatGraph.Import.Text;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Tables;

/// <summary>Watches the rows of a text file for cells that have shifted or been cut off. A workbook's cells keep their places.</summary>
/// <param name="holdsFigures">Whether a column is one that no row may lack.</param>
internal sealed class RowShapes(Table table, Row header, Func<int, bool> holdsFigures, ImportLog log)
{
    private Row? previous;
    private bool hasWarned;

    /// <summary>Whether a program wrote the figures, each with the same decimals.</summary>
    public bool IsDownload { get; init; }

    /// <summary>The last column of figures, in a table whose header has no cell for each column.</summary>
    public int? LastFigure { get; init; }

    private int Width => field > 0 ? field : field = (LastFigure ?? header.Filled.Last()) + 1;

    /// <summary>Refuses a row that is out of shape.</summary>
    public bool Admits(Row row)
    {
        var fault = row.Fault is { } known ? (known, null) : FaultOf(row);
        previous = row;
        if (fault is var (message, column))
        {
            log.Refuse(ErrorCode.Invalid, message, table.At(row.Line, column));
            return false;
        }

        // People who type a file leave out the empty cells at the end of a row.
        if (row.Width < Width && table.Place.Sheet is null && !hasWarned)
        {
            log.Warn(new Message("ROW_ENDS_EARLY", new { heading = header[Width - 1] }), table.At(row.Line));
            hasWarned = true;
        }

        return true;
    }

    private static decimal? NumberIn(Cell cell) =>
        TypedNumber.Read(cell.Text) is { IsAmbiguous: false } number ? number.WithPoint ?? number.WithComma : null;

    private (Message, int?)? FaultOf(Row row)
    {
        if (table.Place.Sheet is not null)
        {
            return null;
        }

        if (LastFigure is null && row.Width > header.Width && row.Filled.Last() >= Width)
        {
            return (new Message("ROW_TOO_WIDE"), row.Filled.Last());
        }

        var isShort = row.Width < Width && Enumerable.Range(row.Width, Width - row.Width).Any(holdsFigures);
        if (row.LacksLineEnd && (isShort || HasLostDigits(row)))
        {
            return (new Message("ROW_CUT_OFF"), row.Width - 1);
        }

        return isShort ? (new Message("ROW_TOO_SHORT", new { cells = row.Width, columns = Width }), null) : null;
    }

    /// <summary>A last figure without the decimals of its neighbour may have been typed so. One that is also far smaller was not.</summary>
    private bool HasLostDigits(Row row)
    {
        var last = row.Width - 1;
        var neighbour = previous?[last] ?? (IsDownload && holdsFigures(last - 1) ? row[last - 1] : Cell.Empty);
        return holdsFigures(last)
            && (NumberIn(row[last]), NumberIn(neighbour)) is ({ } own, { } other)
            && own.Scale < other.Scale
            && (IsDownload || (own.Scale == 0 && own > 0 && own * 5 < other));
    }
}
