using System.Text.Json;
using System.Text.Json.Serialization;

namespace HeatGraph.Storage.Changes;

/// <summary>One part of a network, index, customer, contract or weather series, as it was before a change and as it was after it.</summary>
/// <param name="Path">Names of properties and keys of items, such as meters, 1, readings, 2026-01-31. Empty for the whole subject.</param>
/// <param name="Before">JSON; null if the part was not there.</param>
/// <param name="After">JSON; null if the part was taken away.</param>
public sealed record FieldEdit(
    IReadOnlyList<string> Path,
    [property: JsonConverter(typeof(FieldEdit.AsJson))] string? Before,
    [property: JsonConverter(typeof(FieldEdit.AsJson))] string? After)
{
    /// <summary>Where an item that was taken away stood in its list.</summary>
    public int? At { get; init; }

    /// <summary>The path as one text. A series without a base year has no key in it.</summary>
    [JsonIgnore]
    public string Name => string.Join('/', Path.Where(step => step.Length > 0));

    /// <summary>Whether this is the part at a path, holds it, or lies within it.</summary>
    public bool Touches(IEnumerable<string> path) => Path.Zip(path).All(step => step.First == step.Second);

    /// <summary>Whether a later edit of the same subject would lose its ground if this one were taken back.</summary>
    internal bool Underlies(FieldEdit later)
    {
        // Published prices are kept in their component's unit, and values by their series' frequency.
        var reach = Path is [_, _, .., "unit" or "frequency"] ? Path.SkipLast(1) : Path;

        // A network file states all tariffs at once, and only as a whole was it checked.
        return later.Touches(reach) || (DefinesTariffs && later.DefinesTariffs);
    }

    private bool DefinesTariffs => Path is ["tariffs", ..] and not [_, _, "components", _, "published", ..];

    private sealed class AsJson : JsonConverter<string>
    {
        public override string Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonElement.ParseValue(ref reader).GetRawText();

        public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
            writer.WriteRawValue(value, skipInputValidation: true);
    }
}
