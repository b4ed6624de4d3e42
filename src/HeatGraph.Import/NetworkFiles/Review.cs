using HeatGraph.Import.Yaml;
using HeatGraph.Pricing;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>The things that a file lists, each under a key that it may use once.</summary>
internal enum Listed
{
    Index,
    Series,
    Tariff,
    Component,
    Tier,
    Surcharge,
    Year,
    Category,
}

/// <summary>Notes what is wrong with entries that could be read. Reading goes on, so that every problem is reported at once.</summary>
internal static class Review
{
    /// <summary>Rows are compared in pairs, and a version may rest on all before it.</summary>
    private const int MostRowsOrVersions = 200;

    public static void Refuse(this Refusals refusals, Entry entry, string property, Message message) =>
        refusals.Add(ErrorCode.Invalid, message, entry.At(property));

    /// <summary>Whether the entry is as it should be.</summary>
    public static bool Require(this Refusals refusals, bool holds, Entry entry, string property, Message message)
    {
        if (!holds)
        {
            refusals.Refuse(entry, property, message);
        }

        return holds;
    }

    /// <summary>Like <see cref="Require"/>, but silent where a damaged key, already reported, may be what seems to be missing.</summary>
    public static bool Need(this Refusals refusals, bool isThere, Entry entry, Message message) =>
        entry.IsDamaged ? isThere : refusals.Require(isThere, entry, "", message);

    public static void RequireUnique<T>(this Refusals refusals, IEnumerable<T>? entries, Func<T, object?> keyOf, Listed what)
        where T : Entry
    {
        foreach (var same in (entries ?? []).Where(entry => keyOf(entry) is not null).GroupBy(keyOf))
        {
            foreach (var entry in same.Skip(1))
            {
                refusals.Refuse(entry, "", new Message("ENTRY_REPEATED", new { what, key = same.Key, line = same.First().Place.Line }));
            }
        }
    }

    public static bool RequireFewRows(this Refusals refusals, int count, Entry entry) =>
        refusals.RequireFew(count, entry, new Message("TOO_MANY_TIERS", new { count, most = MostRowsOrVersions }));

    public static bool RequireFewVersions(this Refusals refusals, int count, Entry entry) =>
        refusals.RequireFew(count, entry, new Message("TOO_MANY_VERSIONS", new { count, most = MostRowsOrVersions }));

    public static void RequireYear(this Refusals refusals, int? year, Entry entry, string property) =>
        refusals.Require(year is null or (>= 1900 and <= 2099), entry, property, new Message("ENTRY_YEAR_INVALID", new { year }));

    public static void RequirePercent(this Refusals refusals, decimal? percent, Entry entry, string property) =>
        refusals.Require(percent is null or (>= 0 and <= 100), entry, property, new Message("ENTRY_PERCENT_INVALID", new { percent }));

    /// <summary>Maps each entry, and keeps those that could be built. The others have left a problem.</summary>
    public static List<TResult> Each<TEntry, TResult>(this List<TEntry>? entries, Func<TEntry, TResult?> map)
        where TResult : class => [.. (entries ?? []).Select(map).OfType<TResult>()];

    private static bool RequireFew(this Refusals refusals, int count, Entry entry, Message tooMany)
    {
        if (count > MostRowsOrVersions)
        {
            refusals.Add(ErrorCode.LimitExceeded, tooMany, entry.Place);
        }

        return count <= MostRowsOrVersions;
    }
}
