using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Import.Readings;

/// <summary>A counter as a program sends it, under the rules of a row in a feed.</summary>
/// <param name="Time">A day, or a day and time with or without a zone, as in ISO 8601.</param>
/// <param name="Unit">Null for m³ of hot water.</param>
public sealed record MeterValue(string Meter, string Time, decimal Value, EnergyUnit? Unit)
{
    public bool IsEstimated { get; init; }

    /// <summary>Whether the meter itself stored it for the end of that day.</summary>
    public bool IsDueDateValue { get; init; }

    /// <param name="field">What the list is called in the input, for the places of problems.</param>
    /// <exception cref="RefusalException">With every value that cannot be read, unless there is a list for those.</exception>
    public static MeterFeed FeedOf(IReadOnlyList<MeterValue> values, string field, DateOnly today, RejectedRows? rejected)
    {
        var (feed, daily, refusals) = (new MeterFeed(rejected), new DailyValues(), new Refusals());
        Action<Problem> refuse = rejected is null ? refusals.Add : rejected.Add;
        Func<int, Place> placeOf = i => new(Field: $"{field}[{i}]");
        foreach (var (i, value) in values.Index())
        {
            if (value.Mistake(today) is { } mistake)
            {
                refuse(new(ErrorCode.Invalid, mistake, placeOf(i)));
                continue;
            }

            var counter = Counters.Stored(value.Value, value.Unit is { } unit ? Counters.Unit(unit) : Units.CubicMetres);
            var row = new ReadingRow(placeOf, i, value.MomentOf()!.Value, counter, value.Meter)
            {
                IsHotWater = value.Unit is null,
                IsEstimated = value.IsEstimated,
            };
            if (row.Moment.IsPlainDate)
            {
                feed.Add(row);
            }
            else if (daily.Add(null, row) is { } clash)
            {
                refuse(clash);
            }
        }

        refusals.ThrowIfAny();
        daily.Kept.ToList().ForEach(kept => feed.Add(kept.Row));
        return feed;
    }

    private Message? Mistake(DateOnly today) => MomentOf() switch
    {
        null => new Message("FED_TIME_UNREADABLE", new { time = Spelling.Shorten(Time) }),
        { Day: var day } when day > today => ContractRules.InTheFuture(day),
        _ => null,
    };

    private Moment? MomentOf()
    {
        var (date, time) = TypedTime.Split(Time);
        if (TypedDates.Date(date) is not { } day)
        {
            return null;
        }

        var moment = time is { } clock ? Moment.Of(day, clock) : Moment.Plain(day);
        return IsDueDateValue ? Moment.Due(moment.Day) : moment;
    }
}
