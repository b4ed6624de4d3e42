using System.CommandLine;
using System.CommandLine.Invocation;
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
            NewCommand.Create(),
            ImportCommand.Create(),
            ChangeCommands.Changes(),
            ChangeCommands.Undo(),
            MendingCommands.Withdraw(),
            MendingCommands.Correct(),
            ProposalCommands.Fetch(),
            ProposalCommands.List(),
            ProposalCommands.Release(),
            ProposalCommands.Discard(),
            ProposalCommands.Catalogue(),
            PriceCommands.Prices(),
            EffectCommand.Create(),
            BackTestCommand.Create(),
            ReviewCommand.Create(),
            DueCommands.Due(),
            DueCommands.Platform(),
            FindingCommands.Check(),
            FindingCommands.Accept(),
            DocumentCommands.Sheet(),
            DocumentCommands.Billing(),
            DocumentCommands.Monthly(),
            DocumentCommands.Notice(),
            RunCommand.Create(),
            LookCommand.Create(),
            SendCommand.Create(),
            OutboxCommands.Outbox(),
            OutboxCommands.Post(),
            OutboxCommands.Owed(),
            ExportCommands.History(),
            ExportCommands.Consumption(),
            ExportCommands.Export(),
            PrivacyCommands.ExportCustomer(),
            PrivacyCommands.EraseCustomer(),
            PrivacyCommands.Purge(),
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
        var reader = Arguments.ReaderOf(args);
        try
        {
            var arguments = root.Parse(args, new() { ResponseFileTokenReplacer = null });
            if (reader.ReadsGerman && arguments.Action is ParseErrorAction)
            {
                RefusalException.ThrowIfAny(CommandMistakes.Of(arguments));
            }

            return await arguments.InvokeAsync(configuration, cancellation);
        }
        catch (Exception failure)
        {
            await error.WriteLineAsync(string.Join(Environment.NewLine, CommandMistakes.LinesOf(failure, reader)));
            if (Environment.GetEnvironmentVariable("HEATGRAPH_LOG_LEVEL") == "Debug")
            {
                await error.WriteLineAsync(failure.ToString());
            }

            return 1;
        }
    }
}
