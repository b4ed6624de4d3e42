using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Formulas;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Storage.Formats;

namespace HeatGraph.Storage;

/// <summary>
/// How pricing types read as JSON. Their property names are part of the <see cref="StoredFormat"/>: an unknown one is an error,
/// so that a rename without an upgrade does not silently drop data.
/// </summary>
public static class StoredJson
{
    /// <summary>A document's data holds its formulas as trees, which nest far deeper than the default allows.</summary>
    internal const int MaxDepth = 512;

    internal static readonly JsonSerializerOptions Options = new()
    {
        MaxDepth = MaxDepth,
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { DropComputedProperties, NameWindows } },
        Converters =
        {
            new JsonStringEnumConverter(JsonNamingPolicy.CamelCase),
            new AsText<Formula>(Formula.FromStored),
            new AsText<PriceUnit>(text => PriceUnit.TryParse(text)!),
            new AsText<MonthDay>(text => MonthDay.TryParse(text)!.Value),
            new AsText<IndexPeriod>(IndexPeriod.Parse),
        },
    };

    /// <summary>The bare JSON, to show or to compare. What is to be read again is written by <see cref="StoredFormat.Write"/>.</summary>
    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Options);

    /// <summary>Reads a value of this or any earlier format.</summary>
    public static T Read<T>(string json) => StoredFormat.Current.Read<T>(json);

    private static void DropComputedProperties(JsonTypeInfo type)
    {
        if (type.Kind == JsonTypeInfoKind.Object && type.Type.Assembly == typeof(PriceBook).Assembly)
        {
            foreach (var computed in type.Properties.Where(property => property.Set is null).ToList())
            {
                type.Properties.Remove(computed);
            }
        }
    }

    private static void NameWindows(JsonTypeInfo type)
    {
        if (type.Type == typeof(Window))
        {
            type.PolymorphismOptions = new()
            {
                TypeDiscriminatorPropertyName = "kind",
                DerivedTypes =
                {
                    new(typeof(MeanOfMonths), "meanOfMonths"),
                    new(typeof(MeanOfYear), "meanOfYear"),
                    new(typeof(ValueOfMonth), "valueOfMonth"),
                    new(typeof(ValueInForce), "valueInForce"),
                },
            };
        }
    }

    private sealed class AsText<T>(Func<string, T> parse) : JsonConverter<T>
        where T : notnull
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => parse(reader.GetString()!);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteStringValue(value.ToString());
    }
}
