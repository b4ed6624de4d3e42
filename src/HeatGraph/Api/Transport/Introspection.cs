using HotChocolate.Execution.Processing;

namespace HeatGraph.Api.Transport;

/// <summary>What an operation asks about the schema. The cost analysis takes those long lists for short ones, so they are counted here.</summary>
internal static class Introspection
{
    /// <summary>A fragment's fields come as often as it is used. They are found lazily, since that may be very often.</summary>
    public static IEnumerable<Selection> FieldsOf(Operation operation)
    {
        IEnumerable<Selection> fields = [];
        foreach (var root in operation.RootSelectionSet.Selections)
        {
            if (root is { Field.IsIntrospectionField: true, IsLeaf: false })
            {
                fields = fields.Concat(AndBelow(root));
            }
        }

        return fields;
    }

    private static IEnumerable<Selection> AndBelow(Selection field) => field.Type.NamedType() is ObjectType type
        ? field.GetSelectionSet(type).Selections.ToArray().SelectMany(AndBelow).Prepend(field)
        : [field];
}
