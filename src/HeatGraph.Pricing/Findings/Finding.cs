using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Serialization;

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

/// <summary>A gap, contradiction or doubt in a network, index or contract. It reports a risk; no finding means only that none was found.</summary>
/// <param name="Code">The kind of finding, for programs.</param>
/// <param name="Severity">How soon it needs attention.</param>
/// <param name="Place">Where in the network or contract it is, as a path such as "tariffs/standard/AP".</param>
/// <param name="Message">What was found, with the figures.</param>
/// <param name="Citation">The provision that it bears on, if one does.</param>
[method: JsonConstructor]
public sealed record Finding(FindingCode Code, Severity Severity, string Place, string Message, string? Citation = null)
{
    public Finding(FindingCode code, Severity severity, string place, Message text, string? citation = null)
        : this(code, severity, place, text.ToString(), citation) => Text = text;

    /// <summary>The message as data.</summary>
    public Message? Text { get; init; }

    /// <summary>The figures that it puts in doubt. Empty where something is missing rather than doubtful.</summary>
    public IReadOnlyList<FigureScope> Touches { get; init; } = [];

    /// <summary>What it is about: "network/KEY", "index/KEY" or "contract/NUMBER".</summary>
    public string Subject { get; init; } = "";

    /// <summary>Names it together with its figures, so it is another one once they change.</summary>
    public string Id
    {
        get
        {
            var figures = string.Join('\n', [Code, Place, Evidence, .. Text?.Parameters.Select(pair => pair.Value.Value) ?? []]);
            return $"{Subject}/{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(figures)))[..16]}";
        }
    }

    /// <summary>The decision that these very figures are right; null while it is open.</summary>
    public Acceptance? Acceptance { get; init; }

    /// <summary>Whether it refuses the final documents whose figures it touches.</summary>
    public bool Holds => Severity == Severity.Error && Acceptance is null && Touches.Count > 0;

    /// <summary>Whether it doubts a figure that is there. What is missing cannot be accepted, and must be supplied.</summary>
    public bool CanBeAccepted => Touches.Count > 0 || Code == FindingCode.IndexValueJumps;

    /// <summary>The figures that it rests on beyond those in its message.</summary>
    [JsonInclude]
    internal string? Evidence { get; init; }

    /// <summary>The subject that an id names.</summary>
    public static string SubjectOf(string id) => id[..Math.Max(0, id.LastIndexOf('/'))];

    public bool TouchesAny(IEnumerable<FigureScope> figures) => figures.Any(figure => Touches.Any(figure.Overlaps));

    /// <summary>This finding about its subject, with the acceptance that is on record for it.</summary>
    internal Finding About(string subject, IReadOnlyList<Acceptance> acceptances)
    {
        var placed = Subject == "" ? this with { Subject = subject } : this;
        return acceptances.Count == 0 ? placed : placed with { Acceptance = acceptances.FirstOrDefault(given => given.Finding == placed.Id) };
    }

    internal Finding Touching(params IEnumerable<FigureScope> figures) => this with { Touches = [.. figures.Distinct()] };
}

/// <summary>A person's decision that the figures of a finding are right.</summary>
/// <param name="Finding">The finding's id.</param>
/// <param name="Reason">Why they are right.</param>
/// <param name="By">Who decided it.</param>
/// <param name="At">When they did.</param>
public sealed record Acceptance(string Finding, string Reason, string By, DateTimeOffset At);
