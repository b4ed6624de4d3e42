using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>Works out the lines of a breakdown. Contracts, quotes and yearly costs all come through here.</summary>
/// <param name="pricesOf">Holds tariff, prices, terms and VAT at those of one day; null to follow them.</param>
internal sealed class BreakdownCalculator(Contract contract, NetworkPrices network, DateRange period, Metering metering, DateOnly? pricesOf = null)
{
    private readonly Refusals refusals = new();
    private readonly List<Price> unavailable = [];
    private bool isMetered;

    public Breakdown Calculate()
    {
        if (period.To >= period.From.AddYears(Breakdown.MaxYears))
        {
            throw new RefusalException(ErrorCode.LimitExceeded, new Message("BREAKDOWN_TOO_LONG", new { years = Breakdown.MaxYears }));
        }

        var heat = default(Usage);
        isMetered = refusals.Try(() => { heat = metering.Use(period); });
        List<BreakdownLine> lines = [];
        List<TariffComparison> comparisons = [];
        foreach (var span in pricesOf is null ? contract.TariffSpans(period) : [period])
        {
            var own = network.Tariff(contract.TermsOn(pricesOf ?? span.From).Tariff);
            var offers = (refusals.Try(() => OpenTo(own, span)) ?? []).ConvertAll(tariff => (tariff.Tariff, Lines: LinesUnder(tariff, own, span)));
            if (own.Tariff.Alternatives.Count == 0 || refusals.Count > 0)
            {
                lines.AddRange(offers.SelectMany(offer => offer.Lines));
                continue;
            }

            var costs = offers.ConvertAll(offer => new TariffCost(offer.Tariff.Key, offer.Tariff.Name, NetOf(offer.Lines)));
            var cheapest = costs.MinBy(cost => cost.Net)!;
            comparisons.Add(new(span, cheapest, costs));
            lines.AddRange(offers[costs.IndexOf(cheapest)].Lines);
        }

        foreach (var cause in Price.WhyUnavailable(unavailable))
        {
            refusals.Add(ErrorCode.PriceUnavailable, cause, null);
        }

        refusals.ThrowIfAny();
        return new(contract, network, period, metering, heat, [.. lines, .. SurchargeLines.On(lines, metering)]) { Comparisons = comparisons };
    }

    private decimal NetOf(List<BreakdownLine> lines) => lines.Concat(SurchargeLines.On(lines, metering)).Sum(line => line.Net).WithAtLeast(2);

    /// <summary>The tariffs that the span may be billed under. The contract's own comes first, and so wins a tie.</summary>
    private List<TariffPrices> OpenTo(TariffPrices own, DateRange span)
    {
        bool IsInForce(TariffPrices tariff) => tariff.Validity.Contains(pricesOf ?? span.From) && tariff.Validity.Contains(pricesOf ?? span.To);

        if (!IsInForce(own))
        {
            throw new RefusalException(
                ErrorCode.PriceUnavailable, new Message("TARIFF_NOT_IN_FORCE", new { tariff = own.Tariff, period = own.Validity }));
        }

        var unmet = Unmet(own.Tariff, span);
        var others = own.Tariff.Alternatives.Select(network.Tariff).Where(other => IsInForce(other) && Unmet(other.Tariff, span).Count == 0).ToList();

        // The use of less than a year does not show that a customer has outgrown their tariff.
        var isYear = span.From.AddYears(1) <= span.To.AddDays(1);
        if (others.Count == 0 && unmet.Find(condition => isYear || !own.Tariff.FollowsUse(condition.Term)) is { } broken)
        {
            var text = new Message("TARIFF_NOT_FOR_TERMS", new { tariff = own.Tariff, term = Terms.Named(broken.Term), band = broken.Band });
            throw new RefusalException(ErrorCode.PriceUnavailable, text);
        }

        return unmet.Count == 0 || others.Count == 0 ? [own, .. others] : others;
    }

    private List<Condition> Unmet(Tariff tariff, DateRange span)
    {
        if (tariff.Conditions.Count == 0)
        {
            return [];
        }

        var figures = new CustomerFigures(contract, tariff, span, metering, pricesOf);
        var changes = contract.Terms.Select(terms => terms.From).Concat(contract.Measurements.SelectMany(figure => figure.Period.Edges()));
        return [.. tariff.Conditions.Where(condition => !span.SplitAt(changes).All(days => figures.Meets(condition, pricesOf ?? days.From, tariff)))];
    }

    private List<BreakdownLine> LinesUnder(TariffPrices tariff, TariffPrices own, DateRange span)
    {
        // A price was agreed for the contract's own tariff.
        var billed = tariff == own ? contract : contract with { AgreedPrices = [] };
        var figures = new CustomerFigures(billed, tariff.Tariff, span, metering, pricesOf);
        var maker = new TariffLines(new(billed, tariff.Tariff, span, figures, pricesOf, unavailable), figures, metering, tariff.Tariff.Billing);
        List<BreakdownLine> lines = [];
        foreach (var prices in tariff.Components.Where(prices => prices.Component.IsBilled))
        {
            // Without the period's own readings, those of each price change would be asked for too, though none is needed.
            if (refusals.Try(() => maker.Stretches(prices, span, period.To)) is { } stretches
                && (isMetered || prices.Component.Unit.Quantity != Quantity.Heat))
            {
                refusals.Try(() => lines.AddRange(maker.Of(prices.Component, stretches)));
            }
        }

        return lines;
    }
}
