using System.Text.Json;

namespace HeatGraph.Import.Yaml;

/// <summary>A kind of single value in a file: how it is read, written and described.</summary>
/// <param name="Name">Its name in the reference.</param>
/// <param name="Expected">What to write, for a message.</param>
/// <param name="Parse">Null for text that is not of this kind.</param>
/// <param name="JsonTypes">The JSON types that it may appear as.</param>
internal sealed record ScalarKind(string Name, Message Expected, Func<string, object?> Parse, params string[] JsonTypes)
{
    public Func<object, string> Format { get; init; } = value => value.ToString()!;

    public IReadOnlyList<string> Choices { get; init; } = [];

    public static ScalarKind OfEnum(Type type)
    {
        var values = Enum.GetValues(type).Cast<object>().ToDictionary(WordFor, StringComparer.OrdinalIgnoreCase);
        var expected = new Message("EXPECTED_CHOICE", new { choices = values.Keys });
        return new(string.Join(", ", values.Keys), expected, values.GetValueOrDefault, "string")
        {
            Format = WordFor,
            Choices = [.. values.Keys],
        };
    }

    public static string WordFor(object enumValue) => JsonNamingPolicy.CamelCase.ConvertName(enumValue.ToString()!);
}
