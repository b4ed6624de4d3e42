using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;

namespace HeatGraph.Disclosures.Content;

/// <summary>A document's data as the archive keeps it: its figures, and its content as plain text under the names of its tags.</summary>
internal static class ContentJson
{
    /// <summary>A formula may nest 32 deep, with several nodes to each level.</summary>
    public const int MaxDepth = 512;

    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        Converters = { new PhraseConverter() },
        MaxDepth = MaxDepth,
    };

    public static byte[] Of(Figures figures, object content) =>
        JsonSerializer.SerializeToUtf8Bytes(new { Figures = figures.Values, Content = content }, Options);

    private sealed class PhraseConverter : JsonConverter<Phrase>
    {
        public override Phrase? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetString();

        public override void Write(Utf8JsonWriter writer, Phrase value, JsonSerializerOptions options) => writer.WriteStringValue(value.ToString());
    }
}
