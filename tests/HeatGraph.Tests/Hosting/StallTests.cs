using HeatGraph.Operations;

namespace HeatGraph.Tests.Hosting;

/// <summary>A writer that keeps its turn.</summary>
public class StallTests
{
    private const int Patient = 600;

    [Theory, Postgres]
    public async Task A_writer_that_is_stopped_in_its_turn_is_cut_off_and_stores_nothing(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine, settings => settings with { LockTimeoutSeconds = Patient });
        var site = server.Site;
        site.Configure(new { site.Postgres, LockTimeoutSeconds = Patient });

        // This keeps the import at its last COPY until it has been stopped.
        await using var barrier = site.Connect();
        await barrier.OpenAsync();
        await using var command = barrier.CreateCommand();
        command.CommandText = "BEGIN; LOCK TABLE audit_log IN EXCLUSIVE MODE";
        await command.ExecuteNonQueryAsync();
        using var import = new Child(site, "import", site.Write("egix.csv", "period;egix\n2021-Q2;21,0\n"));
        await Eventually.HoldsAsync(() => Task.FromResult(site.Sql(
            "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'") == "1"));
        await import.SignalAsync("STOP");
        await barrier.CloseAsync();

        await server.Admin.DoAsync("createContract", Samples.NewContract("A-1"));

        await Eventually.HoldsAsync(() => Task.FromResult(server.Log.Any(line => line.StartsWith($"Warning Cut off heatgraph[{import.Id}]"))));
        await import.SignalAsync("CONT");
        Assert.Equal(1, await import.ExitCodeAsync());
        Assert.Equal("1", site.Sql("SELECT count(*) FROM book_revisions"));
    }

    [Theory, Postgres]
    public async Task A_write_that_computes_for_long_keeps_its_turn(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine, settings => settings with { LockTimeoutSeconds = 1 });
        using var other = Installation.At(server.Site.Folder);
        await other.Store.OpenAsync(default);

        await other.Store.WriteAsync(new(new("test", "long"), "compute", "nothing", ""), async write =>
        {
            // Past the ten seconds after which a writer without a pulse is cut off.
            await Task.Delay(TimeSpan.FromSeconds(11));
            var refused = await server.Admin.AttemptAsync("createContract", Samples.NewContract("A-1"));
            Assert.Contains($"locked by heatgraph[{Environment.ProcessId}]", refused.At("errors.0.message"));
            Assert.True(await server.Anyone.IsReadyAsync());
            return true;
        }, default);

        Assert.Equal("1", server.Site.Sql("SELECT count(*) FROM receipts WHERE key = 'long'"));
    }

    [NeedsLinux]
    public async Task On_SQLite_a_stopped_writer_is_named_to_staff_and_ends_readiness()
    {
        await using var server = await TestServer.StartAsync(adjust: settings => settings with { LockTimeoutSeconds = 1 });
        var site = server.Site;
        site.Sql("""
            CREATE TRIGGER endless BEFORE INSERT ON book_revisions BEGIN
                SELECT count(*) FROM (WITH RECURSIVE numbers AS (SELECT 1 UNION ALL SELECT 1 FROM numbers) SELECT * FROM numbers);
            END
            """);
        using var import = new Child(site, "import", site.Write("egix.csv", "period;egix\n2021-Q2;21,0\n"));
        var store = server.Installation.Store;
        await Eventually.HoldsAsync(async () => await store.ReadAsync(db => store.Database.FindWriterAsync(db, default)) is not null);
        Assert.True(await server.Anyone.IsReadyAsync());

        await import.SignalAsync("STOP");

        var holder = $"[{import.Id}]";
        await Eventually.HoldsAsync(() => Task.FromResult(server.Log.Any(line => line.Contains($"{holder}, which has stalled"))));
        Assert.False(await server.Anyone.IsReadyAsync());
        Assert.Contains(holder, (await server.Admin.AttemptAsync("createContract", Samples.NewContract("A-1"))).At("errors.0.message"));
        Assert.Contains(server.Log, line => line.Contains("A write is waiting for") && line.Contains(holder));
        var toStrangers = await (await server.Anyone.GetAsync("/health/ready")).Content.ReadAsStringAsync();
        Assert.All([holder, site.Folder], secret => Assert.DoesNotContain(secret, toStrangers));

        import.Kill();
        await Eventually.HoldsAsync(server.Anyone.IsReadyAsync);
        await server.Admin.DoAsync("createContract", Samples.NewContract("A-1"));
    }
}
