using System.CommandLine;
using HeatGraph.Pricing.Review;

namespace HeatGraph.Commands;

internal static class ReviewCommand
{
    public static Command Create() =>
        new Command("review", "Compares each clause of a network, or of a draft, as a lawyer would. It shows real costs.")
        {
            Arguments.Network, Arguments.Json, Arguments.Examples,
        }.WithOtherData().Does(async call =>
        {
            await call.LoadExamplesIfAskedAsync();
            var data = await call.AlternativeAsync();
            call.Report(data.Warnings);
            var reviews = ClauseReview.All(data.Other.Network(call.Get(Arguments.Network)));
            if (call.Get(Arguments.Json))
            {
                call.SayInJson(new { Clauses = reviews });
                return 0;
            }

            foreach (var review in reviews)
            {
                var heading = new Message("REVIEW_OF", new { tariff = review.TariffKey, component = review.ComponentKey, period = review.Validity });
                call.SayList(heading, LinesOf(review).DefaultIfEmpty(new Message("REVIEW_NOTHING_TO_COMPARE")));
            }

            call.Say(new Message("REVIEW_IS_NO_VERDICT"));
            return 0;
        });

    private static IEnumerable<Message> LinesOf(ClauseReview review)
    {
        if (review.Balance is { } balance)
        {
            var (market, cost, neither) = balance;
            yield return new Message("REVIEW_BALANCE", new { market, cost, neither });
        }

        foreach (var (carrier, weight, share) in review.FuelMix?.Carriers ?? [])
        {
            yield return new Message("REVIEW_CARRIER", new { carrier, weight, share, year = review.FuelMix!.Year });
        }

        foreach (var (year, element, real, moved, reallyMoved) in review.Costs)
        {
            yield return new Message("REVIEW_COSTS", new { year, element, moved, real, reallyMoved });
        }

        foreach (var (tier, unit, old, asOf, net) in review.Jumps)
        {
            yield return new Message("REVIEW_JUMP", new { price = $"{review.ComponentKey} {tier}".Trim(), net, unit, old, asOf });
        }

        foreach (var hint in review.Hints)
        {
            yield return new Message("REVIEW_HINT", new { hint = hint.Text, source = hint.Citation });
        }

        foreach (var lack in review.LacksText)
        {
            yield return lack;
        }
    }
}
