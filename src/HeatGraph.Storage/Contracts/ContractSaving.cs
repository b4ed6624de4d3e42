using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Changes;
using HeatGraph.Storage.Formats;
using HeatGraph.Storage.Rows;
using Mapster;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Contracts;

/// <summary>What a write did to contracts. Readings and instalments are only counted where they are new.</summary>
public sealed record ContractEdit(Tally Contracts, int Readings, int Instalments)
{
    public static ContractEdit None { get; } = new(new(), 0, 0);

    public static ContractEdit operator +(ContractEdit a, ContractEdit b) =>
        new(a.Contracts + b.Contracts, a.Readings + b.Readings, a.Instalments + b.Instalments);
}

/// <summary>Stores contracts by writing only what differs.</summary>
public static class ContractSaving
{
    /// <param name="edits">Each contract as it was loaded in this write, if it was there, and as it is to be.</param>
    public static async Task<ContractEdit> SaveAsync(this Write write, IReadOnlyList<(Contract? Before, Contract After)> edits)
    {
        var customers = edits.Where(edit => edit.Before?.Customer != edit.After.Customer).Select(edit => edit.After.Customer);
        await write.SaveAsync([.. customers.Reverse().DistinctBy(customer => customer.Number)]);

        var rows = edits.Select(edit => (Before: edit.Before is null ? null : RowOf(edit.Before), After: RowOf(edit.After))).ToList();
        var (newReadings, oldReadings) = Difference(edits, ReadingsOf);
        var (newInstalments, oldInstalments) = Difference(edits, InstalmentsOf);
        var (newMeters, oldMeters) = Difference(edits, MetersOf);
        var (newTraits, oldTraits) = Difference(edits, SearchAids.TraitsOf);
        await write.InsertAsync([.. rows.Where(row => row.Before is null).Select(row => row.After)]);
        await write.ReplaceAsync(rows.Where(row => row.Before is not null && row.Before != row.After).Select(row => row.After));
        await write.DeleteAsync(oldReadings);
        await write.DeleteAsync(oldInstalments);
        await write.DeleteAsync(oldMeters);
        await write.DeleteAsync(oldTraits);

        // An undone import would flood the meters' history, and its record has the readings anyway.
        var replaced = write.Undoes is null ? oldReadings : oldReadings.IntersectBy(newReadings.Select(KeyOf), KeyOf);
        await write.InsertAsync(
            [.. replaced.Select(row => new ReplacedReadingRow(row.ContractNumber, row.Meter, row.Day, write.AuditId, row.Value, row.IsEstimated))]);
        await write.InsertAsync(newReadings);
        await write.InsertAsync(newInstalments);
        await write.InsertAsync(newMeters);
        await write.InsertAsync(newTraits);
        await write.RecordAsync(edits.Select(edit => ContractState.EditOf(edit.Before, edit.After)));
        await write.AfterSavingContracts(edits);

        var tallies = edits.Zip(
            rows, (edit, row) => Tally.Of(row.Before is not null, row.Before == row.After && edit.Before!.Customer == edit.After.Customer));
        return new(Tally.Sum(tallies), newReadings.Count, newInstalments.Count);
    }

    public static async Task SaveAsync(this Write write, IReadOnlyList<Customer> customers)
    {
        if (customers.Count > 0)
        {
            var stored = await write.Db.CustomersAsync([.. customers.Select(customer => customer.Number)], write.Cancellation);
            await write.InsertAsync([.. customers.Where(customer => !stored.ContainsKey(customer.Number)).Select(RowOf)]);
            await write.ReplaceAsync(customers.Where(customer => stored.GetValueOrDefault(customer.Number, customer) != customer).Select(RowOf));
            await write.RecordAsync(customers.Where(customer => stored.GetValueOrDefault(customer.Number) != customer)
                .Select(customer => EditOf(stored.GetValueOrDefault(customer.Number), customer)));
        }
    }

