using Microsoft.Data.Sqlite;

namespace HeatGraph.Benchmarks;

/// <summary>A network whose bills for 2024 have zones of heat and of capacity, four energy prices and the VAT change of 1 April.</summary>
/// <remarks>Some of its meters were read on the 15th of each month for two years, and as many on every day of ten years.</remarks>
internal sealed class HardData(DataSet data)
{
    public const int OfEachKind = 1_000;

    private const string Network = "zones";
    private const int FirstZoneKwh = 10_000;
    private const int FirstZoneKw = 7;
    private const int ReadingDay = 15;

    private static readonly decimal[] EnergyBases = [98.40m, 86.15m];
    private static readonly decimal[] CapacityBases = [61.20m, 47.35m];

    /// <summary>The degree-day shares of the months, times three to make them whole.</summary>
    private static readonly int[] Weights = [510, 450, 390, 240, 120, 40, 40, 40, 90, 240, 360, 480];

    private static readonly DateOnly Opening = DataSet.FirstDay.AddDays(-1);
    private static readonly int[] KwhPerKw = CountDaily();

    public static string ContractNumber(int contract) => $"Z-{contract:D4}";

    public static string CustomerNumber(int contract) => $"KZ-{contract:D4}";

    public static bool IsDaily(int contract) => contract >= OfEachKind;

    public async Task StoreAsync(Site site)
    {
        var contracts = Enumerable.Range(0, 2 * OfEachKind).Select(i => $"{ContractNumber(i)};{CustomerNumber(i)};Testkunde {i};{Network};standard;"
            + $"{(IsDaily(i) ? DataSet.FirstDay : new(2023, 12, ReadingDay + 1)):O};{KwOf(i)}");
        var readings =
            from contract in Enumerable.Range(0, OfEachKind)
            from day in Enumerable.Range(0, DataSet.Readings).Select(new DateOnly(2023, 12, ReadingDay).AddMonths)
            select $"{ContractNumber(contract)};{day:O};{Read(contract, day)}";
        await site.RunAsync(
            "import",
            site.Write("zones.yaml", [data.NetworkFile(0, Network, Zones(FirstZoneKwh, EnergyBases), Zones(FirstZoneKw, CapacityBases))]),
            site.Write("zones-contracts.csv", contracts.Prepend("contract;customer;name;network;tariff;start;capacity kW")),
            site.Write("zones-readings.csv", readings.Prepend("contract;date;reading kWh")));
        StoreDailyReadings(site);
    }

    /// <summary>A contract's gross cost in 2024.</summary>
    public decimal GrossOf(int contract)
    {
        var starts = Enumerable.Range(0, 5).Select(quarter => new DateOnly(2024, 1, 1).AddMonths(3 * quarter)).ToArray();
        var counters = Array.ConvertAll(starts, start => Counter(contract, start.AddDays(-1)));
        decimal left = counters[4] - counters[0];
        var leftInFirstZone = Math.Min(left, FirstZoneKwh);
        var energy = new decimal[4];
        for (var quarter = 0; quarter < 4; quarter++)
        {
            var kwh = counters[quarter + 1] - counters[quarter];
            var first = DataSet.Round(kwh * leftInFirstZone / left, 0);
            (left, leftInFirstZone) = (left - kwh, leftInFirstZone - first);
            decimal Cost(decimal part, int zone) => DataSet.Round(part * data.EnergyPrice(0, starts[quarter], EnergyBases[zone]) / 100, 2);
            energy[quarter] = Cost(first, 0) + Cost(kwh - first, 1);
        }

        decimal Gross(int from, int to, decimal vat)
        {
            var days = starts[to].DayNumber - starts[from].DayNumber;
            decimal Capacity(int kw, int zone) => DataSet.Round(kw * data.CapacityPrice(0, starts[0], CapacityBases[zone]) * days / 366, 2);
            var net = energy[from..to].Sum() + DataSet.Round((counters[to] - counters[from]) * DataSet.Levy / 100, 2)
                + Capacity(FirstZoneKw, 0) + Capacity(KwOf(contract) - FirstZoneKw, 1) + (3 * (to - from) * DataSet.MeterPrice);
            return net + DataSet.Round(net * vat, 2);
        }

        return Gross(0, 1, 0.07m) + Gross(1, 4, 0.19m);
    }

    private static string Zones(int limit, decimal[] bases) => $$"""[{ upTo: {{limit}}, basePrice: {{bases[0]}} }, { basePrice: {{bases[1]}} }]""";

    private static int KwOf(int contract) => 8 + (contract % 53);

    private static int Read(int contract, DateOnly day) => contract + (KwOf(contract) * KwhPerKw[day.DayNumber - Opening.DayNumber]);

    private static int[] CountDaily()
    {
        var (random, counter) = (new Random(2024), 0);
        var days = Enumerable.Range(0, DataSet.FirstDay.AddYears(10).DayNumber - Opening.DayNumber).Select(Opening.AddDays);
        return [.. days.Select(day => counter += (Weights[day.Month - 1] / 60) + random.Next(2))];
    }

    /// <summary>At a month's end: as it was read, or weighted between the 15th of this month and of the next.</summary>
    private static decimal Counter(int contract, DateOnly monthEnd)
    {
        if (IsDaily(contract))
        {
            return Read(contract, monthEnd);
        }

        var earlier = new DateOnly(monthEnd.Year, monthEnd.Month, ReadingDay);
        var later = earlier.AddMonths(1);
        decimal before = Weights[earlier.Month - 1] * (monthEnd.Day - ReadingDay) * DateTime.DaysInMonth(later.Year, later.Month);
        decimal after = Weights[later.Month - 1] * ReadingDay * monthEnd.Day;
        return Read(contract, earlier) + DataSet.Round((Read(contract, later) - Read(contract, earlier)) * before / (before + after), 0);
    }

    /// <summary>Day by day as feeds bring them, which scatters each meter's rows. By SQL, since 3,653 imports would take hours.</summary>
    private static void StoreDailyReadings(Site site)
    {
        using var connection = site.OpenSqlite();
        using var transaction = connection.BeginTransaction();
        using var insert = new SqliteCommand(
            """
            INSERT INTO readings (contract_number, meter, day, value, is_estimated)
            SELECT value ->> 0, 1, @day, value ->> 1, 0 FROM json_each(@counters)
            """,
            connection,
            transaction);
        foreach (var day in Enumerable.Range(0, KwhPerKw.Length).Select(Opening.AddDays))
        {
            var counters = Enumerable.Range(OfEachKind, OfEachKind).Select(i => $"[\"{ContractNumber(i)}\", \"{Read(i, day)}\"]");
            insert.Parameters.Clear();
            insert.Parameters.AddWithValue("@day", $"{day:O}");
            insert.Parameters.AddWithValue("@counters", $"[{string.Join(',', counters)}]");
            insert.ExecuteNonQuery();
        }

        transaction.Commit();
    }
}
