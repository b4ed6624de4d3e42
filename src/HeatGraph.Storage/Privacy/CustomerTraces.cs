using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Privacy;

/// <summary>Every place in the store that is about one customer. Export and erasure both go by it, so they cannot disagree.</summary>
public sealed class CustomerTraces
{
    private readonly Db db;

    private CustomerTraces(Db db, string number, List<string> contracts, List<DocumentRow> documents) =>
        (this.db, Number, Contracts, Documents) = (db, number, contracts, documents);

    public string Number { get; }

    /// <summary>The numbers of their contracts, with those that were withdrawn.</summary>
    public IReadOnlyList<string> Contracts { get; }

    /// <summary>What was addressed to them, oldest first.</summary>
    public IReadOnlyList<DocumentRow> Documents { get; }

    /// <summary>The entries on them, their contracts and their documents.</summary>
    public IQueryable<AuditRow> OwnAudit
    {
        get
        {
            var subjects = Subjects;
            return db.AuditLog.Where(row => subjects.Contains(row.Subject));
        }
    }

    /// <summary>Entries on other subjects that name them, such as a contract that was first given to them by mistake.</summary>
    public IQueryable<AuditRow> OtherAudit
    {
        get
        {
            var (subjects, quoted) = (Subjects, StoredJson.Write(Number));
            var (asCustomer, asNumber) = ($"\"customer\":{quoted}", $"\"customerNumber\":{quoted}");
            return db.AuditLog.Where(row => !subjects.Contains(row.Subject) && (row.Details.Contains(asCustomer) || row.Details.Contains(asNumber)));
        }
    }

    /// <summary>The states before and after each change to them and their contracts.</summary>
    public IQueryable<EditRow> Edits
    {
        get
        {
            var subjects = Subjects;
            return db.Edits.Where(row => row.CustomerNumber == Number || subjects.Contains(row.Subject));
        }
    }

    public IQueryable<RunFailureRow> RunFailures => db.RunFailures.Where(row => Contracts.Contains(row.ContractNumber));

    public IQueryable<ReadMarkRow> ReadMarks => db.ReadMarks.Where(row => row.CustomerNumber == Number);

    public IQueryable<DeliveryRow> Deliveries =>
        db.Deliveries.Where(row => db.Documents.Any(document => document.Id == row.DocumentId && document.CustomerNumber == Number));

    private List<string> Subjects =>
        [$"customer/{Number}", .. Contracts.Select(number => $"contract/{number}"), .. Documents.Select(row => $"document/{row.Id}")];

    public static async Task<CustomerTraces> OfAsync(Db db, string number, CancellationToken cancellation)
    {
        var contracts = await db.Contracts.Where(row => row.CustomerNumber == number).Select(row => row.Number).ToListAsync(cancellation);
        var documents = await db.Documents.Where(row => row.CustomerNumber == number).OrderBy(row => row.Id).ToListAsync(cancellation);
        var withdrawn = await db.Edits.Where(row => row.CustomerNumber == number && row.Subject.StartsWith(Changes.Subjects.Contract))
            .Select(row => row.Subject.Substring(Changes.Subjects.Contract.Length))
            .Where(contract => !db.Contracts.Any(row => row.Number == contract))
            .Distinct()
            .ToListAsync(cancellation);
        return new(db, number, [.. contracts, .. withdrawn], documents);
    }

    public async Task<bool> AnyAsync(CancellationToken cancellation) =>
        Documents.Count > 0
        || await db.Customers.AnyAsync(row => row.Number == Number, cancellation)
        || await Edits.AnyAsync(cancellation)
        || await OwnAudit.AnyAsync(cancellation)
        || await OtherAudit.AnyAsync(cancellation);
}
