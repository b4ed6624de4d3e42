namespace HeatGraph.Pricing;

/// <summary>A failure that the caller can mend. Nothing was changed.</summary>
/// <param name="Code">The kind of failure, for programs.</param>
/// <param name="Message">The cause and the remedy, in English, for people.</param>
/// <param name="Place">Where in the input the cause lies, if it has one place.</param>
/// <param name="Citation">The provision that demands what is missing, such as "FFVAV § 5 Abs. 3".</param>
public sealed record Problem(ErrorCode Code, string Message, Place? Place = null, string? Citation = null)
{
    public override string ToString() => Place is null ? Message : $"{Place}: {Message}";
}

/// <summary>A place in a file, a formula or an input object. Parts that do not apply are null.</summary>
/// <param name="File">The file's name.</param>
/// <param name="Line">The line or row, from 1.</param>
/// <param name="Column">The character in the line or formula, or the column of a table, from 1.</param>
/// <param name="Sheet">The sheet of a workbook.</param>
/// <param name="Field">The path within the input, such as "readings[2].kwh", or a place in a template.</param>
public sealed record Place(string? File = null, int? Line = null, int? Column = null, string? Sheet = null, string? Field = null)
{
    public override string ToString()
    {
        string?[] parts =
        [
            File,
            Sheet is null ? null : $"sheet {Sheet}",
            Line is null ? null : $"line {Line}",
            Column is null ? null : $"column {Column}",
            Field,
        ];
        return string.Join(", ", parts.OfType<string>());
    }
}
