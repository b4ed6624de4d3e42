using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Formats;
using HeatGraph.Storage.Rows;
using Mapster;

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
    private const int MostMisfits = 20;

    /// <param name="edits">Each contract as it was loaded in this write, if it was there, and as it is to be.</param>
    public static async Task<ContractEdit> SaveAsync(this Write write, IReadOnlyList<(Contract? Before, Contract After)> edits)
    {
        var customers = edits.Where(edit => edit.Before?.Customer != edit.After.Customer).Select(edit => edit.After.Customer);
        await write.SaveAsync([.. customers.Reverse().DistinctBy(customer => customer.Number)]);

        var rows = edits.Select(edit => (Before: edit.Before is null ? null : RowOf(edit.Before), After: RowOf(edit.After))).ToList();
        var (newReadings, oldReadings) = Difference(edits, ReadingsOf);
        var (newInstalments, oldInstalments) = Difference(edits, InstalmentsOf);
        var (newMeters, oldMeters) = Difference(edits, MetersOf);
        await write.InsertAsync([.. rows.Where(row => row.Before is null).Select(row => row.After)]);
        await write.ReplaceAsync(
            rows.Where(row => row.Before is not null && row.Before != row.After).Select(row => row.After),
            [.. oldReadings, .. oldInstalments, .. oldMeters]);
        await write.InsertAsync(oldReadings.ConvertAll(row =>
            new ReplacedReadingRow(row.ContractNumber, row.Meter, row.Day, write.AuditId, row.Value, row.IsEstimated)));
        await write.InsertAsync(newReadings);
        await write.InsertAsync(newInstalments);
        await write.InsertAsync(newMeters);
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
        }
    }

    /// <summary>Refuses a new definition of a network that lacks a tariff, attribute or component on which a contract relies.</summary>
    internal static async Task RequireContractsFitAsync(this Write write, Network before, Network after)
    {
        static IEnumerable<string> Offered(Network network) => network.Tariffs.SelectMany(tariff => (IEnumerable<string>)
        [
            .. tariff.Attributes.Select(attribute => $"{tariff.Key} {attribute.Key}"),
            .. tariff.Components.Select(component => $"{tariff.Key} {component.Key} {component.Unit.Quantity} {component.Unit.Recurrence}"),
        ]);
        if (!Offered(before).Except(Offered(after)).Any())
        {
            return;
        }

        var misfits = await write.Db.EachContractAsync(write.Db.Contracts.Where(row => row.NetworkKey == after.Key), write.Cancellation)
            .Select(contract => (contract.Number, Problem: FirstProblem(contract, after)))
            .Where(found => found.Problem is not null)
            .Take(MostMisfits)
            .ToListAsync(write.Cancellation);
        var named = Worded.Named(after.Key, after.Name);
        RefusalException.ThrowIfAny(
            from found in misfits
            let reason = found.Problem!.Text
            let misfit = new Message("NETWORK_DROPS_WHAT_CONTRACT_NEEDS", new { contract = found.Number, network = named, reason })
            select new Problem(ErrorCode.Conflict, misfit));

        static Problem? FirstProblem(Contract contract, Network network)
        {
            try
            {
                contract.Checked(network);
                return null;
            }
            catch (RefusalException refusal)
            {
                return refusal.Problems[0];
            }
        }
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

    private static CustomerRow RowOf(Customer customer) => customer.Adapt<Customer, CustomerRow>(RowMapping.Config);

    private static ContractRow RowOf(Contract contract) => new(
        contract.Number,
        contract.Customer.Number,
        contract.Network,
        contract.Validity.From,
        contract.Validity.To,
        StoredFormat.Current.Write(ContractDetails.Of(contract)));

    private static IEnumerable<MeterRow> MetersOf(Contract contract) => contract.Meters.Where(meter => meter.Number is not null)
        .Select(meter => new MeterRow(meter.Number!, contract.Number, meter.Service.From, meter.Service.To));

    private static IEnumerable<ReadingRow> ReadingsOf(Contract contract) => contract.Meters.SelectMany(
        meter => meter.Readings, (meter, reading) => new ReadingRow(contract.Number, meter.Position, reading.On, reading.Value, reading.IsEstimated));

    private static IEnumerable<InstalmentRow> InstalmentsOf(Contract contract) =>
        contract.Instalments.Select(paid => new InstalmentRow(contract.Number, paid.PaidOn, paid.Reference ?? "", paid.Gross));
}
