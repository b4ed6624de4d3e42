using System.Diagnostics.CodeAnalysis;

namespace HeatGraph.Import.Text;

/// <summary>Keeps one copy of a text that stands in many rows, such as a meter's number or a town.</summary>
internal sealed class TextPool
{
    private readonly HashSet<string> texts = [];

    [return: NotNullIfNotNull(nameof(text))]
    public string? Share(string? text) => text is null || texts.Add(text) || !texts.TryGetValue(text, out var shared) ? text : shared;
}
