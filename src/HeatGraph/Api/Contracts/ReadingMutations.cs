using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Operations.Contracts;
using HeatGraph.Pricing.Contracts;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Contracts;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class ReadingMutations
{
    /// <summary>
    /// Records readings of heat meters; all or none. A falling counter and a second value for a day are refused. A reading that is
    /// already there is passed over.
    /// </summary>
    [Writes(Role.Portal, Role.Clerk)]
    public static Task<ContractPayload> RecordReadingsAsync(RecordReadingsInput input, IResolverContext context) =>
        context.ChangeAsync(input, contract => contract.Record(input.Readings.Bounded("readings").Select((given, i) =>
            new NewReading(new(given.On, given.Kwh, given.IsEstimated), given.Meter, MeterKind.Heat, new(Field: $"readings[{i}]")))));

    /// <summary>Records readings of hot-water meters, by the same rules.</summary>
    [Writes(Role.Portal, Role.Clerk)]
    public static Task<ContractPayload> RecordHotWaterReadingsAsync(RecordHotWaterReadingsInput input, IResolverContext context) =>
        context.ChangeAsync(input, contract => contract.Record(input.Readings.Bounded("readings").Select((given, i) =>
            new NewReading(new(given.On, given.M3, given.IsEstimated), given.Meter, MeterKind.HotWater, new(Field: $"readings[{i}]")))));

    /// <summary>Replaces a stored reading. The old one stays in the meter's history.</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> CorrectReadingAsync(CorrectReadingInput input, IResolverContext context) =>
        context.ChangeAsync(input, contract =>
        {
            var meter = contract.MeterOn(input.On, input.Meter, input.M3 is null ? null : MeterKind.HotWater);
            return contract.Correct(meter, input.On, new(input.On, input.CounterOf(meter), input.IsEstimated));
        });

    /// <summary>Takes back a reading, which stays in the meter's history. The portal may do so with its own, until it is billed.</summary>
    [Writes(Role.Portal, Role.Clerk)]
    public static Task<ContractPayload> WithdrawReadingAsync(WithdrawReadingInput input, IResolverContext context) =>
        context.ChangeAsync(input, new ReadingWithdrawal(input.On, input.Meter, RequestScope.Of(context).Caller).ApplyAsync);
}

/// <summary>Readings of one contract's heat meters.</summary>
/// <param name="Readings">The readings, in any order.</param>
public sealed record RecordReadingsInput(IReadOnlyList<ReadingInput> Readings) : ContractWriteInput;

/// <summary>A heat meter's counter at the end of a day (Zählerstand).</summary>
/// <param name="On">The day. The day before a contract starts gives its opening reading.</param>
/// <param name="Kwh">The counter in kWh.</param>
/// <param name="Meter">The meter's number; needed only where several could be meant.</param>
/// <param name="IsEstimated">Whether it was estimated instead of read.</param>
public sealed record ReadingInput(DateOnly On, decimal Kwh, string? Meter, [property: DefaultValue(false)] bool IsEstimated);

/// <summary>Readings of one contract's hot-water meters.</summary>
/// <param name="Readings">The readings, in any order.</param>
public sealed record RecordHotWaterReadingsInput(IReadOnlyList<HotWaterReadingInput> Readings) : ContractWriteInput;

/// <summary>A hot-water meter's counter at the end of a day.</summary>
/// <param name="On">The day at whose end the counter stood so.</param>
/// <param name="M3">The counter in m³.</param>
/// <param name="Meter">The meter's number; needed only where several could be meant.</param>
/// <param name="IsEstimated">Whether it was estimated instead of read.</param>
public sealed record HotWaterReadingInput(DateOnly On, decimal M3, string? Meter, [property: DefaultValue(false)] bool IsEstimated);

/// <summary>The correction of a reading.</summary>
/// <param name="On">The day of the wrong reading.</param>
/// <param name="Meter">The meter's number; not needed for the only heat meter.</param>
/// <param name="Value">Deprecated: use kwh or m3.</param>
/// <param name="IsEstimated">Whether that is an estimate.</param>
/// <param name="Reason">Why, for the audit log.</param>
public sealed record CorrectReadingInput(
    DateOnly On, string? Meter, decimal? Value, [property: DefaultValue(false)] bool IsEstimated, string? Reason) : ContractWriteInput
{
    /// <summary>The right counter of a heat meter, in kWh.</summary>
    public decimal? Kwh { get; init; }

    /// <summary>The right counter of a hot-water meter, in m³.</summary>
    public decimal? M3 { get; init; }

    internal decimal CounterOf(Meter meter)
    {
        var (field, fitting, other) = meter.Kind == MeterKind.Heat ? ("kwh", Kwh, M3) : ("m3", M3, Kwh);
        if (other is not null || fitting.HasValue == Value.HasValue)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("COUNTER_NEEDED", new { meter, field }), new(Field: field));
        }

        return (fitting ?? Value)!.Value;
    }
}

/// <summary>Which reading to take back.</summary>
/// <param name="On">Its day.</param>
/// <param name="Meter">The meter's number; not needed for the only heat meter.</param>
/// <param name="Reason">Why, for the audit log.</param>
public sealed record WithdrawReadingInput(DateOnly On, string? Meter, string? Reason) : ContractWriteInput;
