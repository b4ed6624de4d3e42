using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Operations.Contracts;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Storage;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Contracts;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class MoveMutations
{
    /// <summary>
    /// Records a move (Umzug) in one step: ends a contract with its closing readings and, where someone moves in, starts theirs the next day
    /// with the same terms and meters. Later readings pass to the new contract; agreed prices do not.
    /// </summary>
    [Writes(Role.Clerk)]
    public static async Task<ContractPayload> RecordMoveAsync(RecordMoveInput input, ContractEditor editor, IResolverContext context)
    {
        (Contract Ended, Contract? Begun) moved = default;

        // Either customer may ask for what is held on them, so the audit entry names neither. Its edits have all of it, each under its own.
        var audited = new { input.LastDay, InputSha256 = Hash.Of(StoredJson.Write(input)) };
        var request = context.RequestFor(audited, input.IdempotencyKey) with { IsDryRun = input.DryRun };
        var change = editor.MoveAsync(input.Contract, contract => moved = input.ApplyTo(contract), request, context.RequestAborted);
        var payload = await context.AnswerAsync(input.Contract, change);
        return input.DryRun ? payload with { Preview = ContractNode.PreviewOf(moved.Ended!) } : payload;
    }
}

/// <summary>A move out of a contract's connection.</summary>
/// <param name="LastDay">The last day of supply to whoever moves out.</param>
/// <param name="Counters">Each meter's counter at the end of that day, unless it is stored already.</param>
/// <param name="ForwardingAddress">Where their letters go from now on, for all their contracts.</param>
/// <param name="Successor">Who is supplied from the next day on; null if nobody is.</param>
public sealed record RecordMoveInput(DateOnly LastDay, IReadOnlyList<CounterInput> Counters, Address? ForwardingAddress, SuccessorInput? Successor)
    : ContractWriteInput
{
    internal (Contract Ended, Contract? Begun) ApplyTo(Contract contract)
    {
        var counters = Counters.Bounded("counters").Select((given, i) =>
            new NewReading(new(LastDay, given.Value, given.IsEstimated), given.Meter, given.Kind, new(Field: $"counters[{i}]")));
        var move = new ChangeOfCustomer(DateRange.Checked(LastDay), [.. counters]);
        contract = contract with { Customer = contract.Customer with { Address = ForwardingAddress ?? contract.Customer.Address } };
        return Successor is { } next ? move.HandOver(contract, next.Number, next.ToCustomer()) : (move.MoveOut(contract), null);
    }
}

/// <summary>A meter's counter.</summary>
/// <param name="Meter">The meter's number; needed only where several could be meant.</param>
/// <param name="Value">The counter: kWh on a heat meter, m³ on a hot-water meter.</param>
/// <param name="IsEstimated">Whether it was estimated instead of read.</param>
/// <param name="Kind">What the meter counts.</param>
public sealed record CounterInput(
    string? Meter, decimal Value, [property: DefaultValue(false)] bool IsEstimated, [property: DefaultValue(MeterKind.Heat)] MeterKind Kind);

/// <summary>Who moves in.</summary>
/// <param name="Number">The number of their new contract.</param>
/// <param name="CustomerNumber">Their customer number. If it is known, name and address must be the stored ones.</param>
/// <param name="CustomerName">Their name, as a letter is addressed.</param>
/// <param name="CustomerAddress">Where their letters go, if not to the supply address.</param>
public sealed record SuccessorInput(string Number, string CustomerNumber, string CustomerName, Address? CustomerAddress)
{
    internal Customer ToCustomer() => new(CustomerNumber, CustomerName, CustomerAddress);
}
