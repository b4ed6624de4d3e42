using System.Diagnostics.CodeAnalysis;

namespace HeatGraph.Docx;

/// <summary>Text with emphasis, subscripts or links.</summary>
public sealed record Phrase(IReadOnlyList<Span> Spans)
{
    public static Phrase Empty { get; } = new([]);

    public static Phrase Plain(string text) => new([new Span(text)]);

    public static Phrase Strong(string text) => new([new Span(text, SpanStyle.Strong)]);

    public static Phrase Subscript(string text) => new([new Span(text, SpanStyle.Subscript)]);

    public static Phrase Gap(string text) => new([new Span(text, SpanStyle.Gap)]);

    /// <summary>A link if the address is http, https or mailto, and plain text otherwise.</summary>
    public static Phrase Link(string text, Uri? uri) => new([new Span(text, Link: CanLinkTo(uri) ? uri : null)]);

    [return: NotNullIfNotNull(nameof(text))]
    public static implicit operator Phrase?(string? text) => text is null ? null : Plain(text);

    public static Phrase operator +(Phrase left, Phrase right) => new([.. left.Spans, .. right.Spans]);

    public bool Equals(Phrase? other) => other is not null && Spans.SequenceEqual(other.Spans);

    public override int GetHashCode() => Spans.Aggregate(0, HashCode.Combine);

    public override string ToString() => string.Concat(Spans.Select(span => span.Text));

    internal static bool CanLinkTo([NotNullWhen(true)] Uri? uri) => uri is { IsAbsoluteUri: true, Scheme: "http" or "https" or "mailto" };
}
