using HeatGraph.Disclosures;
using HeatGraph.Operations.Changes;
using HeatGraph.Operations.Imports;
using HeatGraph.Operations.Proposals;
using HeatGraph.Storage;
using HeatGraph.Storage.Formats;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Fetching;

/// <summary>What a fetch has brought.</summary>
/// <param name="Proposal">Null if nothing is new.</param>
/// <param name="Preview">What its release would do; null without news, and in a repeat under an idempotency key.</param>
internal sealed record Fetched(long? Proposal, Outcome<ImportReport>? Preview);

/// <summary>Gets new index values and degree days, as one proposal. Nothing of it is in force until someone releases it.</summary>
internal sealed class Fetcher(Store store, DataChanges changes, Settings settings, TimeProvider clock)
{
    /// <summary>A fetch that has not ended by then is taken to have died with its process.</summary>
    private static readonly TimeSpan Longest = TimeSpan.FromHours(1);

    /// <summary>The wait before the first retry.</summary>
    public TimeSpan Pause { get; set; } = TimeSpan.FromSeconds(2);

    /// <summary>The failures of the latest fetch that has ended.</summary>
    public static async Task<IReadOnlyList<FetchFailure>> LatestFailuresAsync(Db db, CancellationToken cancellation) =>
        FailuresOf(await db.Fetches.Where(row => row.Failures != null).OrderByDescending(row => row.Id).FirstOrDefaultAsync(cancellation));

