using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Import.Readings;

/// <summary>Brings imported readings together with those that a contract has.</summary>
internal static class ReadingIntake
{
    private const int HoursPerDay = 24;

    /// <summary>Below this, a counter may well grow a thousandfold.</summary>
    private const decimal LeastTellingKwh = 1000;

    /// <param name="rejected">Takes the rows that do not fit, so that the others are recorded. Without it, one such row refuses all.</param>
    public static Contract Take(this Contract contract, List<ReadingRow> rows, RejectedRows? rejected)
    {
        while (true)
        {
            try
            {
                var settled = rows.Exists(row => row.Doubt is not null) ? Settled(contract, rows) : rows;
                return Record(contract, settled);
            }
            catch (RefusalException refusal) when (rejected is not null)
            {
                List<Problem> problems = [.. refusal.Problems, .. refusal.Problems.SelectMany(problem => OtherSide(problem, rows))];
                var lines = problems.Select(problem => RejectedRows.RowOf(problem.Place)).ToHashSet();
                if (rows.RemoveAll(row => lines.Contains(RejectedRows.RowOf(row.Place))) == 0)
                {
                    throw;
                }

                problems.ForEach(rejected.Add);
            }
        }
    }

    /// <summary>Where a counter falls between two new readings, either may be the wrong one.</summary>
    private static IEnumerable<Problem> OtherSide(Problem problem, List<ReadingRow> rows)
    {
        if (problem.Text is not { Code: "COUNTER_FALLS" } text)
        {
            return [];
        }

        var (day, value) = (DateOnly.Parse(text.Parameters["firstDay"].Value), decimal.Parse(text.Parameters["from"].Value));
        return rows.Where(row => row.On == day && row.Value == value).Select(row => problem with { Place = row.Place });
    }

    private static Contract Record(Contract contract, List<ReadingRow> rows)
    {
        List<NewReading> added = [];
        var stored = contract;
        foreach (var row in rows)
        {
            var reading = new Reading(row.On, row.Value, row.IsEstimated);
            if (!row.Moment.IsPlainDate && MeterOf(stored, row) is { } meter && meter.Readings.LastOrDefault(old => old.On == row.On) is { } old)
            {
                if (IsAgreed(stored, meter, row.On) || old == reading || (row.Moment.IsWithinDay && row.Value <= old.Value))
                {
                    continue;
                }

                // Yesterday's feed ended in the middle of a day, or before the due-date value came.
                if (old == meter.Readings[^1] && !row.IsEstimated && (row.Moment.IsDueDate || row.Value >= old.Value))
                {
                    contract = contract.Correct(contract.Meters[meter.Position - 1], row.On, correction: null);
                }
            }

            added.Add(new(reading, row.Meter, row.Kind, row.Place));
        }

        return contract.Record(added);
    }

    /// <summary>The reading at a move or a change of meter is taken at that hour, and is not the one of the day's end.</summary>
    private static bool IsAgreed(Contract contract, Meter meter, DateOnly day) =>
        day == contract.Validity.To || day == contract.Validity.From.AddDays(-1) || day == meter.ReadableDays.From || day == meter.ReadableDays.To;

    private static Meter? MeterOf(Contract contract, ReadingRow row) => new Refusals().Try(() => contract.MeterOn(row.On, row.Meter, row.Kind));

    /// <summary>A reading in doubt takes the only one of its values that fits between its neighbours.</summary>
    private static List<ReadingRow> Settled(Contract contract, List<ReadingRow> rows)
    {
        List<ReadingRow> settled = [.. rows.Where(row => row.Doubt is null)];
        foreach (var row in rows.Where(row => row.Doubt is not null).OrderBy(row => row.On))
        {
            var meter = MeterOf(contract, row);
            var others = settled.Where(other => (other.Meter, other.Kind) == (row.Meter, row.Kind))
                .Select(other => new Reading(other.On, other.Value));
            List<Reading> known = [.. meter?.Readings ?? [], .. others];
            if (Array.FindAll(row.Doubt!.Candidates, value => Fits(contract, row with { Value = value }, known)) is not [var only])
            {
                throw new RefusalException(ErrorCode.Ambiguous, row.Doubt.Refusal(), row.Place);
            }

            settled.Add(row with { Value = only, Doubt = null });
        }

        return settled;
    }

    /// <summary>A counter rises by no more than the capacity gives; where none is agreed, it does not double.</summary>
    private static bool Fits(Contract contract, ReadingRow row, List<Reading> known)
    {
        var before = known.Where(other => other.On <= row.On).MaxBy(other => other.On);
        var after = known.Where(other => other.On >= row.On).MinBy(other => other.On);
        if (before is null || row.Value < before.Value)
        {
            return false;
        }

        if (after is not null)
        {
            return row.Value <= after.Value;
        }

        if (!row.IsHotWater && contract.TermsOn(row.On).Terms.CapacityKw is { } kw)
        {
            return row.Value - before.Value <= kw * HoursPerDay * (row.On.DayNumber - before.On.DayNumber + 1);
        }

        return (row.IsHotWater || before.Value >= LeastTellingKwh) && row.Value <= 2 * before.Value;
    }
}
