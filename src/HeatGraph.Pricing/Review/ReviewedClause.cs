using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Review;

/// <summary>A clause with its base prices, through all versions that leave both as they are.</summary>
/// <param name="Version">The first of those versions.</param>
internal sealed record ReviewedClause(CheckedComponent Component, ComponentVersion Version, DateRange Validity)
{
    public Clause Clause => Version.Clause!.For(Row);

    public Network Network => Component.Tariff.Network.Network;

    /// <summary>The case law on market and cost elements is about the energy price, and not about a levy or a capacity price.</summary>
    public bool IsEnergyPrice => IsEnergyPriceOf(Component.Component);

    /// <summary>Whether no other clause of the tariff's energy price could make up for it.</summary>
    public bool StandsAlone => Component.Tariff.Tariff.Components.Where(IsEnergyPriceOf)
        .Count(component => component.Versions.Any(version => version.Clause is not null && version.Validity.Overlaps(Validity))) == 1;

    /// <summary>The row that stands for a table: the first with a price.</summary>
    public Tier Row => Version.Tiers.FirstOrDefault(tier => !tier.IsOnRequest) ?? Version.Tiers[0];

    public ClauseWeights? Weights => field ??= ClauseWeights.Of(Clause, Row.Amount);

    public static IEnumerable<ReviewedClause> All(TariffPrices tariff, ComponentPrices prices)
    {
        List<ReviewedClause> clauses = [];
        foreach (var version in prices.Component.Versions.Where(version => version.Clause is not null))
        {
            if (clauses is [.., var last] && last.GoesOnIn(version))
            {
                clauses[^1] = last with { Validity = new(last.Validity.From, version.Validity.To) };
            }
            else
            {
                clauses.Add(new(new(tariff, prices), version, version.Validity));
            }
        }

        return clauses;
    }

    public Finding Hint(FindingCode code, Severity severity, Message text, string source) =>
        new(code, severity, Component.Place, text, source) { Subject = $"network/{Network.Key}" };

    private static bool IsEnergyPriceOf(PriceComponent component) => component.Unit.Quantity == Quantity.Heat && !component.IsLevy;

    private bool GoesOnIn(ComponentVersion next) => Validity.To.AddDays(1) == next.Validity.From
        && Version.Clause!.IsSameAs(next.Clause!)
        && Clause.Inputs.Select(input => input.Carrier).SequenceEqual(next.Clause!.Inputs.Select(input => input.Carrier))
        && Version.Tiers.Select(tier => tier.Amount).SequenceEqual(next.Tiers.Select(tier => tier.Amount));
}
