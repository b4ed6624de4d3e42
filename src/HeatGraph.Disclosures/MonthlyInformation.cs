using HeatGraph.Disclosures.Bills;
using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Law;
using HeatGraph.Disclosures.Months;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Weather;

namespace HeatGraph.Disclosures;

/// <summary>The short letter that a customer with a remotely read meter is owed each month (FFVAV § 4 Abs. 4). It settles nothing.</summary>
public sealed class MonthlyInformation : Disclosure
{
    /// <summary>How far from the end of a month its nearest reading may be.</summary>
    public const int NearDays = MonthFacts.NearDays;

    private readonly MonthFacts facts;

    private MonthlyInformation(MonthFacts facts, string title)
        : base(DocumentKind.MonthlyInformation, title, facts.Month.Period, facts.Month.Prices, facts.Month.IssuedOn) => this.facts = facts;

    private protected override Contract Contract => facts.Month.Contract;

    private protected override BilledAmounts? Amounts => facts.Month.Breakdown.Value is { } month ? BilledAmounts.Of(month, settles: false) : null;

    /// <param name="month">A whole calendar month. Days before moving in and after moving out are left out.</param>
    /// <exception cref="RefusalException">Where that is no month, or the contract has no day in it. Whatever else is wrong is a gap.</exception>
    public static MonthlyInformation For(
        Contract contract, NetworkPrices network, DateRange month, LocalWeather weather, DateTimeOffset issuedAt, int maxExtrapolationDays)
    {
        if (month != DateRange.MonthOf(month.From))
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("PERIOD_IS_NO_MONTH", new { period = month }));
        }

        var days = new BillFacts(contract, network, contract.SuppliedWithin(month), weather, German.Today(issuedAt), maxExtrapolationDays)
        {
            IsInterim = true,
        };
        return new(new(days, maxExtrapolationDays), $"Monatsinformation {German.PeriodName(month)}, Vertrag {contract.Number}");
    }

    /// <summary>What the document says. This does not check it: in final mode, whatever is missing is left out.</summary>
    public MonthlyInformationContent Content(DocumentMode mode) => Compose(Head.Of(this, new(mode)), new(mode));

    private protected override MonthlyInformationContent Compose(Head head, Gaps gaps)
    {
        var month = facts.Month;
        var content = new MonthlyInformationContent
        {
            Head = head,
            Letter = Letter.To(month.Contract, gaps),
            Tariff = Prose.List(month.Tariffs.Select(tariff => tariff.Name)),
            Month = German.PeriodName(DateRange.MonthOf(Period.From)),
            Disclaimer = CostSection.Disclaimer(isInterim: true),
            Gap = gaps.Opening(MonthSection.Missing(facts)),
        };
        if (month.Breakdown.Value is not { } breakdown)
        {
            return content;
        }

        return content with
        {
            Consumption = German.Amount(breakdown.ConsumptionKwh, "kWh"),
            Estimated = MeterSection.Mark(breakdown),
            Estimate = breakdown.IsEstimated ? MeterSection.Estimate(breakdown) : null,
            Meters = [.. MeterSection.Rows(breakdown)],
            Costs = BreakdownContent.Of(breakdown),
            Notes = [.. CostSection.Notes(breakdown, month)],
            Year = MonthSection.Year(facts),
            Weather = MonthSection.Comparison(month),
        };
    }

    private protected override IEnumerable<(Duty, Verdict)> Verdicts(DocumentTemplate template) => MonthlyLaw.Rules.Select(rule => rule.Apply(facts));

    private protected override IEnumerable<FigureScope> Scopes()
    {
        FigureScope[] yearBefore = facts.Month.Comparison?.Previous is { } previous ? [new(FigureKind.Consumption, previous.Period)] : [];
        return [.. facts.Month.Breakdown.Value?.Scopes ?? [], .. facts.Year.Value?.Scopes ?? [], .. yearBefore];
    }

    private protected override Figures ListFigures(FigureSet set)
    {
        var figures = new Figures().Add("period", Period.ToString());
        if (facts.Month.Breakdown.Value is not { } breakdown)
        {
            return figures;
        }

        return figures.Add(breakdown)
            .Add("consumption a year earlier", facts.Month.Comparison?.Previous?.ConsumptionKwh)
            .Add("consumption in the year so far", facts.Year.Value is { } year ? Figures.ConsumptionOf(year) : null)
            .Add("gross in the year so far", facts.Year.Value?.Gross);
    }
}
