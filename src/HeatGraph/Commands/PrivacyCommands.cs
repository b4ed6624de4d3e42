using System.CommandLine;
using HeatGraph.Access;

namespace HeatGraph.Commands;

internal static class PrivacyCommands
{
    private static readonly Argument<string> Customer = new("CUSTOMER") { Description = "The customer's number." };

    private static readonly Option<bool> DryRun = new("--dry-run") { Description = "Count what would go, and erase nothing." };

    public static Command ExportCustomer()
    {
        var target = Arguments.Out("The ZIP to write.");
        return new Command("export-customer", "Writes all that is held on one customer (GDPR Art. 15).") { Customer, target }.Does(async call =>
        {
            var (customer, path) = (call.Get(Customer), call.Get(target)!);
            var write = await call.Installation.Dossier.OpenAsync(customer, Caller.Operator, call.Reader.Language, call.Cancellation);
            await Invocation.WriteFileAsync(path, write);
            call.Say(new Message("DOSSIER_WRITTEN", new { customer, path }));
            return 0;
        });
    }

    public static Command EraseCustomer() => new Command("erase-customer", "Erases a former customer (GDPR Art. 17). It cannot be undone.")
    {
        Customer, DryRun, Arguments.IdempotencyKey,
    }.Does(async call =>
    {
        var done = await call.Installation.Eraser.EraseAsync(call.Get(Customer), call.Get(DryRun), call.Writer, call.Cancellation);
        var (contracts, drafts, erased, kept) = done;
        return Tell(call, new Message("ERASURE_DONE", new { contracts, drafts, erased, kept }));
    });

    public static Command Purge() => new Command("purge", "Erases the documents of erased customers once they may go, and old drafts and receipts.")
    {
        DryRun,
    }.Does(async call =>
    {
        var (documents, drafts, receipts) = await call.Installation.Eraser.PurgeAsync(call.Get(DryRun), call.Writer, call.Cancellation);
        return Tell(call, new Message("PURGE_DONE", new { documents, drafts, receipts }));
    });

    private static int Tell(Invocation call, Message counts)
    {
        if (call.Get(DryRun))
        {
            call.Say(new Message("SUMMARY_DRY_RUN"));
        }

        call.Say(counts);
        return 0;
    }
}
