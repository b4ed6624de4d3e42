namespace HeatGraph.Docx;

/// <summary>A template was refused. Lists every problem, so that its editor can mend them in one go.</summary>
public sealed class TemplateException(IReadOnlyList<TemplateProblem> problems) : Exception(string.Join('\n', problems))
{
    public IReadOnlyList<TemplateProblem> Problems { get; } = problems;
}

/// <summary>Where a template is wrong, in an editor's words, and what to do about it.</summary>
public sealed record TemplateProblem(string Place, string Message)
{
    /// <summary>The place as data. The engine always gives it.</summary>
    public Message? PlaceText { get; init; }

    /// <summary>The message as data. The engine always gives it.</summary>
    public Message? Text { get; init; }

    public override string ToString() => $"{Place}: {Message}";

    internal static TemplateProblem At(Message place, Message text) => new(place.ToString(), text.ToString()) { PlaceText = place, Text = text };
}
