using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage.Contracts;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Sqlite;

/// <summary>Fetches a meter's readings as one text, because the driver makes several native calls for each cell.</summary>
/// <remarks>Row by row, a breakdown over two years of monthly readings costs a quarter more. docs/performance.md has the figures.</remarks>
internal sealed class SqliteContractStatements : ContractStatements
{
    // Each reading is A for actual or E for estimated, its day and its counter: A2025-12-3187176. Both are stored as text.
    private readonly Func<Db, string[], IAsyncEnumerable<Packed>> packed = EF.CompileAsyncQuery((Db db, string[] numbers) =>
        from row in db.Readings
        where Enumerable.Contains(numbers, row.ContractNumber)
        group row by new { row.ContractNumber, row.Meter } into meter
        select new Packed(
            meter.Key.ContractNumber,
            meter.Key.Meter,
            string.Join(" ", meter.Select(row => (row.IsEstimated ? "E" : "A") + row.Day.ToString() + row.Value.ToString()))));

    public override IAsyncEnumerable<MeterReadings> Readings(Db db, string[] numbers) =>
        packed(db, numbers).Select(meter => new MeterReadings((meter.Contract, meter.Position), Unpack(meter.Readings)));

    private static List<Reading> Unpack(ReadOnlySpan<char> text)
    {
        var readings = new List<Reading>(text.Count(' ') + 1);
        foreach (var range in text.Split(' '))
        {
            var one = text[range];
            readings.Add(new(IsoDay.Read(one[1..11]), decimal.Parse(one[11..]), one[0] == 'E'));
        }

        return readings;
    }

    private sealed record Packed(string Contract, int Position, string Readings);
}
