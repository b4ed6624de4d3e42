using System.CommandLine;
using HeatGraph.Import.Export;
using HeatGraph.Operations.Due;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Commands;

internal static class DueCommands
{
    public static Command Due()
    {
        var keys = new Argument<string[]>("NETWORK") { Description = "The networks' keys; all by default.", Arity = ArgumentArity.ZeroOrMore };
        var on = Arguments.Day("--on", "The day as of which to look; today by default.");
        return new Command("due", "Lists each network's latest and next adjustment, the values that they lack, and what has been issued.")
        {
            keys, on, Arguments.Json, Arguments.Examples,
        }.Does(async call =>
        {
            await call.LoadExamplesIfAskedAsync();
            var (book, day) = (call.Store.Book, DateRange.Checked(call.Get(on) ?? call.Today));
            var list = new DueList(call.Store, new(call.Store, call.Installation.Settings));
            List<DueWork> networks = [];
            foreach (var network in call.Get(keys) is { Length: > 0 } named ? named.Select(book.Network) : book.Networks)
            {
                networks.Add(await list.OfAsync(network, day, call.Cancellation));
            }

            if (call.Get(Arguments.Json))
            {
                call.SayInJson(new { Networks = networks });
            }
            else if (networks.Count == 0)
            {
                call.Say(new Message("CHECK_WITHOUT_NETWORKS"));
            }
            else
            {
                networks.ForEach(work => Say(call, work));
            }

            return 0;
        });
    }

    public static Command Platform()
    {
        var on = Arguments.Day("--on", "The day of the prices; today by default.");
        var target = Arguments.Out("The CSV file to write.");
        return new Command("platform", "Writes a network's row for the industry's price platform as CSV, and names what it lacks.")
        {
            Arguments.Network, on, target, Arguments.Examples,
        }.Does(async call =>
        {
            await call.LoadExamplesIfAskedAsync();
            var rows = PlatformRow.All(call.Store.Book.Network(call.Get(Arguments.Network)), DateRange.Checked(call.Get(on) ?? call.Today));
            await Invocation.WriteFileAsync(call.Get(target)!, output =>
            {
                PlatformCsv.Write(output, rows);
                return Task.CompletedTask;
            });
            call.Say(new Message("FILE_WRITTEN", new { path = call.Get(target) }));
            foreach (var row in rows)
            {
                call.SayList(new Message("PLATFORM_GAPS", new { tariff = row.TariffName }), row.GapsText);
            }

            return 0;
        });
    }

    private static void Say(Invocation call, DueWork work)
    {
        var network = work.NetworkKey;
        if (work.Latest is { } latest)
        {
            call.SayList(new Message("DUE_LATEST", new { network, day = latest.Day }), LinesOf(latest));
        }

        if (work.Next is { } next)
        {
            call.SayList(new Message("DUE_NEXT", new { network, day = next.Day }), LinesOf(next));
        }
        else
        {
            call.Say(new Message("DUE_NONE", new { network }));
        }
    }

    private static IEnumerable<Message> LinesOf(DueAdjustment due) =>
    [
        .. due.Missing.Select(missing => missing.Text!),
        .. due.Tariffs.Where(tariff => tariff.IsProvisional).Select(tariff => new Message("DUE_PROVISIONAL", new { tariff = tariff.TariffKey })),
        new Message("DUE_SHEET", new { state = due.Sheet }),
        .. due.Tariffs.Select(tariff =>
            new Message("DUE_NOTICE", new { tariff = tariff.TariffKey, components = tariff.ComponentKeys, state = tariff.Notice })),
        new Message("DUE_CONTRACTS", new { notified = due.ContractsNotified, contracts = due.Contracts }),
    ];
}
