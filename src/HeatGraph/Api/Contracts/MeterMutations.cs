using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Operations.Contracts;
using HeatGraph.Pricing.Contracts;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Contracts;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class MeterMutations
{
    /// <summary>Exchanges a meter (Zählerwechsel). Both readings count for the end of that day, and the new meter counts from the next.</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> ReplaceMeterAsync(ReplaceMeterInput input, IResolverContext context) => context.ChangeAsync(input, contract =>
        contract.ExchangeMeter(
            input.Meter, new(input.On, input.ClosingReading), input.NewMeter, new(input.On, input.OpeningReading), input.IsRemotelyReadable));

    /// <summary>Adds a further meter. The use of all heat meters is added up.</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> InstallMeterAsync(InstallMeterInput input, IResolverContext context) =>
        context.ChangeAsync(
            input, contract => contract.Install(input.Meter, input.Kind, input.IsRemotelyReadable, new(input.On, input.OpeningReading)));

    /// <summary>Takes a meter out, without another in its place.</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> RemoveMeterAsync(RemoveMeterInput input, IResolverContext context) =>
        context.ChangeAsync(input, contract => contract.Remove(contract.MeterOn(input.On, input.Meter), new(input.On, input.ClosingReading)));

    /// <summary>Gives a meter its number, or records that it was fitted for remote reading.</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> UpdateMeterAsync(UpdateMeterInput input, IResolverContext context) =>
        context.ChangeAsync(input, contract => contract.UpdateMeter(input.Meter, input.Number, input.IsRemotelyReadable));
}

/// <summary>A change of meter.</summary>
/// <param name="Meter">The old meter's number; not needed where there is one heat meter.</param>
/// <param name="On">The day of the change.</param>
/// <param name="ClosingReading">The old meter's last counter, in kWh or, for hot water, m³.</param>
/// <param name="NewMeter">The new meter's number.</param>
/// <param name="OpeningReading">The new meter's counter at the end of that day.</param>
/// <param name="IsRemotelyReadable">Whether it can be read remotely.</param>
public sealed record ReplaceMeterInput(
    string? Meter, DateOnly On, decimal ClosingReading, string NewMeter, decimal OpeningReading, bool IsRemotelyReadable) : ContractWriteInput;

/// <summary>A further meter.</summary>
/// <param name="Meter">Its number.</param>
/// <param name="Kind">What it counts.</param>
/// <param name="On">The day of its opening reading. It counts from the next.</param>
/// <param name="OpeningReading">Its first counter, in kWh or, for hot water, m³.</param>
/// <param name="IsRemotelyReadable">Whether it can be read remotely.</param>
public sealed record InstallMeterInput(
    string Meter,
    [property: DefaultValue(MeterKind.Heat)] MeterKind Kind,
    DateOnly On,
    decimal OpeningReading,
    bool IsRemotelyReadable) : ContractWriteInput;

/// <summary>A meter that is taken out.</summary>
/// <param name="Meter">Its number; not needed for a meter without one.</param>
/// <param name="On">Its last day.</param>
/// <param name="ClosingReading">Its last counter, in kWh or, for hot water, m³.</param>
public sealed record RemoveMeterInput(string? Meter, DateOnly On, decimal ClosingReading) : ContractWriteInput;

/// <summary>New details of a meter. What is left out stays.</summary>
/// <param name="Meter">Its number so far; not needed for the only heat meter in service.</param>
/// <param name="Number">Its right number.</param>
/// <param name="IsRemotelyReadable">Whether it can be read remotely.</param>
public sealed record UpdateMeterInput(string? Meter, string? Number, bool? IsRemotelyReadable) : ContractWriteInput;
