using System.Text.Json.Serialization;

namespace HeatGraph.Docx;

/// <summary>A formula that Word shows and edits as one of its own.</summary>
public sealed record Equation(MathNode Root);

[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(MathText), "text")]
[JsonDerivedType(typeof(MathName), "name")]
[JsonDerivedType(typeof(MathFraction), "fraction")]
[JsonDerivedType(typeof(MathPower), "power")]
[JsonDerivedType(typeof(MathBrackets), "brackets")]
[JsonDerivedType(typeof(MathRow), "row")]
public abstract record MathNode
{
    private protected MathNode()
    {
    }
}

/// <summary>Figures and operators, set upright.</summary>
public sealed record MathText(string Text) : MathNode;

/// <summary>A variable, set in italics.</summary>
public sealed record MathName(string Name, string? Subscript = null) : MathNode;

public sealed record MathFraction(MathNode Numerator, MathNode Denominator) : MathNode;

public sealed record MathPower(MathNode Base, MathNode Exponent) : MathNode;

public sealed record MathBrackets(MathNode Inner) : MathNode;

public sealed record MathRow(IReadOnlyList<MathNode> Items) : MathNode;
