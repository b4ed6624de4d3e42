using HeatGraph.Import.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Tables;

/// <summary>Where a row stands. It is kept for each of a million rows, where a <see cref="Place"/> would be too large.</summary>
internal readonly record struct Origin(Header Header, int Line)
{
    public Place At(Heading? heading = null) => Header.At(Line, heading);
}

/// <summary>A row, read by its headings. An empty cell, a dash and a missing column are null; so is a cell that is refused.</summary>
internal readonly struct Record(RecordReader records, Row row)
{
    private static readonly Dictionary<string, bool> Flags = Words.Meaning(
        (true, "ja,j,yes,y,x,1,wahr,true"),
        (false, "nein,n,no,0,falsch,false"));

    private readonly Header header = records.Header;
    private readonly CellReader reader = records.Cells;
    private readonly int refusedBefore = records.Cells.Refused;

    public Row Row => row;

    public Origin Origin => new(header, row.Line);

    /// <summary>Whether every cell asked for so far could be read.</summary>
    public bool IsSound => reader.Refused == refusedBefore;

    public Cell this[Heading heading] => row[header.ColumnOf(heading)];

    /// <summary>Refuses the cells that are empty.</summary>
    public void Require(params ReadOnlySpan<Heading> headings)
    {
        foreach (var heading in headings)
        {
            if (!Has(heading))
            {
                Refuse<string>(heading, new Message("CELL_EMPTY", new { heading }));
            }
        }
    }

    /// <summary>Lists or refuses the cells under no known heading. Every reader calls it for every row.</summary>
    /// <param name="allowedFor">What the row's own cells say already.</param>
    /// <returns>The unit of a counter, if one of those cells names it.</returns>
    public string? AccountForTheRest(Caveat allowedFor = Caveat.None) => records.Account(row, allowedFor);

    public bool Has(Heading heading) => this[heading] is { IsEmpty: false, IsDash: false };

    public string? Text(Heading heading) => this[heading] switch
    {
        { Kind: CellKind.Error } => Refuse<string>(heading, new Message("CELL_FORMULA_FAILED")),
        var cell => Has(heading) ? cell.Text : null,
    };

    /// <summary>A number that names something, and of which every digit counts.</summary>
    public string? Identifier(Heading heading) => this[heading] is { Kind: not CellKind.Guarded } cell && TextGuard.IsShortenedNumber(cell.Text)
        ? Refuse<string>(heading, new Message("CELL_NUMBER_SHORTENED", new { cell }))
        : Text(heading);

    /// <summary>A postcode or station id, with the leading zeros that a spreadsheet drops.</summary>
    public string? FiveDigits(Heading heading)
    {
        var text = Text(heading);
        var mayHaveLostZeros = this[heading].Kind != CellKind.Guarded && text?.All(char.IsAsciiDigit) == true;
        return mayHaveLostZeros ? text!.PadLeft(5, '0') : text;
    }

    public decimal? Number(Heading heading) => Has(heading) ? reader.Number(row, header.ColumnOf(heading), Digits(heading), heading.IsMoney) : null;

    /// <summary>A number that a percent sign may follow.</summary>
    public decimal? Percent(Heading heading) =>
        Has(heading) ? reader.Number(row, header.ColumnOf(heading), this[heading].Text.TrimEnd('%', ' ')) : null;

    /// <summary>Both readings of a number such as 101,250, where the table does not settle it; else null.</summary>
    public TypedNumber? Unsettled(Heading heading) => reader.Unsettled(row, header.ColumnOf(heading), Digits(heading));

    /// <summary>A first day. One before those that can be priced becomes the earliest of them.</summary>
    public DateOnly? FirstDay(Heading heading) => Has(heading) ? reader.FirstDay(row, header.ColumnOf(heading)) : null;

    public DateOnly? Date(Heading heading) => Has(heading) ? reader.Date(row, header.ColumnOf(heading)) : null;

    /// <summary>A last day. A dash, a word for "open" and the year 9999 of billing systems all say that there is none.</summary>
    public DateOnly? LastDay(Heading heading) =>
        this[heading].IsDash || Words.Fold(this[heading].Text) is "offen" or "unbefristet" or "open" or "31129999" or "99991231"
            ? DateRange.LastDay
            : Date(heading);

    public IndexPeriod? Period(Heading heading) => Has(heading) ? reader.Period(row, header.ColumnOf(heading)) : null;

    public bool? Flag(Heading heading) => Choice(heading, Flags, "ja", "nein");

    public T? Choice<T>(Heading heading, Dictionary<string, T> meanings, string either, string other)
        where T : struct
    {
        if (!Has(heading))
        {
            return null;
        }

        return meanings.TryGetValue(Words.Fold(this[heading].Text), out var meaning)
            ? meaning
            : Refuse<T?>(heading, new Message("CELL_CHOICE_UNKNOWN", new { cell = this[heading], heading, either, other }));
    }

    public T? Refuse<T>(Heading heading, Message message, ErrorCode code = ErrorCode.Invalid) =>
        reader.Refuse<T>(row, header.ColumnOf(heading), message, code);

    public T? RefuseAmbiguous<T>(Heading heading, Message message) => reader.RefuseAmbiguous<T>(row, header.ColumnOf(heading), message);

    /// <summary>The number without its unit; null if that unit is not one of the column's.</summary>
    private string? Digits(Heading heading) =>
        Units.Split(this[heading].Text) is var (number, unit) && (unit is null || heading.Units.Contains(unit)) ? number : null;
}
