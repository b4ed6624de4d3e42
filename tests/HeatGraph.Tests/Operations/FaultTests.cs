using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace HeatGraph.Tests.Operations;

public class FaultTests
{
    [Theory, Sqlite, Postgres]
    public async Task An_import_that_is_killed_leaves_nothing_and_can_be_run_again(Engine engine)
    {
        await using var site = new Site(engine);
        string[] import = ["import", Repository.PathOf("examples"), .. site.ManyContracts(25_000)];
        using (var doomed = new Child(site, import))
        {
            await doomed.KillWhenAsync(() => doomed.Lines.Any(line => line.Contains("10000 of 25003 contracts")));
        }

        Assert.Equal("0", site.Sql("SELECT (SELECT count(*) FROM contracts) + (SELECT count(*) FROM networks) + (SELECT count(*) FROM audit_log)"));
        await site.OutputAsync("import", Repository.PathOf("examples"));
        Assert.Equal("3", site.Sql("SELECT count(*) FROM contracts"));
    }

    [Theory, Sqlite, Postgres]
    public async Task After_a_kill_every_acknowledged_write_is_there_and_no_half_of_one(Engine engine)
    {
        await using var site = new Site(engine);
        using var doomed = Child.Serve(site, "--examples");
        var portal = (await doomed.ClientAsync()).With(await site.OutputAsync("token", "--role", "portal"));
        var acknowledged = new System.Collections.Concurrent.ConcurrentBag<DateOnly>();

        var admin = portal.With(await site.OutputAsync("token", "--role", "admin"));
        await admin.DoAsync("createContract", Samples.NewContract("A-1").Replace("2021-01-01", "1970-01-02"));

        // Each write is ten readings, with its audit entry and its receipt.
        var writers = Enumerable.Range(0, 4).Select(async writer =>
        {
            for (var batch = writer; batch < 1900; batch += 4)
            {
                var days = Enumerable.Range(batch * 10, 10)
                    .Select(offset => (Day: Day("1970-01-02").AddDays(offset), Kwh: 1_000_000 + offset)).ToList();
                var readings = string.Join(' ', days.Select(each => $$"""{ on: "{{each.Day:O}}", kwh: {{each.Kwh}} }"""));
                await portal.DoAsync("recordReadings", $"""contract: "A-1", idempotencyKey: "{batch}", readings: [{readings}]""");
                acknowledged.Add(days[0].Day);
            }
        }).ToList();
        await Eventually.HoldsAsync(() => Task.FromResult(acknowledged.Count >= 30));
        doomed.Kill();
        await Assert.ThrowsAsync<HttpRequestException>(() => Task.WhenAll(writers));

        var writes = int.Parse(site.Sql("SELECT count(*) FROM audit_log WHERE action = 'recordReadings'")!);
        Assert.InRange(writes, acknowledged.Count, acknowledged.Count + writers.Count);
        Assert.Equal($"{writes * 10}", site.Sql("SELECT count(*) FROM readings WHERE contract_number = 'A-1'"));
        Assert.Equal($"{writes}", site.Sql("SELECT count(*) FROM receipts WHERE actor <> 'examples'"));
        Assert.All(
            acknowledged, day => Assert.Equal("1", site.Sql($"SELECT count(*) FROM readings WHERE contract_number = 'A-1' AND day = '{day:O}'")));
    }

    [Theory, Sqlite, Postgres]
    public async Task A_locked_store_gives_a_clear_error_and_the_server_recovers(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine, settings => settings with { LockTimeoutSeconds = 1 });
        await using (var intruder = server.Site.Connect())
        {
            await intruder.OpenAsync();
            await using var command = intruder.CreateCommand();
            command.CommandText = engine == Engine.Sqlite ? "BEGIN IMMEDIATE" : "BEGIN; LOCK TABLE contracts IN EXCLUSIVE MODE";
            await command.ExecuteNonQueryAsync();

            var refused = await server.Admin.AttemptAsync("createContract", Samples.NewContract("A-1"));

            Assert.Equal("STORE_UNAVAILABLE", refused.At("errors.*.code"));
            Assert.Contains("Try again", refused.At("errors.0.message"));
            Assert.Equal("3", (await server.Portal.AskAsync("{ customers { totalCount } }")).At("totalCount"));
        }

