using System.CommandLine;
using HeatGraph.Import.Catalogue;
using HeatGraph.Operations.Lists;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Commands;

internal static class ProposalCommands
{
    public static Command Fetch() => new Command("fetch", "Gets new index values and degree days as a proposal. Exits with 1 if any fail.")
    {
        Arguments.IdempotencyKey,
    }.Does(async call =>
    {
        var ((proposal, preview), warnings) = await call.Installation.Fetcher.FetchAsync(call.Writer, call.Cancellation);
        if (preview is not null)
        {
            // A whole table has hundreds of series that are not ours.
            ImportCommand.Report(call, preview with { Result = preview.Result with { Skipped = [] } }, inJson: false);
        }

        call.Report(warnings);
        call.Say(proposal is null ? new Message("FETCH_NOTHING_NEW") : new Message("IMPORT_WAITS", new { proposal }));
        return warnings.Any(warning => warning.Code == ErrorCode.MissingData) ? 1 : 0;
    });

    public static Command List() => new Command("proposals", "Lists the imports that are waiting to be released.").Does(async call =>
    {
        var desk = call.Installation.Proposals;
        var waiting = (await desk.ListAsync(ProposalStatus.Waiting, Keyset.All(call.Cancellation))).Items.ToList();
        var files = await desk.FilesOfAsync(waiting.ConvertAll(row => row.Id), call.Cancellation);
        foreach (var row in waiting)
        {
            var names = files[row.Id].Where(file => file.IsImported).Select(file => file.Name);
            var day = Disclosures.German.Today(row.ProposedAt);
            call.Say(new Message("PROPOSAL_LINE", new { proposal = row.Id, by = row.ProposedBy, day, names }));
        }

        call.Say(waiting.Count == 0 ? new Message("PROPOSALS_NONE") : new Message("PROPOSALS_HOW_TO_DECIDE"));
        return 0;
    });

    public static Command Release()
    {
        var id = new Argument<long?>("ID") { Description = "The proposal; the latest that waits by default.", Arity = ArgumentArity.ZeroOrOne };
        var dryRun = new Option<bool>("--dry-run") { Description = "Say what it would change now, and store nothing." };
        return new Command("release", "Imports a waiting proposal.") { id, dryRun, Arguments.Json, Arguments.IdempotencyKey }.Does(async call =>
        {
            var (outcome, _) = await call.Installation.Proposals.ReleaseAsync(call.Get(id), call.Get(dryRun), call.Writer, call.Cancellation);
            ImportCommand.Report(call, outcome, call.Get(Arguments.Json));
            return 0;
        });
    }

    public static Command Discard()
    {
        var id = new Argument<long>("ID") { Description = "The proposal." };
        var reason = new Option<string>("--reason") { Description = "Why, for the audit log." };
        return new Command("discard", "Turns a waiting proposal down.") { id, reason, Arguments.IdempotencyKey }.Does(async call =>
        {
            await call.Installation.Proposals.DiscardAsync(call.Get(id), call.Get(reason), call.Writer, call.Cancellation);
            call.Say(new Message("PROPOSAL_DISCARDED", new { proposal = call.Get(id) }));
            return 0;
        });
    }

    public static Command Catalogue()
    {
        var words = new Argument<string[]>("WORD") { Description = "Words, a code, or an old lfd. Nr.", Arity = ArgumentArity.ZeroOrMore };
        return new Command("catalogue", "Lists the usual Destatis series, which a network file can name as a source.") { words }.Does(call =>
        {
            var found = IndexCatalogue.Search(string.Join(' ', call.Get(words)));
            foreach (var (key, source, isConfirmed, predecessor, numbers) in found)
            {
                Message?[] notes =
                [
                    isConfirmed ? null : new Message("CATALOGUE_UNCONFIRMED"),
                    predecessor is null ? null : new Message("CATALOGUE_PREDECESSOR", new { predecessor }),
                    numbers.Count == 0 ? null : new Message("CATALOGUE_NUMBERS", new { numbers }),
                ];
                string[] facts = [source.Table!, source.Code!, .. notes.OfType<Message>().Select(note => note.For(call.Reader))];
                call.Output.WriteLine($"{key}: {source.Title}{Environment.NewLine}  {string.Join(", ", facts)}");
            }

            call.Say(found.Count == 0 ? new Message("CATALOGUE_NOTHING_FOUND") : new Message("CATALOGUE_HOW_TO_USE", new { key = found[0].Key }));
            return Task.FromResult(0);
        });
    }
}
