namespace HeatGraph.Api;

/// <summary>What one request may ask for. docs/api.md lists these; going beyond one answers LIMIT_EXCEEDED.</summary>
internal static class Limits
{
    public const int Depth = 15;
    public const int Fields = 1000;
    public const int Cost = 500_000;

    /// <summary>The values in an answer, by the same estimate. Plain fields have no cost, and pay only here.</summary>
    public const int Values = 2_000_000;

    /// <summary>From this cost, or this many fields in a new text, an operation of a stranger or a customer waits for their last to end.</summary>
    public static readonly (int Cost, int Fields) Costly = (3000, 150);

    public const int WaitingOperations = 100;

    /// <summary>What the cost analysis takes a list without pages to hold, such as a network's tariffs or a day's prices.</summary>
    public const int AssumedListSize = 3;

    public const int DefaultPageSize = 25;
    public const int PageSize = 100;
    public const int ListItems = 1000;
    public const int BodyBytes = 1 << 20;
    public const int BatchOperations = 20;
    public const int SocketOperations = 100;

    /// <summary>How many a replica remembers. A client sends the text of a forgotten one again.</summary>
    public const int PersistedQueries = 1024;

    /// <summary>For a multipart request of legal or an admin.</summary>
    public const int UploadBytes = 256 << 20;

    /// <summary>The months of all periods in one request together.</summary>
    public const int Months = 6000;

    /// <summary>A list from a caller, refused if it is too long. One that is left out is empty.</summary>
    public static IReadOnlyList<T> Bounded<T>(this IReadOnlyList<T>? list, string field, int most = ListItems)
    {
        if (list?.Count > most)
        {
            var tooLong = new Message("LIST_TOO_LONG", new { field, count = list.Count, most });
            throw new RefusalException(ErrorCode.LimitExceeded, tooLong, new(Field: field));
        }

        return list ?? [];
    }

    public static Message TooLarge(int bytes) => new Message("REQUEST_TOO_LARGE", new { megabytes = bytes >> 20, upload = UploadBytes >> 20 });
}
