using System.Text.Json.Nodes;
using Microsoft.Data.Sqlite;

namespace HeatGraph.Benchmarks;

/// <summary>Times a day's feed of hourly values: once on the monthly readings, and once with a year of daily ones stored.</summary>
/// <remarks>It adds readings, so it comes last.</remarks>
internal static class FeedCase
{
    private const int Hours = 24;
    private const int DaysStored = 365;

    /// <summary>Rates vary by about a fifth between runs.</summary>
    private const double Noise = 1.2;

    private static readonly DateOnly FirstDay = new(2026, 1, 1);

    /// <param name="import">What the import case took on the same site.</param>
    public static async Task RunAsync(DataSet data, Site site, Outcome import, Report report)
    {
        await site.RunAsync("import", site.Write("meters.csv", Contracts(site).Select(i => $"{DataSet.ContractNumber(i)};{MeterNumber(i)};heat")
            .Prepend("contract;meter;meter kind")));
        var first = await FeedAsync(data, site, FirstDay);
        StoreAYear(site);
        var later = await FeedAsync(data, site, FirstDay.AddDays(1));
        report.Add(
            $"A day's feed of {site.Contracts:N0} meters with {Hours} values each",
            Describe(first),
            $"the import: {import.Seconds:F1} s",
            $"{first.Seconds / import.Seconds:F1} × the time",
            "at most 2 ×; under 500 MB",
            first.Seconds <= 2 * import.Seconds && first.PeakMegabytes < 500);
        report.Add(
            "The same with a year of daily readings stored",
            Describe(later),
            $"without: {first.Seconds:F1} s",
            $"{later.Seconds / first.Seconds:F2} × the time",
            "no longer, within 20 %",
            later.Seconds <= Noise * first.Seconds && later.PeakMegabytes < 500);
    }

    private static string Describe(Outcome outcome) => $"{outcome.Seconds:F1} s, {outcome.CpuSeconds:F1} s of CPU, {outcome.PeakMegabytes} MB";

    private static IEnumerable<int> Contracts(Site site) => Enumerable.Range(0, site.Contracts);

    private static string MeterNumber(int contract) => $"{70_000_000 + contract}";

    /// <summary>Hour by hour, as a gateway polls. Each meter gains two kWh an hour.</summary>
    private static async Task<Outcome> FeedAsync(DataSet data, Site site, DateOnly day)
    {
        var rows =
            from hour in Enumerable.Range(((day.DayNumber - FirstDay.DayNumber) * Hours) + 1, Hours)
            let time = $"{FirstDay.ToDateTime(TimeOnly.MinValue).AddHours(hour):dd.MM.yyyy HH:mm}"
            from contract in Contracts(site)
            select $"{MeterNumber(contract)};{time};{data.LastCounterOf(contract) + (2 * hour)}";
        var outcome = await site.RunAsync("import", site.Write("feed.csv", rows.Prepend("meter;timestamp;reading kWh")), "--json");
        Report.Require((int)JsonNode.Parse(outcome.Output)!["readingsAdded"]! == site.Contracts, "The feed did not add one reading for each meter.");
        var last = site.Contracts - 1;
        var stored = Execute(site, $"SELECT value FROM readings WHERE contract_number = '{DataSet.ContractNumber(last)}' AND day = '{day:O}'");
        var right = data.LastCounterOf(last) + (2 * Hours * (day.DayNumber - FirstDay.DayNumber + 1));
        Report.Require($"{stored}" == $"{right}", "The feed kept the wrong value.");
        return outcome;
    }

    /// <summary>Fills in the days of 2025 between the months' ends. By SQL, since 365 imports would take an hour.</summary>
    private static void StoreAYear(Site site) => Execute(site, $"""
        WITH RECURSIVE steps(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM steps WHERE n < 30),
        days AS MATERIALIZED (
            SELECT DISTINCT day AS earlier, date(day, '+1 day', '+1 month', '-1 day') AS later, date(day, '+' || n || ' days') AS day,
                n * 1.0 / strftime('%d', day, '+1 day', '+1 month', '-1 day') AS part
            FROM readings, steps
            WHERE contract_number = '{DataSet.ContractNumber(0)}'
                AND day >= '{FirstDay.AddDays(-DaysStored - 1):O}' AND day < '{FirstDay.AddDays(-1):O}')
        INSERT INTO readings (contract_number, meter, day, value, is_estimated)
        SELECT number, 1, days.day, CAST(CAST(a.value + (b.value - a.value) * part AS INTEGER) AS TEXT), 0
        FROM contracts CROSS JOIN days
        CROSS JOIN readings a ON (a.contract_number, a.meter, a.day) = (number, 1, earlier)
        CROSS JOIN readings b ON (b.contract_number, b.meter, b.day) = (number, 1, later)
        WHERE part < 1 AND network_key = '{DataSet.NetworkKey(0)}'
        """);

    private static object? Execute(Site site, string statement)
    {
        using var connection = site.OpenSqlite();
        using var command = new SqliteCommand(statement, connection);
        return command.ExecuteScalar();
    }
}
