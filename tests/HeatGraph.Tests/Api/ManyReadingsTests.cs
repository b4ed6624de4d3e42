using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage.Contracts;

namespace HeatGraph.Tests.Api;

public class ManyReadingsTests
{
    private static readonly DateOnly Opening = new(2023, 12, 31);
    private static readonly DateOnly Missed = new(2025, 9, 30);

    [Theory, Sqlite, Postgres]
    public async Task A_contract_with_daily_readings_answers_the_same_from_an_excerpt_as_from_all(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        await server.Admin.DoAsync("createContract", """
            number: "D-1", customerNumber: "K-9", customerName: "Testkunde", network: "musterstadt", tariff: "standard", start: "2024-01-01",
            capacityKw: 12, meterSize: 1.5
            """);
        var readings = Enumerable.Range(0, 732).Where(i => Opening.AddDays(i) != Missed)
            .Select(i => $$"""{ on: "{{Opening.AddDays(i):O}}", kwh: {{(45 * i) + (i * i % 31)}}, isEstimated: {{(i == 31 ? "true" : "false")}} }""");
        await server.Admin.DoAsync("recordReadings", $"""contract: "D-1", readings: [{string.Join(' ', readings)}]""");
        var (finder, customer) = (new ContractFinder(server.Installation.Store), server.Customer("K-9"));

        Assert.IsType<ReadingExcerpt>((await finder.FindAsync("D-1", DateRange.Year(2024), default))!.Meters[0].Readings);
        Assert.IsNotType<ReadingExcerpt>((await finder.FindAsync("D-1", DateRange.Year(2025), default))!.Meters[0].Readings);
        foreach (var (from, to) in new[] { ("2024-01-01", "2024-12-31"), ("2023-06-01", "2024-02-10"), ("2024-03-17", "2025-10-02") })
        {
            var fields = $$"""
                breakdown(from: "{{from}}", to: "{{to}}") {
                  gross isEstimated isInDoubt lines { quantity quantitySource net } months { consumptionKwh consumptionSource gross } }
                inner: breakdown(from: "2024-02-03", to: "2024-02-07") { consumptionKwh }
                meters { lastReading { on kwh } readings { totalCount } }
                """;

            var single = await customer.AskAsync($$"""{ contract(number: "D-1") { {{fields}} } }""");
            var listed = await customer.AskAsync($$"""{ contracts { nodes { {{fields}} } } }""");

            Assert.Equal(listed!["nodes"]![0]!.ToJsonString(), single!.ToJsonString());
            Assert.Equal("731", single.At("meters.0.readings.totalCount"));
        }
    }
}
