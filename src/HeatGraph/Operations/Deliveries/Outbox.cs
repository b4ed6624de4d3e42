using HeatGraph.Disclosures;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Lists;
using HeatGraph.Operations.Runs;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Deliveries;

/// <summary>Takes orders to send, stop and retry, and tells what came of them. <see cref="Courier"/> does the sending.</summary>
internal sealed class Outbox(Store store, DocumentRuns runs, Settings settings)
{
    private const int MostNamed = 5;

    private static readonly Keyset.Order<DeliveryRow, string> NewestFirst =
        new(row => row.Id, rows => rows.OrderByDescending(row => row.Id), last => row => row.Id.CompareTo(last) < 0);

    /// <exception cref="RefusalException">For drafts, for what has no customer, and for a run whose PDFs cannot be made.</exception>
    public async Task<Outcome<Dispatch>> SendAsync(SendOrder order, bool isDryRun, Writer by, CancellationToken cancellation)
    {
        if (order.Run is not null)
        {
            await RequireSendableAsync(await runs.GetAsync(order.Run, cancellation), cancellation);
        }

        var subject = order.Run is null ? "outbox" : $"run/{order.Run}";
        return await store.WriteWithWarningsAsync(new Change(by, "send", subject, order) { IsDryRun = isDryRun }, async write =>
        {
            var documents = await DocumentsOfAsync(write.Db, order, cancellation);
            var (letters, dispatch) = await ChooseAsync(write.Db, documents, order, cancellation);
            if (!isDryRun)
            {
                await QueueAsync(write, documents, letters, order);
            }

            return new Outcome<Dispatch>(dispatch, [.. Warnings(letters).Select(text => new Problem(ErrorCode.Conflict, text))]);
        }, cancellation);
    }

    /// <returns>How many were stopped.</returns>
    public Task<Outcome<int>> CancelAsync(DeliveryFilter filter, Writer by, CancellationToken cancellation) =>
        store.WriteWithWarningsAsync(new(by, "cancelDeliveries", "outbox", filter), async write =>
        {
            var count = await filter.Of(write.Db).CountAsync(row => row.State == DeliveryState.Printing, cancellation);
            Problem[] warnings = count == 0 ? [] : [new(ErrorCode.Conflict, new Message("DELIVERIES_ALREADY_PRINTING", new { count }))];
            return new Outcome<int>(await write.CancelAsync(filter.Of(write.Db)), warnings);
        }, cancellation);

    /// <returns>How many are due again.</returns>
    public Task<int> RetryAsync(DeliveryFilter filter, Writer by, CancellationToken cancellation) =>
        store.WriteAsync(new(by, "retryDeliveries", "outbox", filter), write => write.RetryAsync(filter.Of(write.Db)), cancellation);

    public Task<Page<DeliveryRow>> ListAsync(DeliveryFilter filter, Keyset keyset) =>
        store.ReadAsync(db => keyset.PageAsync(filter.Of(db), NewestFirst));

    /// <summary>The deliveries of some documents, by document and oldest first.</summary>
    public async Task<ILookup<string, DeliveryRow>> OfDocumentsAsync(IReadOnlyList<string> ids, CancellationToken cancellation) =>
        (await store.ReadAsync(db => db.Deliveries.Where(row => ids.Contains(row.DocumentId)).OrderBy(row => row.Id).ToListAsync(cancellation)))
            .ToLookup(row => row.DocumentId);

    public async Task<DeliveryCounts> CountAsync(DeliveryFilter filter, CancellationToken cancellation)
    {
        var counts = await store.ReadAsync(db => filter.Of(db).GroupBy(row => row.State)
            .Select(same => new { same.Key, Count = same.Count() }).ToDictionaryAsync(each => each.Key, each => each.Count, cancellation));
        return new(
            Waiting: counts.GetValueOrDefault(DeliveryState.Waiting),
            Sent: counts.GetValueOrDefault(DeliveryState.Sent),
            ToPrint: counts.GetValueOrDefault(DeliveryState.ToPrint),
            Printing: counts.GetValueOrDefault(DeliveryState.Printing),
            Posted: counts.GetValueOrDefault(DeliveryState.Posted),
            Withheld: counts.GetValueOrDefault(DeliveryState.Withheld),
            Cancelled: counts.GetValueOrDefault(DeliveryState.Cancelled));
    }

    /// <summary>The documents that an order would send by mail, in order.</summary>
    public Task<List<string>> MailedByAsync(SendOrder order, CancellationToken cancellation) => store.ReadAsync(async db =>
    {
        var (letters, _) = await ChooseAsync(db, await DocumentsOfAsync(db, order, cancellation), order, cancellation);
        return letters.Where(letter => letter.Channel != DeliveryChannel.Post).Select(letter => letter.DocumentId).ToList();
    });

    private static async Task<IQueryable<DocumentRow>> DocumentsOfAsync(Db db, SendOrder order, CancellationToken cancellation)
    {
        if (order.Documents is not { } ids)
        {
            return db.Documents.Where(row => row.RunId == order.Run && row.RestrictedAt == null);
        }

        var documents = db.Documents.Where(row => ids.Contains(row.Id) && row.RestrictedAt == null);
        var found = await documents.ToListAsync(cancellation);
        if (found.Count < ids.Distinct().Count())
        {
            throw DocumentArchive.NoSuchDocument;
        }

        RefusalException.ThrowIfAny(found.Where(row => row.Mode == DocumentMode.Draft || row.ContractNumber is null)
            .Select(row => new Problem(ErrorCode.Invalid, new Message("DOCUMENT_NOT_SENDABLE", new { title = row.Title }))));
        return documents;
    }

