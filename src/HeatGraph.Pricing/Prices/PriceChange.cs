using Fractions;
using HeatGraph.Pricing.Clauses;

namespace HeatGraph.Pricing.Prices;

/// <summary>How a price differs from the one before it. Amounts are net, in the unit that the sheet shows.</summary>
/// <param name="Previous">The price of the same component that these customers were charged last before this one.</param>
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
    /// published, and may be negative or above 100. Null where the clause's price did not move, the clause was replaced, or a
    /// constant without a role moved it.
    /// </summary>
    public decimal? FuelSharePercent => ConstantsWithoutRole.Any() ? null : KnownFuelSharePercent;

    /// <summary>The share of what the tariff calls fuel. It is the whole fuel share unless a constant without a role moved too.</summary>
    public decimal? KnownFuelSharePercent { get; private init; }

    /// <summary>The constants that moved the price, and of which the tariff does not say whether they stand for fuel.</summary>
    public IEnumerable<string> ConstantsWithoutRole =>
        Contributions.Where(part => part is { Role: null, FuelPercent: null, SharePercent: not null }).Select(part => part.Symbol);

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

        var decisive = previous.Derivation?.Decisive;
        if (decisive is not null && !now.Clause.IsChained && IsSameFormula(decisive.Clause, now.Clause))
        {
            return decisive.ExactValues();
        }

        // A chained clause, or the first adjustment of a base price, starts from the base values.
        var anatomy = new ClauseAnatomy(now.Clause);
        var atBase = now.ExactValues();
        foreach (var input in now.Inputs)
        {
            // A cap outside the chain has no base value, and starts from what it was.
            var asBefore = now.Clause.ChainsBeforeLimits ? decisive?.Inputs.FirstOrDefault(old => old.Input.Symbol == input.Input.Symbol) : null;
            if ((input.Base?.Exact ?? anatomy.BaseValueOf(input.Input)?.ToFraction() ?? asBefore?.Current.Exact) is not { } baseValue)
            {
                return null;
            }

            atBase[input.Input.Symbol] = baseValue;
        }

        var isLink = now.Clause.IsChained && previous.ClauseHistory == price.ClauseHistory;
        var evaluator = price.ClauseHistory!.Evaluator;
        return isLink || evaluator.RoundAsPrice(evaluator.Evaluate(atBase), "") == previous.InTermsOf(now.Clause).Amount ? atBase : null;
    }

    private static bool IsSameFormula(Clause a, Clause b) => ReferenceEquals(a, b) || (a.HasFormulaOf(b) && a.HasIndicesOf(b));

    private static decimal PercentOf(Fraction part, Fraction whole) => (part / whole * 100).Round(PercentDecimals);

    private PriceChange Explained(Price price, Derivation now, Dictionary<string, Fraction> start)
    {
        var (evaluator, end) = (price.ClauseHistory!.Evaluator, now.ExactValues());
        var from = evaluator.Evaluate(start);
        var whole = now.ExactResult - from;
        var hasMoved = !whole.IsZero && price.ClauseNet != (Previous.ClauseNet ?? Previous.Net);

        Fraction EffectOf(IEnumerable<Cause> causes)
        {
            var mixed = new Dictionary<string, Fraction>(start);
            foreach (var name in causes.SelectMany(cause => cause.Names))
            {
                mixed[name] = end[name];
            }

            return evaluator.Evaluate(mixed) - from;
        }

        // Another price is partly fuel, and moves here by that part of its change.
        Fraction EffectOfFuel(List<Cause> all)
        {
            var mixed = new Dictionary<string, Fraction>(start);
            foreach (var cause in all)
            {
                var part = cause.Role == InputRole.Fuel ? Fraction.One : (cause.FuelPercent ?? 0).Percent();
                Array.ForEach(cause.Names, name => mixed[name] += (end[name] - start[name]) * part);
            }

            return evaluator.Evaluate(mixed) - from;
        }

        var causes = CausesIn(now).Where(cause => cause.IsInput || !EffectOf([cause]).IsZero).ToList();
        var effects = causes.ConvertAll(cause => EffectOf([cause]));
        var toShown = price.Component.Unit.InEuros / price.Component.ShownIn.InEuros / (1 + (now.Clause.GrossBasis?.VatPercent ?? 0).Percent());
        var before = ReferenceEquals(Previous.Derivation, now) ? now : Previous.Derivation?.Decisive;
        var hasOwnValues = before is not null && !now.Clause.IsChained && IsSameFormula(before.Clause, now.Clause);

        Contribution ContributionOf(Cause cause, Fraction effect) => new(
            cause.Symbol,
            cause.Role,
            Before: hasOwnValues ? before!.ShownValueOf(cause.Symbol)!.Value : start[cause.Symbol].ForDisplay(),
            After: now.ShownValueOf(cause.Symbol)!.Value,
            Amount: (effect * toShown).ForDisplay(),
            SharePercent: hasMoved ? PercentOf(effect, whole) : null)
        {
            FuelPercent = cause.FuelPercent,
        };

        return this with
        {
            ClauseDifference = (whole * toShown).ForDisplay(),
            Contributions = [.. causes.Zip(effects, ContributionOf)],
            Remainder = ((whole - effects.Total(effect => effect)) * toShown).ForDisplay(),
            KnownFuelSharePercent = hasMoved ? PercentOf(EffectOfFuel(causes), whole) : null,
        };
    }

    private IEnumerable<Cause> CausesIn(Derivation derivation)
    {
        foreach (var value in derivation.Inputs)
        {
            // An input moves together with its base value, so that a rebasing never mixes two base years.
            var input = value.Input;
            yield return new(input.Symbol, input.Role, value.Base is null ? [input.Symbol] : [input.Symbol, input.BaseSymbol], IsInput: true);
        }

        foreach (var constant in derivation.Clause.Constants)
        {
            yield return new(constant.Symbol, constant.Role, [constant.Symbol], IsInput: false);
        }

        foreach (var other in derivation.Prices)
        {
            var earlier = Previous.Derivation?.Prices.FirstOrDefault(old => old.Symbol == other.Symbol);
            yield return new(other.Symbol, Role: null, [other.Symbol], IsInput: false) { FuelPercent = other.FuelPercentSince(earlier) };
        }
    }

    private sealed record Cause(string Symbol, InputRole? Role, string[] Names, bool IsInput)
    {
        public decimal? FuelPercent { get; init; }
    }
}

/// <summary>What one input, constant or other price did to a price.</summary>
/// <param name="Symbol">Its name in the formula.</param>
/// <param name="Role">What it stands for; null for another price, or a constant without a role.</param>
/// <param name="Before">Its value behind the previous price. Across a rebasing it is on the old base year.</param>
/// <param name="After">Its value behind this price.</param>
/// <param name="Amount">The change of the unrounded price when only this one moves, in the price's unit, to eight decimals.</param>
/// <param name="SharePercent">That amount in percent of the whole change; null where the price did not move.</param>
public sealed record Contribution(string Symbol, InputRole? Role, decimal Before, decimal After, decimal Amount, decimal? SharePercent)
{
    /// <summary>For another component's price, the fuel share of its own change; else null.</summary>
    public decimal? FuelPercent { get; init; }
}
