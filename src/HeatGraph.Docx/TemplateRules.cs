using System.Globalization;

namespace HeatGraph.Docx;

/// <summary>What the documents are for, as far as checking and mending a template needs to know. What is not given is not checked.</summary>
public sealed record TemplateRules
{
    /// <summary>The language that all text is marked with, such as "de-DE".</summary>
    public string? Language { get; init; }

    /// <summary>How Word's date fields are written, which show the day of <see cref="DocumentInfo.Created"/>.</summary>
    public DateTimeFormatInfo Dates { get; init; } = DateTimeFormatInfo.InvariantInfo;

    /// <summary>The tag that has a value only in a draft.</summary>
    public string? DraftTag { get; init; }

    /// <summary>The tag that begins the address, which must stand in an envelope's window.</summary>
    public string? AddresseeTag { get; init; }

    /// <summary>The height of the tallest picture that a tag can print. Its line keeps that much room.</summary>
    public int? PictureHeightMm { get; init; }

    /// <summary>If given, each equation is repeated below itself as a line of text, after these words.</summary>
    public string? EquationAsText { get; init; }
}
