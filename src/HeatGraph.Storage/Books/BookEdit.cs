using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Storage.Books;

/// <summary>How many things of one kind a write adds, changes, or finds as they already are.</summary>
/// <param name="Added">Those that are new.</param>
/// <param name="Changed">Those that were stored with other content.</param>
/// <param name="Unchanged">Those that were stored just so.</param>
public sealed record Tally(int Added = 0, int Changed = 0, int Unchanged = 0)
{
    public static Tally operator +(Tally a, Tally b) => new(a.Added + b.Added, a.Changed + b.Changed, a.Unchanged + b.Unchanged);

    internal static Tally Of(bool wasThere, bool isSame) => (wasThere, isSame) switch
    {
        (false, _) => new(Added: 1),
        (true, false) => new(Changed: 1),
        (true, true) => new(Unchanged: 1),
    };

    internal static Tally Sum(IEnumerable<Tally> tallies) => tallies.Aggregate(new Tally(), (sum, tally) => sum + tally);
}

/// <summary>An index value that is added, or revised. The one before it is kept.</summary>
/// <param name="IndexKey">The key of the index.</param>
/// <param name="BaseYear">The base year of the series.</param>
/// <param name="Before">The value that was stored; null if there was none.</param>
/// <param name="After">The value that takes its place, or is added.</param>
public sealed record ValueEdit(string IndexKey, int? BaseYear, IndexValue? Before, IndexValue After);

/// <summary>What a write did to networks and indices.</summary>
public sealed record BookEdit(Tally Networks, Tally Indices, IReadOnlyList<ValueEdit> Values, IReadOnlyList<PriceMove> PriceMoves);

/// <summary>A value of an index as it was once entered.</summary>
/// <param name="Value">The index value as it was entered then.</param>
/// <param name="Status">Whether it could still change.</param>
/// <param name="RecordedAt">When it was entered. From then until the next revision it was the one used.</param>
public sealed record ValueRevision(decimal Value, ValueStatus Status, DateTimeOffset RecordedAt)
{
    /// <summary>When it was withdrawn, which left its period without a value; null if it never was.</summary>
    public DateTimeOffset? WithdrawnAt { get; init; }
}
