using HeatGraph.Soak.Scenarios;

namespace HeatGraph.Soak;

/// <summary>One scenario on one database. Each kill gets a copy of the prepared store, and is held against work that was left in peace.</summary>
internal sealed class Trial(Scenario scenario, Executable heatgraph, Site prepared)
{
    private Snapshot before = null!;
    private Snapshot after = null!;
    private Snapshot finished = null!;

    /// <summary>What the work takes, from its first write to the end of the process.</summary>
    private TimeSpan effort;

    public static async Task<Trial> PrepareAsync(Scenario scenario, Executable heatgraph, Site empty)
    {
        await scenario.PrepareAsync(heatgraph, empty);
        var trial = new Trial(scenario, heatgraph, empty);
        await trial.WorkInPeaceAsync();
        return trial;
    }

    public async Task KillAsync(int kills, Random random, Tally tally, CancellationToken cancellation)
    {
        while (tally.Kills < kills)
        {
            var moment = new Moment(scenario.ShareFor(random.NextDouble()), AwaitsCommit: random.Next(3) == 0);
            var title = $"{tally.Title}, {moment}";
            try
            {
                Kill? kill;
                while ((kill = await KillAsync(moment)) is null)
                {
                    moment = moment.Earlier();
                }

                tally.Add(kill);
                Console.Error.WriteLine($"{title}: {kill}");
            }
            catch (FaultException fault)
            {
                tally.Faults++;
                Console.Error.WriteLine($"{title}: FAULT. {fault.Message}");
            }

            cancellation.ThrowIfCancellationRequested();
        }
    }

    private async Task WorkInPeaceAsync()
    {
        await using var site = await CopyAsync();
        before = Snapshot.Of(site);
        using (var child = heatgraph.Start(site, scenario.Command))
        {
            var wasSeenWriting = child.RunsUntil(() => child.IsWriting);
            var start = child.Effort;
            effort = child.EffortAtEnd() - start;
            await child.RequireSuccessAsync();
            FaultException.Unless(wasSeenWriting, $"{child} was never seen writing.");
        }

        after = Snapshot.Of(site);
        await scenario.FinishAsync(heatgraph, site);
        await scenario.CheckFinishedAsync(site);
        finished = Snapshot.Of(site);
    }

    /// <returns>Null if the work was over before the moment came. That is no kill, and is not counted.</returns>
    private async Task<Kill?> KillAsync(Moment moment)
    {
        await using var site = await CopyAsync();
        bool wasWriting;
        using (var child = heatgraph.Start(site, scenario.Command))
        {
            moment.Await(child, effort);
            wasWriting = child.IsWriting;
            if (!child.Kill())
            {
                await child.RequireSuccessAsync();
                return null;
            }
        }

        var kill = await InspectAsync(site, wasWriting);
        await scenario.FinishAsync(heatgraph, site);
        await scenario.CheckFinishedAsync(site);
        var differences = Snapshot.Of(site).DifferencesFrom(finished);
        FaultException.Unless(differences is null, $"Once finished, it differs from work that was left in peace: {differences}.");
        return kill with { RepeatedMails = scenario.RepeatedMails };
    }

    private async Task<Kill> InspectAsync(Site site, bool wasWriting)
    {
        // A copy, since opening the store would tidy up what the next process has to cope with.
        await using var remains = await site.CopyAsync();
        var left = Snapshot.Of(remains);
        var progress = await scenario.CheckInterruptedAsync(remains, before);
        if (left.DifferencesFrom(before) is null)
        {
            return new(Stage.Before, wasWriting);
        }

        var differences = left.DifferencesFrom(after);
        if (differences is null)
        {
            return new(Stage.After, wasWriting);
        }

        FaultException.Unless(progress is not null, $"It is half stored. Against the whole: {differences}.");
        return new(Stage.Between, wasWriting) { Progress = progress };
    }

    private async Task<Site> CopyAsync()
    {
        var site = await prepared.CopyAsync();
        scenario.Begin(site);
        return site;
    }
}
