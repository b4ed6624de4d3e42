using System.CommandLine;
using HeatGraph.Operations.Effects;
using HeatGraph.Pricing.Effects;

namespace HeatGraph.Commands;

internal static class EffectCommand
{
    private const int MostUnpricedShown = 10;

    public static Command Create()
    {
        var year = new Option<int>("--year") { Description = "The calendar year, past or coming.", HelpName = "YEAR", Required = true };
        var hold = new Option<bool>("--hold-last-prices") { Description = "Let the last known price stand in where none can be calculated yet." };
        var target = Arguments.Out("A CSV file to write, with a row for each contract.", isRequired: false);
        return new Command("effect", "Prices a network's contracts under today's data and under other data. Stores nothing.")
        {
            Arguments.Network, year, hold, target, Arguments.Json, Arguments.Examples,
        }.WithOtherData().Does(async call =>
        {
            await call.LoadExamplesIfAskedAsync();
            var order = new EffectOrder(call.Get(Arguments.Network), call.Get(year), await call.AlternativeAsync())
            {
                HoldsLastPrices = call.Get(hold),
                Progress = (done, total) => call.Remark(new Message("CONTRACTS_DONE", new { done, total })),
            };
            var effect = await CalculateAsync(call, order, call.Get(target));
            if (call.Get(Arguments.Json))
            {
                call.SayInJson(effect);
                return 0;
            }

            call.Report(effect.Warnings);
            SayTotals(call, effect);
            SayHeld(call, effect);
            SayUnpriced(call, effect.Totals, order.HoldsLastPrices);
            return 0;
        });
    }

    private static async Task<CustomerEffect> CalculateAsync(Invocation call, EffectOrder order, string? path)
    {
        var effects = new CustomerEffects(call.Store, call.Installation.Settings, call.Installation.Clock);
        if (path is null)
        {
            return await effects.CalculateAsync(order, call.Cancellation);
        }

        CustomerEffect? effect = null;
        await Invocation.WriteFileAsync(path, async csv => effect = await effects.CalculateAsync(order with { Csv = csv }, call.Cancellation));
        call.Remark(new Message("FILE_WRITTEN", new { path }));
        return effect!;
    }

    private static void SayTotals(Invocation call, CustomerEffect effect)
    {
        var totals = effect.Totals;
        call.Say(new Message("EFFECT_COUNTS", new { year = effect.Year, priced = totals.PricedCount, unpriced = totals.UnpricedCount }));
        if (totals is not { Before: { } before, After: { } after, Change: { } change })
        {
            return;
        }

        call.Say(effect.ConsumptionText);
        call.Say(new Message("EFFECT_NET", new { before = before.Net, after = after.Net, change = change.Net }));
        call.Say(new Message("EFFECT_GROSS", new { before = before.Gross, after = after.Gross, change = change.Gross }));
        if (totals.IsProvisional)
        {
            call.Say(new Message("EFFECT_PROVISIONAL"));
        }

        if (totals.Spread is { } spread)
        {
            call.Say(new Message("EFFECT_SPREAD", new { lowest = spread.Lowest, median = spread.Median, highest = spread.Highest }));
            foreach (var (from, to, contracts) in spread.Classes)
            {
                call.Output.WriteLine($"  {from,4} … {to,4} %: {contracts}");
            }
        }

        SayLargest(call, new Message("EFFECT_LARGEST_RISES"), totals.LargestRises);
        SayLargest(call, new Message("EFFECT_LARGEST_FALLS"), totals.LargestFalls);
    }

    private static void SayLargest(Invocation call, Message heading, IReadOnlyList<ContractEffect> rows) => call.SayList(
        heading,
        rows.Select(row => new Message(
            "EFFECT_ROW", new { contract = row.ContractNumber, before = row.Before!.Gross, after = row.After!.Gross, change = row.Change!.Gross })));

    private static void SayHeld(Invocation call, CustomerEffect effect)
    {
        static Message Line(HeldPrice held)
        {
            var price = $"{held.TariffKey}/{held.ComponentKey}/{held.TierKey}".TrimEnd('/');
            return new Message("EFFECT_HELD_PRICE", new { price, period = held.Period, net = held.Net, unit = held.Unit });
        }

        call.SayList(new Message("EFFECT_HELD_BEFORE"), effect.HeldBefore.Select(Line));
        call.SayList(new Message("EFFECT_HELD_AFTER"), effect.HeldAfter.Select(Line));
    }

    private static void SayUnpriced(Invocation call, EffectTotals totals, bool holdsLastPrices)
    {
        static Message Line(ContractEffect row)
        {
            var reasons = Parameter.Joined(" ", row.ErrorsBefore.Union(row.ErrorsAfter).Select(reason => reason.Text));
            return row switch
            {
                { After: not null } => new Message("EFFECT_UNPRICED_BEFORE", new { contract = row.ContractNumber, reasons }),
                { Before: not null } => new Message("EFFECT_UNPRICED_AFTER", new { contract = row.ContractNumber, reasons }),
                _ => new Message("EFFECT_UNPRICED_BOTH", new { contract = row.ContractNumber, reasons }),
            };
        }

        call.SayList(new Message("EFFECT_UNPRICED"), totals.Unpriced.Take(MostUnpricedShown).Select(Line));
        if (totals.UnpricedCount > MostUnpricedShown)
        {
            call.Say(new Message("EFFECT_MORE_UNPRICED", new { count = totals.UnpricedCount - MostUnpricedShown }));
        }

        var reasons = totals.Unpriced.SelectMany(row => row.ErrorsBefore.Concat(row.ErrorsAfter));
        if (!holdsLastPrices && reasons.Any(reason => reason.Text?.Code == "PRICE_UNAVAILABLE"))
        {
            call.Say(new Message("EFFECT_COULD_HOLD"));
        }
    }
}
