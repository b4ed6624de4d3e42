using HeatGraph.Disclosures.Sheets;
using static HeatGraph.Disclosures.Law.CommonTests;
using static HeatGraph.Disclosures.Law.Verdict;

namespace HeatGraph.Disclosures.Law;

/// <summary>What a supplier must publish. Each rule is judged by the law on the day of issue.</summary>
internal static class PriceSheetLaw
{
    private const string Publication = "AVBFernwärmeV § 1a Abs. 1";

    private static readonly DateOnly PriceIndicationOrdinance = new(2022, 5, 28);

    public static IReadOnlyList<Rule<SheetFacts>> Rules { get; } =
    [
        // A website can meet PUB-01, PUB-10 and PUB-13 elsewhere, so they only warn.
        new("PUB-01", Publication, "Allgemeine Versorgungsbedingungen", "the general supply conditions in their current version",
            sheet => Needs(sheet.Network.Conditions is not null, "Supply conditions, with their title and address."))
        { Since = Duty.October2021, OnlyWarns = true },

        new("PUB-02", Publication, "Preisregelungen", "the price rules",
            sheet => Needs(sheet.Tariffs.Count > 0, $"No tariff holds from {sheet.Period}. Add one, or choose another period."))
        { Since = Duty.October2021 },

        new("PUB-03", Publication, "Preisanpassungsklauseln", "the price-adjustment clauses",
            sheet => MetIf(sheet.Prices.Any(priced => priced.Price.Version.Clause is not null)))
        { Since = Duty.October2021 },

        // Undated, since a price sheet without its prices was never fit to issue.
        new("PUB-04", Publication, "Preiskomponenten", "each price component with its price",
            sheet => sheet.Prices.Count == 0
                ? Missing($"Nothing is charged from {sheet.Period}. Choose a period within a tariff's term.")
                : Unless(PriceRemedies(sheet.Prices.Select(priced => priced.Price)))),

        new("PUB-05", Publication, "Quellen der Indizes", "an unambiguous reference to the source of each index",
            sheet => Unless(
                from index in sheet.Indices
                where !index.Source.IsIdentified
                select $"Supply source.publisher and source.title of index '{index.Key}'.").Where(sheet.Indices.Count > 0))
        { Since = Duty.October2021 },

        new("PUB-05a", Publication, "Code und Link der Indizes", "sources that are easy to look up",
            sheet => Unless(
                from index in sheet.Indices
                where index.Source.Url is null || (index.Source.Code is null && index.Series.Any(series => series.Code is null))
                select $"Supply source.code and source.url of index '{index.Key}'.").Where(sheet.Indices.Count > 0))
        { Since = Duty.October2021, OnlyWarns = true },

        new("PUB-06", Publication, "Barrierefreie Form", "a barrier-free form",
            sheet => Needs(sheet.Template?.IsAccessible == true, "Give the template heading styles, and German as its language."))
        { Since = Duty.October2021 },

        new("PUB-07", "AVBFernwärmeV § 1a Abs. 2", "Netzverluste", "the network losses in MWh per year",
            sheet => Figure(sheet.Quality?.NetworkLossMwh is not null, "fedInMwh and deliveredMwh, or lossMwh,", sheet.Period))
        { Since = Duty.October2021 },

        new("PUB-08", "FFVAV § 5 Abs. 3", "Primärenergiefaktor", "the primary-energy factor",
            sheet => Figure(sheet.Quality?.PrimaryEnergyFactor is not null, "primaryEnergyFactor", sheet.Period))
        { Since = Duty.October2021 },

        new("PUB-09", "FFVAV § 5 Abs. 3", "Anteil erneuerbarer Energien", "the share of renewable energy",
            sheet => Figure(sheet.Quality?.RenewableSharePercent is not null, "renewableSharePercent", sheet.Period))
        { Since = Duty.October2021 },

        new("PUB-10", "GModG (GEG) § 22 Abs. 2 und 3", "Verfahren des Primärenergiefaktors", "the method behind the primary-energy factor",
            sheet => Figure(sheet.Quality?.PrimaryEnergyMethod is not null, "primaryEnergyMethod", sheet.Period))
        { Since = new(2020, 11, 1), OnlyWarns = true },

        new("PUB-11", "PAngV § 14 Abs. 1", "Arbeitspreis je kWh, brutto", "the energy price per kWh with VAT",
            sheet => Unless(PriceRemedies(sheet.EnergyPrices)).Where(sheet.EnergyPrices.Any()))
        { Since = PriceIndicationOrdinance },

        new("PUB-12", "PAngV § 14 Abs. 3", "Feste Preise, brutto", "all fixed prices with VAT, next to the energy price",
            sheet => Unless(PriceRemedies(sheet.OtherPrices)).Where(sheet.OtherPrices.Any()))
        { Since = PriceIndicationOrdinance },

        new("PUB-13", "VSBG § 36", "Verbraucherschlichtung", "a statement on consumer arbitration",
            sheet => Unless(ArbitrationRemedies(sheet.Network.CustomerInformation.Arbitration)))
        { Since = new(2017, 2, 1), OnlyWarns = true },

        new("FORM-02", Publication, "Absender und Berichtigung", Identity, _ => Met),
    ];
}
