using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Prices;

/// <summary>A way in which a price changes that its clause did not provide for (AVBFernwärmeV § 24 Abs. 4 Satz 4).</summary>
public enum Departure
{
    NewPrice,
    FixedPrice,
    PublishedPrice,
    Formula,
    Indices,
    BasePrice,
    BaseValues,
    Constants,
    Rules,
    Multiplier,
    Tiering,
}

/// <summary>Tells a clause's own work from what the supplier changed.</summary>
public static class Departures
{
    /// <param name="old">One of the prices before it.</param>
    public static IEnumerable<Departure> Between(Price old, Price price)
    {
        var hasMoved = old.Net != price.Net && old.Net is not null && price.Net is not null;
        if (hasMoved && price.Net > price.ClauseNet)
        {
            yield return Departure.PublishedPrice;
        }

        var (was, isNow) = (old.Version.Multiplier, price.Version.Multiplier);
        if (was?.By != isNow?.By || !(was?.Rows ?? []).Select(TextOf).SequenceEqual((isNow?.Rows ?? []).Select(TextOf)))
        {
            yield return Departure.Multiplier;
        }

        if (old.Version.Tiering is { } earlier && price.Version.Tiering is { } later && earlier != later)
        {
            yield return Departure.Tiering;
        }

        switch (old.Version.Clause, price.Version.Clause)
        {
            case (null, null) when hasMoved:
                yield return Departure.FixedPrice;
                break;
            case (not null, null):
                yield return hasMoved ? Departure.FixedPrice : Departure.Formula;
                break;

            // A clause that gives the old price at its base values is how a first adjustment is written.
            case (null, not null) when price.ChangeFrom(old) is { ClauseDifference: null }:
                yield return Departure.Formula;
                break;
            case ({ } before, { } now) when old.ClauseHistory != price.ClauseHistory:
                foreach (var departure in Between(before.For(old.Tier), now.For(price.Tier), hasNewBasePrice: old.Tier.Amount != price.Tier.Amount))
                {
                    yield return departure;
                }

                break;
        }
    }

    private static (string, decimal) TextOf(MultiplierRow row) => ($"{row.Band}", row.Percent);

    private static IEnumerable<Departure> Between(Clause before, Clause now, bool hasNewBasePrice)
    {
        if (!before.HasFormulaOf(now))
        {
            return [Departure.Formula];
        }

        // A constant with a role is a cost that the clause follows, however its values are written down.
        (Departure Kind, bool Differs)[] parts =
        [
            (Departure.Indices, !before.HasIndicesOf(now)),
            (Departure.BasePrice, hasNewBasePrice),
            (Departure.BaseValues, !before.HasBaseValuesOf(now)),
            (Departure.Constants, now.Constants.Any(constant => constant.Role is null && !before.Constants.Any(constant.HasValuesOf))),
            (Departure.Rules, !before.HasRulesOf(now)),
        ];
        return parts.Where(part => part.Differs).Select(part => part.Kind);
    }
}
