using System.Data.Common;
using HeatGraph.Storage;
using HeatGraph.Storage.Sqlite;
using Microsoft.Data.Sqlite;

namespace HeatGraph.Soak.Sites;

internal sealed class SqliteSite(string scratch) : Site(scratch)
{
    public override string Engine => "SQLite";

    protected override string TableNames => "SELECT name FROM sqlite_schema WHERE type = 'table'";

    private string StoreFile => Path.Combine(Folder, SqliteDatabase.FileName);

    /// <summary>A writer locks byte 120 of the write-ahead log's index. Asking SQLite itself would get in its way.</summary>
    public override bool IsWrittenBy(int process) =>
        File.ReadLines("/proc/locks").Any(line => line.Contains($" WRITE {process} ") && line.EndsWith(" 120 120", StringComparison.Ordinal));

    public override Task<Site> CopyAsync()
    {
        var copy = new SqliteSite(Scratch);
        foreach (var file in new DirectoryInfo(Folder).EnumerateFiles())
        {
            file.CopyTo(Path.Combine(copy.Folder, file.Name));
        }

        return Task.FromResult<Site>(copy);
    }

    public override Store Store() => new(new SqliteDatabase(StoreFile, TimeSpan.FromSeconds(30)), TimeProvider.System);

    protected override DbConnection Connect() => new SqliteConnection($"Data Source={StoreFile};Pooling=False");
}
