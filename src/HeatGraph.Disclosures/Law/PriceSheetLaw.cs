using HeatGraph.Disclosures.Sheets;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;
using static HeatGraph.Disclosures.Law.CommonTests;
using static HeatGraph.Disclosures.Law.Verdict;

namespace HeatGraph.Disclosures.Law;

/// <summary>What a supplier must publish. Each rule is judged by the law on the day of issue.</summary>
internal static class PriceSheetLaw
{
    private const string Publication = "AVBFernwärmeV § 1a Abs. 1";
    private const string Website = "FFVAV § 5 Abs. 3";

    private static readonly DateOnly PriceIndicationOrdinance = new(2022, 5, 28);

    /// <summary>Undated, since a price sheet without its prices was never fit to issue.</summary>
    private static readonly Rule<SheetFacts> Components = new("PUB-04", Publication, new Message("DUTY_COMPONENTS"), sheet => sheet.Prices.Count == 0
        ? Missing(new Message("NO_TARIFF_IN_PERIOD", new { period = sheet.Period }))
        : Unless(RemediesFor(sheet.DuePrices)));

    public static IReadOnlyList<Rule<SheetFacts>> Rules { get; } =
    [
        // A website can meet PUB-01, PUB-10 and PUB-13 elsewhere, so they only warn.
        new("PUB-01", Publication, new Message("DUTY_CONDITIONS"),
            sheet => Needs(sheet.Network.Conditions is not null, () => new Message("SUPPLY_CONDITIONS")))
        { Since = Duty.October2021, OnlyWarns = true },
        new("PUB-02", Publication, new Message("DUTY_PRICE_RULES"),
            sheet => Needs(sheet.Tariffs.Count > 0, () => new Message("NO_TARIFF_IN_PERIOD", new { period = sheet.Period })))
        { Since = Duty.October2021 },
        new("PUB-03", Publication, new Message("DUTY_CLAUSES"), sheet => MetIf(sheet.Prices.Any(priced => priced.Price.Version.Clause is not null)))
        { Since = Duty.October2021 },
        Components,

        // Good practice rather than law.
        new("PUB-04a", Publication, new Message("DUTY_TYPICAL_COSTS"), TypicalCosts)
        { OnlyWarns = true },
        new("PUB-05", Publication, new Message("DUTY_SOURCES"), Sources)
        { Since = Duty.October2021 },
        new("PUB-05a", Publication, new Message("DUTY_SOURCE_LINKS"), SourceLinks)
        { Since = Duty.October2021, OnlyWarns = true },
        new("PUB-06", Publication, new Message("DUTY_ACCESSIBLE"),
            sheet => Needs(sheet.Template?.IsAccessible == true, () => new Message("TEMPLATE_NOT_ACCESSIBLE")))
        { Since = Duty.October2021 },
        new("PUB-07", "AVBFernwärmeV § 1a Abs. 2", new Message("DUTY_LOSSES"), sheet => Figures(sheet.Quality, QualityFigure.NetworkLoss))
        { Since = Duty.October2021 },
        new("PUB-07a", "AVBFernwärmeV § 1a Abs. 2", new Message("DUTY_RECENT_QUALITY"), sheet => Recent(sheet.Quality))
        { Since = Duty.October2021, OnlyWarns = true },
        new("PUB-08", Website, new Message("DUTY_FACTOR"), sheet => Figures(sheet.Quality, QualityFigure.PrimaryEnergyFactor))
        { Since = Duty.October2021 },
        new("PUB-09", Website, new Message("DUTY_RENEWABLE_SHARE"), sheet => Figures(sheet.Quality, QualityFigure.RenewableShare))
        { Since = Duty.October2021 },
        new("PUB-10", "GModG (GEG) § 22 Abs. 2 und 3", new Message("DUTY_FACTOR_METHOD"), FactorMethod)
        { Since = new(2020, 11, 1), OnlyWarns = true },
        new("PUB-11", "PAngV § 14 Abs. 1", new Message("DUTY_GROSS_ENERGY_PRICE"), sheet => FromComponents(sheet.EnergyPrices))
        { Since = PriceIndicationOrdinance },
        new("PUB-12", "PAngV § 14 Abs. 3", new Message("DUTY_GROSS_FIXED_PRICES"), sheet => FromComponents(sheet.OtherPrices))
        { Since = PriceIndicationOrdinance },
        new("PUB-13", "VSBG § 36", new Message("DUTY_ARBITRATION"),
            sheet => Unless(ArbitrationRemedies(sheet.Network.CustomerInformation.Arbitration)))
        { Since = new(2017, 2, 1), OnlyWarns = true },
        new("FORM-02", Publication, Identity, _ => Met),
    ];

    private static Verdict TypicalCosts(SheetFacts sheet) => Unless(
        from example in sheet.Examples
        where example.MissingTerms.Any()
        select new Message("SUPPLY_STANDARD_TERMS", new { tariff = example.Tariff, terms = example.MissingTerms }));

    private static Verdict Sources(SheetFacts sheet) => Unless(
        from index in sheet.Indices
        where !index.Source.IsIdentified
        select new Message("SUPPLY_SOURCE", new { index })).Where(sheet.Indices.Count > 0);

    private static Verdict SourceLinks(SheetFacts sheet) => Unless(
        from index in sheet.Indices
        where index.Source.Url is null || (index.Source.Code is null && index.Series.Any(series => series.Code is null))
        select new Message("SUPPLY_SOURCE_LINK", new { index })).Where(sheet.Indices.Count > 0);

    private static Verdict FactorMethod(SheetFacts sheet) => Needs(
        sheet.Quality.LatestWith(quality => quality.PrimaryEnergyMethod is not null) is not null,
        () => new Message("SUPPLY_FACTOR_METHOD", new { year = sheet.Quality.ExpectedYear }));

    private static Verdict FromComponents(IEnumerable<Price> prices) =>
        (prices.Any(price => price.Status == PriceStatus.Unavailable) ? BecauseOf(Components) : Met).Where(prices.Any());
}
