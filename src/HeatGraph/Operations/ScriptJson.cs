using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Operations;

/// <summary>JSON for scripts, spelt as the API spells it: decimals are strings, and enum values are UPPER_CASE.</summary>
internal static class ScriptJson
{
    private static readonly Dictionary<Language, JsonSerializerOptions> ByLanguage =
        Enum.GetValues<Language>().ToDictionary(language => language, language => OptionsFor(new(language)));

    /// <summary>Only staff read this JSON, so its messages have their remedies.</summary>
    public static JsonSerializerOptions For(Language language) => ByLanguage[language];

    private static JsonSerializerOptions OptionsFor(Reader reader) => new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        WriteIndented = true,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { type => Word(type, reader) } },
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

    private static void Word(JsonTypeInfo type, Reader reader)
    {
        foreach (var property in type.Properties.ToList())
        {
            var member = property.AttributeProvider as MemberInfo;
            if (Explanations.IsMainMessage(member))
            {
                Add(type, "messageCode", owner => Explanations.TextOf(owner)?.Code);
                Add(type, "parameters", owner => Explanations.ParametersOf(Explanations.TextOf(owner), reader));
            }

            if (Explanations.IsMessage(member))
            {
                type.Properties.Remove(property);
            }
            else if (Explanations.WordingOf(member) is { } word)
            {
                property.Get = owner => word(owner, reader);
            }
        }
    }

    private static void Add<T>(JsonTypeInfo type, string name, Func<object, T> read)
    {
        var property = type.CreateJsonPropertyInfo(typeof(T), name);
        property.Get = owner => read(owner);
        type.Properties.Add(property);
    }

    private sealed class WrittenAs<T>(Func<T, object> shape) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, shape(value), options);
    }
}
