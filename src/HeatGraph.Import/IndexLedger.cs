using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import;

/// <summary>The indices as they will be after an import: the stored ones, with what the files add.</summary>
public sealed class IndexLedger(PriceBook book, Refusals refusals)
{
    private readonly Dictionary<string, PriceIndex> touched = [];
    private readonly Dictionary<(string Index, int? BaseYear, IndexPeriod Period), (IndexValue Value, Place Place)> given = [];
    private readonly HashSet<string> damaged = [];

    /// <summary>The indices that the files speak of, whether or not that changes them.</summary>
    public IReadOnlyCollection<PriceIndex> Touched => touched.Values;

    internal IEnumerable<PriceIndex> All => touched.Values.UnionBy(book.Indices, index => index.Key);

    public PriceIndex? Find(string key) => touched.GetValueOrDefault(key) ?? book.FindIndex(key);

    public void Define(PriceIndex index) => touched[index.Key] = index;

    /// <summary>Adds values to a series. Within one import a period has one value.</summary>
    public void Add(string key, int? baseYear, IEnumerable<(IndexValue Value, Place Place)> values)
    {
        var index = Find(key)!;
        var series = index.SeriesOn(baseYear)!;
        var named = Worded.Named(key, index.Name);
        List<IndexValue> accepted = [];
        HashSet<Frequency> misfits = [];
        foreach (var (value, place) in values)
        {
            var (first, firstPlace) = given.GetValueOrDefault((key, baseYear, value.Period), (value, place));
            given[(key, baseYear, value.Period)] = (first, firstPlace);
            if (!value.Period.Fits(series.Frequency))
            {
                // A whole column of months in a yearly series is one mistake.
                if (misfits.Add(value.Period.Length))
                {
                    refusals.Add(ErrorCode.Invalid, Misfit(named, series.Frequency, value.Period), place);
                }
            }
            else if (baseYear is not null && value.Value <= 0)
            {
                var message = new Message("VALUE_NOT_ABOVE_ZERO", new { index = named, value = value.Value, period = value.Period });
                refusals.Add(ErrorCode.Invalid, message, place);
            }
            else if (first.Value != value.Value)
            {
                var message = new Message(
                    "VALUES_DISAGREE",
                    new { index = named, value = value.Value, period = value.Period, otherValue = first.Value, other = firstPlace });
                refusals.Add(ErrorCode.Conflict, message, place);
            }
            else if (series.On(value.Period.Start) != value && series.Means?.Contains(value) != true)
            {
                // An equal value is left as it is stored, even if a spreadsheet has dropped its trailing zero.
                accepted.Add(value);
            }
        }

        Define(index.With(series.With(accepted)));
    }

    /// <summary>Notes that an index could not be read whole, so that what it then lacks is not reported for each input.</summary>
    internal void MarkDamaged(string key) => damaged.Add(key);

    internal bool IsDamaged(string key) => damaged.Contains(key);

    private static Message Misfit(Worded index, Frequency frequency, IndexPeriod period)
    {
        var example = IndexPeriod.Containing(period.Start, frequency).ToString();
        return new Message("VALUE_PERIOD_MISFIT", new { index, frequency, period, example });
    }
}
