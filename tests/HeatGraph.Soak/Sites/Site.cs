using System.Data.Common;
using HeatGraph.Storage;

namespace HeatGraph.Soak.Sites;

/// <summary>A throwaway data folder with its database.</summary>
internal abstract class Site(string scratch) : IAsyncDisposable
{
    public string Folder { get; } = Directory.CreateDirectory(Path.Combine(scratch, Write.NewId())).FullName;

    /// <summary>The environment of the processes that work here.</summary>
    public Dictionary<string, string> Settings { get; } = [];

    public abstract string Engine { get; }

    protected string Scratch => scratch;

    protected abstract string TableNames { get; }

    /// <summary>Whether a process has an open transaction that writes.</summary>
    public abstract bool IsWrittenBy(int process);

    /// <summary>No process may be at work here.</summary>
    public abstract Task<Site> CopyAsync();

    /// <summary>It is not opened, and so not migrated.</summary>
    public abstract Store Store();

    /// <summary>The product's own tables, without those of the job engine and of the migrations.</summary>
    public IEnumerable<string> Tables() =>
        Texts(TableNames).Where(name => !name.StartsWith("qrtz_", StringComparison.Ordinal) && !name.StartsWith("__", StringComparison.Ordinal));

    public T Query<T>(string sql, Func<DbDataReader, T> read)
    {
        using var connection = Connect();
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        using var reader = command.ExecuteReader();
        return read(reader);
    }

    public List<string> Texts(string sql) => Query(sql, reader => reader.Cast<DbDataRecord>().Select(row => $"{row[0]}").ToList());

    /// <param name="rows">A table, with any condition.</param>
    public int Count(string rows) => int.Parse(Texts($"SELECT count(*) FROM {rows}")[0]);

    public void Require(int due, string rows) => FaultException.Unless(Count(rows) == due, $"There are {Count(rows)} {rows}, and not {due}.");

    public virtual ValueTask DisposeAsync()
    {
        Directory.Delete(Folder, recursive: true);
        return ValueTask.CompletedTask;
    }

    protected abstract DbConnection Connect();
}
