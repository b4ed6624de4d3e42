using System.Diagnostics;
using HeatGraph.Access;

namespace HeatGraph.Benchmarks;

internal sealed record Outcome(string Output, double Seconds, long PeakMegabytes)
{
    /// <summary>On all cores together, up to the last look at the process.</summary>
    public double CpuSeconds { get; init; }
}

/// <summary>A data folder, on which the real program runs as a process of its own.</summary>
internal sealed record Site(string Scratch, int Contracts)
{
    public string Folder { get; } = Directory.CreateDirectory(Path.Combine(Scratch, $"{Contracts}")).FullName;

    public OwnTokens Tokens => field ??= new(Path.Combine(Folder, OwnTokens.KeyFileName), TimeProvider.System);

    private static Process Start(string program, IEnumerable<string> args)
    {
        var start = new ProcessStartInfo(program, args) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("HEATGRAPH_", StringComparison.Ordinal)).ToList())
        {
            // The user's own settings could point to a real database.
            start.Environment.Remove(name);
        }

        return Process.Start(start)!;
    }

    public static async Task<Outcome> ExecuteAsync(string program, params IEnumerable<string> args)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start(program, args);
        var (output, error, exit) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync(), process.WaitForExitAsync());
        var (peak, cpu) = (0L, 0.0);
        while (await Task.WhenAny(exit, Task.Delay(50)) != exit)
        {
            peak = Math.Max(peak, PeakOf(process));
            cpu = Math.Max(cpu, Look(process, () => process.TotalProcessorTime.TotalSeconds));
        }

        Report.Require(process.ExitCode == 0, $"{program} {string.Join(' ', args)} failed: {await error}{await output}");
        return new(await output, clock.Elapsed.TotalSeconds, peak >> 20) { CpuSeconds = cpu };
    }

    public string Write(string name, IEnumerable<string> lines)
    {
        File.WriteAllLines(Path.Combine(Folder, name), lines);
        return Path.Combine(Folder, name);
    }

    public Task<Outcome> RunAsync(params string[] args) => ExecuteAsync("dotnet", CommandLine(args));

    /// <summary>Runs a server for as long as it is used.</summary>
    public async Task<T> ServeAsync<T>(Func<Server, Task<T>> use)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start("dotnet", CommandLine(["serve", "--urls", "http://127.0.0.1:0"]));
        try
        {
            while (await process.StandardOutput.ReadLineAsync() is { } line)
            {
                if (line.Contains("GraphQL IDE"))
                {
                    return await use(new(line.Split(' ')[^1].TrimEnd('/'), clock, () => PeakOf(process) >> 20));
                }
            }

            throw new InvalidOperationException($"The server did not start: {await process.StandardError.ReadToEndAsync()}");
        }
        finally
        {
            process.Kill();
            await process.WaitForExitAsync();
        }
    }

    private static long PeakOf(Process process) => Look(process, () => process.PeakWorkingSet64);

    private static T Look<T>(Process process, Func<T> figure)
        where T : struct
    {
        try
        {
            process.Refresh();
            return figure();
        }
        catch (Exception gone) when (gone is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            // It has just ended.
            return default;
        }
    }

    private string[] CommandLine(string[] args) => [Path.Combine(AppContext.BaseDirectory, "heatgraph.dll"), .. args, "--data", Folder];
}
