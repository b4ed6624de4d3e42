namespace HeatGraph.Pricing;

/// <summary>A failure that the caller can mend. Nothing was changed.</summary>
/// <param name="Code">The kind of failure, for programs.</param>
/// <param name="Message">The cause and the remedy, in English, for people.</param>
/// <param name="Place">Where in the input the cause lies, if it has one place.</param>
/// <param name="Citation">The provision that demands what is missing, such as "FFVAV § 5 Abs. 3".</param>
[method: System.Text.Json.Serialization.JsonConstructor, Obsolete(Problem.EnglishOnly)]
public sealed record Problem(ErrorCode Code, string Message, Place? Place = null, string? Citation = null)
{
    internal const string EnglishOnly = "Plain words exist in one language only. Give a Message instead.";

#pragma warning disable CS0618 // The English words remain for what release 0.1 stored, and for its callers.
    public Problem(ErrorCode code, Message text, Place? place = null, string? citation = null)
        : this(code, text.ToString(), place, citation) => Text = text;
#pragma warning restore CS0618

    /// <summary>The message as data. Null where only English words are known, as in what release 0.1 stored.</summary>
    public Message? Text { get; init; }

    public string MessageFor(Reader reader) => Text?.For(reader) ?? Message;

    /// <summary>The place and the message, as one line.</summary>
    public string For(Reader reader) => Place is null ? MessageFor(reader) : $"{Place.For(reader)}: {MessageFor(reader)}";

    public override string ToString() => For(Reader.Default);
}

/// <summary>A place in a file, a formula or an input object. Parts that do not apply are null.</summary>
/// <param name="File">The file's name.</param>
/// <param name="Line">The line or row, from 1.</param>
/// <param name="Column">The character in the line or formula, or the column of a table, from 1.</param>
/// <param name="Sheet">The sheet of a workbook.</param>
/// <param name="Field">The path within the input, such as "readings[2].kwh", or a place in a template.</param>
public sealed record Place(string? File = null, int? Line = null, int? Column = null, string? Sheet = null, string? Field = null) : IParameter
{
    /// <summary>The field as data, where it is told in words, as a place in a template is.</summary>
    public Message? FieldText { get; init; }

    string IParameter.Value => ToString();

    public string For(Reader reader)
    {
        string?[] parts =
        [
            File,
            Sheet is null ? null : new Message("PLACE_SHEET", new { sheet = Sheet }).For(reader),
            Line is null ? null : new Message("PLACE_LINE", new { line = Line }).For(reader),
            Column is null ? null : new Message("PLACE_COLUMN", new { column = Column }).For(reader),
            FieldText?.For(reader) ?? Field,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    public override string ToString() => For(Reader.Default);
}
