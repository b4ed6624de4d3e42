using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Contracts;

/// <summary>What is stored beside customers and contracts only so that lists can find them.</summary>
internal static class SearchAids
{
    private const int Chunk = 500;

    public static CustomerRow Searchable(this CustomerRow row) => row with
    {
        SearchText = Search.TextOf(row.Number, row.Name, row.Street, row.Postcode, row.City),
        SortName = Search.SortKeyOf(row.Name),
    };

    public static string TextOf(Contract contract) =>
        Search.TextOf([contract.Number, .. PartsOf(contract.SupplyAddress), .. contract.Meters.Select(meter => meter.Number)]);

    public static IEnumerable<TraitRow> TraitsOf(Contract contract)
    {
        var supply = contract.Validity;
        TraitRow Row(string trait, DateRange days) =>
            new(contract.Number, trait, days.From == supply.From ? DateOnly.MinValue : days.From, days.To == supply.To ? DateOnly.MaxValue : days.To);

        var remote = contract.Meters.Where(meter => meter.IsRemotelyReadable).Select(meter => meter.Service.Intersect(supply)).OfType<DateRange>();
        return contract.TariffSpans(supply).Select(days => Row(TraitRow.Tariff(contract.TermsOn(days.From).Tariff), days))
            .Concat(DateRange.Joined(remote).Select(days => Row(TraitRow.RemoteMeter, days)));
    }

    /// <summary>Customers and contracts are filled in one transaction, so one look into an index tells for both.</summary>
    public static Task<bool> LacksSearchAidsAsync(this Db db, CancellationToken cancellation) =>
        db.Customers.AnyAsync(row => row.SortName == "", cancellation);

    /// <summary>Fills them in for what release 0.1 stored. A migration cannot, since SQL does not fold text as a search does.</summary>
    public static async Task<bool> FillSearchAidsAsync(this Write write)
    {
        var (db, cancellation) = (write.Db, write.Cancellation);
        foreach (var numbers in await ChunksAsync(db.Customers.Where(row => row.SortName == "").Select(row => row.Number), cancellation))
        {
            var rows = await db.Customers.Where(row => numbers.Contains(row.Number)).ToListAsync(cancellation);
            await write.ReplaceAsync(rows.Select(Searchable));
        }

        foreach (var numbers in await ChunksAsync(db.Contracts.Where(row => row.SearchText == "").Select(row => row.Number), cancellation))
        {
            var found = await db.ContractStatements.Contracts(db, numbers)
                .Select(each => (Row: each.Contract, Contract: ContractLoading.WithoutReadings(each))).ToListAsync(cancellation);
            await write.ReplaceAsync(found.Select(each => each.Row with { SearchText = TextOf(each.Contract) }));
            await write.DeleteAllAsync(db.ContractTraits.Where(row => numbers.Contains(row.ContractNumber)));
            await write.InsertAsync([.. found.SelectMany(each => TraitsOf(each.Contract))]);
        }

        return write.HasChanges;
    }

    private static string?[] PartsOf(Address? address) => [address?.Street, address?.Postcode, address?.City];

    private static async Task<IEnumerable<string[]>> ChunksAsync(IQueryable<string> numbers, CancellationToken cancellation) =>
        (await numbers.ToListAsync(cancellation)).Chunk(Chunk);
}
