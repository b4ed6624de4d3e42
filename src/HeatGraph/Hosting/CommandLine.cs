using System.CommandLine;
using HeatGraph.Commands;

namespace HeatGraph.Hosting;

/// <summary>The commands. Each ends with 0, or with 1 and a plain message on standard error.</summary>
internal static class CommandLine
{
    public static async Task<int> RunAsync(string[] args, TextWriter output, TextWriter error, CancellationToken cancellation = default)
    {
        var root = new RootCommand("Exact district-heating prices over GraphQL, and the legal disclosures as Word documents.")
        {
            Arguments.Data,
            Arguments.Language,
            ServeCommand.Create(),
            TokenCommand.Create(),
            ImportCommand.Create(),
            PriceCommands.Prices(),
            PriceCommands.Check(),
            DocumentCommands.Sheet(),
            DocumentCommands.Billing(),
            DocumentCommands.Notice(),
            RunCommand.Create(),
            ExportCommands.History(),
            ExportCommands.Consumption(),
            ExportCommands.Export(),
            StoreCommands.Backup(),
            StoreCommands.Restore(),
            StoreCommands.Verify(),
            StoreCommands.MoveToPostgres(),
        };
        var configuration = new InvocationConfiguration
        {
            Output = output,
            Error = error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = TimeSpan.FromSeconds(40),
        };
        try
        {
            return await root.Parse(args, new() { ResponseFileTokenReplacer = null }).InvokeAsync(configuration, cancellation);
        }
        catch (Exception failure)
        {
            await error.WriteLineAsync(failure switch
            {
                RefusalException => failure.Message,
                OperationCanceledException => "Stopped. What was not finished was not stored.",
                IOException or UnauthorizedAccessException => $"{failure.Message} Check the path, its permissions and the free space.",
                _ => $"HeatGraph failed through a fault of its own ({failure.GetType().Name}: {failure.Message}). "
                    + "HEATGRAPH_LOG_LEVEL=Debug shows where.",
            });
            if (Environment.GetEnvironmentVariable("HEATGRAPH_LOG_LEVEL") == "Debug")
            {
                await error.WriteLineAsync(failure.ToString());
            }

            return 1;
        }
    }
}
