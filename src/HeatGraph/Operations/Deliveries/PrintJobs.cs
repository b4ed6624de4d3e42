using HeatGraph.Disclosures;
using HeatGraph.Operations.Lists;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Deliveries;

/// <summary>
/// Gathers the letters for the post. A job never gains a letter, so what is marked as posted is what was printed, even if another
/// mail has fallen back to post since.
/// </summary>
internal sealed class PrintJobs(Store store, LastCheck check)
{
    /// <summary>About 400 MB, which a browser can still download. The rest stay for the next job.</summary>
    private const int MostLetters = 2_000;

    private static readonly Keyset.Order<PrintJobRow, string> NewestFirst =
        new(row => row.Id, rows => rows.OrderByDescending(row => row.Id), last => row => row.Id.CompareTo(last) < 0);

    /// <param name="run">Only this run's letters; null for all that are to be printed.</param>
    public async Task<PrintJobRow> CreateAsync(string? run, Writer by, CancellationToken cancellation)
    {
        var toPrint = new DeliveryFilter { Run = run, State = DeliveryState.ToPrint };
        var oldest = await store.ReadAsync(db => toPrint.Of(db).OrderBy(row => row.Id).Take(MostLetters).ToListAsync(cancellation));
        foreach (var some in oldest.Chunk(RunTables.BatchSize))
        {
            await check.PassAsync(some, cancellation);
        }

        toPrint = toPrint with { Ids = oldest.ConvertAll(row => row.Id) };
        var id = await store.WriteAsync(new(by, "createPrintJob", "outbox", new { Run = run }), async write =>
        {
            var id = Write.NewId();
            var letters = await write.PrintAsync(toPrint.Of(write.Db), id);
            if (letters == 0)
            {
                throw new RefusalException(ErrorCode.NotFound, new Message("NOTHING_TO_PRINT"));
            }

            await write.InsertAsync([new PrintJobRow(id, write.Now, by.Name, letters, PostedOn: null)]);
            return id;
        }, cancellation);
        return await GetAsync(id, cancellation);
    }

    /// <summary>Records the day on which a job was handed to the post. Another call corrects it.</summary>
    /// <param name="day">Null for today.</param>
    public async Task<PrintJobRow> MarkPostedAsync(string id, DateOnly? day, Writer by, CancellationToken cancellation)
    {
        var job = await GetAsync(id, cancellation);
        await store.WriteAsync(new(by, "markPosted", "outbox", new { PrintJob = id, On = day }), async write =>
        {
            var possible = new DateRange(German.Today(job.CreatedAt), German.Today(write.Now));
            if (!possible.Contains(day ?? possible.To))
            {
                throw new RefusalException(ErrorCode.Invalid, new Message("POSTED_ON_IMPOSSIBLE", new { days = possible }), new(Field: "on"));
            }

            await write.PostAsync(job, day ?? possible.To);
            return id;
        }, cancellation);
        return await GetAsync(id, cancellation);
    }

    /// <exception cref="RefusalException">If there is none.</exception>
    public async Task<PrintJobRow> GetAsync(string id, CancellationToken cancellation)
    {
        var job = await store.ReadAsync(db => db.PrintJobs.FirstOrDefaultAsync(row => row.Id == id, cancellation));
        return job ?? throw new RefusalException(ErrorCode.NotFound, new Message("PRINT_JOB_NOT_FOUND"));
    }

    public Task<Page<PrintJobRow>> ListAsync(bool? isPosted, Keyset keyset) =>
        store.ReadAsync(db => keyset.PageAsync(db.PrintJobs.Where(row => isPosted == null || isPosted == (row.PostedOn != null)), NewestFirst));
}
