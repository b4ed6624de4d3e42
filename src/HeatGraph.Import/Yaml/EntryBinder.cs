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
        var entry = (T?)Bind(root, typeof(T), new Message("SUBJECT_FILE"));
        RefuseAmbiguousNumbers();
        return entry;
    }

    private object? Bind(Node node, Type type, Message subject)
    {
        if (scalarKindOf(type) is { } kind)
        {
            return node is ScalarNode { Text: not null } scalar
                ? Scalar(scalar, kind)
                : Refuse(node, new Message("YAML_VALUE_EXPECTED", new { subject, expected = kind.Expected }));
        }

        if (EntryKey.ItemOf(type) is { } itemType)
        {
            return List(node is ListNode list ? list.Items : [node], type, itemType, subject);
        }

        if (EntryKey.PairOf(type) is { } pair)
        {
            return node is MapNode map
                ? Dictionary(map, type, pair.Key, pair.Value)
                : Refuse(node, new Message("YAML_PAIRS_EXPECTED", new { subject }));
        }

        var keys = EntryKey.Of(type);
        if (node is MapNode block)
        {
            return Entry(block, type, keys);
        }

        return Array.Find(keys, key => key.IsShorthand) is { } shorthand
            ? Entry(new(node.Place, [(new(node.Place, shorthand.Name), node)]), type, keys)
            : Refuse(node, new Message("YAML_BLOCK_EXPECTED", new { subject, example = keys[0].Name }));
    }

    private object? Scalar(ScalarNode node, ScalarKind kind)
    {
        var value = kind.Parse(node.Text!);
        if (value is decimal or Amount)
        {
            numbers.Add((node, TypedNumber.Read(value is Amount { Unit: not null } ? Amount.Split(node.Text!).Number : node.Text!)));
        }

        return value ?? Refuse(node, new Message("YAML_VALUE_UNREADABLE", new { written = Spelling.Shorten(node.Text!), expected = kind.Expected }));
    }

    private IList? List(IReadOnlyList<Node> nodes, Type type, Type itemType, Message subject)
    {
        var list = (IList)Activator.CreateInstance(type)!;
        var eachItem = new Message("SUBJECT_ITEM", new { list = subject });
        foreach (var item in nodes.Select(node => Bind(node, itemType, eachItem)).OfType<object>())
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
            var key = Bind(keyNode, keyType, new Message("SUBJECT_KEY"));
            var value = Bind(valueNode, valueType, ValueOf(keyNode));
            if (key is not null && dictionary.Contains(key))
            {
                Refuse(keyNode, new Message("YAML_KEY_RESPELLED", new { key = keyNode.Text }));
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
                // A key that the block has already cannot be meant.
                var free = keys.Select(known => known.Name).Except(map.Pairs.Select(pair => pair.Key.Text!)).ToList();
                var hint = free.Count > 0 ? Spelling.Hint(keyNode.Text!, free) : new Message("HINT_REMOVE_TAG");
                Refuse(keyNode, new Message("YAML_KEY_UNKNOWN", new { key = Spelling.Shorten(keyNode.Text!), hint }));
                entry.IsDamaged = hasUnknownKey = true;
                continue;
            }

            var value = valueNode is ScalarNode { Text: null }
                ? Refuse(keyNode, new Message("YAML_KEY_EMPTY", new { key = key.Name }))
                : Bind(valueNode, key.Type, ValueOf(keyNode));
            entry.Places[key.Property.Name] = valueNode is ScalarNode ? valueNode.Place : keyNode.Place;
            entry.IsDamaged |= value is null;
            key.Property.SetValue(entry, value);
        }

        foreach (var key in keys.Where(key => key.IsNeeded && !entry.Places.ContainsKey(key.Property.Name) && !hasUnknownKey))
        {
            Refuse(map, new Message("YAML_KEY_MISSING", new { key = key.Name, meaning = key.Meaning }));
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
                var readings = new Message(
                    "YAML_NUMBER_AMBIGUOUS",
                    new { written = node.Text, withPoint = new Ungrouped(number.WithPoint), withComma = new Ungrouped(number.WithComma) });
                refusals.Add(ErrorCode.Ambiguous, readings, node.Place);
            }
        }

        static DecimalSign OwnSign(ScalarNode node) => node.Text!.Contains(',') ? DecimalSign.Comma : DecimalSign.Point;
    }

    private static Message ValueOf(ScalarNode key) => new Message("SUBJECT_VALUE", new { key = Spelling.Shorten(key.Text!) });

    private object? Refuse(Node node, Message message)
    {
        refusals.Add(ErrorCode.Invalid, message, node.Place);
        return null;
    }
}
