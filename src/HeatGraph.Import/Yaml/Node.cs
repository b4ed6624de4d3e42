using HeatGraph.Pricing;

namespace HeatGraph.Import.Yaml;

/// <summary>A part of a YAML or JSON file, with its place. Scalars stay text, so that 20.00 keeps its decimals.</summary>
internal abstract record Node(Place Place)
{
    /// <summary>How many values it holds when its aliases are written out.</summary>
    public int Size { get; init; } = 1;
}

/// <param name="Text">Null for an empty value.</param>
internal sealed record ScalarNode(Place Place, string? Text) : Node(Place);

internal sealed record ListNode(Place Place, IReadOnlyList<Node> Items) : Node(Place);

internal sealed record MapNode(Place Place, IReadOnlyList<(ScalarNode Key, Node Value)> Pairs) : Node(Place);
