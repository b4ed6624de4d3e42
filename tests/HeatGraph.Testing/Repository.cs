namespace HeatGraph.Testing;

/// <summary>The checkout's own files, which tests hold the code to.</summary>
public static class Repository
{
    private static readonly string Root = FindRoot(new(AppContext.BaseDirectory));

    /// <summary>Whether generated files are to be written anew instead of compared.</summary>
    public static bool IsUpdating => Environment.GetEnvironmentVariable("HEATGRAPH_UPDATE") == "true";

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    public static string Read(string relative) => File.ReadAllText(PathOf(relative));

    /// <summary>The committed text of a file that the code generates. With HEATGRAPH_UPDATE=true it is rewritten first.</summary>
    public static string Generated(string relative, string current)
    {
        if (IsUpdating)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(PathOf(relative))!);
            File.WriteAllText(PathOf(relative), current);
        }

        return Read(relative);
    }

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "HeatGraph.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
