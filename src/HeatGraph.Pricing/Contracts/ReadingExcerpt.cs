using System.Collections;

namespace HeatGraph.Pricing.Contracts;

/// <summary>The readings of a meter that has very many. Those of a few days are at hand, and any other use fetches them all.</summary>
public sealed class ReadingExcerpt(IReadOnlyList<Reading> atHand, Func<IReadOnlyList<Reading>> fetchAll) : IReadOnlyList<Reading>
{
    private readonly Lazy<IReadOnlyList<Reading>> all = new(fetchAll);

    public int Count => all.Value.Count;

    public Reading this[int index] => all.Value[index];

    /// <summary>The days whose counters a breakdown of the period is likely to ask a meter for: its edges, and the ends of months.</summary>
    public static IEnumerable<DateOnly> DaysFor(DateRange period, Contract contract, Meter meter) =>
        contract.Validity.Intersect(period)?.Intersect(meter.Service) is { } served
            ? served.ByMonth().Select(month => month.To).Prepend(served.From.AddDays(-1))
            : [];

    public IEnumerator<Reading> GetEnumerator() => all.Value.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal Reading? AtHandOn(DateOnly day) => atHand.FirstOrDefault(reading => reading.On == day);
}
