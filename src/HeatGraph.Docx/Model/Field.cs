namespace HeatGraph.Docx.Model;

/// <summary>A place in the model: the root, a property, or the item of a list.</summary>
internal sealed class Field
{
    public required string Name { get; init; }

    /// <summary>The dotted path from the root. An item shares that of its list.</summary>
    public required string Tag { get; init; }

    public required TagKind Kind { get; init; }

    public string Description { get; init; } = "";

    public Message? DescriptionText { get; init; }

    public string? Requirement { get; init; }

    public SignedByAttribute? SignedBy { get; init; }

    /// <summary>Takes the value from the record that owns it.</summary>
    public Func<object, object?> Read { get; init; } = owner => owner;

    public Field[] Members { get; init; } = [];

    /// <summary>The fields beside it whose values it contains.</summary>
    public Field[] Includes { get; set; } = [];

    public Field? Item { get; init; }

    /// <summary>Whether this field or one beneath it is mandatory. The search for omissions skips the others.</summary>
    public bool LeadsToMandatory { get; init; }

    public static bool HasValue(object? value) => value switch
    {
        null => false,
        bool condition => condition,
        string text => text.Length > 0,
        Phrase phrase => phrase.Spans.Any(span => !string.IsNullOrEmpty(span.Text)),
        BarChart chart => chart.Bars.Count > 0,
        IReadOnlyList<object?> list => list.Count > 0,
        _ => true,
    };

    public Field? Member(string name) => Members.FirstOrDefault(member => member.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public IEnumerable<Field> Descendants() => (Item ?? this).Members.SelectMany(member => member.Descendants().Prepend(member));
}
