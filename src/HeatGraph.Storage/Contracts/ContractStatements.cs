using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Contracts;

/// <summary>The three statements behind every breakdown, compiled once for each kind of database. Each takes contract numbers.</summary>
internal class ContractStatements
{
    public static readonly Func<ReadingRow, Reading> ToReading = RowMapping.Config.GetMapFunction<ReadingRow, Reading>();

    private readonly Func<Db, string[], IAsyncEnumerable<ReadingRow>> readings = EF.CompileAsyncQuery((Db db, string[] numbers) =>
        db.Readings.Where(row => Enumerable.Contains(numbers, row.ContractNumber)));

    public Func<Db, string[], IAsyncEnumerable<ContractWithCustomer>> Contracts { get; } = EF.CompileAsyncQuery((Db db, string[] numbers) =>
        from contract in db.Contracts
        where Enumerable.Contains(numbers, contract.Number)
        join customer in db.Customers on contract.CustomerNumber equals customer.Number
        select new ContractWithCustomer(contract, customer));

    public Func<Db, string[], IAsyncEnumerable<InstalmentRow>> Instalments { get; } = EF.CompileAsyncQuery((Db db, string[] numbers) =>
        db.Instalments.Where(row => Enumerable.Contains(numbers, row.ContractNumber)));

    /// <summary>The readings of each meter that has some, in no order.</summary>
    public virtual IAsyncEnumerable<MeterReadings> Readings(Db db, string[] numbers) => readings(db, numbers)
        .GroupBy(row => (row.ContractNumber, row.Meter), ToReading, (meter, own) => new MeterReadings(meter, [.. own]));
}

internal sealed record ContractWithCustomer(ContractRow Contract, CustomerRow Customer);

internal sealed record MeterReadings((string Contract, int Position) Meter, List<Reading> Readings);