    /// <returns>What could not be got is among the warnings.</returns>
    public async Task<Outcome<Fetched>> FetchAsync(Writer by, CancellationToken cancellation)
    {
        if (!settings.CanFetch())
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("FETCH_NOT_SET_UP"));
        }

        var isRepeat = true;
        var id = await store.WriteAsync(new(by, "fetch", "fetch", new { }), async write =>
        {
            isRepeat = false;
            if (await ClaimAsync(write, TimeSpan.Zero) is not { } claimed)
            {
                throw new RefusalException(ErrorCode.Conflict, new Message("FETCH_UNDER_WAY"));
            }

            return claimed;
        }, cancellation);
        if (!isRepeat)
        {
            return await RunAsync(id, by with { IdempotencyKey = null }, cancellation);
        }

        if (await store.ReadAsync(db => db.Fetches.FirstOrDefaultAsync(row => row.Id == id, cancellation)) is not { EndedAt: not null } done)
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("FETCH_UNDER_WAY"));
        }

        return new(new(done.ProposalId, Preview: null), [.. FailuresOf(done).Select(failure => failure.Problem)]);
    }

    /// <summary>Fetches unless some replica has done so within the interval.</summary>
    public async Task FetchIfDueAsync(TimeSpan interval, CancellationToken cancellation)
    {
        var by = new Writer(Polling.Actor);
        if (await store.ReadAsync(db => IsFreeAsync(db, clock.GetUtcNow(), interval, cancellation))
            && await store.WriteAsync(new(by, "fetch", "fetch", new { }), write => ClaimAsync(write, interval), cancellation) is { } id)
        {
            await RunAsync(id, by, cancellation);
        }
    }

    private static List<FetchFailure> FailuresOf(FetchRow? row) => row?.Failures is { } json ? StoredJson.Read<List<FetchFailure>>(json) : [];

    private static async Task<bool> IsFreeAsync(Db db, DateTimeOffset now, TimeSpan interval, CancellationToken cancellation) =>
        await db.Fetches.OrderByDescending(row => row.Id).FirstOrDefaultAsync(cancellation) switch
        {
            null => true,
            { EndedAt: null } running => now - running.StartedAt >= Longest,
            var last => interval == TimeSpan.Zero || now - last.StartedAt >= interval,
        };

    /// <summary>Null while it is another's turn. GENESIS refuses parallel requests.</summary>
    private static async Task<long?> ClaimAsync(Write write, TimeSpan interval)
    {
        if (!await IsFreeAsync(write.Db, write.Now, interval, write.Cancellation))
        {
            return null;
        }

        await write.InsertAsync([new FetchRow(write.AuditId, write.Now)]);
        return write.AuditId;
    }

    /// <summary>A waiting proposal with the same news stands. Others give way, unless they may have what this fetch missed.</summary>
    private static async Task<long> ProposeAsync(Write write, Harvest harvest)
    {
        var news = Hash.Of(string.Join('\n', harvest.News));
        var waiting = await write.Db.Proposals.Where(row => row.Status == ProposalStatus.Waiting && row.FetchedNews != null)
            .ToListAsync(write.Cancellation);
        if (waiting.Find(row => row.FetchedNews == news) is { } same)
        {
            return same.Id;
        }

        foreach (var older in harvest.Failures.Count == 0 ? waiting : [])
        {
            await ProposalDesk.DecideAsync(write, older with { Status = ProposalStatus.Discarded });
        }

        return await ProposalDesk.AddAsync(write, new(harvest.Files), harvest.Evidence, news);
    }

    private async Task<Outcome<Fetched>> RunAsync(long id, Writer by, CancellationToken cancellation)
    {
        var harvest = new Harvest();
        try
        {
            await GatherAsync(harvest, cancellation);
            var preview = harvest.Files.Count == 0 ? null : await PreviewNewsAsync(harvest, by, cancellation);
            var proposal = await EndAsync(id, by, async (write, row) => row with
            {
                ProposalId = preview is null ? null : await ProposeAsync(write, harvest),
                Failures = StoredFormat.Current.Write(harvest.Failures),
            });
            return new(new(proposal, preview), [.. harvest.Failures.Select(failure => failure.Problem), .. harvest.Remarks]);
        }
        catch
        {
            await EndAsync(id, by, (_, row) => Task.FromResult(row));
            throw;
        }
    }

    private async Task GatherAsync(Harvest harvest, CancellationToken cancellation)
    {
        var (book, year) = (store.Book, German.Today(clock.GetUtcNow()).Year);
        if (settings.GenesisToken is { } token)
        {
            using var source = new WebSource(settings.GenesisUrl, Pause);
            await new IndexFetch(new(source, token, Pause), book, year, harvest).RunAsync(cancellation);
        }

        var stations = book.Networks.Select(prices => prices.Network.CustomerInformation.WeatherStation).OfType<string>().Distinct().ToList();
        if (settings.DwdUrl is { } folder && stations.Count > 0)
        {
            // Last year's bills compare with the year before.
            var since = new DateOnly(year - 2, 1, 1);
            var stored = await store.ReadAsync(db =>
                db.DegreeDays.Where(row => stations.Contains(row.Station)).Select(row => row.Month).ToListAsync(cancellation));
            using var source = new WebSource(folder, Pause);
            await new DegreeDayFetch(source, stations, harvest)
                .RunAsync(month => month >= since && stored.Count(each => each == month) < stations.Count, cancellation);
        }
    }

    /// <summary>Null if all that was gathered is stored already.</summary>
    private async Task<Outcome<ImportReport>?> PreviewNewsAsync(Harvest harvest, Writer by, CancellationToken cancellation)
    {
        var preview = await new FileImport(harvest.Files) { IsDryRun = true }.RunAsync(changes, by, cancellation);
        var report = preview.Result;
        harvest.News.AddRange(report.ValueEdits.Select(StoredJson.Write));
        return report.ValueEdits.Count + report.Weather.Added + report.Weather.Changed > 0 ? preview : null;
    }

    /// <summary>Gives up the turn, even when the caller has gone.</summary>
    private Task<long?> EndAsync(long id, Writer by, Func<Write, FetchRow, Task<FetchRow>> outcome) =>
        store.WriteAsync(new(by, "endFetch", "fetch", new { Fetch = id }), async write =>
        {
            var row = await outcome(write, await write.Db.Fetches.FirstAsync(each => each.Id == id));
            await write.ReplaceAsync([row with { EndedAt = write.Now }]);
            return row.ProposalId;
        }, CancellationToken.None);
}
