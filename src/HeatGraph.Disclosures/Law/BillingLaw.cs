using HeatGraph.Disclosures.Bills;
using HeatGraph.Pricing.Contracts;
using static HeatGraph.Disclosures.Law.CommonTests;
using static HeatGraph.Disclosures.Law.Verdict;

namespace HeatGraph.Disclosures.Law;

/// <summary>What a customer must be told with a bill. The FFVAV is judged by the day of issue, the CO2KostAufG by the days of delivery.</summary>
internal static class BillingLaw
{
    private const string Content = "FFVAV § 5 Abs. 1";
    private const string Co2 = "CO2KostAufG § 3 Abs. 1";

    public static IReadOnlyList<Rule<BillFacts>> Rules { get; } =
    [
        // Undated, since a bill without prices and consumption was never fit to issue (AVBFernwärmeV § 26).
        new("INF-01", $"{Content} Nr. 1", "Preise und Verbrauch", "the customer's actual prices and consumption",
            bill => Unless(bill.Breakdown.Remedies)),

        new("INF-02", $"{Content} Nr. 2 a", "Energieträger", "the share of each energy carrier",
            bill => Figure(bill.Quality is { Carriers.Count: > 0 }, "carriers", bill.Period))
        { Since = Duty.October2021 },

        new("INF-03", $"{Content} Nr. 2 a", "Erzeugungstechnik", "the share of each generation technology",
            bill => Figure(bill.Quality is { Technologies.Count: > 0 }, "technologies", bill.Period))
        { Since = Duty.October2021 },

        // Systems under 20 MW had until 2022. A network's rating is not on record, so the later day holds for all.
        new("INF-04", $"{Content} Nr. 2 b", "Treibhausgasemissionen", "the yearly greenhouse-gas emissions",
            bill => Figure(bill.Quality?.EmissionsTonnes is not null, "emissionsTonnes", bill.Period))
        { Since = new(2022, 1, 1) },

        new("INF-05", $"{Content} Nr. 2 c", "Steuern und Abgaben", "the taxes, levies and duties on the heat",
            bill => FromBreakdown(bill, Met))
        { Since = Duty.October2021 },

        // The ordinance has no rule for a first year. The document then says that there is nothing to compare.
        new("INF-06", $"{Content} Nr. 3", "Vergleich mit dem Vorjahr", "a chart of weather-adjusted consumption against the year before",
            bill => FromBreakdown(bill, Unless(bill.Weather.Remedies)).Where(!bill.IsFirstYear))
        { Since = Duty.October2021 },

        new("INF-07", $"{Content} Nr. 4", "Beratungsstellen", "contacts of bodies that advise on efficiency, with web addresses",
            bill => Needs(bill.Advice.Any(), "Supply customerInformation.advice, with a website."))
        { Since = Duty.October2021 },

        new("INF-08", $"{Content} Nr. 5", "Beschwerden und Schlichtung", "information on complaints and dispute resolution",
            bill => Unless(
            [
                .. bill.Complaints is null ? ["Supply customerInformation.complaints, with a way to reach it."] : Array.Empty<string>(),
                .. ArbitrationRemedies(bill.Network.CustomerInformation.Arbitration),
            ]))
        { Since = Duty.October2021 },

        new("INF-09", $"{Content} Nr. 6", "Vergleich mit dem Durchschnitt", "a comparison with the user category's average customer",
            bill => FromBreakdown(bill, Unless(bill.Average.Remedies)))
        { Since = Duty.October2021 },

        new("INF-10", $"{Content} Nr. 7", "Herkunftsnachweise", "guarantees of origin for a promised renewable share",
            bill => Figure(bill.Quality?.GuaranteesOfOrigin is not null, "guaranteesOfOrigin", bill.Period)
                .Where(bill.PromisedRenewablePercent is not null))
        { Since = new(2023, 1, 18) },

        new("INF-11", "FFVAV § 5 Abs. 2", "Erläuterung der Schätzung", "an explanation of how an estimated amount was calculated",
            bill => MetIf(bill.Breakdown.Value is { IsEstimated: true }))
        { Since = Duty.October2021 },

        new("INF-12", "FFVAV § 5 Abs. 3", "Primärenergiefaktor, erneuerbarer Anteil", "the primary-energy factor and the renewable share",
            bill => Figure(
                bill.Quality is { PrimaryEnergyFactor: not null, RenewableSharePercent: not null },
                "primaryEnergyFactor and renewableSharePercent",
                bill.Period))
        { Since = Duty.October2021 },

        // INF-14 and INF-17 bind the supplier rather than the document, so they only warn.
        new("INF-14", "FFVAV § 4 Abs. 3", "Jährliche Abrechnung", "a bill at least once a year, on actual consumption",
            bill => bill.Period.To > bill.IssuedOn
                ? Missing($"The period ends on {bill.Period.To:O}, so its last days are forecast. Issue the document after that day.")
                : Needs(bill.Period.To < bill.Period.From.AddYears(1), $"The period {bill.Period} is longer than a year. Split it."))
        { Since = Duty.October2021, OnlyWarns = true },

        new("INF-15", "FFVAV § 4 Abs. 2", "Kosten der Fernablesung", "the cost of remotely readable meters and what they save",
            bill => Needs(bill.Network.CustomerInformation.RemoteReading is not null, "Supply customerInformation.remoteReading.")
                .Where(bill.HasRemoteMeter))
        { Since = Duty.October2021 },

        new("INF-16", "FFVAV § 4 Abs. 4", "Monatliche Information", "monthly information on actual consumption, where meters are read remotely",
            bill => Needs(
                    bill.Breakdown.Value?.ConsumptionSource == Pricing.Billing.QuantitySource.Read,
                    $"Record the actual readings of {bill.Period.From.AddDays(-1):O} and {bill.Period.To:O}.")
                .Where(bill.HasRemoteMeter && bill.IsInterim))
        { Since = new(2022, 1, 1), OnlyWarns = true },

        new("INF-17", "FFVAV § 3 Abs. 3", "Fernablesbare Zähler", "remotely readable meters",
            bill => Unless(
                from meter in bill.Contract.Meters
                where meter is { Kind: MeterKind.Heat, IsRemotelyReadable: false, Service.End: null }
                select $"Replace or retrofit {meter}, and record that."))
        { Since = new(2027, 1, 1), OnlyWarns = true },

        new("CHG-03", FuelShareCitation, "Brennstoffanteil der Preisänderungen", "the share of fuel costs in each price change",
            bill => FuelShares(bill.Steps)),

        new("CO2-01", $"{Co2} Nr. 1", "Brennstoffemissionen", "the fuel emissions of the delivery", Co2Figure),
        new("CO2-02", $"{Co2} Nr. 2", "CO₂-Kosten", "the CO2 cost with VAT", Co2Figure),
        new("CO2-03", $"{Co2} Nr. 3", "Emissionsfaktor", "the emission factor on net calorific value", Co2Figure),
        new("CO2-04", $"{Co2} Nr. 4", "Energiegehalt", "the energy content of the fuel", Co2Figure),
        new("CO2-05", $"{Co2} Nr. 5", "Hinweis auf Erstattung", "a pointer to tenants' refund claims", bill => MetIf(bill.OwesCo2Figures)),

        new("FORM-01", "DIN 5008", "Anschrift", "a postal address for the window", bill => Address(bill.Contract)) { OnlyWarns = true },
        new("FORM-02", Content, "Absender, Empfänger und Berichtigung", Identity, _ => Met),
    ];

    private static Verdict Co2Figure(BillFacts bill) => FromBreakdown(bill, Unless(bill.Co2.Remedies)).Where(bill.OwesCo2Figures);

    private static Verdict FromBreakdown(BillFacts bill, Verdict own) =>
        bill.Breakdown.Value is null ? Missing("It follows from the breakdown. Supply what INF-01 lacks.") : own;
}
