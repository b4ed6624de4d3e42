using HeatGraph.Import.Export;
using HeatGraph.Import.NetworkFiles;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Contracts;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Exports;

internal sealed record ExportSummary(int Networks, int Indices, int Contracts);

/// <summary>The stored data as files.</summary>
internal sealed class DataExports(Store store, Settings settings)
{
    public void WritePriceHistory(Stream output, string network, DateRange period) =>
        PriceHistoryCsv.Write(output, store.Book.Network(network).Tariffs, period);

    public void WriteConsumption(Stream output, Contract contract, DateRange period) =>
        ConsumptionCsv.Write(output, contract, store.Book.Network(contract.Network).Network, period, settings.ExtrapolationDays);

    /// <summary>Writes everything that an import reads, as of one moment, into a folder that is new or empty.</summary>
    public async Task<ExportSummary> WriteAllAsync(string folder, CancellationToken cancellation)
    {
        if (File.Exists(folder) || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any()))
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("EXPORT_FOLDER_NOT_EMPTY", new { folder }));
        }

        // Half an export must not look like a whole one.
        var partial = PrivateFile.CreateFolder($"{folder}.{Write.NewId()}.partial");
        try
        {
            var summary = await store.ReadSnapshotAsync(db => WriteAsync(db, partial.FullName, cancellation), cancellation);
            if (Directory.Exists(folder))
            {
                Directory.Delete(folder);
            }

            partial.MoveTo(folder);
            return summary;
        }
        catch
        {
            partial.Delete(recursive: true);
            throw;
        }
    }

    private static async Task<ExportSummary> WriteAsync(Db db, string folder, CancellationToken cancellation)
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

        return new(book.Networks.Count(), book.Indices.Count(), contracts);
    }
}
