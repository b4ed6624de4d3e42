namespace HeatGraph.Benchmarks;

/// <summary>Seeded, fictional data as users' files, and what its prices and bills must come to by plain decimal arithmetic.</summary>
/// <remarks>All contracts are in the first network, because a run covers one network.</remarks>
internal sealed class DataSet
{
    public const int Networks = 1_000;
    public const int Contracts = 100_000;
    public const int Readings = 25;
    public const decimal Levy = 0.85m;
    public const decimal MeterPrice = 7.50m;

    /// <summary>Prices run for ten years from here.</summary>
    public static readonly DateOnly FirstDay = new(2017, 1, 1);

    private const int Indices = 30;
    private const int MonthsBefore = 12;
    private static readonly int[] PerMille = [170, 150, 130, 80, 40, 14, 13, 13, 30, 80, 120, 160];

    private readonly decimal[][] indices;
    private readonly (decimal Energy, decimal Capacity, int Fuel, int Cost, int Market)[] tariffs;
    private readonly (int Kw, int[] Counters)[] contracts;

    public DataSet()
    {
        var random = new Random(2025);
        decimal[] Walk(decimal value) => [.. Enumerable.Range(0, MonthsBefore + 120).Select(_ => value += random.Next(-12, 20) / 10m)];
        int[] Count(int yearly, int counter) =>
            [.. Enumerable.Range(11, Readings).Select(month => counter += yearly * PerMille[month % 12] / 1000 * random.Next(85, 116) / 100)];

        indices = [.. Enumerable.Range(0, Indices).Select(_ => Walk(100.0m))];
        tariffs = [.. Enumerable.Range(0, Networks).Select(_ =>
            (random.Next(6000, 12000) * 0.01m, random.Next(3000, 7000) * 0.01m, random.Next(10), random.Next(10, 20), random.Next(20, Indices)))];
        contracts = [.. Enumerable.Range(0, Contracts).Select(_ => random.Next(8, 60)).Select(kw => (kw, Count(kw * 1500, random.Next(90_000))))];
    }

    /// <summary>The folder with Musterstadt's files. An earlier release needs its own.</summary>
    public string Examples { get; init; } = Repository.PathOf("examples");

    public static string NetworkKey(int network) => $"net-{network:D4}";

    public static string ContractNumber(int contract) => $"B-{contract:D6}";

    public static string CustomerNumber(int contract) => $"K-{contract:D6}";

    /// <summary>The counter on 31 December 2025.</summary>
    public int LastCounterOf(int contract) => contracts[contract].Counters[^1];

    /// <summary>The net prices in the order of the tariff: ct/kWh, ct/kWh, EUR/kW/year and EUR/month.</summary>
    public decimal[] PricesOn(int network, DateOnly day) =>
        [EnergyPrice(network, day, tariffs[network].Energy), Levy, CapacityPrice(network, day, tariffs[network].Capacity), MeterPrice];

    /// <summary>In ct/kWh, from a base price in EUR/MWh.</summary>
    public decimal EnergyPrice(int network, DateOnly day, decimal basePrice)
    {
        var (tariff, quarter) = (tariffs[network], new DateOnly(day.Year, ((day.Month - 1) / 3 * 3) + 1, 1));
        var factor = (0.6m * Ratio(tariff.Fuel, quarter)) + (0.1m * Ratio(tariff.Cost, quarter)) + (0.3m * Ratio(tariff.Market, quarter));
        return Round(basePrice * factor, 2) / 10;
    }

    public decimal CapacityPrice(int network, DateOnly day, decimal basePrice) =>
        Round(basePrice * (0.4m + (0.6m * Ratio(tariffs[network].Cost, new(day.Year, 1, 1)))), 2);

    /// <summary>The heat of each month of 2025.</summary>
    public IEnumerable<decimal> MonthsOf(int contract) =>
        Enumerable.Range(12, 12).Select(month => (decimal)contracts[contract].Counters[month + 1] - contracts[contract].Counters[month]);

    /// <summary>A contract's gross cost in 2025.</summary>
    public decimal GrossOf(int contract)
    {
        var (kw, counters) = contracts[contract];
        var quarters = Enumerable.Range(0, 4).Select(quarter =>
            (Price: PricesOn(0, new(2025, (quarter * 3) + 1, 1))[0], Kwh: counters[15 + (quarter * 3)] - counters[12 + (quarter * 3)]));
        var net = quarters.Sum(quarter => Round(quarter.Kwh * quarter.Price / 100, 2))
            + Round((counters[24] - counters[12]) * Levy / 100, 2)
            + (kw * PricesOn(0, new(2025, 1, 1))[2])
            + (12 * MeterPrice);
        return net + Round(net * 0.19m, 2);
    }

    /// <summary>The networks, indices and weather.</summary>
    public string[] WriteBook(Site site, int networks) =>
    [
        site.Write("indices.yaml", ["indices:", .. indices.Select(IndexEntry)]),
        .. Enumerable.Range(0, networks).Select(i => site.Write($"{NetworkKey(i)}.yaml", [NetworkFile(i, NetworkKey(i))])),
        Path.Combine(Examples, "musterstadt-degree-days.csv"),
    ];

