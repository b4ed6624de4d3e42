using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Prices;

/// <summary>What keeps a price from being calculated.</summary>
public enum MissingKind
{
    /// <summary>An index lacks values for some periods.</summary>
    IndexValues,

    /// <summary>An index has no series on the base year of the base value, or none that fits the window.</summary>
    IndexSeries,

    /// <summary>A constant has no value for the day.</summary>
    Constant,

    /// <summary>The component has neither a clause nor a fixed price, and none was published for the day.</summary>
    PublishedPrice,

    /// <summary>The formula has no result for these values, as with a division by zero.</summary>
    Result,
}

/// <summary>One reason why a price is unavailable.</summary>
/// <param name="Kind">What sort of thing is missing.</param>
/// <param name="Message">What is missing and how to supply it.</param>
public sealed record MissingInput(MissingKind Kind, string Message)
{
    private MissingInput(MissingKind kind, Message text)
        : this(kind, text.ToString()) => Text = text;

    /// <summary>The message as data.</summary>
    public Message? Text { get; }

    /// <summary>The name in the formula that has no value.</summary>
    public string? Symbol { get; init; }

    /// <summary>The index that lacks something.</summary>
    public PriceIndex? Index { get; init; }

    /// <summary>The base year of the series that is needed.</summary>
    public int? BaseYear { get; init; }

    /// <summary>The periods that have no value.</summary>
    public IReadOnlyList<IndexPeriod> Periods { get; init; } = [];

    /// <summary>Whether the value is not yet published, as opposed to a hole in the series.</summary>
    internal bool IsBeyondLastValue => Kind switch
    {
        MissingKind.IndexSeries => true,
        MissingKind.IndexValues => Index!.SeriesOn(BaseYear) is var series
            && !(Periods[^1].Start <= series?.Horizon)
            && (series?.Means ?? []).All(mean => mean.Period.Range.To < Periods[^1].Start),
        _ => false,
    };

    /// <summary>Each cause once: all that one series lacks stands in one entry, however many prices it holds up.</summary>
    public static IEnumerable<MissingInput> Merged(IEnumerable<MissingInput> missing) => missing.GroupBy(each => each.Cause).Select(same =>
    {
        var first = same.First();
        var periods = same.SelectMany(each => each.Periods).Distinct().OrderBy(period => period.Start);
        return first.Kind == MissingKind.IndexValues ? Values(first.Symbol!, first.Index!, first.BaseYear, [.. periods]) : first;
    });

    /// <summary>Equal for all that one entry would mend.</summary>
    internal object Cause => Kind switch
    {
        MissingKind.IndexValues => (Index!.Key, BaseYear),
        MissingKind.Constant => Symbol!,
        _ => Message,
    };

    internal static MissingInput Values(string symbol, PriceIndex index, int? baseYear, IReadOnlyList<IndexPeriod> periods)
    {
        var text = new Message("INDEX_VALUES_MISSING", new { index = SeriesName(index, baseYear), periods = Runs(periods) });
        return new(MissingKind.IndexValues, text) { Symbol = symbol, Index = index, BaseYear = baseYear, Periods = periods };
    }

    internal static MissingInput Series(string symbol, string key, PriceIndex? index, int? baseYear)
    {
        var text = new Message("INDEX_SERIES_MISSING", new { index = SeriesName(index ?? new(key, key), baseYear), symbol });
        return new(MissingKind.IndexSeries, text) { Symbol = symbol, Index = index, BaseYear = baseYear };
    }

    internal static MissingInput BaseMonths(string symbol, int baseYear) =>
        new(MissingKind.Result, new Message("BASE_MONTHS_MISSING", new { symbol, baseYear })) { Symbol = symbol };

    internal static MissingInput Constant(string symbol, DateOnly day) =>
        new(MissingKind.Constant, new Message("CONSTANT_VALUE_MISSING", new { symbol, day })) { Symbol = symbol };

    internal static MissingInput OtherPrice(PriceComponent component, DateOnly day) =>
        new(MissingKind.Result, new Message("REFERRED_PRICE_MISSING", new { component, day })) { Symbol = component.Key };

    internal static MissingInput Published(PriceComponent component, DateRange period) =>
        new(MissingKind.PublishedPrice, new Message("PUBLISHED_PRICE_MISSING", new { component, period }));

    internal static MissingInput Result(Problem problem) => new(MissingKind.Result, problem.Text!);

    internal static IParameter SeriesName(PriceIndex index, int? baseYear)
    {
        var name = baseYear is null ? new Message("SERIES_NAME", new { index }) : new Message("SERIES_NAME_ON_BASE", new { index, baseYear });
        return new Worded(index.Key, name.ToString(), name.For(new(Language.German)));
    }

    /// <summary>Three or more periods in a row are named by the first and the last.</summary>
    private static IEnumerable<IParameter> Runs(IReadOnlyList<IndexPeriod> periods)
    {
        for (var first = 0; first < periods.Count;)
        {
            var last = first;
            while (last + 1 < periods.Count && periods[last].Next == periods[last + 1])
            {
                last++;
            }

            var isRun = last - first >= 2;
            yield return isRun ? new IndexPeriods(periods[first], periods[last]) : periods[first];
            first = isRun ? last + 1 : first + 1;
        }
    }

    private sealed record IndexPeriods(IndexPeriod First, IndexPeriod Last) : IParameter
    {
        public string Value => $"{First}/{Last}";

        public string For(Reader reader) => new Message("PERIOD", new { from = First, to = Last }).For(reader);
    }
}
