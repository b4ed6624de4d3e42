using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace HeatGraph.Storage.Changes;

/// <summary>Finds the parts in which two states of a subject differ, and puts those parts back into a later state.</summary>
internal static class FieldEdits
{
    private static readonly JsonDocumentOptions Deep = new() { MaxDepth = StoredJson.MaxDepth };

    /// <summary>The lists whose items come and go one by one. All else changes as a whole, even terms, which carry on from each other.</summary>
    private static readonly Dictionary<string, ItemKey> Lists = new()
    {
        ["tariffs"] = new("key") { HasParts = true },
        ["components"] = new("key") { HasParts = true },
        ["published"] = new("validity", "tier"),
        ["energyQualities"] = new("year"),
        ["acceptances"] = new("finding"),
        ["series"] = new("baseYear") { HasParts = true },
        ["values"] = new("period"),
        ["means"] = new("period"),
        ["meters"] = new("position") { HasParts = true },
        ["readings"] = new("on"),
        ["instalments"] = new("paidOn", "reference"),
        ["agreedPrices"] = new("component", "validity"),
        ["measurements"] = new("key", "period"),
    };

    /// <summary>A state is null where the subject is not there.</summary>
    public static List<FieldEdit> Between<T>(T? before, T? after)
        where T : class
    {
        if (before is null || after is null)
        {
            return before == after ? [] : [new([], JsonOf(before), JsonOf(after))];
        }

        using var old = JsonSerializer.SerializeToDocument(before, StoredJson.Options);
        using var now = JsonSerializer.SerializeToDocument(after, StoredJson.Options);
        return [.. OfProperties([], old.RootElement, now.RootElement)];
    }

    /// <summary>The state with each edited part as it was before. All else stays as it is now.</summary>
    public static T? Revert<T>(T? current, IReadOnlyList<FieldEdit> edits)
        where T : class
    {
        if (edits is [{ Path: [] } whole])
        {
            return Parse<T>(whole.Before);
        }

        var state = JsonSerializer.SerializeToNode(current, StoredJson.Options)!;
        foreach (var edit in edits.OrderBy(edit => edit.At))
        {
            var parent = edit.Path.SkipLast(1).Aggregate(state, (node, step) => node is JsonArray list ? list[IndexOf(list, step)]! : node[step]!);
            Put(parent, edit.Path[^1], edit.Before is null ? null : JsonNode.Parse(edit.Before, documentOptions: Deep), edit.At);
        }

        return state.Deserialize<T>(StoredJson.Options);
    }

    public static string? JsonOf<T>(T? value) => value is null ? null : StoredJson.Write(value);

    public static T? Parse<T>(string? json) => json is null ? default : JsonSerializer.Deserialize<T>(json, StoredJson.Options);

    private static IEnumerable<FieldEdit> OfProperties(string[] path, JsonElement before, JsonElement after)
    {
        foreach (var name in after.EnumerateObject().Concat(before.EnumerateObject()).Select(property => property.Name).Distinct())
        {
            var (old, now) = (Property(before, name), Property(after, name));
            if (AreSame(old, now))
            {
                continue;
            }

            var ofItems = Lists.TryGetValue(name, out var key) ? OfItems([.. path, name], key, old, now) : null;
            foreach (var edit in ofItems ?? [new([.. path, name], old?.GetRawText(), now?.GetRawText())])
            {
                yield return edit;
            }
        }
    }

    /// <summary>Null if the list can only be told whole, as when its items have changed places.</summary>
    private static List<FieldEdit>? OfItems(string[] path, ItemKey key, JsonElement? before, JsonElement? after)
    {
        if (key.Index(before) is not { } old || key.Index(after) is not { } now)
        {
            return null;
        }

        var kept = old.Keys.Where(now.ContainsKey).ToList();
        if (key.HasParts && !kept.SequenceEqual(now.Keys.Where(old.ContainsKey)))
        {
            return null;
        }

        List<FieldEdit> edits = [];
        foreach (var id in old.Keys.Union(now.Keys))
        {
            var (was, @is) = (Item(old, id), Item(now, id));
            if (AreSame(was, @is))
            {
                continue;
            }

            if (key.HasParts && was is not null && @is is not null)
            {
                edits.AddRange(OfProperties([.. path, id], was.Value, @is.Value));
            }
            else
            {
                edits.Add(new([.. path, id], was?.GetRawText(), @is?.GetRawText()) { At = was is null ? null : old.IndexOf(id) });
            }
        }

        return edits.Count > 0 ? edits : null;
    }

    private static void Put(JsonNode parent, string step, JsonNode? value, int? at)
    {
        if (parent is not JsonArray list)
        {
            parent.AsObject().Remove(step);
            if (value is not null)
            {
                parent[step] = value;
            }

            return;
        }

        if (IndexOf(list, step) is var index and >= 0)
        {
            list.RemoveAt(index);
        }

        if (value is not null)
        {
            list.Insert(Math.Min(at ?? list.Count, list.Count), value);
        }
    }

    private static int IndexOf(JsonArray list, string id)
    {
        var key = Lists[list.GetPropertyName()];
        return list.Select(item => key.Of(item!)).ToList().IndexOf(id);
    }

    private static JsonElement? Property(JsonElement owner, string name) => owner.TryGetProperty(name, out var found) ? found : null;

    private static JsonElement? Item(OrderedDictionary<string, JsonElement> items, string id) => items.TryGetValue(id, out var found) ? found : null;

    /// <summary>By their text, since 4.1 and 4.10 print differently.</summary>
    private static bool AreSame(JsonElement? a, JsonElement? b) =>
        a is { } first && b is { } second && JsonMarshal.GetRawUtf8Value(first).SequenceEqual(JsonMarshal.GetRawUtf8Value(second));

    /// <summary>The properties that tell the items of a list apart. A range of days counts by its first.</summary>
    private sealed class ItemKey(params string[] properties)
    {
        /// <summary>Whether the parts of an item change apart from each other.</summary>
        public bool HasParts { get; init; }

        public string Of(JsonNode item) =>
            string.Join(' ', properties.Select(name => item[name] is JsonObject range ? range["from"] : item[name]).OfType<JsonNode>());

        /// <summary>Null unless it is a list in which each item has a key of its own.</summary>
        public OrderedDictionary<string, JsonElement>? Index(JsonElement? list)
        {
            OrderedDictionary<string, JsonElement> items = [];
            var hasKeys = list is { ValueKind: JsonValueKind.Array } array
                && array.EnumerateArray().All(item => item.ValueKind == JsonValueKind.Object && items.TryAdd(Of(JsonObject.Create(item)!), item));
            return hasKeys ? items : null;
        }
    }
}
