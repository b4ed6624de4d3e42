using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Disclosures;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Contracts;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class MeasurementMutations
{
    /// <summary>
    /// Records figures that the tariff has measured for each period, such as the peak load; all or none. One for exactly the days of a
    /// stored figure corrects it, and any other overlap is refused.
    /// </summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> RecordMeasurementsAsync(
        RecordMeasurementsInput input, Store store, TimeProvider clock, IResolverContext context) =>
        context.ChangeAsync(input, contract =>
        {
            var today = German.Today(clock.GetUtcNow());
            var figures = input.Measurements.Bounded("measurements").Select((given, i) => given.Checked(today, new(Field: $"measurements[{i}]")));
            return contract.Measure(figures, store.Book.Network(contract.Network).Network);
        });

    /// <summary>Takes back a measured figure.</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> WithdrawMeasurementAsync(WithdrawMeasurementInput input, IResolverContext context) =>
        context.ChangeAsync(input, contract => contract.WithdrawMeasurement(input.Key, input.On));
}

/// <summary>Measured figures of one contract.</summary>
/// <param name="Measurements">The figures, in any order.</param>
public sealed record RecordMeasurementsInput(IReadOnlyList<MeasurementInput> Measurements) : ContractWriteInput;

/// <summary>A figure that was measured over some days (Messwert).</summary>
/// <param name="Key">The key of the tariff's measured attribute.</param>
/// <param name="From">The first day that is billed by it.</param>
/// <param name="To">The last such day.</param>
/// <param name="Value">The figure, in the attribute's unit.</param>
public sealed record MeasurementInput(string Key, DateOnly From, DateOnly To, decimal Value)
{
    internal (Measurement, Place?) Checked(DateOnly today, Place place)
    {
        if (From > today)
        {
            throw new RefusalException(ErrorCode.Invalid, MeasurementChanges.InTheFuture(From), place);
        }

        return (new(Key, DateRange.Checked(From, To), Value), place);
    }
}

/// <summary>Which measured figure to take back.</summary>
/// <param name="Key">The key of its attribute.</param>
/// <param name="On">Any day of its period.</param>
public sealed record WithdrawMeasurementInput(string Key, DateOnly On) : ContractWriteInput;
