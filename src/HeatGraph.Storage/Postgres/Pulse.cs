using Npgsql;

namespace HeatGraph.Storage.Postgres;

/// <summary>
/// A writer's sign of life: a statement each second on a connection of its own, which others see in pg_stat_activity. It goes on
/// while the write computes or waits for a long statement, and ends when the process is stopped or loses its network.
/// </summary>
internal sealed class Pulse : IDisposable
{
    public const string Prefix = "pulse of ";

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private readonly TaskCompletionSource ended = new();
    private readonly Timer start;

    // Nearly every write has ended before the first beat. A longer one gets a thread, so that a busy pool does not look like a stall.
    public Pulse(string connectionString, string name) => start = new(
        _ => new Thread(() => Beat(connectionString, name)) { IsBackground = true }.Start(), null, Interval, Timeout.InfiniteTimeSpan);

    public void Dispose()
    {
        start.Dispose();
        ended.TrySetResult();
    }

    private void Beat(string connectionString, string name)
    {
        var own = new NpgsqlConnectionStringBuilder(connectionString) { ApplicationName = name, Pooling = false }.ToString();
        do
        {
            try
            {
                using var connection = new NpgsqlConnection(own);
                connection.Open();
                using var beat = new NpgsqlCommand("SELECT 1", connection);
                do
                {
                    beat.ExecuteNonQuery();
                }
                while (!ended.Task.Wait(Interval));
            }
            catch (Exception)
            {
                // Any failure here would end the process. If the database is away, the write itself reports it.
            }
        }
        while (!ended.Task.Wait(Interval));
    }
}
