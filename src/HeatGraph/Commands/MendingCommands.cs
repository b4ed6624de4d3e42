using System.CommandLine;
using HeatGraph.Access;
using HeatGraph.Operations.Changes;
using HeatGraph.Operations.Contracts;
using HeatGraph.Operations.Indices;
using HeatGraph.Operations.Networks;
using HeatGraph.Pricing.Indices;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;

namespace HeatGraph.Commands;

/// <summary>Mends what no file can, since a file leaves alone what it does not mention.</summary>
internal static class MendingCommands
{
    private static readonly Argument<string> Index = new("INDEX") { Description = "The index's key." };

    public static Command Withdraw() => new("withdraw", "Takes away what should never have been entered. The command undo brings it back.")
    {
        WithdrawValue(), WithdrawSeries(), WithdrawIndex(), WithdrawNetwork(), WithdrawContract(), WithdrawReading(),
    };

    public static Command Correct()
    {
        var start = Arguments.Day("--start", "The right first day of supply.");
        var customer = new Option<string>("--customer") { Description = "The right customer, who may be new.", HelpName = "NUMBER" };
        var name = new Option<string>("--name") { Description = "That customer's name. For a known one it must be the stored name." };
        return new Command("correct", "Mends a contract's mistyped start or customer.") { Arguments.Contract, start, customer, name }.Mends(call =>
        {
            var contract = call.Get(Arguments.Contract);
            var correction = new ContractCorrection(call.Get(start), call.Get(customer), call.Get(name), CustomerAddress: null);
            if (correction is { Start: null, CustomerNumber: null, CustomerName: null })
            {
                throw new RefusalException(ErrorCode.Invalid, new Message("COMMAND_CORRECTS_NOTHING"));
            }

            var request = RequestFor(call, "correctContract", new { contract, correction });
            return Contracts(call).ChangeAsync(contract, correction.ApplyAsync, request, call.Cancellation);
        });
    }

    private static Command WithdrawValue()
    {
        var period = new Argument<string>("PERIOD") { Description = "2025, 2025-Q3, 2025-07, or the day from which the value is in force." };
        var baseYear = new Option<int?>("--base-year") { Description = "If the index has several.", HelpName = "YEAR" };
        return new Command("value", "One value of an index.") { Index, period, baseYear }.Mends(call =>
        {
            if (IndexPeriod.TryParse(call.Get(period)) is not { } parsed)
            {
                throw new RefusalException(ErrorCode.Invalid, new Message("COMMAND_PERIOD_UNREADABLE", new { text = call.Get(period) }));
            }

            var given = new { Index = call.Get(Index), BaseYear = call.Get(baseYear), Period = parsed };
            var request = RequestFor(call, "withdrawIndexValue", given);
            return Indices(call).WithdrawValueAsync(given.Index, given.BaseYear, parsed, request, call.Cancellation);
        });
    }

    private static Command WithdrawSeries()
    {
        var baseYear = new Argument<int>("BASE-YEAR") { Description = "The series' base year." };
        return new Command("series", "One base year of an index, which no clause reads.") { Index, baseYear }.Mends(call =>
        {
            var given = new { Index = call.Get(Index), BaseYear = call.Get(baseYear) };
            return Indices(call).WithdrawSeriesAsync(given.Index, given.BaseYear, RequestFor(call, "withdrawIndexSeries", given), call.Cancellation);
        });
    }

    private static Command WithdrawIndex() => new Command("index", "An index that no clause reads.") { Index }.Mends(call =>
        Indices(call).WithdrawAsync(call.Get(Index), RequestFor(call, "withdrawIndex", call.Get(Index)), call.Cancellation));

    private static Command WithdrawNetwork() => new Command("network", "A network that nothing relies on.") { Arguments.Network }.Mends(call =>
    {
        var key = call.Get(Arguments.Network);
        return new NetworkEditor(call.Installation.Changes).WithdrawAsync(key, RequestFor(call, "withdrawNetwork", key), call.Cancellation);
    });

    private static Command WithdrawContract() => new Command("contract", "A contract without final documents.") { Arguments.Contract }.Mends(call =>
    {
        var number = call.Get(Arguments.Contract);
        return Contracts(call).WithdrawAsync(number, RequestFor(call, "withdrawContract", number), call.Cancellation);
    });

    private static Command WithdrawReading()
    {
        var on = Arguments.Day("--on", "The day of the reading.");
        var meter = new Option<string>("--meter") { Description = "Not needed for the only heat meter.", HelpName = "NUMBER" };
        on.Required = true;
        return new Command("reading", "One reading of a contract.") { Arguments.Contract, on, meter }.Mends(call =>
        {
            var given = new { Contract = call.Get(Arguments.Contract), On = call.Get(on)!.Value, Meter = call.Get(meter) };
            var withdrawal = new ReadingWithdrawal(given.On, given.Meter, Caller.Operator);
            return Contracts(call).ChangeAsync(given.Contract, withdrawal.ApplyAsync, RequestFor(call, "withdrawReading", given), call.Cancellation);
        });
    }

    private static Command Mends<T>(this Command command, Func<Invocation, Task<Outcome<T>>> mend)
    {
        command.Add(Arguments.DryRun);
        command.Add(Arguments.Reason);
        command.Add(Arguments.IdempotencyKey);
        return command.Does(async call =>
        {
            var (result, warnings) = await mend(call);
            call.Say(call.Get(Arguments.DryRun) ? new Message("SUMMARY_DRY_RUN") : new Message("MENDED"));
            call.Say(new ImportSummary(call.Reader).LinesOf((result as BookEdit)?.PriceMoves ?? [], warnings));
            return 0;
        });
    }

    private static ChangeRequest RequestFor(Invocation call, string action, object what) =>
        call.RequestFor(action, new { What = what, Reason = call.Get(Arguments.Reason) });

    private static IndexEditor Indices(Invocation call) => new(call.Installation.Changes);

    private static ContractEditor Contracts(Invocation call) => new(call.Installation.Changes);
}
