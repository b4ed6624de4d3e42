using static HeatGraph.Tests.Operations.Changes.Changing;

namespace HeatGraph.Tests.Operations.Changes;

/// <summary>Seeded series of changes of every kind. Many are refused, which must leave no trace.</summary>
public class RandomUndoTests
{
    private const int Attempts = 120;

    [Theory, Sqlite, Postgres]
    public async Task Random_changes_undone_in_reverse_give_each_earlier_export(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var random = new Random(engine == Engine.Sqlite ? 1 : 2);
        Stack<(int Change, string? Before)> made = [];
        for (var i = 0; i < Attempts; i++)
        {
            var before = made.Count % 8 == 0 ? await server.ExportAsync() : null;
            if (await TryChangeAsync(server, random) is { } change)
            {
                made.Push((change, before));
            }
        }

        Assert.InRange(made.Count, Attempts / 3, Attempts);
        foreach (var (change, before) in made)
        {
            await server.UndoAsync(change);
            if (before is not null)
            {
                Assert.Equal(before, await server.ExportAsync());
            }
        }
    }

    [Theory, Sqlite, Postgres]
    public async Task Undos_in_any_order_either_name_what_is_in_the_way_or_leave_sound_data(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var (random, start) = (new Random(engine == Engine.Sqlite ? 3 : 4), await server.ExportAsync());
        var (undone, refused) = (0, 0);
        for (var i = 0; i < Attempts; i++)
        {
            await TryChangeAsync(server, random);
            if (i % 2 == 1 && await server.LatestAsync() is var latest and > 1)
            {
                var errors = (await server.Admin.AttemptAsync("undoChange", $"change: {random.Next(2, latest + 1)}")).At("errors.*.message")!;
                Assert.Matches("^$|builds on change|taken back already", errors);
                (undone, refused) = errors == "" ? (undone + 1, refused) : (undone, refused + 1);
            }
        }

        Assert.True(undone > 10 && refused > 3, $"{undone} undone, {refused} refused");
        await using var copy = new Site();
        await server.Site.OutputAsync("export", server.Site.PathOf("mixed"));
        await copy.OutputAsync("import", server.Site.PathOf("mixed"));

        // Each entry, undos included, is taken back in its turn.
        for (var change = await server.LatestAsync(); change > 1; change--)
        {
            await server.UndoAsync(change);
        }

        Assert.Equal(start, await server.ExportAsync());
    }

    /// <returns>Null if it was refused, or changed nothing.</returns>
    private static async Task<int?> TryChangeAsync(TestServer server, Random random)
    {
        var before = await server.LatestAsync();
        var (what, content) = RandomChange(random);
        await (what.Contains('.') ? server.TryImportAsync(what, content) : server.Admin.AttemptAsync(what, content));
        return await server.LatestAsync() is var after && after > before ? after : null;
    }

    /// <summary>A mutation with its input, or a file's name with its text.</summary>
    private static (string What, string Content) RandomChange(Random random)
    {
        var (n, month, number) = (random.Next(1, 100), random.Next(1, 7), random.GetItems(["M-0001", "M-0001", "M-0003", "A-1", "A-2"], 1)[0]);
        var (contract, day, kwh) = ($"""contract: "{number}", """, $"2026-{month:D2}-15", 200_000 + (month * 1000) + n);
        const string Price = """network: "musterstadt", tariff: "standard", component: "AP", """;
        (string, string)[] changes =
        [
            ("createContract", Samples.NewContract($"A-{(n % 2) + 1}", $"KT-{n % 3}")),
            ("withdrawContract", $"""contract: "A-{(n % 2) + 1}" """),
            ("correctContract", contract + $"""start: "2020-{month:D2}-01" """),
            ("correctContract", contract + $"""customerNumber: "KT-{n % 3}", customerName: "Testkunde" """),
            ("updateContract", contract + $"""category: "Art {n}" """),
            ("updateCustomer", $"""customer: "K-000{(n % 3) + 1}", name: "Name {n}" """),
            ("endContract", contract + $"""end: "{day}" """),
            ("reopenContract", contract),
            ("changeTerms", contract + $$"""from: "{{day}}", terms: { capacityKw: {{n}} }"""),
            ("agreePrice", contract + $"""component: "AP", from: "2026-{month:D2}-01", to: "{day}", net: "9.{n}0", unit: "ct/kWh" """),
            ("recordReadings", contract + Reading(day, kwh)),
            ("correctReading", contract + $"""on: "2025-12-31", value: {190_000 + n}, isEstimated: true"""),
            ("withdrawReading", contract + $"""on: "2025-{month:D2}-{DateTime.DaysInMonth(2025, month)}" """),
            ("installMeter", contract + $"""meter: "W-{n}", kind: HOT_WATER, on: "{day}", openingReading: 0, isRemotelyReadable: true"""),
            ("replaceMeter", contract + $"""on: "{day}", closingReading: {kwh}, newMeter: "Z-{n}", openingReading: 0, isRemotelyReadable: true"""),
            ("recordInstalments", contract + $$"""instalments: [{ paidOn: "{{day}}", gross: {{n}}, reference: "a/{{n % 2}}" }]"""),
            ("withdrawInstalment", contract + $"""paidOn: "2025-{month:D2}-05" """),
            ("recordIndexValues", $$"""index: "muster-gas", values: [{ period: "2027-{{month:D2}}", value: "1{{n}}.0" }]"""),
            ("withdrawIndexValue", $"""index: "muster-gas", baseYear: 2021, period: "2027-{month:D2}" """),
            ("withdrawIndexSeries", """index: "muster-wood", baseYear: 2015"""),
            ("withdrawIndex", """index: "pay" """),
            ("withdrawNetwork", """network: "n" """),
            ("recordEnergyQuality", $"""network: "musterstadt", year: {2020 + month}, statedLossMwh: {n}"""),
            ("recordPublishedPrice", Price + $"""from: "2026-{month:D2}-01", to: "{day}", net: {n}, unit: "EUR/MWh" """),
            ("withdrawPublishedPrice", Price + $"""on: "{day}" """),
            ("wood.csv", $"Monat;muster-wood (2015=100)\n{month:D2}/2027;{n},5"),
            ("wages.yaml", NetworkFile("n", WageIndex($"2024-03-01: 3300, 2025-{month:D2}-01: 3450"), WageClause)),
            ("fixed.yaml", NetworkFile("n", price: $"price: {n}")),
            ("musterstadt.yaml", Repository.Read("examples/musterstadt.yaml").Replace("price: 7.50", $"price: 7.{n}").Replace("HAK", $"HA{n % 2}")),
            ("factors.csv", $"DatAnf;DatEnd;PLZ;KF\n20250101;20251231;{month};1.{n}\n20250101;20251231;0;1.{n}"),
            ("readings.csv", $"contract;date;reading kWh\nM-0001;{day};{kwh}\nM-0003;{day};{kwh}"),
        ];
        return changes[random.Next(changes.Length)];
    }
}
