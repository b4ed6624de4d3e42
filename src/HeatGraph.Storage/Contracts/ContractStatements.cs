using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Contracts;

/// <summary>The three statements behind every breakdown, compiled once for each kind of database. Each takes contract numbers.</summary>
internal sealed class ContractStatements
{
    public Func<Db, string[], IAsyncEnumerable<ContractWithCustomer>> Contracts { get; } = EF.CompileAsyncQuery((Db db, string[] numbers) =>
        from contract in db.Contracts
        where Enumerable.Contains(numbers, contract.Number)
        join customer in db.Customers on contract.CustomerNumber equals customer.Number
        select new ContractWithCustomer(contract, customer));

    /// <summary>In the order of the table's key, so each meter's readings come together and oldest first.</summary>
    public Func<Db, string[], IAsyncEnumerable<ReadingRow>> Readings { get; } = EF.CompileAsyncQuery((Db db, string[] numbers) =>
        db.Readings.Where(row => Enumerable.Contains(numbers, row.ContractNumber))
            .OrderBy(row => row.ContractNumber).ThenBy(row => row.Meter).ThenBy(row => row.Day).AsQueryable());

    public Func<Db, string[], IAsyncEnumerable<InstalmentRow>> Instalments { get; } = EF.CompileAsyncQuery((Db db, string[] numbers) =>
        db.Instalments.Where(row => Enumerable.Contains(numbers, row.ContractNumber)));
}

internal sealed record ContractWithCustomer(ContractRow Contract, CustomerRow Customer);
