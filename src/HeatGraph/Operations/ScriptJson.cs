using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Storage;

namespace HeatGraph.Operations;

/// <summary>JSON for scripts, spelt as the API spells it: decimals are strings, and enum values are UPPER_CASE.</summary>
internal static class ScriptJson
{
    public static JsonSerializerOptions Options { get; } = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        WriteIndented = true,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { DropMessages } },
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters =
        {
            new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseUpper),
            new WrittenAs<decimal>(value => value.ToString()),
            new WrittenAs<IndexPeriod>(period => period.ToString()),
            new WrittenAs<PriceUnit>(unit => unit.ToString()),
            new WrittenAs<DateRange>(range => new { range.From, To = range.End }),
        },
    };

    public static void WriteJson(this TextWriter output, object value) => output.WriteLine(JsonSerializer.Serialize(value, Options));

    private static void DropMessages(JsonTypeInfo type)
    {
        foreach (var property in type.Properties.Where(property => Explanations.IsMessage(property.AttributeProvider as MemberInfo)).ToList())
        {
            type.Properties.Remove(property);
        }
    }

    private sealed class WrittenAs<T>(Func<T, object> shape) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, shape(value), options);
    }
}
