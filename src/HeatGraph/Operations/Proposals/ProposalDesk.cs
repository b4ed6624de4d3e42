using HeatGraph.Import;
using HeatGraph.Operations.Changes;
using HeatGraph.Operations.Effects;
using HeatGraph.Operations.Imports;
using HeatGraph.Operations.Lists;
using HeatGraph.Storage;
using HeatGraph.Storage.Formats;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Proposals;

/// <summary>Keeps imports waiting until someone releases or discards them. A preview is a dry run, so it is never stale.</summary>
internal sealed class ProposalDesk(Store store, DataChanges changes, Settings settings)
{
    private static readonly Keyset.Order<ProposalRow, long> NewestFirst =
        new(row => row.Id, rows => rows.OrderByDescending(row => row.Id), last => row => row.Id < last);

    /// <summary>Imports at once, unless the caller or the settings want it kept waiting. Bad files are refused either way.</summary>
    /// <returns>With the proposal's id, if there is one.</returns>
    public async Task<(Outcome<ImportReport> Outcome, long? Proposal)> SubmitAsync(
        FileImport import, bool propose, Writer by, CancellationToken cancellation)
    {
        if (import.IsDryRun || !(propose || settings.ReleaseNeedsSecondPerson))
        {
            return (await import.RunAsync(changes, by, cancellation), null);
        }

        var preview = await (import with { IsDryRun = true }).RunAsync(changes, by, cancellation);
        var change = new Change(by, "proposeImport", "proposal", import.Details);
        var id = await store.WriteAsync(change, write => AddAsync(write, import, evidence: [], fetchedNews: null), cancellation);
        var waits = new Problem(ErrorCode.Conflict, new Message("IMPORT_WAITS", new { proposal = id }));
        return (preview with { Warnings = [waits, .. preview.Warnings] }, id);
    }

    /// <param name="id">Null for the latest that is waiting.</param>
    /// <returns>With the proposal's id.</returns>
    public async Task<(Outcome<ImportReport> Outcome, long Proposal)> ReleaseAsync(long? id, bool isDryRun, Writer by, CancellationToken cancellation)
    {
        var chosen = id ?? await LatestAsync(cancellation);
        var request = new ChangeRequest(by, "releaseProposal", new { Proposal = chosen })
        {
            IsDryRun = isDryRun,
            RunsAside = true,
            NeedsNoRelease = true,
        };
        var outcome = await changes.ApplyAsync(request, SubjectOf(chosen), async (write, review) =>
        {
            var proposal = await WaitingAsync(write.Db, chosen, cancellation);
            var import = await ImportOfAsync(write.Db, proposal, cancellation) with { IsDryRun = isDryRun };
            if (!isDryRun)
            {
                RequireSecondPerson(proposal, by);
                await DecideAsync(write, proposal with { Status = ProposalStatus.Released, ChangeId = write.AuditId });
            }

            return await import.ApplyAsync(write, review);
        }, cancellation);
        return (outcome, chosen);
    }

    public Task DiscardAsync(long id, string? reason, Writer by, CancellationToken cancellation) =>
        store.WriteAsync(new(by, "discardProposal", SubjectOf(id), new { Proposal = id, Reason = reason }), async write =>
        {
            await DecideAsync(write, await WaitingAsync(write.Db, id, cancellation) with { Status = ProposalStatus.Discarded });
            return true;
        }, cancellation);

    public Task<ProposalRow?> FindAsync(long id, CancellationToken cancellation) =>
        store.ReadAsync(db => db.Proposals.FirstOrDefaultAsync(row => row.Id == id, cancellation));

    public Task<Page<ProposalRow>> ListAsync(ProposalStatus? status, Keyset keyset) =>
        store.ReadAsync(db => keyset.PageAsync(db.Proposals.Where(row => status == null || row.Status == status), NewestFirst));

