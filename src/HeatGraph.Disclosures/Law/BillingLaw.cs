using HeatGraph.Disclosures.Bills;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using static HeatGraph.Disclosures.Law.CommonTests;
using static HeatGraph.Disclosures.Law.Verdict;

namespace HeatGraph.Disclosures.Law;

/// <summary>What a customer must be told with a bill. The FFVAV is judged by the day of issue, the CO2KostAufG by the days of delivery.</summary>
internal static class BillingLaw
{
    private const string Content = "FFVAV § 5 Abs. 1";
    private const string Co2 = "CO2KostAufG § 3 Abs. 1";

    /// <summary>Undated, since a bill without prices and consumption was never fit to issue (AVBFernwärmeV § 26).</summary>
    private static readonly Rule<BillFacts> PricesAndUse =
        new("INF-01", $"{Content} Nr. 1", new Message("DUTY_PRICES_AND_USE"), bill => Unless(bill.Breakdown.Remedies));

    /// <summary>FFVAV § 5 lists what comes with a bill. Monthly information (§ 4 Abs. 4) owes only these; the rest then warns.</summary>
    private static readonly string[] OwedMonthly = ["INF-01", "INF-11", "INF-14a", "FORM-02"];

    public static IReadOnlyList<Rule<BillFacts>> Rules { get; } =
    [
        PricesAndUse,
        new("INF-02", $"{Content} Nr. 2 a", new Message("DUTY_CARRIERS"), bill => Figures(bill.Quality, QualityFigure.Carriers))
        { Since = Duty.October2021 },
        new("INF-02a", $"{Content} Nr. 2 a", new Message("DUTY_RECENT_QUALITY"), bill => Recent(bill.Quality))
        { Since = Duty.October2021, OnlyWarns = true },
        new("INF-03", $"{Content} Nr. 2 a", new Message("DUTY_TECHNOLOGIES"), bill => Figures(bill.Quality, QualityFigure.Technologies))
        { Since = Duty.October2021 },

        // Systems under 20 MW had until 2022. A network's rating is not on record, so the later day holds for all.
        new("INF-04", $"{Content} Nr. 2 b", new Message("DUTY_EMISSIONS"), bill => Figures(bill.Quality, QualityFigure.Emissions))
        { Since = new(2022, 1, 1) },
        new("INF-05", $"{Content} Nr. 2 c", new Message("DUTY_TAXES"), bill => FromBreakdown(bill, Met))
        { Since = Duty.October2021 },
        new("INF-06", $"{Content} Nr. 3", new Message("DUTY_YEAR_BEFORE"), YearBefore)
        { Since = Duty.October2021 },
        new("INF-07", $"{Content} Nr. 4", new Message("DUTY_ADVICE"), bill => Needs(bill.Advice.Any(), () => new Message("SUPPLY_ADVICE")))
        { Since = Duty.October2021 },
        new("INF-08", $"{Content} Nr. 5", new Message("DUTY_COMPLAINTS"), Complaints)
        { Since = Duty.October2021 },
        new("INF-09", $"{Content} Nr. 6", new Message("DUTY_AVERAGE"), bill => FromBreakdown(bill, Unless(bill.Average.Remedies)))
        { Since = Duty.October2021 },
        new("INF-10", $"{Content} Nr. 7", new Message("DUTY_ORIGIN"), Origin)
        { Since = new(2023, 1, 18) },
        new("INF-11", "FFVAV § 5 Abs. 2", new Message("DUTY_ESTIMATE"), bill => MetIf(bill.Breakdown.Value is { IsEstimated: true }))
        { Since = Duty.October2021 },
        new("INF-12", "FFVAV § 5 Abs. 3", new Message("DUTY_FACTOR_AND_SHARE"),
            bill => Figures(bill.Quality, QualityFigure.PrimaryEnergyFactor, QualityFigure.RenewableShare))
        { Since = Duty.October2021 },

        // INF-14 and INF-17 bind the supplier rather than the document, so they only warn.
        new("INF-14", "FFVAV § 4 Abs. 3", new Message("DUTY_YEARLY_BILL"),
            bill => Needs(bill.Period.To < bill.Period.From.AddYears(1),
                () => new Message("PERIOD_LONGER_THAN_A_YEAR", new { period = bill.Period })))
        { Since = Duty.October2021, OnlyWarns = true },
        new("INF-14a", "FFVAV § 4 Abs. 3", new Message("DUTY_ENDED_PERIOD"),
            bill => Needs(bill.Period.To <= bill.IssuedOn, () => new Message("PERIOD_NOT_ENDED", new { day = bill.Period.To }))),
        new("INF-15", "FFVAV § 4 Abs. 2", new Message("DUTY_REMOTE_COST"),
            bill => Needs(bill.Network.CustomerInformation.RemoteReading is not null, () => new Message("SUPPLY_REMOTE_COST"))
                .Where(bill.HasRemoteMeter))
        { Since = Duty.October2021 },
        new("INF-16", "FFVAV § 4 Abs. 4", new Message("DUTY_MONTHLY"), ActualReadings)
        { Since = new(2022, 1, 1), OnlyWarns = true },
        new("INF-17", "FFVAV § 3 Abs. 3", new Message("DUTY_REMOTE_METERS"), RemoteMeters)
        { Since = new(2027, 1, 1), OnlyWarns = true },
        new("BIL-03", "AVBFernwärmeV § 25 Abs. 3", new Message("DUTY_SETTLED_ONCE"), SettledOnce),
        new("BIL-06", "AVBFernwärmeV § 21 Abs. 2", new Message("DUTY_CORRECTED_IN_TIME"), CorrectedInTime)
        { OnlyWarns = true },
        new("CHG-03", FuelShareCitation, new Message("DUTY_FUEL_SHARES"), bill => FuelShares(bill.Applications)),
        new("CHG-04", OwnChangeCitation, new Message("DUTY_NO_OWN_CHANGE"), bill => OwnChanges(bill.Steps))
        { Since = Duty.October2021, OnlyWarns = true },
        new("CO2-01", $"{Co2} Nr. 1", new Message("DUTY_CO2_EMISSIONS"), Co2Figure),
        new("CO2-01a", "CO2KostAufG § 3 Abs. 4 Nr. 1", new Message("DUTY_OWN_YEARS_FUELS"), OwnYearsFuels)
        { OnlyWarns = true },
        new("CO2-02", $"{Co2} Nr. 2", new Message("DUTY_CO2_COST"), Co2Figure),
        new("CO2-03", $"{Co2} Nr. 3", new Message("DUTY_CO2_FACTOR"), Co2Figure),
        new("CO2-04", $"{Co2} Nr. 4", new Message("DUTY_CO2_ENERGY"), Co2Figure),
        new("CO2-05", $"{Co2} Nr. 5", new Message("DUTY_CO2_REFUNDS"), bill => MetIf(bill.OwesCo2Figures)),
        new("FORM-01", "DIN 5008", new Message("DUTY_ADDRESS"), bill => Address(bill.Contract))
        { OnlyWarns = true },
        new("FORM-02", Content, Identity, _ => Met),
    ];

