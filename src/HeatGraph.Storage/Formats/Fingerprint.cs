using System.Collections;
using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace HeatGraph.Storage.Formats;

/// <summary>
/// Tells whether a repeat under an idempotency key is the same request, though its input may have gained fields since.
/// A fingerprint is the format, a colon, and a hash of the fields that are set, in the order of their names.
/// </summary>
internal static class Fingerprint
{
    private static readonly JsonSerializerOptions OnlySetFields = new(StoredJson.Options)
    {
        TypeInfoResolver = StoredJson.Options.TypeInfoResolver!.WithAddedModifier(SortAndDropDefaults),
    };

    private static readonly Lazy<Dictionary<string, string[]>> FieldsInFormat1 = new(ReadFieldsInFormat1);

    public static string Of(Change change) => $"{StoredFormat.Current.Version}:{HashOf(change, SetFieldsOf(change))}";

    /// <exception cref="Pricing.RefusalException">If a newer version made the fingerprint.</exception>
    public static bool Matches(string fingerprint, Change change)
    {
        if (fingerprint.Split(':') is not [var format, var hash])
        {
            return fingerprint == HashOf(change, InFormat1(change));
        }

        StoredFormat.Current.RefuseIfNewer(int.Parse(format, CultureInfo.InvariantCulture));
        return hash == HashOf(change, SetFieldsOf(change));
    }

    private static string HashOf(Change change, JsonNode? request) => Hash.Of($"{change.Action} {change.Subject} {StoredJson.Write(request)}");

    private static JsonNode? SetFieldsOf(Change change) => JsonSerializer.SerializeToNode(change.Request, OnlySetFields);

    private static void SortAndDropDefaults(JsonTypeInfo type)
    {
        foreach (var (order, property) in type.Properties.OrderBy(property => property.Name, StringComparer.Ordinal).Index())
        {
            var unset = DefaultOf(property);
            property.Order = order;

            // Where a list may be null, an empty one says something: that there are none.
            property.ShouldSerialize = (_, value) => value switch
            {
                IEnumerable list and not string when !property.IsGetNullable => list.Cast<object>().Any(),
                _ => value is not null && !value.Equals(unset),
            };
        }
    }

    private static object? DefaultOf(JsonPropertyInfo property)
    {
        if (property.AttributeProvider?.GetCustomAttributes(typeof(DefaultValueAttribute), inherit: true) is [DefaultValueAttribute declared])
        {
            return declared.Value;
        }

        return property.PropertyType.IsValueType && !property.IsGetNullable ? RuntimeHelpers.GetUninitializedObject(property.PropertyType) : null;
    }

    /// <summary>Format 1 hashed all of a request's fields in the order of their declaration, so the request is put back into that shape.</summary>
    private static JsonNode? InFormat1(Change change)
    {
        var known = FieldsInFormat1.Value.GetValueOrDefault(change.Action, []);
        return Reshape(JsonSerializer.SerializeToNode(change.Request, StoredJson.Options), SetFieldsOf(change), prefix: "");

        JsonNode? Reshape(JsonNode? all, JsonNode? set, string prefix)
        {
            if (all is JsonArray items)
            {
                return new JsonArray([.. items.Select((item, i) => Reshape(item, set?[i], prefix))]);
            }

            if (all is not JsonObject fields)
            {
                return all?.DeepClone();
            }

            // A newer field that is set stays in, and so makes this another request.
            return new JsonObject(
                from field in fields
                let position = Array.IndexOf(known, prefix + field.Key)
                where position >= 0 || set?[field.Key] is not null
                orderby position
                select KeyValuePair.Create(field.Key, Reshape(field.Value, set?[field.Key], $"{prefix}{field.Key}.")));
        }
    }

    private static Dictionary<string, string[]> ReadFieldsInFormat1()
    {
        using var file = new StreamReader(typeof(Fingerprint).Assembly.GetManifestResourceStream("format-1-requests.txt")!);
        return file.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Where(line => !line.StartsWith('#'))
            .Select(line => line.Split(' '))
            .ToDictionary(words => words[0], words => words[1..]);
    }
}
