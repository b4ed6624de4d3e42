using System.CommandLine;
using System.Text.RegularExpressions;
using HeatGraph.Import;
using HeatGraph.Operations.Effects;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Commands;

/// <summary>The options that name data to hold against today's.</summary>
internal static partial class OtherData
{
    private static readonly Option<long?> Proposal = new("--proposal") { Description = "A proposal that is waiting.", HelpName = "ID" };

    private static readonly Option<string[]> Files =
        new("--with") { Description = "A draft of a network file, an index table, or a folder of them. May be repeated.", HelpName = "PATH" };

    private static readonly Option<string[]> Assumptions = new("--assume")
    {
        Description = "An index value to assume, such as gas:2027-01..2027-06=171.5, or gas@2021:2027=171.5 with a base year. May be repeated.",
        HelpName = "INDEX:PERIODS=VALUE",
    };

    private static readonly Option<DecimalSign?> Sign =
        new("--decimal-sign") { Description = "For a table whose numbers all look like 3.500.", HelpName = "point|comma" };

    private static readonly Option<int?> BaseYear = new("--base-year") { Description = "For an index table that names none.", HelpName = "YEAR" };

    private static readonly Option<string[]> Matches =
        new("--match") { Description = "Put a series into one of our indices. May be repeated.", HelpName = "SERIES=INDEX" };

    public static Command WithOtherData(this Command command)
    {
        foreach (var option in new Option[] { Proposal, Files, Assumptions, Sign, BaseYear, Matches })
        {
            command.Add(option);
        }

        return command;
    }

    public static async Task<Alternative> AlternativeAsync(this Invocation call)
    {
        var options = new ImportOptions
        {
            DecimalSign = call.Get(Sign),
            BaseYear = call.Get(BaseYear),
            Matches = [.. call.Get(Matches)!.Select(ImportCommand.MatchOf)],
        };
        return (await call.Installation.Proposals.AlternativeAsync(call.Get(Proposal), call.Cancellation))
            .WithFiles(ImportCommand.ReadFiles(call.Get(Files)!), options)
            .Assuming(call.Get(Arguments.Network), [.. call.Get(Assumptions)!.Select(AssumptionOf)]);
    }

    private static Assumption AssumptionOf(string text)
    {
        var parts = AssumptionPattern().Match(text).Groups;
        var first = IndexPeriod.TryParse(parts["first"].Value);
        var last = parts["last"].Success ? IndexPeriod.TryParse(parts["last"].Value) : first;
        if (first is null || last is null || Exact.TryParse(parts["value"].Value) is not { } value)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("COMMAND_ASSUMPTION_UNREADABLE", new { text }));
        }

        int? baseYear = parts["base"].Success ? int.Parse(parts["base"].Value) : null;
        return new(parts["index"].Value, baseYear, DateRange.Checked(first.Value.Start, last.Value.Range.To), value);
    }

    [GeneratedRegex(@"^(?<index>[^@:]+)(@(?<base>[0-9]{4}))?:(?<first>[^.=]+)(\.\.(?<last>[^.=]+))?=(?<value>.+)$")]
    private static partial Regex AssumptionPattern();
}
