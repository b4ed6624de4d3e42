using System.Diagnostics;

namespace HeatGraph.Soak;

/// <summary>A build of heatgraph.</summary>
internal sealed record Executable(string Path)
{
    public Child Start(Site site, string[] command)
    {
        var start = new ProcessStartInfo(Path, [.. command, "--data", site.Folder]) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("HEATGRAPH_", StringComparison.Ordinal)).ToList())
        {
            // The user's own settings could point to a real database or mail server.
            start.Environment.Remove(name);
        }

        foreach (var (name, value) in site.Settings)
        {
            start.Environment[name] = value;
        }

        return new(Process.Start(start)!, site);
    }

    /// <summary>Runs a command that must succeed.</summary>
    public async Task RunAsync(Site site, params string[] command)
    {
        using var child = Start(site, command);
        await child.RequireSuccessAsync();
    }
}
