using System.CommandLine;
using HeatGraph.Access;
using HeatGraph.Operations.Deliveries;
using HeatGraph.Operations.Runs;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Commands;

/// <summary>Puts documents into the outbox. The command works on the outbox itself, beside any server that does.</summary>
internal static class SendCommand
{
    private static readonly Argument<string?> Run = new("RUN") { Description = "The id of the run to send.", Arity = ArgumentArity.ZeroOrOne };
    private static readonly Option<bool> Again = new("--again") { Description = "With --document: also send what the customer has had." };
    private static readonly Option<bool> DryRun = new("--dry-run") { Description = "Say what would go which way, and send nothing." };

    private static readonly Option<string[]> Documents =
        new("--document") { Description = "A document's number or id, in place of a run; may be repeated.", HelpName = "NUMBER" };

    private static readonly Option<DeliveryChannel?> Channel =
        new("--channel") { Description = "With --document: post, mail or portal, in place of the customer's own.", HelpName = "CHANNEL" };

    private static readonly Option<DirectoryInfo> Folder =
        new("--mail-folder") { Description = "Write the mails to this folder to look at, and send nothing.", HelpName = "DIR" };

    public static Command Create() => new Command("send", "Sends final documents to their customers. Exits with 1 if any needs attention.")
    {
        Run, Documents, Channel, Again, DryRun, Folder, Arguments.IdempotencyKey,
    }.Does(async call =>
    {
        var (order, isDryRun) = (await OrderOfAsync(call), call.Get(DryRun) || call.Get(Folder) is not null);
        var (dispatch, warnings) = await call.Installation.Outbox.SendAsync(order, isDryRun, call.Writer, call.Cancellation);
        var (portal, mail, post, alreadySent, replaced) = dispatch;
        call.Say(new Message("DISPATCH_SUMMARY", new { portal, mail, post, alreadySent, replaced }));
        call.Warn(warnings);
        if (call.Get(Folder) is { } folder)
        {
            await WriteMailsAsync(call, order, folder);
        }

        if (isDryRun)
        {
            call.Say(new Message("NOTHING_SENT"));
            return 0;
        }

        return await FollowAsync(call, new() { Run = order.Run, Documents = order.Documents });
    });

    /// <summary>Works until these deliveries have left or wait for something else, and says where they are.</summary>
    public static async Task<int> FollowAsync(Invocation call, DeliveryFilter filter)
    {
        var (installation, waiting) = (call.Installation, 0);
        async Task<bool> IsDoneAsync() => (waiting = await installation.Courier.CountBusyAsync(filter, call.Cancellation)) == 0;
        void Report() => call.Remark(new Message("DELIVERIES_LEFT", new { count = waiting }));

        await RunDispatcher.WorkUntilAsync(installation, IsDoneAsync, Report, call.Cancellation);
        return await OutboxCommands.ReportAsync(call, filter);
    }

    private static async Task<SendOrder> OrderOfAsync(Invocation call)
    {
        switch (call.Get(Run), call.Get(Documents) ?? [])
        {
            case ({ } run, []) when !call.Get(Again) && call.Get(Channel) is null:
                return new(run, Documents: null);
            case (null, [_, ..] documents):
                var ids = await call.Installation.Archive.IdsOfAsync(documents, call.Cancellation);
                return new(Run: null, ids) { Channel = call.Get(Channel), Again = call.Get(Again) };
            default:
                throw new RefusalException(ErrorCode.Invalid, new Message("COMMAND_SEND_UNCLEAR"));
        }
    }

    private static async Task WriteMailsAsync(Invocation call, SendOrder order, DirectoryInfo folder)
    {
        folder.Create();
        var ids = await call.Installation.Outbox.MailedByAsync(order, call.Cancellation);
        foreach (var (i, id) in ids.Index())
        {
            var (name, content) = await call.Installation.Mails.SampleAsync(id, order.Channel, Caller.Operator, call.Cancellation);
            await File.WriteAllBytesAsync(Path.Combine(folder.FullName, $"{i + 1:D6}_{name}"), content, call.Cancellation);
        }

        call.Say(new Message("MAILS_WRITTEN", new { count = ids.Count, folder = folder.FullName }));
    }
}
