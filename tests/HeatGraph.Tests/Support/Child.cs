using System.Collections.Concurrent;
using System.Diagnostics;

namespace HeatGraph.Tests.Support;

/// <summary>The program as a process of its own, under a German locale, which must make no difference.</summary>
public sealed class Child : IDisposable
{
    private readonly Process process;
    private readonly ConcurrentQueue<string> lines = [];

    public Child(Site site, params string[] args)
    {
        var program = Path.Combine(AppContext.BaseDirectory, "heatgraph.dll");
        process = Process.Start(new ProcessStartInfo("dotnet", [program, .. args, "--data", site.Folder])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["LANG"] = "de_DE.UTF-8", ["LC_ALL"] = "de_DE.UTF-8" },
        })!;
        process.OutputDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.ErrorDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    /// <summary>Standard output and standard error so far.</summary>
    public IEnumerable<string> Lines => lines;

    public int Id => process.Id;

    public static Child Serve(Site site, params string[] more) => new(site, ["serve", "--urls", "http://127.0.0.1:0", .. more]);

    public async Task<string> LineWithAsync(string text)
    {
        await Eventually.HoldsAsync(() => Task.FromResult(lines.Any(line => line.Contains(text)) || process.HasExited));
        await (process.HasExited ? process.WaitForExitAsync() : Task.CompletedTask);
        return lines.FirstOrDefault(line => line.Contains(text)) ?? throw new InvalidOperationException(string.Join('\n', lines));
    }

    /// <summary>A client, once the server listens.</summary>
    public async Task<Client> ClientAsync() => new((await LineWithAsync("GraphQL IDE")).Split(' ')[^1].Replace("/graphql/", ""));

    public async Task<int> ExitCodeAsync()
    {
        using var patience = new CancellationTokenSource(Eventually.Patience);
        await process.WaitForExitAsync(patience.Token);
        return process.ExitCode;
    }

    /// <summary>Asks it to stop, as systemd does.</summary>
    public async Task<int> TerminateAsync()
    {
        await SignalAsync("TERM");
        return await ExitCodeAsync();
    }

    /// <summary>Ends it as soon as something holds. A thread of its own watches, since other tests may keep all of xunit's for seconds.</summary>
    public Task KillWhenAsync(Func<bool> condition) => Task.Factory.StartNew(
        () =>
        {
            var started = Stopwatch.GetTimestamp();
            while (!condition())
            {
                Assert.True(!process.HasExited && Stopwatch.GetElapsedTime(started) < Eventually.Patience, string.Join('\n', lines));
                Thread.Sleep(10);
            }

            Kill();
        },
        CancellationToken.None,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default);

    public async Task SignalAsync(string name)
    {
        using var signal = Process.Start("sh", ["-c", $"kill -{name} {process.Id}"]);
        await signal.WaitForExitAsync();
    }

    /// <summary>Ends it at once, with no chance to clean up.</summary>
    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
