using HeatGraph.Disclosures;
using HeatGraph.Operations;
using HeatGraph.Operations.Runs;
using HeatGraph.Pricing;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;
using Quartz;

namespace HeatGraph.Tests.Operations.Runs;

public class UpgradedRunTests
{
    [Fact]
    public async Task A_run_whose_jobs_the_first_release_scheduled_is_finished()
    {
        await using var site = new Site();
        await site.OutputAsync("import", Repository.PathOf("examples"));
        using var installation = Installation.At(site.Folder);
        await installation.Store.OpenAsync(default);
        var run = await installation.Runs.StartAsync(
            new(DocumentKind.BillingInformation, Musterstadt, DateRange.Year(2025), DocumentMode.Final), isDryRun: false, new("test"), default);
        await LeaveReleasedJobAsync($"Data Source={site.PathOf("jobs.db")};Pooling=False", run.Id);

        using var patience = new CancellationTokenSource(Eventually.Patience);
        async Task<bool> HasEndedAsync() => (run = await installation.Runs.GetAsync(run.Id, default)).EndedAt is not null;
        await RunDispatcher.WorkUntilAsync(installation, HasEndedAsync, () => { }, patience.Token);
        Assert.Equal(3, run.Succeeded);
    }

    private static async Task LeaveReleasedJobAsync(string jobStore, string runId)
    {
        await using var services = new ServiceCollection().AddLogging().AddQuartz(quartz => quartz
            .ConfigureScheduler(options => (options.InstanceName, options.InstanceId) = ("heatgraph", "single"))
            .UsePersistentStore(store => store.UseSqlite(SqliteFactory.Instance, jobStore).ProvisionSchema()))
            .BuildServiceProvider();
        var scheduler = await services.GetRequiredService<ISchedulerFactory>().GetScheduler();
        var job = JobBuilder.Create<BatchJob>().WithIdentity("0", runId).Build();
        await scheduler.ScheduleJob(job, TriggerBuilder.Create().WithIdentity("0", runId).Build());
        await scheduler.Shutdown();

        await using var connection = new SqliteConnection(jobStore);
        await connection.OpenAsync();
        await using var rename = new SqliteCommand("UPDATE QRTZ_JOB_DETAILS SET JOB_CLASS_NAME = 'HeatGraph.Runs.BatchJob, heatgraph'", connection);
        Assert.Equal(1, await rename.ExecuteNonQueryAsync());
    }
}
