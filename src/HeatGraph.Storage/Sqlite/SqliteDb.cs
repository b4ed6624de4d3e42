using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Metadata;

namespace HeatGraph.Storage.Sqlite;

public sealed class SqliteDb(DbContextOptions<SqliteDb> options) : Db(options)
{
    private static readonly SqliteContractStatements Compiled = new();

    internal override Contracts.ContractStatements ContractStatements => Compiled;

    internal override Task OverwriteWhatIsDeletedAsync(CancellationToken cancellation) =>
        Database.ExecuteSqlRawAsync("PRAGMA secure_delete = ON", cancellation);

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        base.ConfigureConventions(configurationBuilder);
        configurationBuilder.Properties<DateOnly>().HaveConversion<IsoDay>();
    }

    protected override Task InsertAsync<TRow>(
        string table, IReadOnlyList<IProperty> columns, IEnumerable<TRow> rows, Func<TRow, int, object?> valueOf, CancellationToken cancellation)
    {
        var names = string.Join(", ", columns.Select(column => $"\"{column.GetColumnName()}\""));
        var values = string.Join(", ", columns.Select((_, i) => $"@p{i}"));
        return ForEachAsync($"INSERT INTO {table} ({names}) VALUES ({values})", columns.Count, rows, valueOf, cancellation);
    }

    private protected override Task DeleteAsync<TRow>(
        string table, IReadOnlyList<IProperty> key, IReadOnlyCollection<TRow> rows, Func<TRow, int, object?> valueOf, CancellationToken cancellation)
    {
        var matches = string.Join(" AND ", key.Select((column, i) => $"\"{column.GetColumnName()}\" = @p{i}"));
        return ForEachAsync($"DELETE FROM {table} WHERE {matches}", key.Count, rows, valueOf, cancellation);
    }

    private async Task ForEachAsync<TRow>(
        string statement, int columns, IEnumerable<TRow> rows, Func<TRow, int, object?> valueOf, CancellationToken cancellation)
    {
        await using var command = ((SqliteConnection)Database.GetDbConnection()).CreateCommand();
        command.CommandText = statement;
        var parameters = Enumerable.Range(0, columns).Select(i => command.Parameters.AddWithValue($"@p{i}", null)).ToList();
        foreach (var row in rows)
        {
            for (var i = 0; i < parameters.Count; i++)
            {
                parameters[i].Value = valueOf(row, i) ?? DBNull.Value;
            }

            await command.ExecuteNonQueryAsync(cancellation);
        }
    }

    /// <summary>For dotnet ef, which needs the model and no database.</summary>
    internal sealed class DesignTime : IDesignTimeDbContextFactory<SqliteDb>
    {
        public SqliteDb CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<SqliteDb>().UseSqlite().Options);
    }
}
