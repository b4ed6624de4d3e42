using HeatGraph.Pricing;
using HeatGraph.Pricing.Weather;
using HeatGraph.Storage.Rows;
using Mapster;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Books;

/// <summary>Degree days and climate factors. There are too many for the book: a factor for each postcode and month.</summary>
public static class WeatherTables
{
    private const int Chunk = 500;

    public static async Task<Tally> SaveAsync(this Write write, IReadOnlyList<DegreeDays> degreeDays, IReadOnlyList<ClimateFactor> factors)
    {
        var tally = new Tally();
        foreach (var stations in degreeDays.GroupBy(month => month.Station).Chunk(Chunk))
        {
            var ids = stations.Select(station => station.Key).ToList();
            var rows = stations.SelectMany(station => station).Select(month => month.Adapt<DegreeDaysRow>());
            tally += await UpsertAsync(write, rows, write.Db.DegreeDays.Where(row => ids.Contains(row.Station)), row => (row.Station, row.Month));
        }

        foreach (var period in factors.GroupBy(factor => factor.Period))
        {
            var (from, to) = (period.Key.From, period.Key.To);
            var rows = period.Select(factor => new ClimateFactorRow(factor.Postcode, from, to, factor.Factor));
            tally += await UpsertAsync(
                write, rows, write.Db.ClimateFactors.Where(row => row.FirstDay == from && row.LastDay == to), row => row.Postcode);
        }

        return tally;
    }

    /// <summary>The weather of each place, in two statements.</summary>
    public static async Task<Dictionary<WeatherPlace, LocalWeather>> WeatherAsync(
        this Db db, IReadOnlyCollection<WeatherPlace> places, CancellationToken cancellation)
    {
        var stations = places.Select(place => place.Station).OfType<string>().Distinct().ToList();
        var postcodes = places.Select(place => place.Postcode).OfType<string>().Distinct().ToList();
        var degreeDays = (await db.DegreeDays.Where(row => stations.Contains(row.Station)).AsDegreeDays().ToListAsync(cancellation))
            .ToLookup(month => (string?)month.Station);
        var factors = (await db.ClimateFactors.Where(row => postcodes.Contains(row.Postcode)).AsFactors().ToListAsync(cancellation))
            .ToLookup(factor => (string?)factor.Postcode);
        return places.Distinct()
            .ToDictionary(place => place, place => new LocalWeather([.. degreeDays[place.Station]], [.. factors[place.Postcode]]));
    }

    public static IQueryable<DegreeDays> AsDegreeDays(this IQueryable<DegreeDaysRow> rows) =>
        rows.OrderBy(row => row.Station).ThenBy(row => row.Month).ProjectToType<DegreeDays>(RowMapping.Config);

    public static IQueryable<ClimateFactor> AsFactors(this IQueryable<ClimateFactorRow> rows) => rows
        .OrderBy(row => row.Postcode).ThenBy(row => row.FirstDay)
        .Select(row => new ClimateFactor(row.Postcode, new DateRange(row.FirstDay, row.LastDay), row.Factor));

    private static async Task<Tally> UpsertAsync<TRow, TKey>(Write write, IEnumerable<TRow> rows, IQueryable<TRow> candidates, Func<TRow, TKey> keyOf)
        where TRow : class
        where TKey : notnull
    {
        var stored = await candidates.ToDictionaryAsync(keyOf, write.Cancellation);
        var given = rows.DistinctBy(keyOf).ToList();
        var added = given.FindAll(row => !stored.ContainsKey(keyOf(row)));
        var changed = given.FindAll(row => stored.TryGetValue(keyOf(row), out var old) && !old.Equals(row));
        await write.InsertAsync(added);
        await write.ReplaceAsync(changed);
        return new(added.Count, changed.Count, given.Count - added.Count - changed.Count);
    }
}

/// <summary>What a connection's weather is looked up by.</summary>
public readonly record struct WeatherPlace(string? Station, string? Postcode)
{
    public static WeatherPlace Of(Pricing.Contracts.Contract contract, Pricing.Networks.Network network) =>
        new(network.CustomerInformation.WeatherStation, WeatherComparison.PostcodeOf(contract, network));
}
