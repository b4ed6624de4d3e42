namespace HeatGraph.Pricing.Contracts;

/// <summary>Someone moves out, and perhaps someone else moves in the next day (Umzug).</summary>
/// <param name="LastDay">The last day of supply to whoever moves out.</param>
/// <param name="Counters">The counters at the end of that day. One that is stored already need not be among them.</param>
public sealed record ChangeOfCustomer(DateOnly LastDay, IReadOnlyList<NewReading> Counters)
{
    /// <summary>The contract with its end and its closing readings.</summary>
    /// <exception cref="RefusalException">Where a meter has no reading for the last day, so that neither bill would be exact.</exception>
    public Contract MoveOut(Contract contract)
    {
        var changes = contract.Terms.Select(terms => terms.From).Concat(contract.Meters.Select(meter => meter.Service.From));
        if (LastDay >= contract.Validity.From && changes.Max() > LastDay)
        {
            var text = new Message("MOVE_BEFORE_LATER_CHANGE", new { day = changes.Max() });
            throw new RefusalException(ErrorCode.Conflict, text, new(Field: "lastDay"));
        }

        var read = contract.Record(Counters);
        var unread = read.Meters.Where(meter => meter.Service.Contains(LastDay) && meter.Readings.All(reading => reading.On != LastDay));
        RefusalException.ThrowIfAny(
            unread.Select(meter => new Problem(ErrorCode.MissingReading, new Message("MOVE_NEEDS_READING", new { meter, day = LastDay }))));
        return read.End(LastDay);
    }

    /// <summary>The old contract and the new one, which takes over terms and meters but no agreed price.</summary>
    public (Contract Ended, Contract Begun) HandOver(Contract contract, string number, Customer successor)
    {
        var (ended, supply) = (MoveOut(contract), DateRange.Since(DateRange.Checked(LastDay.AddDays(1))));

        // A move is often reported weeks later, when the gateway has sent the next customer's readings already.
        var staying = ended.Meters.Where(meter => meter.Service.Contains(LastDay) && meter.Service.Contains(supply.From));
        var meters = staying.Select((meter, i) => meter with
        {
            Position = i + 1,
            Service = supply with { To = meter.Service.To },
            Readings = [.. meter.Readings.Where(reading => reading.On >= LastDay)],
        });
        var begun = new Contract(number, successor, contract.Network, supply, [contract.TermsOn(LastDay) with { From = supply.From }])
        {
            SupplyAddress = contract.SupplyAddress,
            Category = contract.Category,
            Meters = [.. meters],
        };
        Meter UpToLastDay(Meter meter) => meter.Service.Contains(LastDay)
            ? meter with { Readings = [.. meter.Readings.Where(reading => reading.On <= LastDay)] }
            : meter;
        return (ended with { Meters = [.. ended.Meters.Select(UpToLastDay)] }, begun);
    }
}
