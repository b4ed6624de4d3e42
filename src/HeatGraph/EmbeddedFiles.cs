namespace HeatGraph;

/// <summary>The files that are built into the program.</summary>
internal static class EmbeddedFiles
{
    /// <summary>In the order of their names, which begin with the folder.</summary>
    public static IEnumerable<(string Name, byte[] Content)> In(string folder)
    {
        var program = typeof(EmbeddedFiles).Assembly;
        foreach (var name in program.GetManifestResourceNames().Where(name => name.StartsWith(folder, StringComparison.Ordinal)).Order())
        {
            using var resource = program.GetManifestResourceStream(name)!;
            var content = new byte[resource.Length];
            resource.ReadExactly(content);

            // Windows names subfolders with a backslash.
            yield return (name.Replace('\\', '/'), content);
        }
    }
}
