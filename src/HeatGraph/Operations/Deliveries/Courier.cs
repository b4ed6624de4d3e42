using HeatGraph.Disclosures;
using HeatGraph.Operations.Pdfs;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace HeatGraph.Operations.Deliveries;

/// <summary>Works through the outbox: hands mails to the mail server, and lays letters out for printing.</summary>
internal sealed class Courier(Store store, LastCheck check, PdfArchive pdfs, Mails mails, Settings settings, TimeProvider clock)
{
    /// <summary>With the wait doubling each time, that is three and a half days.</summary>
    private const int MostDeferrals = 10;

    /// <summary>The first wait after a failure. A mail is also claimed for this long, so after a crash it is sent again then.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMinutes(5);

    private long? lastMailAt;

    public Task<bool> HasWorkAsync(CancellationToken cancellation) => store.ReadAsync(db => Due(Ready(db)).AnyAsync(cancellation));

    /// <summary>How many of some deliveries will still move without anyone's help, and before a pause is over.</summary>
    public Task<int> CountBusyAsync(DeliveryFilter filter, CancellationToken cancellation) => store.ReadAsync(db =>
    {
        var now = clock.GetUtcNow();
        return Sendable(filter.Of(db)).CountAsync(row => row.NextTryAt <= now || row.Problem == null, cancellation);
    });

    /// <summary>Safe to repeat, and to run twice at once: a mail is claimed before it is sent.</summary>
    public async Task DeliverAsync(ILogger log, CancellationToken cancellation)
    {
        while (await NextAsync(cancellation) is [_, ..] due)
        {
            var envelopes = await WithPdfsAsync(await check.PassAsync(due, cancellation), cancellation);
            if (due[0].Channel == DeliveryChannel.Post)
            {
                await AmendWaitingAsync(envelopes, row => row with { State = DeliveryState.ToPrint }, cancellation);
                continue;
            }

            await using var server = new MailServer(settings);
            foreach (var envelope in envelopes)
            {
                await MailAsync(envelope, server, log, cancellation);
            }
        }
    }

    private static DeliveryRow ByPost(DeliveryRow row, Message why, DateTimeOffset now) =>
        row.Because(new(ErrorCode.MailUndeliverable, why)) with { Channel = DeliveryChannel.Post, NextTryAt = now };

    private IQueryable<DeliveryRow> Sendable(IQueryable<DeliveryRow> rows) => settings.SmtpHost is null
        ? rows.Where(row => row.State == DeliveryState.Waiting && row.Channel == DeliveryChannel.Post)
        : rows.Where(row => row.State == DeliveryState.Waiting);

    /// <summary>A run makes its PDFs first, on all cores.</summary>
    private IQueryable<DeliveryRow> Ready(Db db) =>
        Sendable(db.Deliveries).Where(row => !db.Runs.Any(run => run.Id == row.RunId && run.EndedAt == null));

    private IQueryable<DeliveryRow> Due(IQueryable<DeliveryRow> rows)
    {
        var now = clock.GetUtcNow();
        return rows.Where(row => row.NextTryAt <= now);
    }

    /// <summary>Letters first, since they need not wait. Of mails no more than go in a minute, so that their last check stays fresh.</summary>
    private Task<List<DeliveryRow>> NextAsync(CancellationToken cancellation) => store.ReadAsync(async db =>
    {
        var letters = await Due(Ready(db)).Where(row => row.Channel == DeliveryChannel.Post)
            .OrderBy(row => row.NextTryAt).Take(PdfTables.BatchSize).ToListAsync(cancellation);
        return letters.Count > 0 ? letters : await Due(Ready(db)).Where(row => row.Channel != DeliveryChannel.Post)
            .OrderBy(row => row.NextTryAt).Take(Math.Min(settings.MailsPerMinute, PdfTables.BatchSize)).ToListAsync(cancellation);
    });

    /// <summary>A notice has no PDF in it, but the portal's must be there when the customer comes for it.</summary>
    private async Task<List<Envelope>> WithPdfsAsync(List<Envelope> envelopes, CancellationToken cancellation)
    {
        var failures = await pdfs.MakeAsync(envelopes.ConvertAll(envelope => envelope.Document), cancellation);
        var without = envelopes.FindAll(envelope => failures.ContainsKey(envelope.Document.Id));
        await check.WithholdAsync(without.ToDictionary(each => each.Delivery.Id, each => failures[each.Document.Id][0]), cancellation);
        return [.. envelopes.Except(without)];
    }

