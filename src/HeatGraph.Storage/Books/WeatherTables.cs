using HeatGraph.Pricing;
using HeatGraph.Pricing.Weather;
using HeatGraph.Storage.Changes;
using HeatGraph.Storage.Rows;
using Mapster;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Books;

/// <summary>Degree days and climate factors. There are too many for the book: a factor for each postcode and month.</summary>
public static class WeatherTables
{
    public static async Task<Tally> SaveAsync(this Write write, IReadOnlyList<DegreeDays> degreeDays, IReadOnlyList<ClimateFactor> factors)
    {
        var tally = new Tally();
        foreach (var station in degreeDays.GroupBy(month => month.Station))
        {
            var stored = write.Db.DegreeDays.Where(row => row.Station == station.Key);
            var rows = station.Select(month => month.Adapt<DegreeDaysRow>());
            tally += await UpsertAsync(write, Subjects.DegreeDays + station.Key, rows, stored, row => $"{row.Month:yyyy-MM}");
        }

        foreach (var period in factors.GroupBy(factor => factor.Period))
        {
            var (from, to) = (period.Key.From, period.Key.To);
            var stored = write.Db.ClimateFactors.Where(row => row.FirstDay == from && row.LastDay == to);
            var rows = period.Select(factor => new ClimateFactorRow(factor.Postcode, from, to, factor.Factor));
            tally += await UpsertAsync(write, Subjects.OfFactors(period.Key), rows, stored, row => row.Postcode);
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

    /// <summary>Stores and records the rows of one series that differ. A row is null where there was none, or is to be none.</summary>
    internal static async Task StoreWeatherAsync<TRow>(this Write write, string subject, IReadOnlyList<(string Key, TRow? Before, TRow? After)> rows)
        where TRow : class
    {
        await write.DeleteAsync([.. rows.Select(row => row.Before).OfType<TRow>()]);
        await write.InsertAsync([.. rows.Select(row => row.After).OfType<TRow>()]);
        var fields = rows.Select(row => new FieldEdit([row.Key], FieldEdits.JsonOf(row.Before), FieldEdits.JsonOf(row.After)));
        await write.RecordAsync([new(subject, [.. fields])]);
    }

    private static async Task<Tally> UpsertAsync<TRow>(
        Write write, string subject, IEnumerable<TRow> rows, IQueryable<TRow> candidates, Func<TRow, string> keyOf)
        where TRow : class
    {
        var stored = await candidates.ToDictionaryAsync(keyOf, write.Cancellation);
        var given = rows.DistinctBy(keyOf).Select(row => (Key: keyOf(row), Before: stored.GetValueOrDefault(keyOf(row)), After: (TRow?)row)).ToList();
        await write.StoreWeatherAsync(subject, given.FindAll(row => !Equals(row.Before, row.After)));
        return Tally.Sum(given.Select(row => Tally.Of(row.Before is not null, Equals(row.Before, row.After))));
    }
}

/// <summary>What a connection's weather is looked up by.</summary>
public readonly record struct WeatherPlace(string? Station, string? Postcode)
{
    public static WeatherPlace Of(Pricing.Contracts.Contract contract, Pricing.Networks.Network network) =>
        new(network.CustomerInformation.WeatherStation, WeatherComparison.PostcodeOf(contract, network));
}
