using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures.Sheets;

/// <summary>A standard customer's year under a tariff that is meant for their size.</summary>
internal sealed record TypicalCost(Tariff Tariff, StandardCase Case)
{
    /// <summary>Not the meter's size: tariffs for small users often share one table of meter prices with the others.</summary>
    private static readonly string[] Sizes = [Terms.Capacity, Terms.Flow, Terms.Area, Terms.FlatCount];

    /// <summary>What the tariff would have to assume for this customer.</summary>
    public IEnumerable<IParameter> MissingTerms => Case.Reasons.Where(reason => reason.Code == ErrorCode.MissingTerm)
        .Select(reason => reason.Text!.Parameters.GetValueOrDefault("term")).OfType<IParameter>().Distinct();

    public static IEnumerable<TypicalCost> On(DateOnly day, TariffPrices tariff) =>
        from example in StandardCase.All(tariff, day)
        where tariff.Validity.Contains(day) && IsMeantFor(example.Customer, tariff, day)

        // No row for them, or no price at all: the first means another tariff, and the price table shows the second.
        where example.Reasons.All(reason => reason.Code != ErrorCode.PriceUnavailable)
        select new TypicalCost(tariff.Tariff, example);

    public ExampleCost Row(bool namesTariff) => new(
        Name: Prose.Join(", ", TermWording.Name(Case.Customer), namesTariff ? Tariff.Name : null)
            + (Case.Breakdown?.IsProvisional == true ? " (vorläufig)" : ""),
        Capacity: German.Amount(Case.CapacityKw, "kW"),
        Consumption: German.Amount(Case.ConsumptionKwh, "kWh"),
        Gross: Case.Breakdown is { } year ? German.Euros(year.Gross) : WhyNoFigure(),
        AllInPrice: Case.AllInCentsPerKwh is { } cents ? German.Amount(cents, "ct/kWh") : "–");

    /// <summary>A tariff in which nothing grows with the connection is one for houses, unless it names the larger customer itself.</summary>
    private static bool IsMeantFor(StandardCustomer customer, TariffPrices tariff, DateOnly day) =>
        customer == StandardCustomer.SingleFamilyHouse
        || tariff.Tariff.StandardTerms.Any(standard => standard.Customer == customer)
        || tariff.On(day).Any(price => price.Component.IsBilled && GrowsWithConnection(price));

    private static bool GrowsWithConnection(Price price) =>
        Sizes.Contains(Terms.NameOf(price.Component.Unit.Quantity)) || Sizes.Contains(price.Coverage.Term);

    private string WhyNoFigure() => MissingTerms.Any()
        ? $"je nach {Prose.List(MissingTerms.Select(term => TermWording.Name(term.Value, Tariff)))}"
        : "auf Anfrage";
}
