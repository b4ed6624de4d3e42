using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Import;
using HeatGraph.Import.Readings;
using HeatGraph.Operations.Changes;
using HeatGraph.Operations.Imports;

namespace HeatGraph.Api.Imports;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class FeedMutations
{
    private const int MostReadings = 10_000;

    /// <summary>
    /// Records readings by meter, for many contracts at once. The meter and the day find the contract. Of several values of a day, the
    /// meter's own due-date value is kept, or else the last. For more than 10,000 values, upload a file to importFiles.
    /// </summary>
    [Writes(Role.Portal, Role.Clerk)]
    public static async Task<MeterReadingsPayload> RecordMeterReadingsAsync(
        RecordMeterReadingsInput input, DataChanges changes, Caller caller, CancellationToken cancellation)
    {
        List<MeterValue> values = [.. input.Readings.Bounded("readings", MostReadings).Select(ValueOf)];
        var details = new { Readings = values, input.KeepGoodRows };
        var request = new ChangeRequest(caller.Writing(input.IdempotencyKey), "recordMeterReadings", details) { IsDryRun = input.DryRun };
        var outcome = await changes.RecordAsync(request, values, "readings", input.KeepGoodRows, cancellation);
        return new() { Report = outcome.Result, Warnings = outcome.Warnings };
    }

    private static MeterValue ValueOf(MeterReadingInput given)
    {
        EnergyUnit? unit = given.Unit == CounterUnit.M3 ? null : Enum.Parse<EnergyUnit>(given.Unit.ToString());
        return new(given.Meter, given.At, given.Value, unit) { IsEstimated = given.IsEstimated, IsDueDateValue = given.IsDueDateValue };
    }
}

/// <summary>What a counter is given in.</summary>
public enum CounterUnit
{
    /// <summary>Watt hours.</summary>
    Wh,

    /// <summary>Kilowatt hours.</summary>
    Kwh,

    /// <summary>Megawatt hours.</summary>
    Mwh,

    /// <summary>Megajoules, of which 3.6 make a kWh.</summary>
    Mj,

    /// <summary>Gigajoules, of which 3.6 make a MWh.</summary>
    Gj,

    /// <summary>Cubic metres of hot water.</summary>
    M3,
}

/// <summary>Readings of any meters.</summary>
/// <param name="Readings">The readings, in any order.</param>
/// <param name="KeepGoodRows">Stores those that fit, and lists the others in the report. Without it, one that does not fit refuses all.</param>
/// <param name="DryRun">Only reports, and stores nothing.</param>
public sealed record RecordMeterReadingsInput(
    IReadOnlyList<MeterReadingInput> Readings,
    [property: DefaultValue(false)] bool KeepGoodRows,
    [property: DefaultValue(false)] bool DryRun) : WriteInput;

/// <summary>A meter's counter, as a gateway knows it.</summary>
/// <param name="Meter">The meter's number.</param>
/// <param name="At">
/// A day, for its end, or a time such as "2026-12-15T22:00:00Z". One without a zone is German time, and 00:00 closes the day before.
/// </param>
/// <param name="Value">The counter.</param>
/// <param name="Unit">What it is in.</param>
/// <param name="IsDueDateValue">Whether the meter itself stored it for the end of that day (Stichtagswert).</param>
/// <param name="IsEstimated">Whether it was estimated instead of read.</param>
public sealed record MeterReadingInput(
    string Meter,
    string At,
    decimal Value,
    CounterUnit Unit,
    [property: DefaultValue(false)] bool IsDueDateValue,
    [property: DefaultValue(false)] bool IsEstimated);

/// <summary>The outcome of recording readings by meter.</summary>
public sealed record MeterReadingsPayload : Payload
{
    /// <summary>What was stored and turned away, or would be.</summary>
    public MeterReadingsReport? Report { get; init; }
}
