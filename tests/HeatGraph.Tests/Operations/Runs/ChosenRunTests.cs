using System.Text;
using HeatGraph.Operations.Runs;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Tests.Operations.Runs;

/// <summary>Whom a run is for, who is still owed a letter, and what the billing system gets.</summary>
public class ChosenRunTests
{
    private const string December = """network: "musterstadt", month: "2025-12", mode: FINAL""";
    private const string Billing = $"""network: "musterstadt", {Samples.Year2025}, mode: FINAL""";

    [Theory, Sqlite, Postgres]
    public async Task A_run_can_be_limited_to_remote_meters_to_chosen_contracts_and_to_those_still_owed(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        server.Clock.Now = new(2026, 1, 3, 12, 0, 0, TimeSpan.Zero);
        await server.Clerk.DoAsync("createContract", Samples.NewContract("M-0004").Replace(Luebeck, Musterstadt).Replace("2021", "2025"));
        async Task<string?> TotalAsync(string limits) =>
            (await server.Clerk.DoAsync("startMonthlyRun", $"{December}, dryRun: true, {limits}", "total")).At("total");
        async Task<string?> OwedAsync() => (await server.Clerk.AskAsync(
            """{ lettersOwed(network: "musterstadt") { letters { nodes { stage contract { number } } } } }""")).At("0.letters.nodes.*.stage");

        Assert.Equal(("4", "3", "3"), (await TotalAsync(""), await TotalAsync("remotelyReadOnly: true"), await TotalAsync("owedOnly: true")));
        Assert.Equal("0", server.Site.Sql("SELECT count(*) FROM runs"));

        await server.Clerk.RunAsync("startMonthlyRun", $"""{December}, contracts: ["M-0002"]""");
        await server.Clerk.DoAsync("generateBillingInformation", """contract: "M-0003", from: "2025-12-01", to: "2025-12-31", mode: FINAL""");
        await server.Clerk.DoAsync("generateBillingInformation", $"""contract: "M-0001", {Samples.Year2025}, mode: FINAL""");
        Assert.Equal(("1", "NOT_ISSUED NOT_SENT NOT_SENT"), (await TotalAsync("owedOnly: true"), await OwedAsync()));

        var bills = await server.Clerk.AskAsync(
            """{ lettersOwed(network: "musterstadt", kind: BILLING_INFORMATION) { letters { nodes { stage } } } }""");
        Assert.Equal("NOT_SENT NOT_ISSUED NOT_ISSUED AWAITING_READING", bills.At("0.letters.nodes.*.stage"));
        Assert.Contains("'M-9'", (await server.Clerk.AttemptAsync("startMonthlyRun", $"""{December}, contracts: ["M-9"]""")).At("errors.0.message"));
    }

    [Theory, Sqlite, Postgres]
    public async Task Failures_are_grouped_by_cause_and_only_those_are_run_again(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        foreach (var contract in new[] { "M-0001", "M-0002" })
        {
            await server.Clerk.DoAsync("withdrawReading", $"""contract: "{contract}", on: "2025-12-31" """);
        }

        var id = (await server.Clerk.RunAsync("startMonthlyRun", December)).At("id");
        var causes = await server.Clerk.AskAsync($$"""{ documentRun(id: "{{id}}") { failureCauses { count contractNumbers } } }""");
        Assert.Equal(("2", "M-0001 M-0002"), (causes.At("failureCauses.0.count"), causes.At("failureCauses.0.contractNumbers.*")));

        await server.Clerk.DoAsync("recordReadings", """contract: "M-0001", readings: [{ on: "2025-12-31", kwh: 87176 }]""");
        var again = await server.Clerk.RunAsync("rerunFailures", $"""run: "{id}" """);

        Assert.Equal(("1", "M-0002"), (again.At("succeeded"), again.At("failures.nodes.*.contractNumber")));
        Assert.Equal("1", (await server.Clerk.DoAsync("rerunFailures", $"""run: "{id}", dryRun: true""", "total")).At("total"));
    }

    [Fact]
    public async Task A_weekly_meters_readings_are_in_once_the_month_is_over_and_a_longer_bill_is_no_monthly_letter()
    {
        await using var server = await TestServer.StartAsync();
        const string January = """
            { lettersOwed(network: "musterstadt", from: "2026-01-01", to: "2026-01-01") { letters(first: 1) { nodes { stage } } } }
            """;
        async Task<string?> StageAfterAsync(string day, int kwh)
        {
            await server.Clerk.DoAsync("recordReadings", $$"""contract: "M-0001", readings: [{ on: "{{day}}", kwh: {{kwh}} }]""");
            return (await server.Clerk.AskAsync(January)).At("0.letters.nodes.0.stage");
        }

        Assert.Equal(("AWAITING_READING", "NOT_ISSUED"), (await StageAfterAsync("2026-01-27", 89_400), await StageAfterAsync("2026-02-03", 90_000)));
        await StageAfterAsync("2026-02-28", 92_000);
        await server.Clerk.DoAsync("generateBillingInformation", """contract: "M-0001", from: "2026-01-01", to: "2026-02-28", mode: FINAL""");
        Assert.Equal("NOT_ISSUED", await StageAfterAsync("2026-02-28", 92_000));
    }

