using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;
using HeatGraph.Benchmarks;

string[] ofLargeStore = ["http", "crowd", "postgres", "documents", "feed"];
string[] known = ["start", "pdf", .. ofLargeStore];
var chosen = args.Length == 0 ? known : args;
if (chosen.Except(known).Any() || Assembly.GetExecutingAssembly().GetCustomAttribute<DebuggableAttribute>() is { IsJITOptimizerDisabled: true })
{
    Console.Error.WriteLine($"Usage: dotnet run -c Release --project tests/HeatGraph.Benchmarks [{string.Join("] [", known)}]");
    return 2;
}

var cpu = File.ReadLines("/proc/cpuinfo").FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(": ")[1];
Console.WriteLine($"{Environment.ProcessorCount} cores of {cpu}, {RuntimeInformation.FrameworkDescription}\n");

var scratch = Directory.CreateTempSubdirectory("heatgraph-benchmark-");
try
{
    var program = await Site.InstallAsync(Repository.PathOf(""), Path.Combine(scratch.FullName, "program"), "--use-current-runtime");
    var (report, data) = (new Report(), new DataSet());
    var whole = new Site(program, Path.Combine(scratch.FullName, "whole"), DataSet.Contracts);
    var (tenth, hard) = (whole.Beside("tenth", DataSet.Contracts / 10), new HardData(data));
    var requests = new Requests(data, hard, whole);
    Task IfChosen(string name, Func<Task> cases) => chosen.Contains(name) ? cases() : Task.CompletedTask;

    await IfChosen("start", () => StartCases.RunAsync(requests, whole, report));
    await IfChosen("pdf", () => PdfCase.RunAsync(data, whole, report));
    if (chosen.Intersect(ofLargeStore).Any())
    {
        var import = await ImportCase.RunAsync(data, tenth, whole, report);
        await hard.StoreAsync(whole);
        await whole.RunAsync("import", data.WriteInstalments(whole, tenth.Contracts));
        await TimedRun.SecondsOfEachAsync(whole, "2025-03-31", "2025-06-30", "2025-09-30");

        await IfChosen("http", () => HttpCases.RunAsync(requests, whole, report));
        await IfChosen("crowd", () => CrowdCase.RunAsync(requests, whole, report));
        await IfChosen("postgres", () => PostgresCases.RunAsync(requests, whole, report));
        await IfChosen("documents", () => DocumentCases.RunAsync(data, tenth, whole, report));
        await IfChosen("feed", () => FeedCase.RunAsync(data, whole, import, report));
    }

    return report.Missed == 0 ? 0 : 1;
}
finally
{
    scratch.Delete(recursive: true);
}
