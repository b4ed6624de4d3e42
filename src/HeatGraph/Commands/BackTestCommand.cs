using System.CommandLine;
using HeatGraph.Operations.Effects;
using HeatGraph.Pricing.Effects;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Commands;

internal static class BackTestCommand
{
    public static Command Create()
    {
        var clause = new Argument<string>("CLAUSE") { Description = "A stored clause: TARIFF/COMPONENT, with @DAY unless it is the latest." };
        var against = new Option<string>("--against") { Description = "The second clause, if it is named otherwise.", HelpName = "CLAUSE" };
        var tier = new Option<string>("--tier") { Description = "The row to follow in a table; the first by default.", HelpName = "KEY" };
        var kwh = new Option<int?>("--yearly-kwh") { Description = "A consumption whose cost is wanted for each year.", HelpName = "KWH" };
        return new Command("backtest", "Prints what two clauses give over past index values. The second may be in a draft. Stores nothing.")
        {
            Arguments.Network, clause, against, Arguments.Year, Arguments.From, Arguments.To, tier, kwh, Arguments.Json, Arguments.Examples,
        }.WithOtherData().Does(async call =>
        {
            await call.LoadExamplesIfAskedAsync();
            var (first, second) = (ChoiceOf(call.Get(clause)), ChoiceOf(call.Get(against) ?? call.Get(clause)));
            var order = new BackTestOrder(call.Get(Arguments.Network), first, second, call.Period())
            {
                Tier = call.Get(tier),
                YearlyKwh = call.Get(kwh),
            };
            var data = await call.AlternativeAsync();
            call.Report(data.Warnings);
            Say(call, order.Run(data));
            return 0;
        });
    }

    private static void Say(Invocation call, BackTest test)
    {
        if (call.Get(Arguments.Json))
        {
            call.SayInJson(test);
            return;
        }

        static Message Line(DateRange period, decimal? first, decimal? second) =>
            new Message("BACK_TEST_ROW", new { period, first = OrDash(first), second = OrDash(second), difference = OrDash(second - first) });

        var prices = test.Steps.Select(step => Line(step.Period, step.First, step.Second));
        call.SayList(new Message("BACK_TEST_PRICES", new { unit = test.Unit }), prices);
        call.SayList(new Message("BACK_TEST_COSTS"), test.Years.Select(year => Line(year.Period, year.First, year.Second)));
        var missing = MissingInput.Merged(test.Steps.SelectMany(step => step.Missing));
        call.SayList(new Message("BACK_TEST_MISSING"), missing.Select(each => each.Text!));
    }

    private static IParameter OrDash(decimal? figure) => Parameter.Of((object?)figure ?? "–");

    private static ClauseChoice ChoiceOf(string text) => text.Split('/', '@') switch
    {
        [var tariff, var component] => new(tariff, component, null),
        [var tariff, var component, var day] when DateOnly.TryParseExact(day, "O", out var on) => new(tariff, component, on),
        _ => throw new RefusalException(ErrorCode.Invalid, new Message("COMMAND_CLAUSE_UNREADABLE", new { text })),
    };
}
