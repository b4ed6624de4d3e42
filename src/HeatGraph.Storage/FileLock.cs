namespace HeatGraph.Storage;

/// <summary>A lock between processes that the operating system lifts when its holder dies.</summary>
public static class FileLock
{
    /// <summary>Null while another holds it.</summary>
    public static FileStream? TryTake(string path)
    {
        try
        {
            return new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }
}