    public static IEnumerable<(Duty, Verdict)> Judge(BillFacts bill) =>
        Rules.Select(rule => ((Duty)rule, bill.IsInterim && !OwedMonthly.Contains(rule.Id) ? rule.Test(bill).AsWarning() : rule.Test(bill)));

    /// <summary>The ordinance has no rule for a first year, nor for the part of a second that the first has too.</summary>
    private static Verdict YearBefore(BillFacts bill)
    {
        var verdict = FromBreakdown(bill, Unless(bill.Weather.Remedies)).Where(!bill.IsFirstYear);
        return bill.IsSecondYear ? verdict.AsWarning() : verdict;
    }

    private static Verdict Complaints(BillFacts bill)
    {
        Message[] office = bill.Complaints is null ? [new Message("SUPPLY_COMPLAINTS")] : [];
        return Unless([.. office, .. ArbitrationRemedies(bill.Network.CustomerInformation.Arbitration)]);
    }

    private static Verdict Origin(BillFacts bill) =>
        Needs(bill.GuaranteesOfOrigin is not null, () => new Message("SUPPLY_ORIGIN", new { year = bill.Quality.ExpectedYear }))
            .Where(bill.PromisedRenewablePercent is not null);

    private static Verdict ActualReadings(BillFacts bill)
    {
        var (first, last) = (bill.Period.From.AddDays(-1), bill.Period.To);
        var areRead = Needs(
            bill.Breakdown.Value?.ConsumptionSource == QuantitySource.Read, () => new Message("SUPPLY_READINGS", new { first, last }));
        return FromBreakdown(bill, areRead).Where(bill.HasRemoteMeter && bill.IsInterim);
    }

    private static Verdict RemoteMeters(BillFacts bill) => Unless(
        from meter in bill.Contract.Meters
        where meter is { Kind: MeterKind.Heat, IsRemotelyReadable: false, Service.End: null }
        select new Message("RETROFIT_METER", new { meter }));

    /// <summary>Days on two bills only warn, since the shorter may have been for information. An instalment on both is money.</summary>
    private static Verdict SettledOnce(BillFacts bill)
    {
        var twice = bill.Circumstances.Settled.Where(bill.Period.Overlaps)
            .Select(other => (other, Days: other.Intersect(bill.Period)!.Value)).ToList();
        var credited = Unless(
            from pair in twice
            let count = bill.Contract.InstalmentsFor(pair.Days).Count()
            where count > 0
            select new Message("INSTALMENTS_SETTLED_ALREADY", new { period = pair.other, count }));
        var charged = Unless(twice.Select(pair => new Message("DAYS_BILLED_ALREADY", new { period = pair.other, days = pair.Days })));
        return (credited == Met && charged != Met ? charged.AsWarning() : credited).Where(!bill.IsInterim);
    }

    private static Verdict CorrectedInTime(BillFacts bill)
    {
        var limit = bill.IssuedOn.AddYears(-2);
        return Needs(bill.Period.From >= limit, () => new Message("CORRECTION_BEYOND_TWO_YEARS", new { limit }))
            .Where(bill.IsCorrection && !bill.IsInterim);
    }

    private static Verdict Co2Figure(BillFacts bill) => FromBreakdown(bill, Unless(bill.Co2.Remedies)).Where(bill.OwesCo2Figures);

    private static Verdict OwnYearsFuels(BillFacts bill) =>
        Needs(bill.Co2.Value?.IsProvisional != true, () => new Message("FUELS_STAND_IN", new { year = bill.Period.To.Year }))
            .Where(bill.OwesCo2Figures);

    private static Verdict FromBreakdown(BillFacts bill, Verdict own) => bill.Breakdown.Value is null ? BecauseOf(PricesAndUse) : own;
}