    /// <summary>The files of some proposals. Content is empty where it is kept, and null where it is not.</summary>
    public async Task<ILookup<long, ProposalFileRow>> FilesOfAsync(IReadOnlyList<long> ids, CancellationToken cancellation)
    {
        var rows = await store.ReadAsync(db => db.ProposalFiles.Where(row => ids.Contains(row.ProposalId)).OrderBy(row => row.Position)
            .Select(row => new { row.ProposalId, row.Position, row.Name, row.Sha256, row.IsImported, IsKept = row.Content != null })
            .ToListAsync(cancellation));
        return rows.ToLookup(
            row => row.ProposalId,
            row => new ProposalFileRow(row.ProposalId, row.Position, row.Name, row.Sha256, row.IsImported, row.IsKept ? [] : null));
    }

    public Task<ProposalFileRow?> OpenAsync(long id, int position, CancellationToken cancellation) => store.ReadAsync(db =>
        db.ProposalFiles.FirstOrDefaultAsync(row => row.ProposalId == id && row.Position == position && row.Content != null, cancellation));

    /// <summary>The prices as a waiting proposal would leave them; without one, as they are.</summary>
    public async Task<Alternative> AlternativeAsync(long? id, CancellationToken cancellation)
    {
        if (id is not { } proposal)
        {
            return Alternative.To(store.Book);
        }

        var import = await store.ReadAsync(async db => await ImportOfAsync(db, await WaitingAsync(db, proposal, cancellation), cancellation));
        var alternative = Alternative.To(store.Book).WithFiles(import.Files, import.Options);

        // Its preview has what is skipped, which in a fetched table is hundreds of series.
        return alternative with { Warnings = [.. alternative.Warnings.Where(warning => warning.Place is null)] };
    }

    /// <param name="evidence">Files that are kept with it, and not imported.</param>
    internal static async Task<long> AddAsync(Write write, FileImport import, IReadOnlyList<InputFile> evidence, string? fetchedNews)
    {
        var options = StoredFormat.Current.Write(import.Options);
        var proposal = new ProposalRow(write.AuditId, write.Now, write.By.Name, options) { FetchedNews = fetchedNews };
        var files = import.Files.Concat(evidence).Select((file, i) =>
            new ProposalFileRow(proposal.Id, i, file.Name, Hash.Of(file.Content.Span), IsImported: i < import.Files.Count, file.Content.ToArray()));
        await write.InsertAsync([proposal]);
        await write.InsertAsync([.. files]);
        return proposal.Id;
    }

    internal static async Task DecideAsync(Write write, ProposalRow decided)
    {
        await write.ReplaceAsync([decided with { DecidedAt = write.Now, DecidedBy = write.By.Name }]);
        if (decided.FetchedNews is null)
        {
            await write.Db.ProposalFiles.Where(row => row.ProposalId == decided.Id)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.Content, (byte[]?)null), write.Cancellation);
        }
    }

    private static string SubjectOf(long id) => $"proposal/{id}";

    private static async Task<ProposalRow> WaitingAsync(Db db, long id, CancellationToken cancellation)
    {
        if (await db.Proposals.FirstOrDefaultAsync(row => row.Id == id, cancellation) is not { } found)
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("PROPOSAL_UNKNOWN", new { proposal = id }));
        }

        if (found.Status != ProposalStatus.Waiting)
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("PROPOSAL_DECIDED", new { proposal = id, by = found.DecidedBy }));
        }

        return found;
    }

    private static async Task<FileImport> ImportOfAsync(Db db, ProposalRow proposal, CancellationToken cancellation)
    {
        var files = await db.ProposalFiles.Where(row => row.ProposalId == proposal.Id && row.IsImported).OrderBy(row => row.Position)
            .ToListAsync(cancellation);
        return new(files.ConvertAll(row => new InputFile(row.Name, row.Content))) { Options = StoredJson.Read<ImportOptions>(proposal.Options) };
    }

    private void RequireSecondPerson(ProposalRow proposal, Writer by)
    {
        if (settings.ReleaseNeedsSecondPerson && proposal.ProposedBy == by.Name)
        {
            throw new RefusalException(ErrorCode.Forbidden, new Message("PROPOSAL_IS_OWN", new { proposal = proposal.Id }));
        }
    }

    private async Task<long> LatestAsync(CancellationToken cancellation)
    {
        if ((await ListAsync(ProposalStatus.Waiting, Keyset.First(1, cancellation))).Items.FirstOrDefault() is not { } latest)
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("PROPOSALS_NONE"));
        }

        return latest.Id;
    }
}
