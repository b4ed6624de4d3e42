using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;
using HeatGraph.Benchmarks;

string[] known = ["http", "documents", "feed", "pdf"];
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
    var report = new Report();
    var data = new DataSet();
    await (chosen.Contains("pdf") ? PdfCase.RunAsync(data, scratch.FullName, report) : Task.CompletedTask);
    if (chosen is ["pdf"])
    {
        return report.Missed == 0 ? 0 : 1;
    }

    var (tenth, whole) = (new Site(scratch.FullName, DataSet.Contracts / 10), new Site(scratch.FullName, DataSet.Contracts));
    var import = await ImportCase.RunAsync(data, tenth, whole, report);
    await (chosen.Contains("http") ? HttpCases.RunAsync(data, whole, report) : Task.CompletedTask);
    await (chosen.Contains("documents") ? DocumentCases.RunAsync(data, tenth, whole, report) : Task.CompletedTask);
    await (chosen.Contains("feed") ? FeedCase.RunAsync(data, whole, import, report) : Task.CompletedTask);
    return report.Missed == 0 ? 0 : 1;
}
finally
{
    scratch.Delete(recursive: true);
}
