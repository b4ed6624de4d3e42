namespace HeatGraph.Tests.Operations;

/// <summary>What can go wrong with a copy.</summary>
public class BackupTests
{
    [Fact]
    public async Task A_backup_into_a_missing_folder_is_refused()
    {
        await using var site = await WithExamplesAsync();

        var refused = await site.RunAsync("backup", site.PathOf("not-mounted/backup.db"));

        Assert.Equal((1, true), (refused.ExitCode, refused.Error.Contains("There is no folder")));
        Assert.False(Directory.Exists(site.PathOf("not-mounted")));
    }

    [Fact]
    public async Task A_backup_with_any_flipped_bit_or_a_lost_end_is_refused()
    {
        await using Site site = await WithExamplesAsync(), target = new();
        await site.OutputAsync("backup", site.PathOf("backup.db"));
        var whole = await File.ReadAllBytesAsync(site.PathOf("backup.db"));
        var random = new Random(21);
        int[] places = [0, whole.Length - 1, whole.Length - 70, .. Enumerable.Range(0, 5).Select(_ => random.Next(whole.Length))];
        byte[][] faulty = [.. places.Select(place => Flipped(whole, place)), whole[..^1], whole[..8192]];

        foreach (var bytes in faulty)
        {
            await AssertRefusedAsync(target, bytes);
        }

        var restored = await target.RunAsync("restore", site.PathOf("backup.db"));
        Assert.Equal((0, false), (restored.ExitCode, restored.Error.Contains("checksum")));
    }

    [Fact]
    public async Task A_backup_that_has_been_used_as_a_store_still_restores()
    {
        await using Site site = await WithExamplesAsync(), used = new(), target = new();
        await site.OutputAsync("backup", used.PathOf("heatgraph.db"));
        await used.OutputAsync("import", used.Write("egix.csv", "period;egix\n2021-Q2;21,0\n"));

        await target.OutputAsync("restore", used.PathOf("heatgraph.db"));

        Assert.Equal("2", target.Sql("SELECT count(*) FROM book_revisions"));
    }

    [Fact]
    public async Task A_backup_of_the_first_release_is_checked_by_its_hashes_and_indices()
    {
        await using Site old = new(), target = new();
        File.Copy(Repository.PathOf("tests/HeatGraph.Tests/Operations/Stores/20261219195955_Initial.db"), old.PathOf("heatgraph.db"));
        var whole = await File.ReadAllBytesAsync(old.PathOf("heatgraph.db"));

        foreach (var column in new[] { "sha256", "id" })
        {
            var value = System.Text.Encoding.ASCII.GetBytes(old.Sql($"SELECT max({column}) FROM documents")!);
            await AssertRefusedAsync(target, Flipped(whole, whole.AsSpan().LastIndexOf(value) + 9));
        }

        var restored = await target.RunAsync("restore", old.PathOf("heatgraph.db"));
        Assert.Equal((0, true), (restored.ExitCode, restored.Error.Contains("has no checksum")));
    }

    [Theory, Postgres]
    public async Task A_store_moves_only_once_its_server_has_stopped_in_several_parts_and_with_progress(Engine engine)
    {
        await using Site site = await WithExamplesAsync(), target = new(engine);
        site.Sql("""
            WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 40000)
            INSERT INTO climate_factors (postcode, first_day, last_day, factor) SELECT 'P' || n, '2020-01-01', '2020-12-31', '1.10' FROM numbers
            """);
        using var server = Child.Serve(site);
        await server.ClientAsync();

        Assert.Contains("Stop the server", (await site.RunAsync("move-to-postgres", target.Postgres!)).Error);
        Assert.Equal("0", target.Sql("SELECT count(*) FROM audit_log"));

        await server.TerminateAsync();
        var moved = await site.RunAsync("move-to-postgres", target.Postgres!);
        Assert.Equal(0, moved.ExitCode);
        Assert.Matches(@"Copied \d+ of 4\d{4} rows", moved.Error);
        Assert.Equal("40000", target.Sql("SELECT count(*) FROM climate_factors WHERE postcode LIKE 'P%'"));
    }

    private static async Task<Site> WithExamplesAsync()
    {
        var site = new Site();
        await site.OutputAsync("import", Repository.PathOf("examples"));
        return site;
    }

    private static byte[] Flipped(byte[] bytes, int place)
    {
        byte[] copy = [.. bytes];
        copy[place] ^= 1;
        return copy;
    }

    private static async Task AssertRefusedAsync(Site target, byte[] backup)
    {
        await File.WriteAllBytesAsync(target.PathOf("faulty.db"), backup);
        var refused = await target.RunAsync("restore", target.PathOf("faulty.db"));
        Assert.Contains("faulty.db cannot be read as a whole backup", refused.Error);
        Assert.Equal((1, "0"), (refused.ExitCode, target.Sql("SELECT count(*) FROM audit_log")));
    }
}
