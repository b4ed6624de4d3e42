using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using HeatGraph.Operations;

namespace HeatGraph.Commands;

/// <summary>The options that several commands share.</summary>
internal static class Arguments
{
    public static Option<string> Data { get; } = new("--data")
    {
        Description = "The folder with the SQLite store, the keys and settings.json.",
        HelpName = "DIR",
        Recursive = true,
        DefaultValueFactory = _ => Installation.DefaultFolder,
    };

    public static Option<string> Language { get; } = new Option<string>("--language")
    {
        Description = "The language of problems, findings and reports; English by default.",
        Recursive = true,
    }.AcceptOnlyFromAmong("en", "de");

    public static Option<bool> Json { get; } = new("--json") { Description = "Answer in JSON." };

    public static Option<bool> Draft { get; } = new("--draft") { Description = "Make a draft, which shows its gaps, in place of a final document." };

    public static Option<bool> DryRun { get; } =
        new("--dry-run") { Description = "Say which prices would move and which final documents would go out of date, and store nothing." };

    public static Option<string> Reason { get; } = new("--reason") { Description = "Why, for the audit log.", HelpName = "TEXT" };

    public static Option<bool> Examples { get; } =
        new("--examples") { Description = "Load the example networks first, unless this store has had them." };

    public static Option<string> IdempotencyKey { get; } = new("--idempotency-key")
    {
        Description = "Makes the command safe to repeat: a repeat with this key changes nothing.",
        HelpName = "KEY",
    };

    public static Option<int?> Year { get; } = new("--year") { Description = "A calendar year, in place of --from and --to.", HelpName = "YEAR" };

    public static Option<CalendarMonth> Month { get; } =
        new("--month") { Description = "The month, such as 2026-01.", HelpName = "MONTH", Required = true, CustomParser = ReadMonth };

    public static Option<DateOnly?> From { get; } = Day("--from", "The first day.");

    public static Option<DateOnly?> To { get; } = Day("--to", "The last day, which counts.");

    public static Argument<string> Network { get; } = new("NETWORK") { Description = "The network's key." };

    public static Argument<string> Contract { get; } = new("CONTRACT") { Description = "The contract's number." };

    /// <summary>Reads --language alone, so that the mistakes in the rest of a command line can be explained in it.</summary>
    public static Reader ReaderOf(string[] args) =>
        ReaderOf(new RootCommand { Language }.Parse(args, new() { ResponseFileTokenReplacer = null }));

    public static Reader ReaderOf(ParseResult arguments) =>
        new(arguments.GetResult(Language)?.Tokens is [.., { Value: "de" }] ? Messages.Language.German : Messages.Language.English);

    /// <summary>Its folder is checked up front, so that no document is issued that cannot then be written.</summary>
    public static Option<string> Out(string description, bool isRequired = true) => new("--out")
    {
        Description = description,
        HelpName = "FILE",
        Required = isRequired,
        Validators =
        {
            given =>
            {
                var path = given.GetValueOrDefault<string>();
                if (string.IsNullOrEmpty(path) || Directory.Exists(path) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
                {
                    throw new RefusalException(ErrorCode.Invalid, new Message("COMMAND_FILE_UNWRITABLE", new { path }));
                }
            },
        },
    };

    public static Option<DateOnly?> Day(string name, string description) =>
        new(name) { Description = description, HelpName = "DAY", CustomParser = ReadDay };

    public static DateRange Period(this Invocation call) => (call.Get(Year), call.Get(From), call.Get(To)) switch
    {
        (int year and >= 1 and <= 9999, null, null) => DateRange.Checked(new(year, 1, 1), new(year, 12, 31)),
        (null, { } from, { } to) => DateRange.Checked(from, to),
        _ => throw new RefusalException(ErrorCode.Invalid, new Message("COMMAND_PERIOD_MISSING")),
    };

    private static CalendarMonth ReadMonth(ArgumentResult given) => CalendarMonth.TryParse(given.Tokens[0].Value)
        ?? throw new RefusalException(ErrorCode.Invalid, new Message("COMMAND_MONTH_UNREADABLE", new { text = given.Tokens[0].Value }));

    private static DateOnly? ReadDay(ArgumentResult given)
    {
        if (DateOnly.TryParseExact(given.Tokens[0].Value, ["O", "d.M.yyyy"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var day))
        {
            return day;
        }

        throw new RefusalException(ErrorCode.Invalid, new Message("COMMAND_DAY_UNREADABLE", new { text = given.Tokens[0].Value }));
    }
}
