using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures.Content;

/// <summary>A price beside one that was charged before it.</summary>
/// <param name="Old">Null where the component or row is new, or the customer did not pay it the day before.</param>
internal sealed record PriceStep(TariffPrice New, Price? Old)
{
    /// <summary>Whether the component or row begins here, under a tariff that was there before.</summary>
    public bool IsNew { get; private init; }

    /// <summary>Whether the row's customers had several prices, so that this step is for some of them only.</summary>
    public bool IsForSome { get; private init; }

    public PriceChange? Change => Old is null || Old == Price ? null : Price.ChangeFrom(Old);

    /// <summary>Also true where either figure is unavailable, since nothing then shows that the price stood still.</summary>
    public bool NetMoved => Old is not null && (Old.Net != Price.Net || Old.Status == PriceStatus.Unavailable);

    public bool AppliesClause => NetMoved && Price.Version.Clause is not null && !Price.Tier.IsOnRequest;

    /// <summary>What changes here that no clause provided for.</summary>
    public IReadOnlyList<Departure> Departures =>
        IsNew ? [Departure.NewPrice] : [.. Old is null ? [] : Pricing.Prices.Departures.Between(Old, Price)];

    /// <summary>Whether the price is applied otherwise, so that a customer may pay more though its figure stands still.</summary>
    public bool IsAppliedOtherwise => Departures.Any(departure => departure is Departure.Multiplier or Departure.Tiering);

    /// <summary>Nobody has to justify cutting a fixed price.</summary>
    public bool NeedsBasis => Departures.Count > 0 && !(Departures is [Departure.FixedPrice] && Price.Net < Old!.Net) && !(IsNew && Price.Net <= 0);

    /// <summary>What keeps the fuel share from being calculated.</summary>
    public IEnumerable<MissingInput> Lacks => AppliesClause && HasFuel ? Old!.Missing.Concat(Price.Missing) : [];

    public string Name => Prose.Join(", ", Price.Component.Name, IsForSome ? RowsOfBoth() : New.Tier)!;

    public bool HasFuel => Price.FollowsFuel;

    public TariffPrice[] BothPrices => Old is null ? [New] : [New with { Price = Old }, New];

    private Price Price => New.Price;

    /// <summary>One step, or one for each price that the row's customers had.</summary>
    /// <param name="contract">Null for the steps of the tariff as such.</param>
    public static IEnumerable<PriceStep> On(DateOnly day, TariffPrice priced, Contract? contract)
    {
        var (price, dayBefore) = (priced.Price, day.AddDays(-1));
        if (contract is not null && !PaidTariffOn(dayBefore, contract, priced))
        {
            return [new(priced, null)];
        }

        if (price.Validity.From < day)
        {
            return [new(priced, price)];
        }

        var before = new PriceBefore([.. price.Before.Prices.Where(old => contract is null || Concerns(old, contract.TermsOn(day).Terms))]);
        if (before.Prices.Count == 0)
        {
            return [new(priced, null) { IsNew = price.Version.Validity.From == day && priced.Tariff.Validity.From < day }];
        }

        return before.Common is { } common ? [new(priced, common)] : before.Prices.Select(old => new PriceStep(priced, old) { IsForSome = true });
    }

    /// <summary>A table by consumption, or by a term that is not on record, concerns the customer with all its rows.</summary>
    public static bool Concerns(Price price, Terms terms) =>
        price.Version.Tiering is not { } tiering
        || terms.ValueOf(tiering.By) is not { } value
        || price.Tier.Band.Contains(value)
        || (tiering.Mode == TierMode.Zones && price.Tier.Band.UpTo < terms.NumberOf(tiering.By));

    private static bool PaidTariffOn(DateOnly day, Contract contract, TariffPrice priced) => contract.Validity.Contains(day)
        && contract.TermsOn(day).Tariff == priced.Tariff.Tariff.Key
        && contract.AgreedPriceOn(day, priced.Price.Component.Key) == BaseAgreedOn(day.AddDays(1), contract, priced);

    /// <summary>A base price of the contract's own goes on as the tariff's does.</summary>
    private static AgreedPrice? BaseAgreedOn(DateOnly day, Contract contract, TariffPrice priced) =>
        contract.AgreedPriceOn(day, priced.Price.Component.Key) is { IsBasePrice: true } agreed ? agreed : null;

    private string? RowsOfBoth() => Old!.Coverage is { Term: { } term, Band: var band } && term == Price.Coverage.Term
        ? TermWording.Band(band.Intersect(Price.Tier.Band), term, New.Tariff.Tariff)
        : Prose.Join(", ", New.Tier, $"bisher {(New with { Price = Old }).Tier}");
}
