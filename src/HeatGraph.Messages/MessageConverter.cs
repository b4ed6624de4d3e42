using System.Text.Json;
using System.Text.Json.Serialization;

namespace HeatGraph.Messages;

/// <summary>Stores a message so that it can be worded later, in either language. Its parameters lose their types, not their wordings.</summary>
internal sealed class MessageConverter : JsonConverter<Message>
{
    public override Message Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var stored = JsonSerializer.Deserialize<Stored>(ref reader, JsonSerializerOptions.Web)!;
        return new(stored.Code, stored.Parameters.ToDictionary(pair => pair.Key, IParameter (pair) => pair.Value));
    }

    public override void Write(Utf8JsonWriter writer, Message value, JsonSerializerOptions options)
    {
        var parameters = value.Parameters.ToDictionary(pair => pair.Key, pair => InBothLanguages(pair.Value));
        JsonSerializer.Serialize(writer, new Stored(value.Code, parameters), JsonSerializerOptions.Web);
    }

    private static Worded InBothLanguages(IParameter parameter) =>
        new(parameter.Value, parameter.For(new(Language.English)), parameter.For(new(Language.German)));

    private sealed record Stored(string Code, Dictionary<string, Worded> Parameters);
}
