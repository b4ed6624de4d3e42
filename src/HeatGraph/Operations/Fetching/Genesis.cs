using System.Net;
using System.Text;
using System.Text.Json;
using HeatGraph.Import;

namespace HeatGraph.Operations.Fetching;

/// <summary>Destatis' GENESIS service. Most of its errors come with HTTP 200, so the body decides.</summary>
internal sealed class Genesis(WebSource source, string token, TimeSpan pause)
{
    private const int MostTries = 4;

    private enum Status
    {
        Fine = 0,
        Busy = 6,
        NotAuthorised = 15,
        Adjusted = 22,
        NothingNewer = 50,
        NoSuchTable = 90,
        TooLarge = 98,
        NothingMatches = 104,
    }

    /// <summary>A table's values for some years: one file, or one for each part of a table that is too large. Null if nothing matches.</summary>
    /// <param name="parameters">Further ones, as NAME=VALUE joined with an ampersand.</param>
    public async Task<List<InputFile>?> TableAsync(string table, string? parameters, int first, int last, CancellationToken cancellation)
    {
        for (var tries = 1; ; tries++)
        {
            var (http, body) = await source.SendAsync("data/tablefile", request => Ask(request, table, parameters, first, last), cancellation);
            var (status, words, data) = Understand(http, body);
            switch (status)
            {
                case Status.Fine or Status.Adjusted when data is not null:
                    return [new($"{table}_{first}-{last}.{(IsZip(data) ? "zip" : "csv")}", data)];
                case Status.NothingNewer:
                    return [];
                case Status.NothingMatches:
                    return null;
                case Status.TooLarge when first < last:
                    var middle = (first + last) / 2;
                    var earlier = await TableAsync(table, parameters, first, middle, cancellation);
                    var later = await TableAsync(table, parameters, middle + 1, last, cancellation);
                    return earlier is null && later is null ? null : [.. earlier ?? [], .. later ?? []];
                case Status.Busy when tries < MostTries:
                    await Task.Delay(pause * tries, cancellation);
                    break;
                default:
                    throw new RefusalException(ErrorCode.Invalid, Explain(status, table, words));
            }
        }
    }

    private static bool IsZip(byte[] body) => body is [(byte)'P', (byte)'K', ..];

    private static Message Explain(Status status, string table, string words) => status switch
    {
        Status.NotAuthorised => new Message("GENESIS_NOT_AUTHORISED"),
        Status.NoSuchTable => new Message("GENESIS_NO_SUCH_TABLE", new { table }),
        Status.TooLarge => new Message("GENESIS_TOO_LARGE", new { table }),
        Status.Busy => new Message("GENESIS_BUSY"),
        _ => new Message("GENESIS_FAULT", new { code = (int)status, words }),
    };

    private static JsonElement? At(JsonElement? parent, string name) =>
        parent is { ValueKind: JsonValueKind.Object } found && found.TryGetProperty(name, out var child) ? child : null;

    private static JsonElement? JsonIn(string text)
    {
        try
        {
            return JsonElement.Parse(text);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private void Ask(HttpRequestMessage request, string table, string? parameters, int first, int last)
    {
        Dictionary<string, string> form = new()
        {
            ["name"] = table,
            ["startyear"] = $"{first}",
            ["endyear"] = $"{last}",
            ["format"] = "ffcsv",
            ["quality"] = "on",
            ["language"] = "de",
        };
        foreach (var pair in (parameters ?? "").Split('&', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=')))
        {
            form[pair[0]] = pair[1];
        }

        (request.Method, request.Content) = (HttpMethod.Post, new FormUrlEncodedContent(form));
        request.Headers.TryAddWithoutValidation("username", token);
        request.Headers.TryAddWithoutValidation("password", "");
    }

    /// <summary>A reply in JSON repeats the request, token included, so only its table and its words without the token get out of here.</summary>
    private (Status Status, string Words, byte[]? Data) Understand(HttpStatusCode http, byte[] body)
    {
        var text = IsZip(body) ? "PK" : Encoding.UTF8.GetString(body).TrimStart('\uFEFF').TrimStart();
        var reply = text.StartsWith('{') ? JsonIn(text) : null;
        var state = At(reply, "Status") ?? reply;
        if (int.TryParse(At(state, "Code")?.ToString(), out var code))
        {
            var words = Spelling.Shorten((At(state, "Content")?.ToString() ?? "").Replace(token, "…"));
            var table = At(At(reply, "Object"), "Content")?.ToString();
            return ((Status)code, words, string.IsNullOrEmpty(table) ? null : Encoding.UTF8.GetBytes(table));
        }

        if (http == HttpStatusCode.OK && text is not ("" or ['<' or '{', ..]))
        {
            return (Status.Fine, "", body);
        }

        if (http == HttpStatusCode.Unauthorized)
        {
            return (Status.NotAuthorised, "", null);
        }

        throw new RefusalException(ErrorCode.Invalid, new Message("FETCH_NO_TABLE", new { server = "GENESIS", status = (int)http }));
    }
}
