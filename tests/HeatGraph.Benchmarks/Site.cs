using System.Diagnostics;
using HeatGraph.Access;
using HeatGraph.Storage.Sqlite;
using Microsoft.Data.Sqlite;

namespace HeatGraph.Benchmarks;

internal sealed record Outcome(string Output, double Seconds, long PeakMegabytes)
{
    /// <summary>On all cores together, up to the last look at the process.</summary>
    public double CpuSeconds { get; init; }
}

/// <summary>A data folder, on which the real program runs as a process of its own.</summary>
/// <param name="Program">The path of the installed program.</param>
internal sealed record Site(string Program, string Folder, int Contracts)
{
    public string Folder { get; } = Directory.CreateDirectory(Folder).FullName;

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

    /// <summary>Publishes a checkout's program into a folder, and gives its path.</summary>
    public static async Task<string> InstallAsync(string checkout, string folder, params string[] options)
    {
        string[] quickly = ["--disable-build-servers", "-p:RunAnalyzers=false"];
        await ExecuteAsync("dotnet", ["publish", Path.Combine(checkout, "src/HeatGraph"), "--output", folder, .. quickly, .. options]);
        return Path.Combine(folder, "heatgraph");
    }

    public string Write(string name, IEnumerable<string> lines)
    {
        File.WriteAllLines(Path.Combine(Folder, name), lines);
        return Path.Combine(Folder, name);
    }

    /// <summary>Another folder beside this one, for the same program.</summary>
    public Site Beside(string name, int contracts) => new(Program, Path.Combine(Path.GetDirectoryName(Folder)!, name), contracts);

    public SqliteConnection OpenSqlite()
    {
        var connection = new SqliteConnection($"Data Source={Path.Combine(Folder, SqliteDatabase.FileName)};Pooling=false");
        connection.Open();
        return connection;
    }

    public Task<Outcome> RunAsync(params string[] args) => ExecuteAsync(Program, [.. args, "--data", Folder]);

    /// <summary>Runs a server for as long as it is used.</summary>
    public async Task<T> ServeAsync<T>(Func<Server, Task<T>> use)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start(Program, ["serve", "--urls", "http://127.0.0.1:0", "--data", Folder]);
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
}
