using HeatGraph.Soak.Scenarios;

namespace HeatGraph.Soak;

/// <summary>Shares the kills out among scenarios and databases.</summary>
internal sealed class Campaign(Executable heatgraph, string scratch, int seed)
{
    public const string Upgrade = "upgrade";

    public static readonly string[] Scenarios = ["import", "undo", "release", "run", "erasure", "sending"];

    /// <summary>An earlier release, without which there is nothing to upgrade from.</summary>
    public Executable? Previous { get; init; }

    public string? Postgres { get; init; }

    public int PostgresPercent { get; init; }

    public string? Only { get; init; }

    public async Task<Tally[]> RunAsync(int kills, int atOnce, CancellationToken cancellation)
    {
        var onPostgres = Postgres is null ? 0 : kills * PostgresPercent / 100;
        List<Part> parts = [.. Share(kills - onPostgres, postgres: null), .. Share(onPostgres, Postgres)];
        var tallies = new Tally[parts.Count];

        // Each part holds a thread while it watches its process, and the mail server must still get one.
        ThreadPool.SetMinThreads(atOnce + Environment.ProcessorCount, atOnce);
        var options = new ParallelOptions { MaxDegreeOfParallelism = atOnce, CancellationToken = cancellation };
        await Parallel.ForAsync(0, parts.Count, options, async (i, stop) => tallies[i] = await RunAsync(parts[i], stop));
        return tallies;
    }

    private IEnumerable<Part> Share(int kills, string? postgres)
    {
        var names = (Previous is null ? Scenarios : [.. Scenarios, Upgrade]).Where(name => Only is null || name == Only).ToList();
        return names.Take(kills).Select((name, i) => new Part(name, postgres, (kills / names.Count) + (i < kills % names.Count ? 1 : 0)));
    }

    private async Task<Tally> RunAsync(Part part, CancellationToken cancellation)
    {
        await using var mailServer = new MailSink();
        await using Site site = part.Postgres is null ? new SqliteSite(scratch) : PostgresSite.Create(scratch, part.Postgres);
        var town = new Town(Directory.CreateDirectory($"{site.Folder}-files").FullName, seed);
        Scenario scenario = part.Scenario switch
        {
            "import" => new Importing(town),
            "undo" => new Undo(town),
            "release" => new Release(town),
            "run" => new Run(town),
            "erasure" => new Erasure(town),
            "sending" => new Sending(town, mailServer),
            _ => new Upgrade(town, Previous!),
        };
        var tally = new Tally(part.Scenario, site.Engine);
        var trial = await Trial.PrepareAsync(scenario, heatgraph, site);

        // A seed of its own, so that --scenario repeats its moments.
        var random = new Random(unchecked(seed + tally.Title.Sum(letter => letter)));
        await trial.KillAsync(part.Kills, random, tally, cancellation);
        return tally;
    }

    private sealed record Part(string Scenario, string? Postgres, int Kills);
}