    public string WriteContracts(Site site, int count) => site.Write("contracts.csv",
    [
        "contract;customer;name;network;tariff;start;capacity kW;area m2;category;street;postcode;city",
        .. contracts.Take(count).Select((contract, i) => $"{ContractNumber(i)};{CustomerNumber(i)};Testkunde {i};{NetworkKey(0)};standard;2024-01-01;"
            + $"{contract.Kw};{contract.Kw * 12};Einfamilienhaus;Testweg {i};00000;Musterstadt"),
    ]);

    /// <summary>Some of the month-end readings from 31 December 2023 to 31 December 2025.</summary>
    public string WriteReadings(Site site, int count, int first, int months) => site.Write($"readings-{first}.csv", (
        from contract in Enumerable.Range(0, count)
        from month in Enumerable.Range(first, months)
        select $"{ContractNumber(contract)};{new DateOnly(2024, 1, 1).AddMonths(month).AddDays(-1):O};{contracts[contract].Counters[month]}")
        .Prepend("contract;date;reading kWh"));

    /// <summary>One for each month of 2024. Any of 2025 would allow only one of the runs over that year.</summary>
    public string WriteInstalments(Site site, int count) => site.Write("instalments.csv", (
        from contract in Enumerable.Range(0, count)
        from month in Enumerable.Range(1, 12)
        select $"{ContractNumber(contract)};{new DateOnly(2024, month, 5):O};{contracts[contract].Kw * 20}")
        .Prepend("Vertragsnummer;Zahldatum;Betrag (EUR)"));

    public static decimal Round(decimal value, int decimals) => Math.Round(value, decimals, MidpointRounding.AwayFromZero);

    private decimal Ratio(int index, DateOnly adjustment)
    {
        var month = MonthsBefore + ((adjustment.Year - FirstDay.Year) * 12) + adjustment.Month - 1;
        return Round(indices[index][(month - 6)..(month - 3)].Average(), 1) / 100;
    }

    private static string IndexEntry(decimal[] values, int index) => $$"""
          - key: index-{{index}}
            name: Testindex {{index}}
            source: { publisher: Testamt, title: Testindex {{index}}, code: TEST-{{index}}, url: "https://statistik.example/{{index}}" }
            series:
              - frequency: monthly
                values: { {{string.Join(", ", values.Select((value, i) => $"{FirstDay.AddMonths(i - MonthsBefore):yyyy-MM}: {value}"))}} }
        """;

    /// <summary>A tariff of its own, and Musterstadt's energy quality, fuels and customer information.</summary>
    /// <param name="energyZones">A table in place of the one base price; likewise for capacity.</param>
    public string NetworkFile(int network, string key, string? energyZones = null, string? capacityZones = null)
    {
        static string Table(string? zones, decimal basePrice) => zones is null ? $"basePrice: {basePrice}" : $"zones: {zones}";

        var (tariff, example) = (tariffs[network], File.ReadAllText(Path.Combine(Examples, "musterstadt.yaml")));
        return $$"""
            network:
              key: {{key}}
              name: Testnetz {{network}}
              supplier: { name: Testwerke GmbH, street: Testweg 1, postcode: "00000", city: Musterstadt }
              tariffs:
                - key: standard
                  name: Testtarif
                  from: {{FirstDay:O}}
                  until: {{FirstDay.AddYears(10).AddDays(-1):O}}
                  components:
                    - key: AP
                      name: Arbeitspreis
                      unit: EUR/MWh
                      shownIn: ct/kWh
                      formula: AP0 × (0.6 × G/G0 + 0.1 × L/L0 + 0.3 × W/W0)
                      {{Table(energyZones, tariff.Energy)}}
                      adjustsOn: [01-01, 04-01, 07-01, 10-01]
                      rounding: { mean: 1 }
                      decimals: 2
                      inputs:
                        G: { index: index-{{tariff.Fuel}}, role: fuel, meanOfMonths: -6..-4, base: 100 }
                        L: &cost { index: index-{{tariff.Cost}}, role: cost, meanOfMonths: -6..-4, base: 100 }
                        W: { index: index-{{tariff.Market}}, role: market, meanOfMonths: -6..-4, base: 100 }
                    - { key: EP, name: Emissionspreis, unit: ct/kWh, levy: true, price: {{Levy}} }
                    - key: LP
                      name: Leistungspreis
                      unit: EUR/kW/year
                      formula: LP0 × (0.4 + 0.6 × L/L0)
                      {{Table(capacityZones, tariff.Capacity)}}
                      adjustsOn: [01-01]
                      rounding: { mean: 1 }
                      decimals: 2
                      inputs: { L: *cost }
                    - { key: MP, name: Messpreis, unit: EUR/meter/month, price: {{MeterPrice}} }
            {{example[example.IndexOf("  energyQuality:", StringComparison.Ordinal)..]}}
            """;
    }
}
