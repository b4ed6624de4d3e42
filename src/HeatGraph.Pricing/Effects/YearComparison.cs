using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Pricing.Effects;

/// <summary>Prices a contract's year twice, each time as its bill would be: with its dated terms, agreed prices and VAT.</summary>
/// <param name="today">Days of supply that ended before it are priced by their readings. For all others the use is assumed.</param>
public sealed class YearComparison(NetworkPrices before, NetworkPrices after, DateRange year, DateOnly today, int maxExtrapolationDays)
{
    public ContractEffect Of(Contract contract)
    {
        var days = contract.SuppliedWithin(year);
        var effect = new ContractEffect(contract.Number, contract.Customer.Number, contract.TermsOn(days.To).Tariff, days);
        if (days.To < today)
        {
            return Priced(effect, contract);
        }

        try
        {
            var assumed = AssumedUse.Of(contract, before, days, maxExtrapolationDays);
            return Priced(effect with { AssumedFrom = assumed.Basis }, assumed.Contract);
        }
        catch (RefusalException refusal)
        {
            return effect with { ErrorsBefore = refusal.Problems, ErrorsAfter = refusal.Problems };
        }
    }

    private static Amount? CostOf(Breakdown? breakdown) => breakdown is null ? null : new(breakdown.Net, breakdown.Gross);

    private ContractEffect Priced(ContractEffect effect, Contract contract)
    {
        var (first, errorsBefore) = Attempt(contract, before);
        var (second, errorsAfter) = Attempt(contract, after);
        return effect with
        {
            ConsumptionKwh = (first ?? second)?.ConsumptionKwh,
            Before = CostOf(first),
            After = CostOf(second),
            IsProvisional = first?.IsProvisional == true || second?.IsProvisional == true,
            ErrorsBefore = errorsBefore,
            ErrorsAfter = errorsAfter,
        };
    }

    private (Breakdown? Breakdown, IReadOnlyList<Problem> Reasons) Attempt(Contract contract, NetworkPrices network)
    {
        try
        {
            return (Breakdown.Of(contract, network, year, maxExtrapolationDays), []);
        }
        catch (RefusalException refusal)
        {
            return (null, refusal.Problems);
        }
    }
}
