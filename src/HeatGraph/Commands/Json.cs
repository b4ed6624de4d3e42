using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Commands;

/// <summary>JSON for scripts, spelt as the API spells it: decimals are strings, and enum values are UPPER_CASE.</summary>
internal static class Json
{
    public static JsonSerializerOptions Options { get; } = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        WriteIndented = true,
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

    private sealed class WrittenAs<T>(Func<T, object> shape) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, shape(value), options);
    }
}
