using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures.Notices;

/// <summary>One customer's year at the old prices and at the new.</summary>
/// <param name="Basis">The days whose consumption it assumes; null for a standard customer.</param>
internal sealed record YearlyEffect(string Name, Breakdown Before, Breakdown After, DateRange? Basis = null);

/// <summary>What a price-change notice is made from and judged on.</summary>
internal sealed class NoticeFacts
{
    private NoticeFacts(TariffPrices tariff, DateOnly day, Contract? contract, IReadOnlyList<Attempt<YearlyEffect>> effects)
    {
        (Tariff, Day, Contract) = (tariff, day, contract);
        Effects = ChangesTariff ? [] : effects;
        Steps =
        [
            .. from prices in tariff.Components
               where contract is null || (IsPaid(prices.Component) && AgreedOn(day, prices.Component) is not { IsBasePrice: false })
               from price in (AgreedOn(day, prices.Component)?.Indexed(prices, day) ?? prices).On(day)
               where contract is null || PriceStep.Concerns(price, contract.TermsOn(day).Terms)
               from step in PriceStep.On(day, new(tariff, price), contract)
               select step,
        ];
        Surcharges = [.. tariff.Tariff.Surcharges.Where(surcharge => surcharge.Validity?.Edges().Contains(day) == true && MayConcern(surcharge))];
        Applications = [.. Steps.Where(step => step.AppliesClause)];
        Ended =
        [
            .. tariff.Tariff.Components.Where(component => component.VersionOn(day) is null && component.VersionOn(day.AddDays(-1)) is not null),
        ];
    }

    public TariffPrices Tariff { get; }

    public DateOnly Day { get; }

    /// <summary>Null in a notice for the whole tariff.</summary>
    public Contract? Contract { get; }

    /// <summary>Every price that concerns the reader from that day, changed or not.</summary>
    public IReadOnlyList<PriceStep> Steps { get; }

    /// <summary>The steps that a clause made.</summary>
    public IReadOnlyList<PriceStep> Applications { get; }

    /// <summary>The old and the new prices of all steps.</summary>
    public IEnumerable<TariffPrice> Prices => Steps.SelectMany(step => step.BothPrices).Distinct();

    /// <summary>The components that are no longer charged.</summary>
    public IReadOnlyList<PriceComponent> Ended { get; }

    /// <summary>The discounts, surcharges and caps that begin on the day, or ended on the day before.</summary>
    public IReadOnlyList<Surcharge> Surcharges { get; }

    public IReadOnlyList<Attempt<YearlyEffect>> Effects { get; }

    /// <summary>Another tariff is another agreement, and not a change of price.</summary>
    public bool ChangesTariff => Contract is not null && Contract.TermsOn(Day.AddDays(-1)).Tariff != Tariff.Tariff.Key;

    public bool HasChange => !ChangesTariff
        && Tariff.Validity.From < Day
        && Tariff.Validity.Contains(Day)
        && (Ended.Count + Surcharges.Count > 0
            || Steps.Any(step => step.NetMoved || step.IsAppliedOtherwise || step.Old?.Gross != step.New.Price.Gross));

    public static NoticeFacts Of(TariffPrices tariff, DateOnly day) => new(
        tariff,
        day,
        null,
        [
            .. from customer in Enum.GetValues<StandardCustomer>()
               select new Attempt<YearlyEffect>(() => new(
                   TermWording.Name(customer), YearOf(customer, tariff, day.AddDays(-1)), YearOf(customer, tariff, day))),
        ]);

    public static NoticeFacts Of(Contract contract, NetworkPrices network, DateOnly day, int maxExtrapolationDays)
    {
        var effect = new Attempt<YearlyEffect>(() =>
        {
            var year = ExpectedYear.Before(day, contract, network, maxExtrapolationDays);
            return new($"Ihr Jahr nach dem Verbrauch {German.Period(year.Basis)}", year.At(day, day.AddDays(-1)), year.At(day, day), year.Basis);
        });
        return new(network.Tariff(contract.TermsOn(day).Tariff), day, contract, [effect]);
    }

    public AgreedPrice? AgreedOn(DateOnly day, PriceComponent component) => Contract?.AgreedPriceOn(day, component.Key);

    /// <summary>The net price that an agreement gave on the day before, in the unit of a price; null where that is not known.</summary>
    public decimal? PaidBefore(AgreedPrice agreed, PriceUnit unit)
    {
        var (prices, day) = (Tariff.Components.First(each => each.Component.Key == agreed.Component), Day.AddDays(-1));
        return agreed.IsBasePrice ? agreed.Indexed(prices, day).On(day).SingleOrDefault()?.NetIn(unit) : agreed.Unit.Convert(agreed.Net, unit);
    }

    /// <summary>A price that is only listed concerns a customer where one of theirs is made from it.</summary>
    private bool IsPaid(PriceComponent component) => component.IsBilled || RuleWording.MadeFrom(component, Tariff.Tariff) is not null;

    private bool MayConcern(Surcharge surcharge) => surcharge.Conditions.All(condition =>
        Contract?.TermsOn(Day).Terms.ValueOf(condition.Term) is not { } value || condition.Band.Contains(value));

    private static Breakdown YearOf(StandardCustomer customer, TariffPrices tariff, DateOnly day)
    {
        var example = StandardCase.Of(customer, tariff, day);
        return example.Breakdown ?? throw new RefusalException(example.Reasons);
    }
}
