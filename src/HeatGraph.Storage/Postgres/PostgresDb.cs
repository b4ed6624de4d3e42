using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Metadata;
using Npgsql;

namespace HeatGraph.Storage.Postgres;

public sealed class PostgresDb(DbContextOptions<PostgresDb> options) : Db(options)
{
    // Foreign keys are checked when a COPY ends, and for millions of rows that outlasts any timeout.
    private const int RowsPerCopy = 20_000;

    private static readonly Contracts.ContractStatements Compiled = new();

    internal override Contracts.ContractStatements ContractStatements => Compiled;

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        base.ConfigureConventions(configurationBuilder);

        // By code point, as SQLite sorts, whatever locale the database was created in.
        configurationBuilder.Properties<string>().UseCollation("C");
    }

    protected override async Task InsertAsync<TRow>(
        string table, IReadOnlyList<IProperty> columns, IEnumerable<TRow> rows, Func<TRow, int, object?> valueOf, CancellationToken cancellation)
    {
        var names = string.Join(", ", columns.Select(column => $"\"{column.GetColumnName()}\""));
        var types = columns.Select(column => column.GetColumnType()).ToList();
        var connection = (NpgsqlConnection)Database.GetDbConnection();
        using var row = rows.GetEnumerator();
        var hasMore = row.MoveNext();
        while (hasMore)
        {
            await using var copy = await connection.BeginBinaryImportAsync($"COPY {table} ({names}) FROM STDIN (FORMAT BINARY)", cancellation);
            copy.Timeout = TimeSpan.FromSeconds(Database.GetCommandTimeout() ?? connection.CommandTimeout);
            for (var count = 0; hasMore && count < RowsPerCopy; count++)
            {
                await copy.StartRowAsync(cancellation);
                for (var i = 0; i < types.Count; i++)
                {
                    await (valueOf(row.Current, i) is { } value ? copy.WriteAsync(value, types[i], cancellation) : copy.WriteNullAsync(cancellation));
                }

                hasMore = row.MoveNext();
            }

            await copy.CompleteAsync(cancellation);
        }
    }

    private protected override async Task DeleteAsync<TRow>(
        string table, IReadOnlyList<IProperty> key, IReadOnlyCollection<TRow> rows, Func<TRow, int, object?> valueOf, CancellationToken cancellation)
    {
        var names = key.Select(column => $"\"{column.GetColumnName()}\"").ToList();
        var arrays = string.Join(", ", key.Select((_, i) => $"@p{i}"));
        await using var delete = ((NpgsqlConnection)Database.GetDbConnection()).CreateCommand();

        // The first condition is implied by the second, but keeps the planner on the key's index.
        delete.CommandText = $"DELETE FROM {table} WHERE {names[0]} = ANY (@p0) AND ({string.Join(", ", names)}) IN (SELECT * FROM unnest({arrays}))";
        for (var i = 0; i < key.Count; i++)
        {
            var values = rows.Select(row => valueOf(row, i)).ToArray();
            var typed = Array.CreateInstance(values[0]!.GetType(), values.Length);
            values.CopyTo(typed, 0);
            delete.Parameters.AddWithValue($"p{i}", typed);
        }

        await delete.ExecuteNonQueryAsync(cancellation);
    }

    /// <summary>For dotnet ef, which needs the model and no database.</summary>
    internal sealed class DesignTime : IDesignTimeDbContextFactory<PostgresDb>
    {
        public PostgresDb CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<PostgresDb>().UseNpgsql().Options);
    }
}
