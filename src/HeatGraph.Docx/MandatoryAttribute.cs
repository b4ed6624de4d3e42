namespace HeatGraph.Docx;

/// <summary>Marks a value that a document must show whenever the model has it, and names the requirement that says so.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class MandatoryAttribute(string requirement) : Attribute
{
    public string Requirement { get; } = requirement;
}
