using System.CommandLine;
using HeatGraph.Import.Export;
using HeatGraph.Import.NetworkFiles;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Contracts;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Commands;

internal static class ExportCommands
{
    public static Command History() =>
        new Command("history", "Writes a network's prices over a period as CSV for German Excel.") { Arguments.Network }
        .WritesCsv((call, output) =>
        {
            PriceHistoryCsv.Write(output, call.Store.Book.Network(call.Get(Arguments.Network)).Tariffs, call.Period());
            return Task.CompletedTask;
        });

    public static Command Consumption() =>
        new Command("consumption", "Writes a contract's readings and monthly consumption as CSV for German Excel.") { Arguments.Contract }
        .WritesCsv(async (call, output) =>
        {
            var contract = await call.Store.ReadAsync(db => db.ContractAsync(call.Get(Arguments.Contract), call.Cancellation));
            ConsumptionCsv.Write(
                output, contract, call.Store.Book.Network(contract.Network).Network, call.Period(), call.Installation.Settings.ExtrapolationDays);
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
            if (File.Exists(folder) || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any()))
            {
                throw new RefusalException(ErrorCode.Conflict, $"{folder} is not empty, and is left untouched. Name a new folder.");
            }

            // Half an export must not look like a whole one.
            var partial = PrivateFile.CreateFolder($"{folder}.{Write.NewId()}.partial");
            try
            {
                var summary = await call.Store.ReadSnapshotAsync(db => ExportAsync(db, partial.FullName, call.Cancellation), call.Cancellation);
                if (Directory.Exists(folder))
                {
                    Directory.Delete(folder);
                }

                partial.MoveTo(folder);
                await call.Output.WriteLineAsync($"Wrote {summary} to {folder}");
                return 0;
            }
            catch
            {
                partial.Delete(recursive: true);
                throw;
            }
        });
    }

    private static async Task<string> ExportAsync(Db db, string folder, CancellationToken cancellation)
    {
        var book = await db.BookAsync(cancellation);

        // Numbered, since two keys may differ only in letter case.
        foreach (var (i, prices) in book.Networks.Index())
        {
            await File.WriteAllTextAsync(
                Path.Combine(folder, $"network-{i + 1}-{prices.Network.Key}.yaml"), NetworkFileWriter.Write(prices.Network), cancellation);
        }

        foreach (var (i, index) in book.Indices.Index())
        {
            await File.WriteAllTextAsync(Path.Combine(folder, $"index-{i + 1}-{index.Key}.yaml"), NetworkFileWriter.Write(index), cancellation);
        }

        Stream Create(string name) => File.Create(Path.Combine(folder, name));
        if (await db.DegreeDays.AnyAsync(cancellation))
        {
            await using var file = Create("degree-days.csv");
            WeatherExport.Write(file, db.DegreeDays.AsDegreeDays());
        }

        if (await db.ClimateFactors.AnyAsync(cancellation))
        {
            await using var file = Create("climate-factors.csv");
            WeatherExport.Write(file, db.ClimateFactors.AsFactors());
        }

        var contracts = 0;
        using var export = new ContractExport(Create);
        await foreach (var contract in db.EachContractAsync(db.Contracts, cancellation))
        {
            export.Add(contract);
            contracts++;
        }

        return $"{book.Networks.Count()} networks, {book.Indices.Count()} indices and {contracts} contracts";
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
            await call.Output.WriteLineAsync($"Wrote {call.Get(target)}");
            return 0;
        });
    }
}
