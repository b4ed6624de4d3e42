using System.CommandLine;
using HeatGraph.Access;
using HeatGraph.Storage.Contracts;

namespace HeatGraph.Commands;

internal static class ExportCommands
{
    public static Command History() =>
        new Command("history", "Writes a network's prices over a period as CSV for German Excel.") { Arguments.Network }
        .WritesCsv((call, output) =>
        {
            call.Installation.Exports.WritePriceHistory(output, call.Get(Arguments.Network), call.Period());
            return Task.CompletedTask;
        });

    public static Command Consumption() =>
        new Command("consumption", "Writes a contract's readings and monthly consumption as CSV for German Excel.") { Arguments.Contract }
        .WritesCsv(async (call, output) =>
        {
            var number = call.Get(Arguments.Contract);
            if (await call.Installation.Contracts.FindAsync(number, Caller.Operator, call.Cancellation) is not { } contract)
            {
                throw ContractLoading.NotFound(number);
            }

            call.Installation.Exports.WriteConsumption(output, contract, call.Period());
        });

    public static Command Export()
    {
        var target = new Argument<string>("FOLDER") { Description = "A folder that is new or empty." };
        return new Command("export", "Writes networks, indices, weather, contracts, readings and instalments as files that import reads.")
        {
            target,
        }.Does(async call =>
        {
            var folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(call.Get(target)));
            var (networks, indices, contracts) = await call.Installation.Exports.WriteAllAsync(folder, call.Cancellation);
            call.Say(new Message("EXPORT_WRITTEN", new { networks, indices, contracts, folder }));
            return 0;
        });
    }

    private static Command WritesCsv(this Command command, Func<Invocation, Stream, Task> write)
    {
        var target = Arguments.Out("The CSV file to write.");
        foreach (var option in new Option[] { Arguments.Year, Arguments.From, Arguments.To, target })
        {
            command.Add(option);
        }

        return command.Does(async call =>
        {
            await Invocation.WriteFileAsync(call.Get(target)!, output => write(call, output));
            call.Say(new Message("FILE_WRITTEN", new { path = call.Get(target) }));
            return 0;
        });
    }
}
