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

    protected override async Task InsertAsync<TRow>(
        string table, IReadOnlyList<IProperty> columns, IEnumerable<TRow> rows, Func<TRow, int, object?> valueOf, CancellationToken cancellation)
    {
        await using var insert = ((SqliteConnection)Database.GetDbConnection()).CreateCommand();
        var names = string.Join(", ", columns.Select(column => $"\"{column.GetColumnName()}\""));
        insert.CommandText = $"INSERT INTO {table} ({names}) VALUES ({string.Join(", ", columns.Select((_, i) => $"@p{i}"))})";
        var parameters = columns.Select((_, i) => insert.Parameters.AddWithValue($"@p{i}", null)).ToList();
        foreach (var row in rows)
        {
            for (var i = 0; i < parameters.Count; i++)
            {
                parameters[i].Value = valueOf(row, i) ?? DBNull.Value;
            }

            await insert.ExecuteNonQueryAsync(cancellation);
        }
    }

    /// <summary>For dotnet ef, which needs the model and no database.</summary>
    internal sealed class DesignTime : IDesignTimeDbContextFactory<SqliteDb>
    {
        public SqliteDb CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<SqliteDb>().UseSqlite().Options);
    }
}
