using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Contracts;

/// <summary>The statements behind every breakdown, compiled once for each kind of database. Each takes contract numbers.</summary>
internal class ContractStatements
{
    /// <summary>Five years of monthly ones. Fewer are read faster in one go than looked up day by day.</summary>
    private const int ManyReadings = 60;

    private readonly Func<Db, string[], IAsyncEnumerable<ReadingRow>> readings = EF.CompileAsyncQuery((Db db, string[] numbers) =>
        db.Readings.Where(row => Enumerable.Contains(numbers, row.ContractNumber)));

    private readonly Func<Db, string[], int[], DateOnly[], IAsyncEnumerable<ReadingRow>> readingsOn = EF.CompileAsyncQuery(
        (Db db, string[] numbers, int[] meters, DateOnly[] days) => db.Readings.Where(row =>
            Enumerable.Contains(numbers, row.ContractNumber) && Enumerable.Contains(meters, row.Meter) && Enumerable.Contains(days, row.Day)));

    public Func<Db, string[], IAsyncEnumerable<ContractWithCustomer>> Contracts { get; } = EF.CompileAsyncQuery((Db db, string[] numbers) =>
        from contract in db.Contracts
        where Enumerable.Contains(numbers, contract.Number)
        join customer in db.Customers on contract.CustomerNumber equals customer.Number
        let hasManyReadings = db.Readings.Where(row => row.ContractNumber == contract.Number).Skip(ManyReadings).Any()
        select new ContractWithCustomer(contract, customer, hasManyReadings));

    public Func<Db, string[], IAsyncEnumerable<InstalmentRow>> Instalments { get; } = EF.CompileAsyncQuery((Db db, string[] numbers) =>
        db.Instalments.Where(row => Enumerable.Contains(numbers, row.ContractNumber)));

    public static Reading ToReading(ReadingRow row) => new(row.Day, row.Value, row.IsEstimated);

    /// <summary>The readings of each meter that has some, in no order.</summary>
    public virtual IAsyncEnumerable<MeterReadings> Readings(Db db, string[] numbers) => ByMeter(readings(db, numbers));

    /// <summary>The same for some days only. With the meters' positions, each reading is one look-up in the primary key.</summary>
    public IAsyncEnumerable<MeterReadings> ReadingsOn(Db db, string[] numbers, int[] meters, DateOnly[] days) =>
        ByMeter(readingsOn(db, numbers, meters, days));

    private static IAsyncEnumerable<MeterReadings> ByMeter(IAsyncEnumerable<ReadingRow> rows) =>
        rows.GroupBy(row => (row.ContractNumber, row.Meter), ToReading, (meter, own) => new MeterReadings(meter, [.. own]));
}

internal sealed record ContractWithCustomer(ContractRow Contract, CustomerRow Customer, bool HasManyReadings);

internal sealed record MeterReadings((string Contract, int Position) Meter, List<Reading> Readings);
