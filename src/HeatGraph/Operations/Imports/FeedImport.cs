using HeatGraph.Import;
using HeatGraph.Import.Readings;
using HeatGraph.Operations.Changes;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HeatGraph.Storage;
using HeatGraph.Storage.Contracts;

namespace HeatGraph.Operations.Imports;

/// <summary>Stores readings that come by meter. Of each contract it loads only the few readings that the new ones are held against.</summary>
internal sealed class FeedImport(Write write, ChangeReview review)
{
    private const int Chunk = 500;

    /// <summary>Each day costs a few statements. A contract with readings of other days than the most frequent is loaded whole.</summary>
    private const int MostDays = 8;

    /// <summary>Use is compared with the year before over spans of up to four weeks.</summary>
    private const int DaysCompared = 27;
    private const int LongestMonth = 31;

    private readonly Refusals refusals = new();

    /// <returns>How many readings are new, and how many of those take the place of a stored one.</returns>
    public async Task<(int Added, int Replaced)> RunAsync(MeterFeed feed)
    {
        var (added, replaced, reviewWhole) = (0, 0, write.AfterSavingContracts);
        write.AfterSavingContracts = async edits => await reviewWhole(await InDoubtAsync(edits));
        foreach (var meters in feed.Meters.Chunk(Chunk).TakeWhile(_ => refusals.Count < ImportLimits.Problems))
        {
            var contracts = feed.Assign(meters, await write.Db.MeterUsesAsync(meters, write.Cancellation), refusals);
            var stored = await LoadAsync(contracts);
            List<(Contract? Before, Contract After)> edits = [];
            foreach (var fed in contracts)
            {
                if (refusals.Try(() => fed.ApplyTo(stored[fed.Number])) is { } after && after != stored[fed.Number])
                {
                    edits.Add((stored[fed.Number], after));
                }
            }

            added += refusals.Count == 0 ? (await write.SaveAsync(edits)).Readings : 0;
            replaced += edits.Sum(edit => Replaced(edit.Before, edit.After));
        }

        write.AfterSavingContracts = reviewWhole;
        refusals.ThrowIfAny();
        return (added, replaced);
    }

    /// <summary>How many stored readings have given way to another of their day.</summary>
    public static int Replaced(Contract? before, Contract after) =>
        before?.Meters.Zip(after.Meters).Sum(meter => meter.First.Readings is [.., var last] && !meter.Second.Readings.Contains(last) ? 1 : 0) ?? 0;

    /// <summary>The day's own reading, its neighbours, the start of the span that it ends, and both ends of that span a year earlier.</summary>
    private static Probe[] ProbesFor(DateOnly day) =>
    [
        new(day.AddDays(-1), LooksBack: true),
        new(day, LooksBack: false),
        new(day.AddDays(1), LooksBack: false),
        new(day.AddDays(-DaysCompared), LooksBack: true),
        new(day.AddDays(-LongestMonth).AddYears(-1), LooksBack: true),
        new(day.AddYears(-1), LooksBack: false),
    ];

    /// <summary>Whether a meter was last read so long ago that the probes do not reach the same span of the year before.</summary>
    private static bool FollowsAGap(Contract excerpt, DateOnly day) => excerpt.Meters.Any(meter =>
        meter.Service.Contains(day) && meter.Readings.LastOrDefault(reading => reading.On <= day)?.On < day.AddDays(-LongestMonth));

    /// <summary>The whole contract as it was, from what it is now and the excerpts that were saved.</summary>
    private static Contract Earlier(Contract whole, Contract before, Contract after) => whole with
    {
        Meters =
        [
            .. whole.Meters.Select((meter, i) => meter with
            {
                Readings = [.. meter.Readings.Except(after.Meters[i].Readings).Concat(before.Meters[i].Readings).OrderBy(reading => reading.On)],
            }),
        ],
    };

    private async Task<Dictionary<string, Contract>> LoadAsync(IReadOnlyList<FedContract> contracts)
    {
        var frequent = contracts.SelectMany(fed => fed.Days).CountBy(day => day).OrderByDescending(day => day.Value).Take(MostDays)
            .Select(day => day.Key).ToHashSet();
        var usual = contracts.Where(fed => frequent.IsSupersetOf(fed.Days)).Select(fed => fed.Number);
        var loaded = await write.Db.ExcerptsAsync([.. usual], [.. frequent.SelectMany(ProbesFor).Distinct()], write.Cancellation);
        List<string> rest =
        [
            .. from fed in contracts
               where !loaded.TryGetValue(fed.Number, out var excerpt) || fed.Days.Any(day => FollowsAGap(excerpt, day))
               select fed.Number,
        ];
        foreach (var (number, whole) in rest.Count == 0 ? [] : await write.Db.ContractsAsync(rest, write.Cancellation))
        {
            loaded[number] = whole;
        }

        return loaded;
    }

    /// <summary>An excerpt shows that there is something to warn of, but a finding is named by figures that only the whole contract has.</summary>
    private async Task<IReadOnlyList<(Contract?, Contract)>> InDoubtAsync(IReadOnlyList<(Contract? Before, Contract After)> edits)
    {
        var doubted = edits.Where(edit => HasNewFinding(edit.Before!, edit.After)).ToList();
        if (doubted.Count == 0 || review.IsOnlyCounting)
        {
            return doubted;
        }

        var whole = await write.Db.ContractsAsync([.. doubted.Select(edit => edit.After.Number)], write.Cancellation);
        return [.. doubted.Select(edit => (Earlier(whole[edit.After.Number], edit.Before!, edit.After), whole[edit.After.Number]))];
    }

    private bool HasNewFinding(Contract before, Contract after)
    {
        var network = write.Book.Network(after.Network);
        return ContractCheck.Run(after, network, []) is [_, ..] found
            && found.ExceptBy(ContractCheck.Run(before, network, []).Select(old => old.Id), finding => finding.Id).Any();
    }
}