    private Task<List<DeliveryRow>> AmendWaitingAsync(
        List<Envelope> envelopes, Func<DeliveryRow, DeliveryRow> amend, CancellationToken cancellation) =>
        store.AmendDeliveriesAsync(
            envelopes.ConvertAll(envelope => envelope.Delivery.Id),
            row => row.State == DeliveryState.Waiting && row.NextTryAt <= clock.GetUtcNow() ? amend(row) : row,
            cancellation);

    private async Task MailAsync(Envelope envelope, MailServer server, ILogger log, CancellationToken cancellation)
    {
        var (delivery, document, customer) = envelope;
        var channel = delivery.IsChannelChosen ? delivery.Channel : customer.Channel ?? DeliveryChannel.Post;
        if (customer.Email is null || channel == DeliveryChannel.Post)
        {
            await AmendWaitingAsync([envelope], row => ByPost(row, new Message("MAIL_ADDRESS_GONE"), clock.GetUtcNow()), cancellation);
            return;
        }

        var messageId = delivery.MessageId ?? mails.MessageIdOf(delivery.Id);
        using var mail = await mails.ComposeAsync(document, customer, channel, messageId, cancellation);
        await KeepRateAsync(cancellation);
        DeliveryRow Claim(DeliveryRow row) =>
            row with { NextTryAt = clock.GetUtcNow() + Pause, Problem = null, Channel = channel, Email = customer.Email, MessageId = messageId };
        if (await AmendWaitingAsync([envelope], Claim, cancellation) is [])
        {
            return;
        }

        lastMailAt = clock.GetTimestamp();
        var reply = await server.SendAsync(mail);
        if (reply.Verdict == MailVerdict.ServerUnusable)
        {
            // The answer is not logged, since it may quote an address.
            Log.Waiting(log, "The mail server cannot be used. The outbox says why.");
            var problem = new Problem(ErrorCode.MailUndeliverable, new Message("MAIL_SERVER_UNUSABLE", new { answer = reply.Answer }));
            var until = clock.GetUtcNow() + Pause;
            await store.PutOffMailsAsync(problem, until, CancellationToken.None);

            // Should this mail be the cause after all, the others go first next time.
            await store.AmendDeliveriesAsync([delivery.Id], row => row with { NextTryAt = until.AddSeconds(1) }, CancellationToken.None);
            return;
        }

        await RecordAsync(delivery.Id, reply, log, cancellation);
    }

    private Task KeepRateAsync(CancellationToken cancellation)
    {
        var rest = (TimeSpan.FromMinutes(1) / settings.MailsPerMinute) - (lastMailAt is { } last ? clock.GetElapsedTime(last) : TimeSpan.MaxValue);
        return rest > TimeSpan.Zero ? Task.Delay(rest, cancellation) : Task.CompletedTask;
    }

    /// <summary>Waits for the store as long as it takes. A mail that is not recorded would be sent again.</summary>
    private async Task RecordAsync(string id, MailReply reply, ILogger log, CancellationToken stopping)
    {
        while (true)
        {
            try
            {
                await store.AmendDeliveriesAsync([id], row => After(row, reply), CancellationToken.None);
                return;
            }
            catch (RefusalException refusal)
            {
                Log.Waiting(log, refusal.Message);
                await Task.Delay(TimeSpan.FromSeconds(2), stopping);
            }
        }
    }

    private DeliveryRow After(DeliveryRow row, MailReply reply)
    {
        var (now, answer) = (clock.GetUtcNow(), reply.Answer);
        if (reply.Verdict == MailVerdict.Accepted)
        {
            // It has gone even if it was cancelled meanwhile. If its customer was erased meanwhile, the answer must not bring the address back.
            return row with { State = DeliveryState.Sent, LeftOn = German.Today(now), Problem = null, Receipt = row.Email is null ? null : answer };
        }

        if (row.State != DeliveryState.Waiting)
        {
            return row;
        }

        if (reply.Verdict == MailVerdict.Rejected || row.Deferrals >= MostDeferrals)
        {
            return ByPost(row, new Message("MAIL_REJECTED", new { answer }), now);
        }

        var deferred = row.Because(new(ErrorCode.MailUndeliverable, new Message("MAIL_DEFERRED", new { answer })));
        return deferred with { Deferrals = row.Deferrals + 1, NextTryAt = now + (Pause * Math.Pow(2, row.Deferrals)) };
    }
}
