using System.Runtime.CompilerServices;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Runs;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Deliveries;

/// <summary>How far a letter has come that its customer has not had yet.</summary>
public enum OwedStage
{
    /// <summary>A meter has no reading for the last day of supply in the period, nor readings close around it.</summary>
    AwaitingReading,

    /// <summary>The readings are in, and there is no final document.</summary>
    NotIssued,

    /// <summary>It is issued, and nobody has sent it, or it was withheld.</summary>
    NotSent,

    /// <summary>It is in the outbox or at the printer.</summary>
    UnderWay,
}

/// <summary>How many letters are owed at each stage.</summary>
/// <param name="AwaitingReading">Those that wait for a reading.</param>
/// <param name="NotIssued">Those that could be issued.</param>
/// <param name="NotSent">Those that are issued and not sent.</param>
/// <param name="UnderWay">Those in the outbox or at the printer.</param>
public sealed record OwedCounts(int AwaitingReading, int NotIssued, int NotSent, int UnderWay);

internal sealed record OwedLetter(string Contract, OwedStage Stage, string? DocumentId);

/// <summary>The letters of one kind and period that a network's customers have not had. It is worked out when it is asked for.</summary>
internal sealed class OwedLetters(Store store, DocumentKind kind, string network, DateRange period)
{
    private const int Batch = 500;
    private const int MostPeriods = 12;

    private readonly Recipients recipients = new(kind, network, period);

    public DocumentKind Kind => kind;

    public DateRange Period => period;

    /// <summary>The months or calendar years that have ended, latest first.</summary>
    /// <param name="since">A day in the earliest; null for the latest alone.</param>
    public static List<DateRange> PeriodsOf(DocumentKind kind, DateOnly? since, DateOnly today)
    {
        if (kind is not (DocumentKind.MonthlyInformation or DocumentKind.BillingInformation))
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("OWED_KIND_UNKNOWN"), new(Field: "kind"));
        }

        DateRange Around(DateOnly day) => kind == DocumentKind.MonthlyInformation ? DateRange.MonthOf(day) : DateRange.Year(day.Year);

        List<DateRange> periods = [Around(Around(today).From.AddDays(-1))];
        while (since < periods[^1].From)
        {
            periods.Add(Around(periods[^1].From.AddDays(-1)));
            if (periods.Count > MostPeriods)
            {
                var tooFar = new Message("OWED_TOO_FAR_BACK", new { most = MostPeriods });
                throw new RefusalException(ErrorCode.LimitExceeded, tooFar, new(Field: "from"));
            }
        }

        return periods;
    }

    public async Task<OwedCounts> CountAsync(CancellationToken cancellation)
    {
        var counts = await EachAsync(after: null, cancellation).CountBy(letter => letter.Stage).ToDictionaryAsync(null, cancellation);
        return new(
            AwaitingReading: counts.GetValueOrDefault(OwedStage.AwaitingReading),
            NotIssued: counts.GetValueOrDefault(OwedStage.NotIssued),
            NotSent: counts.GetValueOrDefault(OwedStage.NotSent),
            UnderWay: counts.GetValueOrDefault(OwedStage.UnderWay));
    }

    /// <summary>In the order of the contracts' numbers.</summary>
    /// <param name="after">Only contracts after this one, if it is given.</param>
    public async IAsyncEnumerable<OwedLetter> EachAsync(string? after, [EnumeratorCancellation] CancellationToken cancellation)
    {
        while (await store.ReadAsync(NextAsync) is [_, ..] some)
        {
            foreach (var letter in await store.ReadAsync(db => OwedAmongAsync(db, some, cancellation)))
            {
                yield return letter;
            }

            after = some[^1].Contract;
        }

        Task<List<Told>> NextAsync(Db db) => recipients
            .WithDocuments(recipients.Owed(db).Where(row => after == null || row.Number.CompareTo(after) > 0).OrderBy(row => row.Number), db)
            .Take(Batch).ToListAsync(cancellation);
    }

    private async Task<List<OwedLetter>> OwedAmongAsync(Db db, List<Told> some, CancellationToken cancellation)
    {
        var ids = some.Select(told => told.DocumentId).OfType<string>().ToList();
        var documents = db.Documents.Where(row => ids.Contains(row.Id));
        var had = await documents.Delivered(db, DeliveryState.Sent, DeliveryState.Posted).Select(row => row.Id).ToHashSetAsync(cancellation);
        var underWay = await documents.Delivered(db, DeliveryState.Waiting, DeliveryState.ToPrint, DeliveryState.Printing)
            .Select(row => row.Id).ToHashSetAsync(cancellation);
        var open = some.FindAll(told => !had.Contains(told.DocumentId ?? ""));
        string[] unissued = [.. open.Where(told => told.DocumentId is null).Select(told => told.Contract)];
        var contracts = await db.ExcerptsAsync(unissued, [new(period.To, LooksBack: true), new(period.To, LooksBack: false)], cancellation);
        return
        [
            .. from told in open
               where told.DocumentId is not null || contracts.ContainsKey(told.Contract)
               select new OwedLetter(told.Contract, StageOf(told), told.DocumentId),
        ];

        OwedStage StageOf(Told told) => told.DocumentId switch
        {
            null => IsRead(contracts[told.Contract]) ? OwedStage.NotIssued : OwedStage.AwaitingReading,
            var id => underWay.Contains(id) ? OwedStage.UnderWay : OwedStage.NotSent,
        };
    }

    private bool IsRead(Contract contract)
    {
        var lastDay = contract.SuppliedWithin(period).To;

        // A meter that reports weekly has its readings in once there is one after that day.
        return contract.Meters.Where(meter => meter.Service.Contains(lastDay)).All(meter =>
            meter.Readings.Any(reading => reading.On >= lastDay)
            && meter.Readings.Any(reading => Math.Abs(reading.On.DayNumber - lastDay.DayNumber) <= MonthlyInformation.NearDays));
    }
}