    [Fact]
    public async Task Two_people_who_start_the_same_run_leave_each_contract_one_final_document()
    {
        await using var server = await TestServer.StartAsync();
        var store = server.Installation.Store;
        await server.Clerk.RunAsync("startBillingRun", Billing);

        // The second run rendered its documents before the first had archived any.
        var run = await store.ReadAsync(db => db.Runs.SingleAsync());
        var rendered = await store.EachDocumentAsync(run.Id, default)
            .Select(each => new ArchiveEntry(each.Document with { Id = Write.NewId(), RunId = "second" }, each.File!)).ToListAsync();
        await store.WriteAsync(new(new("test"), "startRun", "test", 0), async write =>
        {
            await write.StartAsync(run with { Id = "second", Succeeded = 0 }, ["M-0001", "M-0002", "M-0003"]);
            return 0;
        }, default);
        await store.CompleteAsync(new("second", 0, ""), rendered, [], default);

        Assert.Equal(("3", "3"), (server.Site.Sql("SELECT count(*) FROM documents"), server.Site.Sql("SELECT failed FROM runs WHERE id = 'second'")));
    }

    [Fact]
    public async Task The_schedule_waits_for_the_readings_until_its_day_and_then_takes_up_late_ones()
    {
        await using var server = await TestServer.StartAsync(adjust: settings => settings with { LibreOffice = "no-such-office" });
        var schedule = server.Services.GetRequiredService<MonthlyRuns>();
        async Task<string?> LookOnAsync(int day)
        {
            server.Clock.Now = new(2026, 1, day, 12, 0, 0, TimeSpan.Zero);
            await schedule.StartWhatIsDueAsync(new(2026, 1, day), byDay: 5, default);
            await Eventually.HoldsAsync(() => Task.FromResult(server.Site.Sql("SELECT count(*) FROM runs WHERE ended_at IS NULL") == "0"));
            return server.Site.Sql("SELECT count(*) || ' ' || coalesce(sum(succeeded), 0) FROM runs");
        }

        await server.Clerk.DoAsync("withdrawReading", """contract: "M-0001", on: "2025-12-31" """);
        Assert.Equal(("0 0", "1 2"), (await LookOnAsync(4), await LookOnAsync(5)));

        await server.Clerk.DoAsync("recordReadings", """contract: "M-0001", readings: [{ on: "2025-12-31", kwh: 87176 }]""");
        Assert.Equal(("1 2", "2 3", "2 3"), (await LookOnAsync(5), await LookOnAsync(6), await LookOnAsync(7)));
        Assert.Equal("0", server.Site.Sql("SELECT count(*) FROM deliveries"));
    }

    [Fact]
    public async Task The_billing_system_gets_the_amounts_as_they_were_issued()
    {
        await using var server = await TestServer.StartAsync();
        var id = (await server.Clerk.RunAsync("startBillingRun", Billing)).At("id");
        await server.Clerk.DoAsync("recordInstalments", """contract: "M-0001", instalments: [{ paidOn: "2025-12-30", gross: 10 }]""");
        await server.Clerk.DoAsync("generateBillingInformation", $"""contract: "M-0001", {Samples.Year2025}, mode: FINAL""");
        async Task<List<string[]>> TableAsync(string table)
        {
            var url = (await server.Clerk.AskAsync($$"""{ documentRun(id: "{{id}}") { amountsUrl(table: {{table}}) } }""")).At("amountsUrl")!;
            var lines = Encoding.UTF8.GetString(await server.Clerk.DownloadAsync(url)).Split("\r\n", StringSplitOptions.RemoveEmptyEntries);
            return [.. lines.Skip(1).Select(line => line.Split(';'))];
        }

        var (lines, totals, vat) = (await TableAsync("LINES"), await TableAsync("TOTALS"), await TableAsync("VAT"));

        static decimal Sum(List<string[]> rows, string contract, int column) =>
            rows.Where(row => row[2] == contract).Sum(row => decimal.Parse(row[column].Replace(',', '.')));
        var erika = totals.Single(row => row[2] == "M-0001");
        Assert.Equal(("ersetzt", "3159,66", "3240,00", "-80,34"), (erika[1], erika[10], erika[11], erika[12]));
        Assert.Equal(3, totals.Count);
        Assert.All(totals.Select(row => row[2]), contract =>
        {
            Assert.Equal(Sum(totals, contract, 8), Sum(lines, contract, 12));
            Assert.Equal((Sum(totals, contract, 9), Sum(totals, contract, 10)), (Sum(vat, contract, 6), Sum(vat, contract, 7)));
        });
    }
}
