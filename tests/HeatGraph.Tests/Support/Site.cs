using System.Data.Common;
using System.Text.Json;
using HeatGraph.Hosting;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace HeatGraph.Tests.Support;

/// <summary>A data folder and its database, for the length of one test.</summary>
public sealed class Site : IAsyncDisposable
{
    private readonly string? database;

    public Site(Engine engine = Engine.Sqlite)
    {
        if (engine == Engine.Postgres)
        {
            database = $"heatgraph_{Guid.NewGuid():N}";
            Execute(new NpgsqlConnection(PostgresServer), $"CREATE DATABASE {database}");
            Postgres = new NpgsqlConnectionStringBuilder(PostgresServer) { Database = database }.ToString();
            Configure(new { Postgres });
        }
    }

    /// <summary>A user who may create databases.</summary>
    public static string? PostgresServer => Environment.GetEnvironmentVariable("HEATGRAPH_TEST_POSTGRES") is { Length: > 0 } given ? given : null;

    public string Folder { get; } = Directory.CreateTempSubdirectory("heatgraph-test-").FullName;

    public string? Postgres { get; }

    public string PathOf(string name) => Path.Combine(Folder, name);

    public string Write(string name, string content)
    {
        File.WriteAllText(PathOf(name), content);
        return PathOf(name);
    }

    public void Configure(object settings) => Write(Settings.FileName, JsonSerializer.Serialize(settings));

    /// <summary>Runs a command in this process.</summary>
    public async Task<Outcome> RunAsync(params string[] args)
    {
        using StringWriter output = new(), error = new();
        return new(await CommandLine.RunAsync([.. args, "--data", Folder], output, error), output.ToString(), error.ToString());
    }

    /// <summary>Runs a command that must succeed, and returns what it printed.</summary>
    public async Task<string> OutputAsync(params string[] args)
    {
        var outcome = await RunAsync(args);
        Assert.True(outcome.ExitCode == 0, $"heatgraph {string.Join(' ', args)} failed: {outcome.Error}{outcome.Output}");
        return outcome.Output.Trim();
    }

    /// <summary>A connection past the product, as an operator's own tool would have.</summary>
    public DbConnection Connect() => Postgres is null
        ? new SqliteConnection($"Data Source={PathOf("heatgraph.db")};Pooling=False")
        : new NpgsqlConnection($"{Postgres};Pooling=False");

    public string? Sql(string statement) => Execute(Connect(), statement);

    public ValueTask DisposeAsync()
    {
        if (database is not null)
        {
            Execute(new NpgsqlConnection(PostgresServer), $"DROP DATABASE {database} WITH (FORCE)");
        }

        Directory.Delete(Folder, recursive: true);
        return ValueTask.CompletedTask;
    }

    private static string? Execute(DbConnection connection, string statement)
    {
        using (connection)
        {
            connection.Open();
            using var command = connection.CreateCommand();
            command.CommandText = statement;
            return command.ExecuteScalar()?.ToString();
        }
    }
}

public sealed record Outcome(int ExitCode, string Output, string Error);
