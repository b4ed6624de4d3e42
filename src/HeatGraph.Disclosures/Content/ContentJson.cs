using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;

namespace HeatGraph.Disclosures.Content;

/// <summary>A content model as the archive keeps it: under the names of its tags, with each text as plain text.</summary>
internal static class ContentJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        Converters = { new PhraseConverter() },

        // A formula may nest 32 deep, with several nodes to each level.
        MaxDepth = 512,
    };

    public static byte[] Of(object content) => JsonSerializer.SerializeToUtf8Bytes(content, content.GetType(), Options);

    private sealed class PhraseConverter : JsonConverter<Phrase>
    {
        public override Phrase? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetString();

        public override void Write(Utf8JsonWriter writer, Phrase value, JsonSerializerOptions options) => writer.WriteStringValue(value.ToString());
    }
}
