namespace HeatGraph.Docx;

/// <summary>Says that a value contains others, so that a template which prints it has shown those that are mandatory.</summary>
/// <param name="tags">Their names within the same record, which may have dots.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class IncludesAttribute(params string[] tags) : Attribute
{
    public IReadOnlyList<string> Tags => tags;
}