    /// <summary>Takes contracts away with their readings and instalments. Their documents and customers stay.</summary>
    /// <param name="contracts">As they were loaded in this write.</param>
    public static async Task WithdrawAsync(this Write write, IReadOnlyList<Contract> contracts)
    {
        if (contracts.Count > 0)
        {
            var (db, numbers) = (write.Db, contracts.Select(contract => contract.Number).ToList());
            await db.Readings.Where(row => numbers.Contains(row.ContractNumber)).ExecuteDeleteAsync(write.Cancellation);
            await db.ReplacedReadings.Where(row => numbers.Contains(row.ContractNumber)).ExecuteDeleteAsync(write.Cancellation);
            await db.Instalments.Where(row => numbers.Contains(row.ContractNumber)).ExecuteDeleteAsync(write.Cancellation);
            await write.DeleteAsync([.. contracts.SelectMany(MetersOf)]);
            await write.DeleteAsync([.. contracts.SelectMany(SearchAids.TraitsOf)]);
            await db.Contracts.Where(row => numbers.Contains(row.Number)).ExecuteDeleteAsync(write.Cancellation);

            // PostgreSQL has loaded them in any order, and the record is shown in this one.
            var inOrder = contracts.OrderBy(contract => contract.Number, StringComparer.Ordinal);
            await write.RecordAsync(inOrder.Select(contract => ContractState.EditOf(contract, after: null)));
        }
    }

    /// <summary>Takes away those of some customers who have no contract. A customer is only ever entered with one.</summary>
    public static async Task WithdrawCustomersWithoutContractAsync(this Write write, IReadOnlyCollection<string> numbers)
    {
        var db = write.Db;
        var rows = await db.Customers
            .Where(row => numbers.Contains(row.Number) && !db.Contracts.Any(contract => contract.CustomerNumber == row.Number))
            .OrderBy(row => row.Number).ToListAsync(write.Cancellation);
        await write.DeleteAsync(rows);
        await write.RecordAsync(rows.Select(row => EditOf(row.ToCustomer(), after: null)));
    }

    private static (List<TRow> New, List<TRow> Old) Difference<TRow>(
        IReadOnlyList<(Contract? Before, Contract After)> edits, Func<Contract, IEnumerable<TRow>> rowsOf)
    {
        List<TRow> added = [], removed = [];
        foreach (var (before, after) in edits)
        {
            if (before is null)
            {
                added.AddRange(rowsOf(after));
            }
            else
            {
                added.AddRange(rowsOf(after).Except(rowsOf(before)));
                removed.AddRange(rowsOf(before).Except(rowsOf(after)));
            }
        }

        return (added, removed);
    }

    private static (string, int, DateOnly) KeyOf(ReadingRow row) => (row.ContractNumber, row.Meter, row.Day);

    private static Edit EditOf(Customer? before, Customer? after)
    {
        var number = (after ?? before)!.Number;
        return new(Subjects.Customer + number, FieldEdits.Between(before, after), number);
    }

    private static CustomerRow RowOf(Customer customer) => customer.Adapt<Customer, CustomerRow>(RowMapping.Config).Searchable();

    private static ContractRow RowOf(Contract contract) => new(
        contract.Number,
        contract.Customer.Number,
        contract.Network,
        contract.Validity.From,
        contract.Validity.To,
        StoredFormat.Current.Write(ContractDetails.Of(contract)))
    {
        SearchText = SearchAids.TextOf(contract),
    };

    private static IEnumerable<MeterRow> MetersOf(Contract contract) => contract.Meters.Where(meter => meter.Number is not null)
        .Select(meter => new MeterRow(meter.Number!, contract.Number, meter.Service.From, meter.Service.To));

    private static IEnumerable<ReadingRow> ReadingsOf(Contract contract) => contract.Meters.SelectMany(
        meter => meter.Readings, (meter, reading) => new ReadingRow(contract.Number, meter.Position, reading.On, reading.Value, reading.IsEstimated));

    private static IEnumerable<InstalmentRow> InstalmentsOf(Contract contract) =>
        contract.Instalments.Select(paid => new InstalmentRow(contract.Number, paid.PaidOn, paid.Reference ?? "", paid.Gross));
}
