using System.CommandLine;
using System.Diagnostics;
using HeatGraph.Soak;

var kills = new Option<ushort>("--kills") { Description = "How often to kill, over all scenarios.", DefaultValueFactory = _ => 200 };
var seed = new Option<int>("--seed") { Description = "Decides the data and the moments.", DefaultValueFactory = _ => 1 };
var program = new Option<FileInfo>("--program") { Description = "The heatgraph to kill; by default the one built with this." }.AcceptExistingOnly();
var previous = new Option<FileInfo>("--previous") { Description = "An earlier release's heatgraph. Adds the upgrade." }.AcceptExistingOnly();
var postgres = new Option<string>("--postgres") { Description = "A connection string whose user may create databases." };
var percent = new Option<byte>("--postgres-percent") { Description = "With --postgres: its share of the kills.", DefaultValueFactory = _ => 25 };
var only = new Option<string>("--scenario") { Description = "Only this one." }.AcceptOnlyFromAmong([.. Campaign.Scenarios, Campaign.Upgrade]);
var atOnce = new Option<byte>("--parallel") { Description = "How many scenarios run at once.", DefaultValueFactory = _ => 2 };

var command = new RootCommand("Kills heatgraph at work, and checks that nothing is lost, doubled or half stored. Exits with 1 if anything is.")
{
    kills, seed, program, previous, postgres, percent, only, atOnce,
};
command.Validators.Add(given =>
{
    if (given.GetValue(only) == Campaign.Upgrade && given.GetResult(previous) is null)
    {
        given.AddError("The upgrade needs --previous.");
    }

    if (!OperatingSystem.IsLinux())
    {
        given.AddError("The soak watches processes through /proc, and so needs Linux.");
    }
});
command.SetAction(async (given, cancellation) =>
{
    var (clock, scratch) = (Stopwatch.StartNew(), Directory.CreateTempSubdirectory("heatgraph-soak-"));
    try
    {
        var heatgraph = new Executable(given.GetValue(program)?.FullName ?? Path.Combine(AppContext.BaseDirectory, "heatgraph"));
        var campaign = new Campaign(heatgraph, scratch.FullName, given.GetValue(seed))
        {
            Previous = given.GetValue(previous) is { } earlier ? new(earlier.FullName) : null,
            Postgres = given.GetValue(postgres),
            PostgresPercent = Math.Min(100, (int)given.GetValue(percent)),
            Only = given.GetValue(only),
        };
        var tallies = await campaign.RunAsync(given.GetValue(kills), Math.Max(1, (int)given.GetValue(atOnce)), cancellation);
        Tally.Print(tallies);
        Console.WriteLine($"\n{tallies.Sum(tally => tally.Kills)} kills in {clock.Elapsed.TotalMinutes:F1} minutes, seed {given.GetValue(seed)}.");
        return tallies.Any(tally => tally.Faults > 0) ? 1 : 0;
    }
    catch (FaultException fault)
    {
        Console.Error.WriteLine($"Without any kill: {fault.Message}");
        return 1;
    }
    finally
    {
        scratch.Delete(recursive: true);
    }
});
return await command.Parse(args).InvokeAsync(new() { ProcessTerminationTimeout = TimeSpan.FromSeconds(30) });
