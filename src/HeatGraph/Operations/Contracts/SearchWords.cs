namespace HeatGraph.Operations.Contracts;

internal static class SearchWords
{
    /// <summary>Each word is one more pass over a table.</summary>
    public const int Most = 12;

    public static IReadOnlyList<string> Of(string? text)
    {
        var words = new Search(text).Words;
        if (words.Count > Most)
        {
            throw new RefusalException(ErrorCode.LimitExceeded, new Message("SEARCH_TOO_LONG", new { most = Most }), new(Field: "text"));
        }

        return words;
    }
}
