using System.Data.Common;
using HeatGraph.Storage;
using HeatGraph.Storage.Postgres;
using Npgsql;

namespace HeatGraph.Soak.Sites;

internal sealed class PostgresSite : Site
{
    private readonly string server;
    private readonly string database = $"heatgraph_soak_{Write.NewId()}";
    private readonly string connection;

    private PostgresSite(string scratch, string server)
        : base(scratch)
    {
        this.server = server;
        connection = new NpgsqlConnectionStringBuilder(server) { Database = database }.ToString();
        Settings["HEATGRAPH_POSTGRES"] = connection;
    }

    public override string Engine => "PostgreSQL";

    protected override string TableNames => "SELECT tablename FROM pg_tables WHERE schemaname = 'public'";

    public static PostgresSite Create(string scratch, string server, string template = "template0")
    {
        var site = new PostgresSite(scratch, server);
        site.OnServer($"CREATE DATABASE {site.database} TEMPLATE {template}");
        return site;
    }

    /// <summary>The turns to write and to migrate are advisory locks.</summary>
    public override bool IsWrittenBy(int process) => OnServer(
        $"SELECT 1 FROM pg_locks JOIN pg_database ON oid = database WHERE datname = '{database}' AND locktype = 'advisory' AND granted") is not null;

    /// <summary>The server goes on with a killed process's statement until it notices, and that may be its commit.</summary>
    public override async Task<Site> CopyAsync()
    {
        CloseConnections();
        while (OnServer($"SELECT 1 FROM pg_stat_activity WHERE datname = '{database}' AND backend_type = 'client backend'") is not null)
        {
            await Task.Delay(20);
        }

        return Create(Scratch, server, database);
    }

    // Without a pool, since a database that anyone is connected to cannot be copied.
    public override Store Store() => new(new PostgresDatabase($"{connection};Pooling=false", TimeSpan.FromSeconds(30)), TimeProvider.System);

    public override ValueTask DisposeAsync()
    {
        CloseConnections();
        OnServer($"DROP DATABASE {database} WITH (FORCE)");
        return base.DisposeAsync();
    }

    protected override DbConnection Connect() => new NpgsqlConnection(connection);

    private void CloseConnections()
    {
        using var own = new NpgsqlConnection(connection);
        NpgsqlConnection.ClearPool(own);
    }

    private object? OnServer(string sql)
    {
        using var maintenance = new NpgsqlConnection(server);
        maintenance.Open();
        using var command = new NpgsqlCommand(sql, maintenance) { CommandTimeout = 0 };
        return command.ExecuteScalar();
    }
}
