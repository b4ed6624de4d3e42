using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Import.Yaml;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>Describes the network file's keys, for editors and for readers.</summary>
public static class NetworkFileSchema
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>The JSON Schema. It knows keys and kinds of value; the import checks much more.</summary>
    public static string AsJsonSchema()
    {
        var schema = new JsonObject
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = "HeatGraph network file",
            ["allOf"] = new JsonArray(Of(typeof(FileEntry))),
            ["definitions"] = new JsonObject(Blocks().Select(block => KeyValuePair.Create(NameOf(block), (JsonNode?)Definition(block)))),
        };
        schema["definitions"]![NameOf(typeof(FileEntry))]!["properties"]!["$schema"] = new JsonObject { ["type"] = "string" };
        return schema.ToJsonString(Readable) + "\n";
    }

    /// <summary>The reference page: a section for each block, with a row for each key.</summary>
    public static string AsMarkdown()
    {
        var text = new StringBuilder("""
            # Network file: every key

            [Tariff files](tariff-files.md) explains the format, and the [cookbook](cookbook.md) has an example of each form.
            A list of one item may be written without its brackets. `a: b` under Value stands for a block of such pairs.

            This page and `schema/network-file.schema.json` are generated from the reader: `HEATGRAPH_UPDATE=true dotnet test`.

            """);
        foreach (var block in Blocks())
        {
            var keys = EntryKey.Of(block).Where(key => block != typeof(VersionEntry) || key.Property.DeclaringType == block);
            text.Append($"\n## {NameOf(block)}\n\n");
            text.Append(block == typeof(VersionEntry) ? "Every key of a [component](#component) from `from` on, and:\n\n" : "");
            text.Append("| Key | Value | Meaning |\n|---|---|---|\n");
            text.AppendJoin("", keys.Select(key =>
                $"| `{key.Name}`{(key.IsNeeded ? " **needed**" : "")} | {Describe(key.Type)} | {key.Description}"
                + $"{(key.IsShorthand && key.Property.DeclaringType == block ? " It may stand alone for the block." : "")} |\n"));
        }

        return text.ToString();
    }

    private static List<Type> Blocks()
    {
        List<Type> blocks = [];
        Collect(typeof(FileEntry));
        return blocks;

        void Collect(Type type)
        {
            type = EntryKey.ItemOf(type) ?? EntryKey.PairOf(type)?.Value ?? type;
            if (type.IsAssignableTo(typeof(Entry)) && !blocks.Contains(type))
            {
                blocks.Add(type);
                Array.ForEach(EntryKey.Of(type), key => Collect(key.Type));
            }
        }
    }

    private static JsonObject Definition(Type block)
    {
        var keys = EntryKey.Of(block);
        var definition = new JsonObject
        {
            ["type"] = "object",
            ["additionalProperties"] = false,
            ["required"] = Strings(keys.Where(key => key.IsNeeded).Select(key => key.Name)),
            ["properties"] = new JsonObject(keys.Select(key =>
            {
                // In this draft a reference must stand alone.
                var value = Of(key.Type) is var own && own.ContainsKey("$ref") ? new JsonObject { ["allOf"] = new JsonArray(own) } : own;
                value.Insert(0, "description", key.Description);
                return KeyValuePair.Create(key.Name, (JsonNode?)value);
            })),
        };
        return Array.Find(keys, key => key.IsShorthand) is { } shorthand ? AnyOf(definition, Of(shorthand.Type)) : definition;
    }

    private static JsonObject Of(Type type)
    {
        if (Scalars.KindOf(type) is { } kind)
        {
            return kind.Choices.Count > 0 ? new() { ["enum"] = Strings(kind.Choices) } : new() { ["type"] = Strings(kind.JsonTypes) };
        }

        if (EntryKey.ItemOf(type) is { } item)
        {
            return AnyOf(new() { ["type"] = "array", ["items"] = Of(item) }, Of(item));
        }

        return EntryKey.PairOf(type) is { } pair
            ? new() { ["type"] = "object", ["additionalProperties"] = Of(pair.Value) }
            : new() { ["$ref"] = $"#/definitions/{NameOf(type)}" };
    }

    private static string Describe(Type type)
    {
        if (Scalars.KindOf(type) is { } kind)
        {
            return kind.Name;
        }

        if (EntryKey.ItemOf(type) is { } item)
        {
            return $"list of {Describe(item)}";
        }

        return EntryKey.PairOf(type) is { } pair
            ? $"{Describe(pair.Key)}: {Describe(pair.Value)}"
            : $"[{NameOf(type)}](#{NameOf(type).ToLowerInvariant()})";
    }

    private static string NameOf(Type block) => block.Name[..^nameof(Entry).Length];

    private static JsonObject AnyOf(JsonObject first, JsonObject second) => new() { ["anyOf"] = new JsonArray(first, second) };

    private static JsonArray Strings(IEnumerable<string> texts) => [.. texts.Select(text => JsonValue.Create(text))];
}
