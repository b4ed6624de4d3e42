using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Pricing.Findings;

/// <summary>Tries a clause with one thing changed, to show the clerk where a printed price may come from.</summary>
internal static class NearMisses
{
    private const int MostDecimals = 6;
    private const int MostNamed = 4;

    /// <summary>Each price is tried under some eighty clauses.</summary>
    private const int MostTried = 24;

    private static readonly RoundingStage[] Stages = [RoundingStage.Ratio, RoundingStage.Term, RoundingStage.Factor, RoundingStage.Result];

    /// <summary>Names the changes that explain the most published prices.</summary>
    public static IEnumerable<Finding> Run(CheckedComponent component)
    {
        var differing = component.Known.Where(price => price.Derivation is not null && price.ClauseNet != price.Net).TakeLast(MostTried);
        foreach (var prices in differing.GroupBy(price => price.Version))
        {
            // A change that spoils a published price which is right explains nothing.
            var right = component.Known
                .Where(price => price.Version == prices.Key && price.Published is not null && price.Net == price.ClauseNet).ToList();
            var tried =
                from variant in Variants(prices.Key.Clause!)
                let explained = prices.Where(price => Gives(variant.Clause, price, component)).ToList()
                where explained.Count > 0 && right.TrueForAll(price => Gives(variant.Clause, price, component))
                select (variant.Kind, variant.Text, Explained: explained);
            var best = tried.GroupBy(each => each.Explained.Count).MaxBy(same => same.Key)?.DistinctBy(each => each.Kind).Take(MostNamed).ToList();
            if (best is [var first, ..])
            {
                var changes = Parameter.Joined("; ", best.Where(each => each.Explained.SequenceEqual(first.Explained)).Select(each => each.Text));
                var days = first.Explained.Select(price => price.Validity.From).Distinct();
                var text = new Message("PUBLISHED_PRICE_EXPLAINED", new { component, days, changes });
                yield return new(FindingCode.PublishedPriceExplained, Severity.Info, component.Place, text);
            }
        }
    }

    private static bool Gives(Clause clause, Price price, CheckedComponent component)
    {
        var (version, day) = (price.Version, price.Validity.From);
        var history = new ClauseHistory(clause.For(price.Tier), new(clause.IsSequential ? version.Validity.From : day, day), component.Tariff)
        {
            ComponentKey = component.Component.Key,
            BasePrice = price.Tier.Amount,
            PriceAtStart = () => component.Prices.Before(version.Validity.From, version, price.Tier).InTermsOf(clause),
            FirstDayOf = _ => version.Validity.From,
        };
        var outcome = history.On(day);
        return (outcome.Derivation?.Net ?? outcome.Unadjusted) == price.Published!.Net;
    }

    /// <summary>Of one kind, the likelier come first.</summary>
    private static IEnumerable<Variant> Variants(Clause clause) => [.. OtherWindows(clause), .. OtherPriceRoundings(clause), .. OtherStages(clause)];

    private static IEnumerable<Variant> OtherWindows(Clause clause)
    {
        var movable = clause.Inputs.Where(input => Shifted(input.Window, 1) is not null).ToList();
        var alone = movable.Select(input => new List<ClauseInput> { input });
        return
            from moved in movable.Count > 1 ? alone.Prepend(movable) : alone
            from months in (int[])[-1, 1]
            let symbols = moved.Select(input => input.Symbol)
            let inputs = clause.Inputs.Select(input => moved.Contains(input) ? input with { Window = Shifted(input.Window, months)! } : input)
            let text = months < 0 ? new Message("WITH_EARLIER_WINDOW", new { symbols }) : new Message("WITH_LATER_WINDOW", new { symbols })
            select new Variant(text, text, clause with { Inputs = [.. inputs] });

        Window? Shifted(Window window, int months) => window switch
        {
            MeanOfMonths mean => mean with { First = mean.First + months, Last = mean.Last + months },
            MeanOfYear year when clause.AdjustsOn is [var only] && (12 * year.Year) - only.Month + 1 + months is var first =>
                new MeanOfMonths(first, first + 11) { Weights = year.Weights, KeyDates = year.KeyDates, OrNextTradingDay = year.OrNextTradingDay },
            ValueOfMonth key => new ValueOfMonth(key.Month + months),
            ValueInForce inForce => new ValueInForce(inForce.Month + months),
            _ => null,
        };
    }

    private static IEnumerable<Variant> OtherPriceRoundings(Clause clause) =>
        from rounding in Roundings().OrderBy(rounding => Math.Abs(rounding.Decimals - clause.Rounding.Decimals))
        where rounding != clause.Rounding && (rounding.Decimals == clause.Rounding.Decimals || rounding.Mode == clause.Rounding.Mode)
        select new Variant(RoundingStage.Price, With("decimals", rounding), clause with { Rounding = rounding });

    private static IEnumerable<Variant> OtherStages(Clause clause)
    {
        var anatomy = new ClauseAnatomy(clause);
        foreach (var rounding in Roundings().Where(rounding => rounding.Mode != RoundingMode.Up).Prepend(null))
        {
            var inputs = clause.Inputs.Select(input => input with { Rounding = rounding });
            yield return new(RoundingStage.Mean, With("rounding.mean", rounding), clause with { Inputs = [.. inputs] });
            foreach (var stage in Stages.Where(stage => anatomy.PartsAt(stage).Any()))
            {
                var others = clause.StageRoundings.Where(own => own.Stage != stage);
                var changed = clause with { StageRoundings = [.. rounding is null ? others : others.Append(new(stage, rounding))] };
                yield return new(stage, With($"rounding.{stage.ToString().ToLowerInvariant()}", rounding), changed);
            }
        }
    }

    private static IEnumerable<Rounding> Roundings() =>
        from mode in (RoundingMode[])[RoundingMode.HalfAwayFromZero, RoundingMode.Truncate, RoundingMode.Up]
        from decimals in Enumerable.Range(0, MostDecimals + 1).Reverse()
        select new Rounding(decimals, mode);

    /// <summary>As the network file has it.</summary>
    private static Message With(string key, Rounding? rounding)
    {
        var mode = rounding?.Mode switch { RoundingMode.Truncate => " truncated", RoundingMode.Up => " up", _ => "" };
        return rounding is null
            ? new Message("WITHOUT_ROUNDING", new { key })
            : new Message("WITH_ROUNDING", new { key, rounding = $"{rounding.Decimals}{mode}" });
    }

    /// <param name="Kind">Equal for variants of which only the first that fits is worth naming.</param>
    private sealed record Variant(object Kind, Message Text, Clause Clause);
}
