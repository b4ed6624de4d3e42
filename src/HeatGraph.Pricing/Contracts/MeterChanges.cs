namespace HeatGraph.Pricing.Contracts;

/// <summary>A reading on its way in.</summary>
/// <param name="Meter">The meter's number; null where only one meter can be meant.</param>
/// <param name="Place">Where it stands in the input, for a refusal.</param>
public sealed record NewReading(Reading Reading, string? Meter = null, MeterKind Kind = MeterKind.Heat, Place? Place = null);

/// <summary>The business actions on a contract's meters and readings.</summary>
public static class MeterChanges
{
    /// <summary>Adds a meter, which counts from the day after its opening reading.</summary>
    public static Contract Install(this Contract contract, string number, MeterKind kind, bool isRemotelyReadable, Reading opening)
    {
        var meter = new Meter(contract.Meters.Count + 1, kind, DateRange.Since(DateRange.Checked(DateRange.Checked(opening.On).AddDays(1))))
        {
            Number = number,
            IsRemotelyReadable = isRemotelyReadable,
            Readings = [opening],
        };
        return contract with { Meters = [.. contract.Meters, meter] };
    }

    /// <summary>Takes a meter out at the end of the day of its closing reading.</summary>
    public static Contract Remove(this Contract contract, Meter meter, Reading closing)
    {
        if (meter.Service.End is { } removed)
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("METER_REMOVED_ALREADY", new { meter, day = removed }));
        }

        return contract.Replace(meter with { Service = DateRange.Checked(meter.Service.From, closing.On), Readings = Merge(meter, [new(closing)]) });
    }

    /// <summary>Adds readings. One that is already there, with the same value, is passed over.</summary>
    public static Contract Record(this Contract contract, IEnumerable<NewReading> readings)
    {
        var refusals = new Refusals();
        var byMeter = readings
            .Select(reading => (Reading: reading, Meter: refusals.Try(() => contract.MeterFor(reading), reading.Place)))
            .Where(entry => entry.Meter is not null)
            .GroupBy(entry => entry.Meter!.Position, entry => entry.Reading)
            .ToList();
        foreach (var group in byMeter)
        {
            var meter = contract.Meters[group.Key - 1];
            contract = refusals.Try(() => contract.Replace(meter with { Readings = Merge(meter, group) })) ?? contract;
        }

        refusals.ThrowIfAny();
        return contract;
    }

    /// <summary>Replaces the reading of a day, or withdraws it if there is no correction.</summary>
    public static Contract Correct(this Contract contract, Meter meter, DateOnly on, Reading? correction)
    {
        if (meter.Readings.All(reading => reading.On != on))
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("READING_UNKNOWN", new { meter, day = on }), new(Field: "on"));
        }

        var without = meter with { Readings = [.. meter.Readings.Where(reading => reading.On != on)] };
        return contract.Replace(correction is null ? without : without with { Readings = Merge(without, [new(correction)]) });
    }

    /// <summary>The meter with this number or, without one, the only meter of the kind that can be read on the day.</summary>
    public static Meter MeterOn(this Contract contract, DateOnly day, string? number, MeterKind? kind = null)
    {
        var named = contract.Meters.Where(meter => number is null ? meter.Kind == (kind ?? MeterKind.Heat) : meter.Number == number).ToList();
        var readable = named.Count > 1 ? named.FindAll(meter => meter.ReadableDays.Contains(day)) : named;

        // A meter without a number cannot be named, so leaving the number out means it.
        readable = readable.Count > 1 && readable.Find(meter => meter.Number is null) is { } nameless ? [nameless] : readable;
        if (readable.Count > 1)
        {
            throw new RefusalException(ErrorCode.Ambiguous, new Message("METER_AMBIGUOUS", new { day, meters = readable }));
        }

        if (readable is not [var only])
        {
            var text = number is null ? NoMeter(contract, kind ?? MeterKind.Heat, day) : NoMeter(contract, number);
            throw new RefusalException(ErrorCode.NotFound, text);
        }

        if (only.Kind != (kind ?? only.Kind))
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("READING_IN_OTHER_UNIT", new { unit = only.Unit, meter = only }));
        }

        return only;
    }

    /// <summary>Refuses what no action here leads to, but taking one of several back may: a gap among the meters, or a falling counter.</summary>
    public static Contract RequireMetersInOrder(this Contract contract)
    {
        foreach (var (i, meter) in contract.Meters.Index())
        {
            if (meter.Position != i + 1)
            {
                throw new RefusalException(ErrorCode.Conflict, new Message("METER_FOLLOWS_MISSING_ONE", new { meter }));
            }

            Merge(meter, []);
        }

        return contract;
    }

    public static Contract Replace(this Contract contract, Meter meter) =>
        contract with { Meters = [.. contract.Meters.Select(old => old.Position == meter.Position ? meter : old)] };

    internal static Message NoMeter(Contract contract, MeterKind kind, DateOnly day) =>
        new Message("NO_METER_ON_DAY", new { contract = contract.Number, kind, day });

    private static Message NoMeter(Contract contract, string number)
    {
        var hint = Spelling.Hint(number, contract.Meters.Select(meter => meter.Number).OfType<string>());
        return new Message("METER_UNKNOWN", new { contract = contract.Number, number = Spelling.Shorten(number), hint });
    }

    private static Meter MeterFor(this Contract contract, NewReading entry)
    {
        var meter = contract.MeterOn(entry.Reading.On, entry.Meter, entry.Kind);
        if (ContractRules.Mistake(contract, meter, entry.Reading) is { } mistake)
        {
            throw new RefusalException(ErrorCode.Invalid, mistake);
        }

        return meter;
    }

    private static List<Reading> Merge(Meter meter, IEnumerable<NewReading> added)
    {
        List<Problem> problems = [];
        List<(Reading Reading, Place? Place)> merged = [];
        var all = meter.Readings.Select(reading => (Reading: reading, Place: (Place?)null))
            .Concat(added.Select(entry => (entry.Reading, entry.Place)));
        foreach (var (reading, place) in all.OrderBy(entry => entry.Reading.On))
        {
            var (before, placeBefore) = merged.LastOrDefault();
            if (before?.On == reading.On)
            {
                if (before != reading)
                {
                    var text = new Message("TWO_READINGS_ON_A_DAY", new { meter, day = reading.On, first = Told(before), second = Told(reading) });
                    problems.Add(new(ErrorCode.Conflict, text, place));
                }

                continue;
            }

            if (reading.Value < before?.Value)
            {
                var text = new Message(
                    "COUNTER_FALLS", new { meter, from = before.Value, firstDay = before.On, to = reading.Value, day = reading.On });
                problems.Add(new(ErrorCode.Invalid, text, place ?? placeBefore));
            }

            merged.Add((reading, place));
        }

        RefusalException.ThrowIfAny(problems);
        return [.. merged.Select(entry => entry.Reading)];
    }

    private static object Told(Reading reading) =>
        reading.IsEstimated ? new Message("ESTIMATED_VALUE", new { value = reading.Value }) : reading.Value;
}
