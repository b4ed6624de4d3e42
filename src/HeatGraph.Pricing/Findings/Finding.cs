namespace HeatGraph.Pricing.Findings;

/// <summary>How soon a finding needs attention.</summary>
public enum Severity
{
    /// <summary>Nothing is wrong yet.</summary>
    Info,

    /// <summary>A risk, or something that a person should look at.</summary>
    Warning,

    /// <summary>A figure is wrong or missing.</summary>
    Error,
}

/// <summary>A gap or contradiction in a network's data. It reports a risk; no finding means only that none was found.</summary>
/// <param name="Code">The kind of finding, for programs.</param>
/// <param name="Severity">How soon it needs attention.</param>
/// <param name="Place">Where in the network it is, as a path such as "tariffs/standard/AP".</param>
/// <param name="Message">What was found, with the figures.</param>
/// <param name="Citation">The provision that it bears on, if one does.</param>
public sealed record Finding(FindingCode Code, Severity Severity, string Place, string Message, string? Citation = null)
{
    public Finding(FindingCode code, Severity severity, string place, Message text, string? citation = null)
        : this(code, severity, place, text.ToString(), citation) => Text = text;

    /// <summary>The message as data.</summary>
    public Message? Text { get; }

    /// <summary>The figures that it puts in doubt. Empty where something is missing rather than doubtful.</summary>
    public IReadOnlyList<FigureScope> Touches { get; init; } = [];

    internal Finding Touching(params IEnumerable<FigureScope> figures) => this with { Touches = [.. figures.Distinct()] };
}
