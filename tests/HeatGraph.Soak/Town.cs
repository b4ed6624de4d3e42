namespace HeatGraph.Soak;

/// <summary>Seeded, fictional customers of the example network, as users' files.</summary>
internal sealed class Town(string folder, int seed)
{
    /// <summary>Has every third contract, and all of them have ended.</summary>
    public const string FormerCustomer = "K-FORMER";

    /// <summary>The ends of the quarters from 2023 to 2025.</summary>
    public const int ReadingsEach = 9;

    public static readonly string[] Billing = ["run", "billing", "musterstadt", "--year", "2025"];

    public static string Indices => Repository.PathOf("examples/musterstadt-indices.yaml");

    /// <summary>The network with its indices and weather, and its <see cref="Customers"/>.</summary>
    public string[] Files(int contracts, bool withMail = false) =>
    [
        Indices,
        Repository.PathOf("examples/musterstadt.yaml"),
        Repository.PathOf("examples/musterstadt-degree-days.csv"),
        .. Customers(contracts, withMail),
    ];

    /// <summary>So many contracts, with readings and instalments.</summary>
    /// <param name="withMail">Whether all but the former customer have asked for mail.</param>
    public string[] Customers(int contracts, bool withMail = false)
    {
        var (random, all) = (new Random(seed), Enumerable.Range(0, contracts).ToList());
        var capacities = all.ConvertAll(_ => random.Next(10, 30));
        string Write(string name, string header, IEnumerable<string> rows)
        {
            var path = Path.Combine(folder, $"{name}-{contracts}.csv");
            File.WriteAllLines(path, rows.Prepend(header));
            return path;
        }

        var columns = "Vertragsnummer;Kundennummer;Name;Straße;PLZ;Ort;Kategorie;Netz;Tarif;Beginn;Ende;"
            + "Leistung (kW);Zählergröße;Fläche (m²);Wohneinheiten;Zählernummer";
        return
        [
            Write("contracts", withMail ? $"{columns};E-Mail;Versandweg" : columns, all.Select(i => Contract(i, capacities[i], withMail))),
            Write("readings", "Vertragsnummer;Ablesedatum;Zählerstand (kWh)", all.SelectMany(i => Readings(i, capacities[i], random))),
            Write("instalments", "Vertragsnummer;Zahldatum;Betrag (EUR)", all.Select(i => $"S-{i:D5};05.06.2025;{capacities[i] * 200},00")),
        ];
    }

    private static string Contract(int i, int kw, bool withMail)
    {
        var (customer, end, mail) = i % 3 == 0
            ? ($"{FormerCustomer};Ehemalige Testkundin;Testweg 0", "31.12.2025", ";;")
            : ($"K-{i:D5};Testkunde {i};Testweg {i}", "", $";kunde{i}@kunden.example;E-Mail");
        var row = $"S-{i:D5};{customer};00000;Musterstadt;Einfamilienhaus;musterstadt;standard;01.01.2024;{end};{kw};1,5;{kw * 12};1;WZ-{i:D6}";
        return withMail ? row + mail : row;
    }

    private static IEnumerable<string> Readings(int i, int kw, Random random)
    {
        int[] kwhPerKw = [540, 675, 200, 85];
        var counter = random.Next(90_000);
        for (var quarter = 0; quarter < ReadingsEach; quarter++)
        {
            counter += kw * kwhPerKw[quarter % 4] * random.Next(85, 116) / 100;
            yield return $"S-{i:D5};{new DateOnly(2024, 1, 1).AddMonths(quarter * 3).AddDays(-1):dd.MM.yyyy};{counter}";
        }
    }
}
