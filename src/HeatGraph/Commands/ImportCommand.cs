using System.CommandLine;
using System.Text.Json;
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
        var propose = new Option<bool>("--propose") { Description = "Keep it waiting, until someone releases it." };
        var sign = new Option<DecimalSign?>("--decimal-sign") { Description = "For numbers that all look like 3.500.", HelpName = "point|comma" };
        var unit = new Option<EnergyUnit?>("--reading-unit") { Description = "For readings that name no unit.", HelpName = "wh|kwh|mwh|mj|gj" };
        var baseYear = new Option<int?>("--base-year") { Description = "For an index table that names none.", HelpName = "YEAR" };
        var matches = new Option<string[]>("--match")
        {
            Description = "Put a series into one of our indices. May be repeated.",
            HelpName = "SERIES=INDEX",
        };
        var rename = new Option<bool>("--rename-customers") { Description = "Let a new contract give a known customer another name." };
        var twins = new Option<bool>("--allow-near-twins") { Description = "Let a number such as 4711 be added beside 004711." };
        var midnight = new Option<string?>("--midnight") { Description = "For readings whose times are all 00:00." };
        midnight.AcceptOnlyFromAmong("plain-date", "day-before");
        var rejects = new Option<string?>("--rejects")
        {
            Description = "Store the good rows of readings and instalments, and write the others to this file, each with its reason.",
            HelpName = "FILE",
        };
        return new Command("import", "Loads network files, index and weather exports, contracts, readings, meter feeds and instalments.")
        {
            paths, dryRun, propose, Arguments.Json, sign, unit, baseYear, matches, rename, twins, midnight, rejects, Arguments.IdempotencyKey,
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
                        RenameCustomers = call.Get(rename),
                        AllowNearTwins = call.Get(twins),
                        Midnight = call.Get(midnight) is { } meaning ? Enum.Parse<Midnight>(meaning.Replace("-", ""), ignoreCase: true) : null,
                        KeepGoodRows = call.Get(rejects) is not null,
                    },
                    IsDryRun = call.Get(dryRun),
                    Progress = call.Error.WriteLine,
                    Reader = call.Reader,
                };
                var toMend = call.Get(rejects) is { } path ? new RejectsFile(path) : null;
                toMend?.RequireWritable();
                var (outcome, proposal) = await call.Installation.Proposals.SubmitAsync(import, call.Get(propose), call.Writer, call.Cancellation);
                await (toMend?.WriteAsync(outcome.Result.FilesToMend, call) ?? Task.CompletedTask);
                Report(call, outcome, call.Get(Arguments.Json), proposal);
                return 0;
            }
            catch (RefusalException refusal)
            {
                if (call.Get(Arguments.Json))
                {
                    call.SayInJson(new { Errors = refusal.Problems, Warnings = Array.Empty<Problem>() });
                }

                call.Report(refusal.Problems);
                call.Remark(new Message("IMPORT_NOTHING_STORED"));
                return 1;
            }
        });
    }

    public static void Report(Invocation call, Outcome<ImportReport> outcome, bool inJson, long? proposal = null)
    {
        if (!inJson)
        {
            call.Output.WriteLine(string.Join(Environment.NewLine, new ImportSummary(call.Reader).LinesOf(outcome.Result, outcome.Warnings)));
            return;
        }

        var json = ScriptJson.For(call.Reader.Language);
        var answer = JsonSerializer.SerializeToNode(outcome.Result, json)!;
        answer["warnings"] = JsonSerializer.SerializeToNode(outcome.Warnings, json);
        answer["proposal"] = proposal;
        call.SayInJson(answer);
    }

    /// <summary>In a folder, hidden files and the lock files of Office are left alone.</summary>
    public static List<InputFile> ReadFiles(string[] paths)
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
                refusals.Add(ErrorCode.NotFound, new Message("COMMAND_PATH_WITHOUT_FILE"), new(path));
            }

            foreach (var file in found.Where(File.Exists))
            {
                if (new FileInfo(file).Length > ImportLimits.FileBytes)
                {
                    var tooLarge = new Message("FILE_TOO_LARGE", new { megabytes = ImportLimits.FileBytes >> 20 });
                    refusals.Add(ErrorCode.LimitExceeded, tooLarge, new(file));
                    continue;
                }

                files.Add(new(file, File.ReadAllBytes(file)));
            }
        }

        refusals.ThrowIfAny();
        return files;
    }

    public static SeriesMatch MatchOf(string text)
    {
        var sign = text.LastIndexOf('=');
        if (sign <= 0)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("COMMAND_MATCH_WITHOUT_INDEX", new { text }));
        }

        return new(text[..sign].Trim(), text[(sign + 1)..].Trim());
    }
}
