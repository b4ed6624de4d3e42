using System.Buffers.Text;
using System.Text.Json;

namespace HeatGraph.Operations.Lists;

/// <summary>An item's sort key, as text that a client hands back.</summary>
internal static class Cursor
{
    public static string Of<TKey>(TKey key) => Base64Url.EncodeToString(JsonSerializer.SerializeToUtf8Bytes(key));

    public static TKey Read<TKey>(string cursor)
    {
        try
        {
            var json = Base64Url.DecodeFromChars(cursor);

            // No stored key has a NUL, and PostgreSQL refuses to compare with one.
            if (json.AsSpan().IndexOf("\\u0000"u8) < 0 && JsonSerializer.Deserialize<TKey>(json, JsonSerializerOptions.Strict) is { } key)
            {
                return key;
            }
        }
        catch (Exception failure) when (failure is FormatException or JsonException)
        {
            // Refused below, like any other text that is no cursor.
        }

        throw new RefusalException(ErrorCode.Invalid, new Message("CURSOR_INVALID"));
    }
}
