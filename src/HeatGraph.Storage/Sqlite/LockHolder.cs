using System.Text.RegularExpressions;

namespace HeatGraph.Storage.Sqlite;

/// <summary>The process that holds a store's write lock. SQLite does not know it, but Linux does, and tells in /proc.</summary>
/// <param name="Name">Its program and its id, such as heatgraph[4711].</param>
/// <param name="Ticks">The processor time that it has used.</param>
internal sealed partial record LockHolder(string Name, bool IsStopped, long Ticks)
{
    /// <summary>Null if nobody writes, or if it is a process that this one may not see.</summary>
    public static LockHolder? Of(string store)
    {
        try
        {
            var writers = OperatingSystem.IsLinux() ? WriteLock().Matches(File.ReadAllText("/proc/locks")).ToList() : [];
            return writers.Select(writer => Read(writer.Groups["process"].Value, store)).FirstOrDefault(holder => holder is not null);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Null unless the process's lock is on this store, and not on another SQLite file.</summary>
    private static LockHolder? Read(string process, string store)
    {
        try
        {
            var descriptors = new DirectoryInfo($"/proc/{process}/fd").EnumerateFileSystemInfos().Where(open => open.LinkTarget == $"{store}-shm");
            if (!descriptors.Any(open => WriteLock().IsMatch(File.ReadAllText($"/proc/{process}/fdinfo/{open.Name}"))))
            {
                return null;
            }

            // After the name in parentheses come the state and, as the 12th and 13th, the time in user and in kernel mode.
            var status = File.ReadAllText($"/proc/{process}/stat");
            var name = status[(status.IndexOf('(') + 1)..status.LastIndexOf(')')];
            var fields = status[(status.LastIndexOf(')') + 2)..].Split(' ');
            return new($"{name}[{process}]", fields[0] == "T", long.Parse(fields[11]) + long.Parse(fields[12]));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // It has ended meanwhile, or is another user's.
            return null;
        }
    }

    // A writer locks byte 120 of the write-ahead log's index.
    [GeneratedRegex(@"POSIX +ADVISORY +WRITE +(?<process>\d+) \S+ 120 ")]
    private static partial Regex WriteLock();
}
