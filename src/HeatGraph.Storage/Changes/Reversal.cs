using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Networks;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Changes;

/// <summary>Puts back what one change edited. Later changes stay, so the result is a new state, and must pass the rules like any other.</summary>
internal sealed class Reversal(Write write, long change, LaterChanges later)
{
    private const int MostExamined = 500;

    private Db Db => write.Db;

    /// <summary>What others refer to is put back first, and taken away last.</summary>
    public async Task RunAsync()
    {
        var before = write.Book;
        await RevertBookAsync();
        var newCustomers = await RevertCustomersAsync();
        await RevertContractsAsync();
        await RemoveCustomersAsync(newCustomers);
        await RequireContractsFitAsync(before);
        await RevertWeatherAsync<DegreeDaysRow>(Subjects.DegreeDays);
        await RevertWeatherAsync<ClimateFactorRow>(Subjects.ClimateFactors);
    }

    /// <summary>Each subject of some edits, by its key, as it will be. Null for one that the change had added.</summary>
    private static Dictionary<string, T?> Reverted<T>(IEnumerable<EditRow> lastFirst, Func<string, T?> current)
        where T : class =>
        lastFirst.GroupBy(row => Subjects.KeyOf(row.Subject)).ToDictionary(
            edits => edits.Key, edits => edits.Aggregate(current(edits.Key), (state, row) => FieldEdits.Revert(state, row.Fields())));

    private static Message? Breach(Action check)
    {
        try
        {
            check();
            return null;
        }
        catch (RefusalException refusal)
        {
            return refusal.Problems[0].Text;
        }
    }

    private IAsyncEnumerable<List<EditRow>> EditsOf(string kind) => Db.BackwardsAsync(change, kind, write.Cancellation);

    private ValueTask<List<EditRow>> AllEditsOf(string kind) => EditsOf(kind).SelectMany(rows => rows).ToListAsync(write.Cancellation);

    private async Task RevertBookAsync()
    {
        var before = write.Book;
        var networks = Reverted(await AllEditsOf(Subjects.Network), key => before.FindNetwork(key)?.Network);
        var indices = Reverted(await AllEditsOf(Subjects.Index), before.FindIndex);
        foreach (var network in networks.Values.OfType<Network>().ToList())
        {
            networks[network.Key] = network with { EnergyQualities = [.. network.EnergyQualities.OrderBy(quality => quality.Year)] };
            if (Breach(() => BookRules.RequirePublishedPricesFit(network)) is { } reason)
            {
                throw await later.RefusalAsync(reason, Subjects.Network + network.Key);
            }
        }

        foreach (var index in indices.Values.OfType<PriceIndex>().ToList())
        {
            indices[index.Key] = index with { Series = [.. index.Series.OrderBy(series => series.BaseYear)] };
        }

        await write.StoreAsync(networks, indices);
        if (BookRules.Unserved(before, write.Book).FirstOrDefault() is { } need)
        {
            // Either the network came to need it later, or the index was withdrawn later.
            var wasThere = before.FindIndex(need.Index) is not null;
            throw await later.RefusalAsync(need.Text, wasThere ? Subjects.Network + need.Network : Subjects.Index + need.Index);
        }
    }

    /// <returns>The numbers of those that the change had added, who can only go after their contracts.</returns>
    private async Task<List<string>> RevertCustomersAsync()
    {
        List<string> added = [];
        await foreach (var rows in EditsOf(Subjects.Customer))
        {
            var stored = await Db.CustomersAsync([.. rows.Select(row => Subjects.KeyOf(row.Subject))], write.Cancellation);
            var reverted = Reverted(rows, stored.GetValueOrDefault);
            added.AddRange(reverted.Where(customer => customer.Value is null).Select(customer => customer.Key));
            await write.SaveAsync([.. reverted.Values.OfType<Customer>()]);
        }

        return added;
    }

    private async Task RevertContractsAsync()
    {
        await foreach (var rows in EditsOf(Subjects.Contract))
        {
            var stored = await Db.ContractsAsync([.. rows.Select(row => Subjects.KeyOf(row.Subject))], write.Cancellation);
            var reverted = Reverted(rows, number => ContractState.Of(stored.GetValueOrDefault(number)));
            var customers = await Db.CustomersAsync([.. reverted.Values.OfType<ContractState>().Select(state => state.Customer)], write.Cancellation);
            List<(Contract?, Contract)> edits = [];
            foreach (var (number, state) in reverted.Where(contract => contract.Value is not null))
            {
                edits.Add((stored.GetValueOrDefault(number), await CheckedAsync(number, state!, customers.GetValueOrDefault(state!.Customer))));
            }

            await write.WithdrawAsync([.. stored.Values.Where(contract => reverted[contract.Number] is null)]);
            await write.SaveAsync(edits);
        }
    }

    private async Task<Contract> CheckedAsync(string number, ContractState state, Customer? customer)
    {
        if (customer is null)
        {
            var text = new Message("CONTRACT_NEEDS_CUSTOMER", new { contract = number, customer = state.Customer });
            throw await later.RefusalAsync(text, Subjects.Customer + state.Customer);
        }

        if (write.Book.FindNetwork(state.Network) is not { Network: var network })
        {
            var text = new Message("CONTRACT_NEEDS_NETWORK", new { contract = number, network = state.Network });
            throw await later.RefusalAsync(text, Subjects.Network + state.Network, Subjects.Contract + number);
        }

        var contract = state.ToContract(number, customer);
        if (Breach(() => contract.RequireMetersInOrder().Checked(network)) is { } reason)
        {
            var text = new Message("CONTRACT_BREAKS_RULE", new { contract = number, reason });
            var fitsAlone = contract.Terms.All(terms => network.Tariffs.Any(tariff => tariff.Key == terms.Tariff));
            throw await later.RefusalAsync(text, fitsAlone ? Subjects.Contract + number : Subjects.Network + network.Key);
        }

        return contract;
    }

    private async Task RemoveCustomersAsync(List<string> numbers)
    {
        foreach (var some in numbers.Chunk(MostExamined))
        {
            var theirs = await Db.Contracts.Where(row => some.Contains(row.CustomerNumber)).Take(MostExamined).ToListAsync(write.Cancellation);
            if (theirs is [var first, ..])
            {
                var text = new Message("CONTRACT_NEEDS_CUSTOMER", new { contract = first.Number, customer = first.CustomerNumber });
                throw await later.RefusalAsync(text, theirs.ConvertAll(row => Subjects.Contract + row.Number));
            }

            await write.WithdrawCustomersWithoutContractAsync(some);
        }
    }

    private async Task RequireContractsFitAsync(PriceBook before)
    {
        foreach (var old in before.Networks.Select(prices => prices.Network))
        {
            var misfits = await write.MisfitsAsync(old, write.Book.FindNetwork(old.Key)?.Network);
            if (misfits is [var first, ..])
            {
                throw await later.RefusalAsync(first.Text, misfits.ConvertAll(misfit => Subjects.Contract + misfit.Contract));
            }
        }
    }

    private async Task RevertWeatherAsync<TRow>(string kind)
        where TRow : class
    {
        await foreach (var row in EditsOf(kind).SelectMany(rows => rows))
        {
            var rows = row.Fields().Select(field => (field.Path[0], FieldEdits.Parse<TRow>(field.After), FieldEdits.Parse<TRow>(field.Before)));
            await write.StoreWeatherAsync(row.Subject, [.. rows]);
        }
    }
}