    private static async Task<(List<Letter>, Dispatch)> ChooseAsync(
        Db db, IQueryable<DocumentRow> documents, SendOrder order, CancellationToken cancellation)
    {
        var current = documents.Where(row => !db.Documents.Any(later => later.ReplacesId == row.Id));
        var had = current.Delivered(db, DeliveryState.Sent, DeliveryState.Printing, DeliveryState.Posted).Select(row => row.Id);
        var underWay = db.Deliveries.Where(row => row.State == DeliveryState.Waiting || row.State == DeliveryState.ToPrint);
        var open = order.Again ? current : current.Where(row => !had.Contains(row.Id) && !underWay.Any(each => each.DocumentId == row.Id));

        // A customer who is gone has no row. Their letter is withheld when its turn comes, where the clerk will see it.
        var found = await open.LeftJoin(db.Customers, row => row.CustomerNumber, customer => customer.Number, (row, customer) =>
            new { row.Id, row.RunId, row.CustomerNumber, customer!.Email, customer.Channel }).OrderBy(each => each.Id).ToListAsync(cancellation);
        var letters = found.ConvertAll(each =>
            new Letter(each.Id, each.RunId, each.CustomerNumber!, each.Email, order.Channel ?? each.Channel ?? DeliveryChannel.Post));
        if (order.Channel is not null)
        {
            RefusalException.ThrowIfAny(letters.Where(letter => letter is { Email: null, Channel: not DeliveryChannel.Post })
                .Select(letter => new Problem(ErrorCode.Invalid, new Message("CHANNEL_NEEDS_EMAIL", new { customer = letter.Customer }))));
        }

        var (all, standing) = (await documents.CountAsync(cancellation), await current.CountAsync(cancellation));
        int By(DeliveryChannel channel) => letters.Count(letter => letter.Channel == channel);
        var dispatch = new Dispatch(
            By(DeliveryChannel.Portal), By(DeliveryChannel.Mail), By(DeliveryChannel.Post), AlreadySent: standing - letters.Count, all - standing);
        return (letters, dispatch);
    }

    private async Task QueueAsync(Write write, IQueryable<DocumentRow> documents, List<Letter> letters, SendOrder order)
    {
        // The new delivery takes the place of one that was withheld or, on request, of one that has not left yet.
        var earlier = write.Db.Deliveries.Where(row => documents.Select(document => document.Id).Contains(row.DocumentId));
        await write.CancelAsync(earlier.Where(row => order.Again ? row.State != DeliveryState.Printing : row.State == DeliveryState.Withheld));
        var rows = letters.ConvertAll(letter => new DeliveryRow
        {
            Id = Write.NewId(),
            DocumentId = letter.DocumentId,
            RunId = letter.RunId,
            Channel = letter.Channel,
            IsChannelChosen = order.Channel is not null,
            State = DeliveryState.Waiting,
            OrderedAt = write.Now,
            OrderedBy = write.By.Name,
            NextTryAt = write.Now,
        });

        // Or they would wait without anyone seeing why.
        var unsendable = settings.SmtpHost is null ? new Problem(ErrorCode.MailUndeliverable, new Message("MAIL_SERVER_NOT_SET")) : null;
        await write.InsertAsync(rows.ConvertAll(row => unsendable is null || row.Channel == DeliveryChannel.Post ? row : row.Because(unsendable)));
        if (order.Run is not null && letters.Count > 0)
        {
            await write.ConvertAsync(await write.Db.Runs.FirstAsync(row => row.Id == order.Run, write.Cancellation));
        }
    }

    private async Task RequireSendableAsync(RunRow run, CancellationToken cancellation)
    {
        if (run.Mode == DocumentMode.Draft)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("RUN_OF_DRAFTS_NOT_SENDABLE"));
        }

        if (run.IsMakingDocuments())
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("RUN_STILL_ISSUING"));
        }

        await runs.RequirePdfsAsync(run, cancellation);
    }

    private IEnumerable<Message> Warnings(List<Letter> letters)
    {
        var mails = letters.FindAll(letter => letter.Channel != DeliveryChannel.Post);
        if (mails.Count > 0 && settings.SmtpHost is null)
        {
            yield return new Message("MAILS_WAIT_FOR_SERVER", new { count = mails.Count });
        }

        if (settings.PortalUrl is null && mails.Exists(letter => letter.Channel == DeliveryChannel.Portal))
        {
            yield return new Message("NOTICES_WITHOUT_LINK");
        }

        // A property manager has many customers' mail. So has whoever stood above a cell that was dragged down in Excel.
        var shared = mails.DistinctBy(letter => letter.Customer).GroupBy(letter => letter.Email, StringComparer.OrdinalIgnoreCase)
            .Where(same => same.Count() > 1).SelectMany(same => same, (_, letter) => letter.Customer).ToList();
        if (shared.Count > 0)
        {
            yield return new Message("EMAIL_SHARED", new { count = shared.Count, customers = shared.Take(MostNamed).ToList() });
        }
    }

    private sealed record Letter(string DocumentId, string? RunId, string Customer, string? Email, DeliveryChannel Channel);
}
