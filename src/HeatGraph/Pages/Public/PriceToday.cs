using HeatGraph.Disclosures;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pages.Public;

/// <summary>A tariff's prices of one day, in two figures that a visitor can compare.</summary>
/// <param name="PerKwh">All prices per kWh together, with VAT, from the lowest tier to the highest; null where none is known.</param>
/// <param name="House">The standard case of a single-family house.</param>
/// <param name="Reservation">That they are provisional, or being checked; else null.</param>
public sealed record PriceGlance(DateOnly Day, string? PerKwh, StandardCase House, string? Reservation)
{
    public bool IsKnown => PerKwh is not null || House.Breakdown is not null;

    public static PriceGlance Of(TariffPrices tariff, DateOnly day)
    {
        var energy = tariff.EnergyPricesOn(day).Select(price => price.Gross).OfType<decimal>().Distinct().Order().ToList();
        var perKwh = energy switch
        {
            [] => null,
            [var only] => German.Amount(only, "ct/kWh"),
            [var lowest, .., var highest] => $"{German.Number(lowest)} bis {German.Amount(highest, "ct/kWh")}",
        };
        var running = tariff.On(day).Where(PricedDays.IsRunning).ToList();
        var provisional = running.Exists(price => price.Status == PriceStatus.Provisional) ? "vorläufig" : null;
        var house = StandardCase.Of(StandardCustomer.SingleFamilyHouse, tariff, day);
        return new(day, perKwh, house, running.Exists(price => price.IsInDoubt) ? "wird zurzeit geprüft" : provisional);
    }
}

/// <summary>What a tariff costs today, and from its next change.</summary>
/// <param name="Tariff">Its name; null where it is the only one.</param>
public sealed record PriceToday(string? Tariff, PriceGlance Today, PriceGlance? Next)
{
    /// <summary>For the tariffs that have a price today.</summary>
    public static IReadOnlyList<PriceToday> All(NetworkPrices network, DateOnly today) =>
    [
        .. from tariff in network.Tariffs
           where tariff.Validity.Contains(today)
           let now = PriceGlance.Of(tariff, today)
           where now.IsKnown
           let next = tariff.NextChangeAfter(today) is { } day ? PriceGlance.Of(tariff, day) : null
           select new PriceToday(network.Tariffs.Count > 1 ? tariff.Tariff.Name : null, now, next),
    ];
}
