namespace HeatGraph.Docx;

/// <summary>Marks an amount without a sign, whose direction a label tells. A template must not have one direction typed in its place.</summary>
/// <param name="label">The property beside it that holds the label.</param>
/// <param name="requirement">What a document falls short of if it names the wrong direction.</param>
/// <param name="directions">
/// For each direction its label, then other words for it, with bars between them. A bare amount is read as the first.
/// </param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class SignedByAttribute(string label, string requirement, params string[] directions) : Attribute
{
    public string Label { get; } = label;

    public string Requirement { get; } = requirement;

    public IReadOnlyList<string> Directions { get; } = directions;
}
