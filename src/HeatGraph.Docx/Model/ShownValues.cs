namespace HeatGraph.Docx.Model;

/// <summary>The indexes of the items that enclose a value, folded into one number. Identity would not do: items may be shared.</summary>
internal readonly record struct Position(ulong Key)
{
    private const ulong Spread = 0x9E37_79B9_7F4A_7C15;

    public static Position Root => default;

    public Position Item(int index) => new(unchecked((Key * Spread) + (ulong)index + 1));
}

/// <summary>The mandatory values that a document has visibly printed.</summary>
internal sealed class ShownValues
{
    private readonly HashSet<(Field, Position)> shown = [];

    /// <summary>Labels in whose place the document says something else.</summary>
    public List<Omission> Contradicted { get; } = [];

    public void Add(Field field, Position position) => shown.Add((field, position));

    public List<Omission> MissingFrom(Field root, object model)
    {
        List<Omission> omissions = [.. Contradicted.DistinctBy(omission => omission.Tag)];
        Search(root, model, Position.Root, requirement: null);
        return omissions;

        void Search(Field field, object? value, Position position, string? requirement)
        {
            if (!Field.HasValue(value))
            {
                return;
            }

            if (field.Item is not null && value is IReadOnlyList<object?> items)
            {
                // A mandatory list is shown only if each of its items is.
                for (var i = 0; i < items.Count; i++)
                {
                    Search(field.Item, items[i], position.Item(i), requirement);
                }

                return;
            }

            if (requirement is not null && !shown.Contains((field, position)) && !omissions.Contains(new Omission(field.Tag, requirement)))
            {
                omissions.Add(new Omission(field.Tag, requirement));
            }

            foreach (var member in field.Members)
            {
                if (member.LeadsToMandatory)
                {
                    Search(member, member.Read(value!), position, member.Requirement);
                }
            }
        }
    }
}
