namespace HeatGraph.Api;

/// <summary>What one request may ask for. docs/api.md lists these; going beyond one answers LIMIT_EXCEEDED.</summary>
internal static class Limits
{
    public const int Depth = 15;
    public const int Fields = 1000;
    public const int Cost = 500_000;

    /// <summary>What the cost analysis takes a list without pages to hold, such as a network's tariffs or a day's prices.</summary>
    public const int AssumedListSize = 3;

    public const int DefaultPageSize = 25;
    public const int PageSize = 100;
    public const int ListItems = 1000;
    public const int BodyBytes = 1 << 20;

    /// <summary>For a multipart request of legal or an admin.</summary>
    public const int UploadBytes = 256 << 20;

    /// <summary>The months of all periods in one request together.</summary>
    public const int Months = 6000;

    /// <summary>A list from a caller, refused if it is too long. One that is left out is empty.</summary>
    public static IReadOnlyList<T> Bounded<T>(this IReadOnlyList<T>? list, string field, int most = ListItems) => list?.Count > most
        ? throw new RefusalException(ErrorCode.LimitExceeded, $"{field} has {list.Count} items. Send {most} at most.", new(Field: field))
        : list ?? [];
}

/// <summary>The cost of a request that its text does not show: how long its periods are. It is counted as they are calculated.</summary>
public sealed class Budget
{
    private int spent;

    /// <summary>A period from a caller, checked and paid for.</summary>
    public DateRange Spend(DateOnly from, DateOnly to)
    {
        var period = DateRange.Checked(from, to);
        Spend(((to.Year - from.Year) * 12) + to.Month - from.Month + 1);
        return period;
    }

    public void Spend(int months)
    {
        if (Interlocked.Add(ref spent, months) > Limits.Months)
        {
            throw new RefusalException(
                ErrorCode.LimitExceeded,
                $"This request calculates more than {Limits.Months} months in all. Ask for shorter periods or smaller pages.");
        }
    }
}
