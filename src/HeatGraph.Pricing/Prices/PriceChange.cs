using Fractions;
using HeatGraph.Pricing.Clauses;

namespace HeatGraph.Pricing.Prices;

/// <summary>How a price differs from the one before it. Amounts are net, in the unit that the sheet shows.</summary>
/// <param name="Previous">The price of the same component and tier that was charged last before this one.</param>
/// <param name="Difference">The net price charged, less the one charged before, in the price's unit.</param>
/// <param name="Percent">That difference in percent of the price before, to two decimals; null if that was zero.</param>
public sealed record PriceChange(Price Previous, decimal Difference, decimal? Percent)
{
    private const int PercentDecimals = 2;

    /// <summary>The whole change of the clause's unrounded result; null where the two prices do not come from one clause.</summary>
    public decimal? ClauseDifference { get; private init; }

    /// <summary>What each input and constant alone did to the unrounded result.</summary>
    public IReadOnlyList<Contribution> Contributions { get; private init; } = [];

    /// <summary>What the contributions leave of the clause's difference: a new base price, a cap, or inputs that act together.</summary>
    public decimal? Remainder { get; private init; }

    /// <summary>
    /// The share of fuel costs in this change, which AVBFernwärmeV § 24 Abs. 4 Satz 3 wants shown: the change of the unrounded
    /// result when only the fuel inputs move, in percent of the whole change. It follows the clause even where another price was
    /// published, and may be negative or above 100. Null where the clause's price did not move, or the clause was replaced.
    /// </summary>
    public decimal? FuelSharePercent { get; private init; }

    /// <summary>Whether the difference charged is the clause's own, and not that of a published price.</summary>
    public bool FollowsClause { get; private init; }

    internal static PriceChange? Between(Price? previous, Price price)
    {
        if (previous?.Net is not { } before || price.Net is not { } after)
        {
            return null;
        }

        var difference = after - before;
        var change = new PriceChange(previous, difference, before == 0 ? null : PercentOf(difference.ToFraction(), before.ToFraction()))
        {
            FollowsClause = price.Net == price.ClauseNet && (previous.Version.Clause is null || previous.Net == previous.ClauseNet),
        };
        try
        {
            return price.Derivation is { } now && StartingValues(previous, price, now) is { } start ? change.Explained(price, now, start) : change;
        }
        catch (RefusalException)
        {
            // Old and new values, mixed, divide by zero or overflow. The difference itself still holds.
            return change;
        }
    }

    /// <summary>The values that gave the previous price, or null where it did not come from this formula.</summary>
    private static Dictionary<string, Fraction>? StartingValues(Price previous, Price price, Derivation now)
    {
        if (ReferenceEquals(previous.Derivation, now))
        {
            return now.ExactValues();
        }

        var setter = ClauseHistory.Setter(previous.Derivation);
        if (setter is not null && !now.Clause.IsChained && IsSameFormula(setter.Clause, now.Clause))
        {
            return setter.ExactValues();
        }

        // A chained clause, or the first adjustment of a base price, starts from the base values.
        var anatomy = new ClauseAnatomy(now.Clause);
        var atBase = now.ExactValues();
        foreach (var input in now.Inputs)
        {
            if ((input.Base?.Exact ?? anatomy.BaseValueOf(input.Input)?.ToFraction()) is not { } baseValue)
            {
                return null;
            }

            atBase[input.Input.Symbol] = baseValue;
        }

        var priceBefore = previous.InTermsOf(now.Clause);
        var isLink = now.Clause.IsChained && previous.Version == price.Version;
        return isLink || price.Evaluator.RoundAsPrice(price.Evaluator.Evaluate(atBase), "") == priceBefore ? atBase : null;
    }

    private static bool IsSameFormula(Clause a, Clause b) => ReferenceEquals(a, b) || (a.Formula.ToString() == b.Formula.ToString()
        && a.GrossBasis == b.GrossBasis
        && a.Inputs.Select(input => (input.Symbol, input.Index)).SequenceEqual(b.Inputs.Select(input => (input.Symbol, input.Index))));

    private static decimal PercentOf(Fraction part, Fraction whole) => (part / whole * 100).Round(PercentDecimals);

    private PriceChange Explained(Price price, Derivation now, Dictionary<string, Fraction> start)
    {
        var end = now.ExactValues();
        var from = price.Evaluator.Evaluate(start);
        var whole = now.ExactResult - from;
        var hasMoved = !whole.IsZero && price.ClauseNet != (Previous.ClauseNet ?? Previous.Net);

        Fraction EffectOf(IEnumerable<string> names)
        {
            var mixed = new Dictionary<string, Fraction>(start);
            foreach (var name in names.Where(end.ContainsKey))
            {
                mixed[name] = end[name];
            }

            return price.Evaluator.Evaluate(mixed) - from;
        }

        var toShown = price.Component.Unit.InEuros / price.Component.ShownIn.InEuros / (1 + (now.Clause.GrossBasis?.VatPercent ?? 0).Percent());
        var effects = now.Inputs.Select(value => (value.Input.Symbol, Role: (InputRole?)value.Input.Role, Effect: EffectOf(NamesOf(value))))
            .Concat(now.Constants.Select(value => (value.Constant.Symbol, Role: (InputRole?)null, Effect: EffectOf([value.Constant.Symbol]))))
            .Where(part => part.Role is not null || !part.Effect.IsZero)
            .ToList();
        var fuelNames = now.Inputs.Where(value => value.Input.Role == InputRole.Fuel).SelectMany(NamesOf);
        var before = ReferenceEquals(Previous.Derivation, now) ? now : ClauseHistory.Setter(Previous.Derivation);
        return this with
        {
            ClauseDifference = (whole * toShown).ForDisplay(),
            Contributions =
            [
                .. effects.Select(part => new Contribution(
                    part.Symbol,
                    part.Role,
                    before is not null && !now.Clause.IsChained && IsSameFormula(before.Clause, now.Clause)
                        ? before.ShownValueOf(part.Symbol)!.Value
                        : start[part.Symbol].ForDisplay(),
                    now.ShownValueOf(part.Symbol)!.Value,
                    (part.Effect * toShown).ForDisplay(),
                    hasMoved ? PercentOf(part.Effect, whole) : null)),
            ],
            Remainder = ((whole - effects.Total(part => part.Effect)) * toShown).ForDisplay(),
            FuelSharePercent = hasMoved ? PercentOf(EffectOf(fuelNames), whole) : null,
        };

        // An input moves together with its base value, so that a rebasing never mixes two base years.
        static string[] NamesOf(InputValue value) => value.Base is null ? [value.Input.Symbol] : [value.Input.Symbol, value.Input.BaseSymbol];
    }
}

/// <summary>What one input or constant did to a price.</summary>
/// <param name="Symbol">Its name in the formula.</param>
/// <param name="Role">What the input stands for; null for a constant.</param>
/// <param name="Before">Its value behind the previous price. Across a rebasing it is on the old base year.</param>
/// <param name="After">Its value behind this price.</param>
/// <param name="Amount">The change of the unrounded price when only this one moves, in the price's unit, to eight decimals.</param>
/// <param name="SharePercent">That amount in percent of the whole change; null where the price did not move.</param>
public sealed record Contribution(string Symbol, InputRole? Role, decimal Before, decimal After, decimal Amount, decimal? SharePercent);
