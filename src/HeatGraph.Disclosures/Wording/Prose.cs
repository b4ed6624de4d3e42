namespace HeatGraph.Disclosures.Wording;

/// <summary>Puts sentences together from parts, any of which may be absent.</summary>
internal static class Prose
{
    /// <summary>Null where no part is there.</summary>
    public static string? Join(string separator, params ReadOnlySpan<string?> parts)
    {
        string? joined = null;
        foreach (var part in parts)
        {
            joined = string.IsNullOrEmpty(part) ? joined : joined is null ? part : joined + separator + part;
        }

        return joined;
    }

    /// <inheritdoc cref="Join"/>
    public static Phrase? Phrases(string separator, params ReadOnlySpan<Phrase?> parts)
    {
        Phrase? joined = null;
        foreach (var part in parts)
        {
            joined = part is null ? joined : joined is null ? part : joined + separator + part;
        }

        return joined;
    }

    /// <summary>On a line of its own, so that a template needs no condition around the line break.</summary>
    public static Phrase? Below(Phrase? text) => text is null ? null : Phrase.Plain("\n") + text;

    public static Phrase? Stressed(Phrase? text) =>
        text is null ? null : new([.. text.Spans.Select(span => span.Style == SpanStyle.Plain ? span with { Style = SpanStyle.Strong } : span)]);

    /// <summary>A, B und C</summary>
    public static string List(IEnumerable<string> items) => items.ToList() switch
    {
        [] => "",
        [var only] => only,
        [.. var others, var last] => $"{string.Join(", ", others)} und {last}",
    };

    /// <summary>The name of a base value ends in a zero, which is set low.</summary>
    public static Phrase Symbol(string name) => Split(name) is (var stem, { } low) ? Phrase.Plain(stem) + Phrase.Subscript(low) : name;

    public static (string Stem, string? Subscript) Split(string name) => name is [_, .., '0'] ? (name[..^1], "0") : (name, null);

    /// <summary>The address itself is the text, so that it survives on paper.</summary>
    public static Phrase? Link(Uri? address) =>
        address is null ? null : Phrase.Link(address.OriginalString.Replace("https://", "").TrimEnd('/'), address);
}
