using System.CommandLine;
using System.Text.Json;
using HeatGraph.Operations.Changes;
using HeatGraph.Pricing.Findings;

namespace HeatGraph.Commands;

internal static class FindingCommands
{
    public static Command Check()
    {
        var keys = new Argument<string[]>("NETWORK") { Description = "The networks' keys; all by default.", Arity = ArgumentArity.ZeroOrMore };
        var on = Arguments.Day("--on", "The day as of which to check; today by default.");
        return new Command("check", "Lists gaps, contradictions and doubts in networks and their contracts. Exits with 1 if any is an open error.")
        {
            keys, on, Arguments.Json,
        }.Does(async call =>
        {
            var (book, day) = (call.Store.Book, DateRange.Checked(call.Get(on) ?? call.Today));
            List<(string Key, List<Finding> Findings)> networks = [];
            foreach (var prices in call.Get(keys) is { Length: > 0 } named ? named.Select(book.Network) : book.Networks)
            {
                var ofContracts = await call.Installation.Findings.OfContractsAsync(prices.Network.Key, "", call.Cancellation)
                    .ToListAsync(call.Cancellation);
                var own = await call.Installation.Findings.OfAsync(prices, day, call.Cancellation);
                networks.Add((prices.Network.Key, [.. own, .. ofContracts]));
            }

            if (call.Get(Arguments.Json))
            {
                call.SayInJson(new { Networks = networks.Select(network => new { network.Key, network.Findings }) });
            }
            else
            {
                networks.ForEach(network => Write(call, network.Key, network.Findings));
                call.Say(networks.Count == 0 ? new Message("CHECK_WITHOUT_NETWORKS") : new Message("CHECK_IS_NO_APPROVAL"));
            }

            return networks.SelectMany(network => network.Findings).Any(finding => finding is { Severity: Severity.Error, Acceptance: null }) ? 1 : 0;
        });
    }

    public static Command Accept()
    {
        var id = new Argument<string>("FINDING") { Description = "The finding's id, as check prints it." };
        var reason = new Option<string>("--reason") { Description = "Why its figures are right.", Required = true };
        return new Command("accept", "Records that the figures of a finding are right, which ends its hold on final documents.")
        {
            id, reason, Arguments.IdempotencyKey,
        }.Does(async call =>
        {
            var details = new { Finding = call.Get(id), Reason = call.Get(reason)! };
            var request = new ChangeRequest(call.Writer, "acceptFinding", details);
            call.Report(await call.Installation.Findings.AcceptAsync(details.Finding, details.Reason, request, call.Cancellation));
            call.Say(new Message("FINDING_ACCEPTED"));
            return 0;
        });
    }

    private static void Write(Invocation call, string network, List<Finding> findings)
    {
        call.Say(new Message("CHECK_COUNT", new { network, count = findings.Count }));
        foreach (var finding in findings)
        {
            var code = JsonNamingPolicy.SnakeCaseUpper.ConvertName(finding.Code.ToString());
            var heading = new Message("CHECK_FINDING", new { severity = finding.Severity, code, place = finding.Place });
            call.Output.WriteLine($"  {heading.For(call.Reader)}{(finding.Citation is null ? "" : $" ({finding.Citation})")}");
            call.Output.WriteLine($"    {finding.Text!.For(call.Reader)}");
            var state = finding switch
            {
                { Acceptance: { } given } => new Message("CHECK_ACCEPTED", new { by = given.By, reason = given.Reason }),
                { Holds: true } => new Message("CHECK_HOLDS", new { id = finding.Id }),
                _ => null,
            };
            if (state is not null)
            {
                call.Output.WriteLine($"    {state.For(call.Reader)}");
            }
        }
    }
}