        await server.Admin.DoAsync("createContract", Samples.NewContract("A-1"));
    }

    [Fact]
    public async Task A_full_disk_gives_a_clear_error_and_the_server_recovers()
    {
        var disk = new SmallDisk();
        await using var server = await TestServer.StartAsync(statements: disk);
        var sheet = $"""network: "{Luebeck}", {Samples.Year2021}, mode: FINAL""";

        disk.IsFull = true;
        var refused = await server.Legal.AttemptAsync("generatePriceSheet", sheet);
        await server.Installation.Store.InspectAsync(default);
        Assert.False(await server.Anyone.IsReadyAsync());
        disk.IsFull = false;
        await Eventually.HoldsAsync(server.Anyone.IsReadyAsync);

        Assert.Equal("STORE_UNAVAILABLE", refused.At("errors.*.code"));
        Assert.Contains("disk that is full", refused.At("errors.0.message"));
        Assert.Equal("0", server.Site.Sql("SELECT count(*) FROM documents"));
        Assert.Equal("0", server.Site.Sql("SELECT count(*) FROM receipts WHERE actor <> 'examples'"));
        await server.Legal.DoAsync("generatePriceSheet", sheet);
    }

    [Theory, Sqlite, Postgres]
    public async Task A_store_of_a_newer_version_is_refused_untouched(Engine engine)
    {
        await using var site = new Site(engine);
        await site.OutputAsync("import", Repository.PathOf("examples/indices.yaml"));
        site.Sql("""INSERT INTO "__EFMigrationsHistory" VALUES ('29990101000000_Future', '99.0.0')""");
        string State() => engine == Engine.Sqlite
            ? Storage.Hash.Of(File.ReadAllBytes(site.PathOf("heatgraph.db")))
            : site.Sql("SELECT count(*) FROM audit_log")!;
        var before = State();

        var outcomes =
            new[] { await site.RunAsync("import", Repository.PathOf("examples")), await site.RunAsync("serve", "--urls", "http://127.0.0.1:0") };

        Assert.All(outcomes, outcome => Assert.Equal((1, true), (outcome.ExitCode, outcome.Error.Contains("newer HeatGraph"))));
        Assert.Equal(before, State());
    }

    /// <summary>EF waits for ever for that row to go.</summary>
    [Fact]
    public async Task The_lock_that_a_killed_migration_leaves_does_not_stop_the_next()
    {
        await using var site = new Site();
        File.Copy(Repository.PathOf("tests/HeatGraph.Tests/Operations/Stores/20261219195955_Initial.db"), site.PathOf("heatgraph.db"));
        site.Sql("INSERT INTO __EFMigrationsLock VALUES (1, '2026-12-18 12:00:00+00:00')");

        await site.OutputAsync("verify").WaitAsync(Eventually.Patience);

        Assert.Equal("0", site.Sql("SELECT count(*) FROM customers WHERE sort_name = ''"));
    }

    [Theory, Postgres]
    public async Task A_migration_has_no_time_limit_and_what_follows_has(Engine engine)
    {
        await using var site = new Site(engine);
        var limits = new TimeLimits();
        using var installation = new HeatGraph.Operations.Installation(site.Folder, new() { Postgres = site.Postgres }, TimeProvider.System, limits);

        await installation.Store.OpenAsync(default);

        Assert.Equal([0], limits.OfIndices);
        Assert.Null(await installation.Store.ReadAsync(db => Task.FromResult(db.Database.GetCommandTimeout())));
    }

    [Fact]
    public async Task A_file_that_is_no_store_is_refused_plainly()
    {
        await using var site = new Site();
        site.Write("heatgraph.db", new string('x', 5000));

        Assert.Contains("is damaged, or is not a HeatGraph store", (await site.RunAsync("check")).Error);
    }

    private sealed class TimeLimits : DbCommandInterceptor
    {
        public HashSet<int> OfIndices { get; } = [];

        public override ValueTask<InterceptionResult<int>> NonQueryExecutingAsync(
            DbCommand command, CommandEventData eventData, InterceptionResult<int> result, CancellationToken cancellationToken = default)
        {
            if (command.CommandText.Contains("CREATE INDEX"))
            {
                OfIndices.Add(command.CommandTimeout);
            }

            return new(result);
        }
    }

    /// <summary>SQLite's own cap on the file's size, which fails a write exactly as a full disk does.</summary>
    private sealed class SmallDisk : DbConnectionInterceptor
    {
        public bool IsFull { get; set; }

        public override async Task ConnectionOpenedAsync(
            DbConnection connection, ConnectionEndEventData eventData, CancellationToken cancellationToken = default)
        {
            await using var command = connection.CreateCommand();
            command.CommandText = $"PRAGMA max_page_count = {(IsFull ? 1 : int.MaxValue)}";
            await command.ExecuteNonQueryAsync(cancellationToken);
        }
    }
}
