using System.Collections;
using HeatGraph.Import.Text;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Yaml;

/// <summary>Fills entries from nodes. It reports every unknown key and unreadable value, and carries on.</summary>
internal sealed class EntryBinder(Func<Type, ScalarKind?> scalarKindOf, Refusals refusals)
{
    private readonly List<(ScalarNode Node, TypedNumber Number)> numbers = [];

    public T? Bind<T>(Node root)
        where T : Entry
    {
        var entry = (T?)Bind(root, typeof(T), "The file");
        RefuseAmbiguousNumbers();
        return entry;
    }

    private object? Bind(Node node, Type type, string name)
    {
        if (scalarKindOf(type) is { } kind)
        {
            return node is ScalarNode { Text: not null } scalar
                ? Scalar(scalar, type, kind)
                : Refuse(node, $"{name} needs one value: {kind.Expected}.");
        }

        if (EntryKey.ItemOf(type) is { } itemType)
        {
            return List(node is ListNode list ? list.Items : [node], type, itemType, name);
        }

        if (EntryKey.PairOf(type) is { } pair)
        {
            return node is MapNode map
                ? Dictionary(map, type, pair.Key, pair.Value)
                : Refuse(node, $"{name} needs 'key: value' pairs, without dashes.");
        }

        var keys = EntryKey.Of(type);
        if (node is MapNode block)
        {
            return Entry(block, type, keys);
        }

        return Array.Find(keys, key => key.IsShorthand) is { } shorthand
            ? Entry(new(node.Place, [(new(node.Place, shorthand.Name), node)]), type, keys)
            : Refuse(node, $"{name} needs 'key: value' pairs, such as '{keys[0].Name}: …'.");
    }

    private object? Scalar(ScalarNode node, Type type, ScalarKind kind)
    {
        var value = kind.Parse(node.Text!);
        if (value is not null && type == typeof(decimal))
        {
            numbers.Add((node, TypedNumber.Read(node.Text!)));
        }

        return value ?? Refuse(node, $"'{Spelling.Shorten(node.Text!)}' cannot be read here. Write {kind.Expected}.");
    }

    private IList? List(IReadOnlyList<Node> nodes, Type type, Type itemType, string name)
    {
        var list = (IList)Activator.CreateInstance(type)!;
        foreach (var item in nodes.Select(node => Bind(node, itemType, $"Each item of {name}")).OfType<object>())
        {
            list.Add(item);
        }

        // Blocks that could be read are still worth checking; half a list of values is not.
        return list.Count == nodes.Count || (list.Count > 0 && itemType.IsAssignableTo(typeof(Entry))) ? list : null;
    }

    private IDictionary Dictionary(MapNode map, Type type, Type keyType, Type valueType)
    {
        var dictionary = (IDictionary)Activator.CreateInstance(type)!;
        foreach (var (keyNode, valueNode) in map.Pairs)
        {
            var (key, value) = (Bind(keyNode, keyType, "A key"), Bind(valueNode, valueType, $"'{Spelling.Shorten(keyNode.Text!)}'"));
            if (key is not null && dictionary.Contains(key))
            {
                Refuse(keyNode, $"'{keyNode.Text}' is another spelling of a key above. Give it once.");
            }
            else if (key is not null && value is not null)
            {
                dictionary[key] = value;
                (value as Entry)?.Place = keyNode.Place;
            }
        }

        return dictionary;
    }

    private Entry Entry(MapNode map, Type type, EntryKey[] keys)
    {
        var entry = (Entry)Activator.CreateInstance(type)!;
        entry.Place = map.Place;
        var hasUnknownKey = false;
        foreach (var (keyNode, valueNode) in map.Pairs.Where(pair => pair.Key.Text != "$schema"))
        {
            if (Array.Find(keys, known => known.Name == keyNode.Text) is not { } key)
            {
                Refuse(
                    keyNode,
                    $"'{Spelling.Shorten(keyNode.Text!)}' is not a key here. {Spelling.Suggest(keyNode.Text!, keys.Select(known => known.Name))}");
                entry.IsDamaged = hasUnknownKey = true;
                continue;
            }

            var value = valueNode is ScalarNode { Text: null }
                ? Refuse(keyNode, $"'{key.Name}' has no value. Give one, or remove the key.")
                : Bind(valueNode, key.Type, $"'{key.Name}'");
            entry.Places[key.Property.Name] = valueNode is ScalarNode ? valueNode.Place : keyNode.Place;
            entry.IsDamaged |= value is null;
            key.Property.SetValue(entry, value);
        }

        foreach (var key in keys.Where(key => key.IsNeeded && !entry.Places.ContainsKey(key.Property.Name) && !hasUnknownKey))
        {
            Refuse(map, $"'{key.Name}' is missing. Add it: {char.ToLowerInvariant(key.Description[0])}{key.Description[1..]}");
            entry.IsDamaged = true;
        }

        return entry;
    }

    /// <summary>20.365 is read with a decimal point, unless the file's other numbers show that its writer uses commas; and the reverse.</summary>
    private void RefuseAmbiguousNumbers()
    {
        var signs = numbers.Select(entry => entry.Number.Proves ?? (entry.Number.IsAmbiguous ? OwnSign(entry.Node) : null)).ToHashSet();
        foreach (var (node, number) in numbers.Where(entry => entry.Number.IsAmbiguous))
        {
            if (signs.Contains(OwnSign(node) == DecimalSign.Point ? DecimalSign.Comma : DecimalSign.Point))
            {
                refusals.Add(
                    ErrorCode.Ambiguous,
                    $"'{node.Text}' can be read as {number.WithPoint} or as {number.WithComma}, because the file has decimal commas and decimal "
                    + "points. Use one decimal sign throughout, and no thousands separator.",
                    node.Place);
            }
        }

        static DecimalSign OwnSign(ScalarNode node) => node.Text!.Contains(',') ? DecimalSign.Comma : DecimalSign.Point;
    }

    private object? Refuse(Node node, string message)
    {
        refusals.Add(ErrorCode.Invalid, message, node.Place);
        return null;
    }
}
