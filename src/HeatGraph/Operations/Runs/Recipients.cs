using HeatGraph.Disclosures;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Runs;

/// <summary>A contract, and its final document for a period if it has one. It has no constructor, which EF could not filter by.</summary>
internal sealed class Told
{
    public required string Contract { get; init; }

    public required string? DocumentId { get; init; }
}

/// <summary>The contracts that a kind of document for a period is meant for. Runs and the list of what is owed both go by it.</summary>
internal sealed class Recipients(DocumentKind kind, string network, DateRange period)
{
    public IQueryable<ContractRow> Supplied(Db db)
    {
        // A notice is for those who paid the old price.
        var (latestStart, from) = (kind == DocumentKind.PriceChangeNotice ? period.From.AddDays(-1) : period.To, period.From);
        return db.Contracts.Where(row => row.NetworkKey == network && row.FirstDay <= latestStart && row.LastDay >= from);
    }

    /// <summary>Each contract with the newest final document that does the duty: one that reaches its last day in the period.</summary>
    public IQueryable<Told> WithDocuments(IQueryable<ContractRow> contracts, Db db)
    {
        var (from, to, current) = (period.From, period.To, db.CurrentDocuments());
        var documents = kind switch
        {
            // Billing information for just that month has always served as the month's information.
            DocumentKind.MonthlyInformation => current.Where(row =>
                row.Kind != DocumentKind.PriceChangeNotice && row.FirstDay >= from && row.LastDay <= to),

            // Release 0.1 did not record whether it was interim.
            DocumentKind.BillingInformation => current.Where(row => row.Kind == kind && row.IsInterim != true),
            _ => current.Where(row => row.Kind == kind),
        };
        return contracts.Select(contract => new Told
        {
            Contract = contract.Number,
            DocumentId = documents
                .Where(row => row.ContractNumber == contract.Number && row.CustomerNumber == contract.CustomerNumber && row.FirstDay <= to)
                .Where(row => row.LastDay >= to || row.LastDay >= contract.LastDay)
                .OrderByDescending(row => row.Id).Select(row => row.Id).FirstOrDefault(),
        });
    }

    /// <summary>Monthly information is owed only where a meter is read remotely (FFVAV § 4 Abs. 4).</summary>
    public IQueryable<ContractRow> Owed(Db db) => kind == DocumentKind.MonthlyInformation ? RemotelyRead(db) : Supplied(db);

    /// <summary>The contracts of a run, in order.</summary>
    /// <exception cref="RefusalException">If a chosen one is not among those supplied.</exception>
    public async Task<List<string>> ChooseAsync(Db db, RunOrder order, CancellationToken cancellation)
    {
        var numbers = await Supplied(db).Select(row => row.Number).Order().ToListAsync(cancellation);
        if (order.Contracts is { } chosen)
        {
            RefusalException.ThrowIfAny(chosen.Except(numbers).Select(NotSupplied));
            numbers = [.. numbers.Intersect(chosen)];
        }

        if (order.OwedOnly)
        {
            var untold = WithDocuments(Owed(db), db).Where(told => told.DocumentId == null).Select(told => told.Contract);
            numbers = [.. numbers.Intersect(await untold.ToListAsync(cancellation))];
        }

        return order.RemotelyReadOnly ? [.. numbers.Intersect(await RemotelyRead(db).Select(row => row.Number).ToListAsync(cancellation))] : numbers;
    }

    private IQueryable<ContractRow> RemotelyRead(Db db)
    {
        var (from, to) = (period.From, period.To);
        return Supplied(db).Where(row => db.ContractTraits.Any(trait =>
            trait.ContractNumber == row.Number && trait.Trait == TraitRow.RemoteMeter && trait.FirstDay <= to && trait.LastDay >= from));
    }

    private Problem NotSupplied(string contract) => new(
        ErrorCode.NotFound, new Message("RUN_CONTRACT_NOT_SUPPLIED", new { contract = Spelling.Shorten(contract), period }), new(Field: "contracts"));
}
