using System.CommandLine;
using HeatGraph.Import;
using HeatGraph.Imports;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage.Books;

namespace HeatGraph.Commands;

internal static class ImportCommand
{
    private const int MostListed = 25;

    public static Command Create()
    {
        var paths = new Argument<string[]>("PATH") { Description = "Files, or folders of files.", Arity = ArgumentArity.OneOrMore };
        var dryRun = new Option<bool>("--dry-run") { Description = "Say what would change and which prices would move, and store nothing." };
        var sign = new Option<DecimalSign?>("--decimal-sign") { Description = "For numbers that all look like 3.500.", HelpName = "point|comma" };
        var unit = new Option<EnergyUnit?>("--reading-unit") { Description = "For readings whose table names no unit.", HelpName = "kwh|mwh" };
        var baseYear = new Option<int?>("--base-year") { Description = "For an index table that names none.", HelpName = "YEAR" };
        var matches = new Option<string[]>("--match") { Description = "Put a series into one of our indices. May be repeated.", HelpName = "SERIES=INDEX" };
        return new Command("import", "Loads network files, index and weather exports, contracts, readings and instalments: all or nothing.")
        {
            paths, dryRun, Arguments.Json, sign, unit, baseYear, matches, Arguments.IdempotencyKey,
        }.Does(async call =>
        {
            try
            {
                var import = new FileImport(ReadFiles(call.Get(paths)))
                {
                    Options = new() { DecimalSign = call.Get(sign), ReadingUnit = call.Get(unit), BaseYear = call.Get(baseYear), Matches = [.. call.Get(matches)!.Select(MatchOf)] },
                    IsDryRun = call.Get(dryRun),
                    Progress = call.Error.WriteLine,
                };
                var report = await import.RunAsync(call.Store, call.Writer, call.Cancellation);
                (call.Get(Arguments.Json) ? WriteJson : (Action<TextWriter, ImportReport>)WriteText)(call.Output, report);
                return 0;
            }
            catch (RefusalException refusal)
            {
                if (call.Get(Arguments.Json))
                {
                    call.Output.WriteJson(new { Errors = refusal.Problems });
                }

                await call.Error.WriteLineAsync($"{refusal.Message}{Environment.NewLine}Nothing was imported.");
                return 1;
            }
        });
    }

    /// <summary>In a folder, hidden files and the lock files of Office are left alone.</summary>
    private static List<InputFile> ReadFiles(string[] paths)
    {
        var refusals = new Refusals();
        List<InputFile> files = [];
        foreach (var path in paths)
        {
            List<string> found = !Directory.Exists(path) ? [path] :
            [
                .. Directory.EnumerateFiles(path, "*", new EnumerationOptions { RecurseSubdirectories = true, IgnoreInaccessible = false })
                    .Where(file => !Path.GetFileName(file).StartsWith("~$", StringComparison.Ordinal)).Order(StringComparer.Ordinal),
            ];
            if (found.Count == 0 || !File.Exists(found[0]))
            {
                refusals.Add(ErrorCode.NotFound, "There is no file here. Check the path.", new(path));
            }

            foreach (var file in found.Where(File.Exists))
            {
                if (new FileInfo(file).Length > ImportLimits.FileBytes)
                {
                    refusals.Add(ErrorCode.LimitExceeded, $"A file has {ImportLimits.FileBytes >> 20} MB at most. Split it.", new(file));
                    continue;
                }

                files.Add(new(file, File.ReadAllBytes(file)));
            }
        }

        refusals.ThrowIfAny();
        return files;
    }

    private static SeriesMatch MatchOf(string text) => text.LastIndexOf('=') is > 0 and var sign
        ? new(text[..sign].Trim(), text[(sign + 1)..].Trim())
        : throw new RefusalException(ErrorCode.Invalid, $"--match '{text}' lacks its index. Write it like --match GP19-352222=gas-trade.");

    private static void WriteJson(TextWriter output, ImportReport report) => output.WriteJson(report);

    private static void WriteText(TextWriter output, ImportReport report)
    {
        void Count(string what, Tally tally) =>
            output.Write(tally == new Tally() ? "" : $"  {what,-14}{tally.Added} added, {tally.Changed} changed, {tally.Unchanged} unchanged{output.NewLine}");
        void List(string heading, IReadOnlyList<string> lines)
        {
            var rest = lines.Count > MostListed ? [$"and {lines.Count - MostListed} more, which --json lists"] : Array.Empty<string>();
            output.Write(lines.Count == 0 ? "" : $"{heading}:{output.NewLine}{string.Concat(lines.Take(MostListed).Concat(rest).Select(line => $"  {line}{output.NewLine}"))}");
        }

        var revised = report.ValueEdits.Where(edit => edit.Before is not null).ToList();
        output.WriteLine(report.IsDryRun ? "Dry run: nothing was stored." : "Imported.");
        Count("Networks", report.Networks);
        Count("Indices", report.Indices);
        output.Write(report.ValueEdits.Count == 0 ? "" : $"  {"Index values",-14}{report.ValueEdits.Count - revised.Count} added, {revised.Count} revised{output.NewLine}");
        Count("Weather", report.Weather);
        Count("Contracts", report.Contracts);
        output.Write(report.ReadingsAdded == 0 ? "" : $"  {"Readings",-14}{report.ReadingsAdded} added{output.NewLine}");
        output.Write(report.InstalmentsAdded == 0 ? "" : $"  {"Instalments",-14}{report.InstalmentsAdded} added{output.NewLine}");
        List("Revised values", [.. revised.Select(edit => $"{edit.Index} {edit.After.Period}: {edit.Before!.Value} -> {edit.After.Value}")]);
        List("Skipped", [.. report.Skipped.Select(skipped => $"{skipped.File}, {skipped.What}: {skipped.Reason}")]);
        List("Prices that move (net)", [.. report.PriceMoves.OrderBy(move => move.Before is null).Select(Describe)]);
    }

    private static string Describe(PriceMove move)
    {
        static string Figure(PriceFigures? price) =>
            price is null ? "none" : price.Status == PriceStatus.Final ? $"{price.Net}" : $"{price.Net} {PriceCommands.Words(price.Status)}".Trim();
        var name = string.Join('/', new[] { move.Network, move.Tariff, move.Component, move.Tier }.OfType<string>());
        return $"{name}, {move.Period}: {Figure(move.Before)} -> {Figure(move.After)} {(move.After ?? move.Before)!.Unit}";
    }
}
