using System.CommandLine;
using HeatGraph.Import;
using HeatGraph.Operations;
using HeatGraph.Operations.Imports;
using HeatGraph.Storage;

namespace HeatGraph.Commands;

internal static class ImportCommand
{
    public static Command Create()
    {
        var paths = new Argument<string[]>("PATH") { Description = "Files, or folders of files.", Arity = ArgumentArity.OneOrMore };
        var dryRun = new Option<bool>("--dry-run") { Description = "Say what would change and which prices would move, and store nothing." };
        var sign = new Option<DecimalSign?>("--decimal-sign") { Description = "For numbers that all look like 3.500.", HelpName = "point|comma" };
        var unit = new Option<EnergyUnit?>("--reading-unit") { Description = "For readings whose table names no unit.", HelpName = "kwh|mwh" };
        var baseYear = new Option<int?>("--base-year") { Description = "For an index table that names none.", HelpName = "YEAR" };
        var matches = new Option<string[]>("--match")
        {
            Description = "Put a series into one of our indices. May be repeated.",
            HelpName = "SERIES=INDEX",
        };
        return new Command("import", "Loads network files, index and weather exports, contracts, readings and instalments: all or nothing.")
        {
            paths, dryRun, Arguments.Json, sign, unit, baseYear, matches, Arguments.IdempotencyKey,
        }.Does(async call =>
        {
            try
            {
                var import = new FileImport(ReadFiles(call.Get(paths)))
                {
                    Options = new()
                    {
                        DecimalSign = call.Get(sign),
                        ReadingUnit = call.Get(unit),
                        BaseYear = call.Get(baseYear),
                        Matches = [.. call.Get(matches)!.Select(MatchOf)],
                    },
                    IsDryRun = call.Get(dryRun),
                    Progress = call.Error.WriteLine,
                };
                var report = await import.RunAsync(call.Installation.Changes, call.Writer, call.Cancellation);
                if (call.Get(Arguments.Json))
                {
                    call.Output.WriteJson(report);
                }
                else
                {
                    await call.Output.WriteLineAsync(string.Join(Environment.NewLine, ImportSummary.LinesOf(report)));
                }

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
}
