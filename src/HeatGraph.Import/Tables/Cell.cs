using HeatGraph.Import.Text;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Tables;

/// <summary>What a file says about a cell, besides its text.</summary>
internal enum CellKind : byte
{
    /// <summary>Nothing: the text is as someone typed it.</summary>
    Typed,

    /// <summary>It is marked as text, and is taken letter for letter.</summary>
    Guarded,

    /// <summary>It is a workbook's number, so its point is the decimal sign.</summary>
    Number,

    /// <summary>It is such a number, shown times 100 with a percent sign.</summary>
    Percent,

    /// <summary>It is a workbook's date that is shown without its day.</summary>
    Month,

    /// <summary>It is a formula that failed.</summary>
    Error,
}

/// <summary>A cell without its stray spaces. A workbook's dates are in ISO form.</summary>
internal readonly record struct Cell(string Text, CellKind Kind = CellKind.Typed)
{
    public static Cell Empty { get; } = new("");

    public bool IsEmpty => Text.Length == 0;

    /// <summary>Whether the file itself says that it is a number.</summary>
    public bool IsNumber => Kind is CellKind.Number or CellKind.Percent;

    /// <summary>A dash says that there is none, where an empty cell says nothing.</summary>
    public bool IsDash => Kind == CellKind.Typed && Text is "-" or "–";

    public static Cell Of(ReadOnlySpan<char> raw)
    {
        var text = raw.Trim().ToString();
        return text switch
        {
            // Billing systems write ="01067" to keep leading zeros from Excel.
            ['=', '"', .. var inner, '"'] => new(inner.Trim(), CellKind.Guarded),
            ['"', .. var inner, '"'] when char.IsWhiteSpace(raw[0]) => new(inner.Replace("\"\"", "\"").Trim()),
            _ => TextGuard.Remove(text) is var bare && bare.Length < text.Length ? new(bare, CellKind.Guarded) : new(text),
        };
    }

    /// <summary>The text as a message quotes it.</summary>
    public override string ToString() => Spelling.Shorten(Text).ReplaceLineEndings(" ");
}
