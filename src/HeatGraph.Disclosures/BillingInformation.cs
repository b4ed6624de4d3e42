using HeatGraph.Disclosures.Bills;
using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Law;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Weather;

namespace HeatGraph.Disclosures;

/// <summary>What a customer is told with each bill, or between two bills (Abrechnungsinformation, FFVAV §§ 4 and 5).</summary>
public sealed class BillingInformation : Disclosure
{
    private const int InterimMonths = 3;

    private readonly BillFacts facts;

    private BillingInformation(BillFacts facts, string title)
        : base(DocumentKind.BillingInformation, title, facts.Period, facts.Prices, facts.IssuedOn) => this.facts = facts;

    /// <summary>Whether it is information between two bills (FFVAV § 4 Abs. 4), which settles nothing and has no CO2 figures.</summary>
    public bool IsInterim => facts.IsInterim;

    private protected override Contract Contract => facts.Contract;

    private protected override BilledAmounts? Amounts => facts.Breakdown.Value is { } breakdown ? BilledAmounts.Of(breakdown, !IsInterim) : null;

    /// <exception cref="RefusalException">Where the contract has no day in the period. Whatever else is wrong is a gap.</exception>
    public static BillingInformation For(
        Contract contract, NetworkPrices network, DateRange period, LocalWeather weather, DateTimeOffset issuedAt, int maxExtrapolationDays)
    {
        var facts = new BillFacts(contract, network, contract.SuppliedWithin(period), weather, German.Today(issuedAt), maxExtrapolationDays)
        {
            IsInterim = AsksForInterim(contract, period),
        };
        return new(facts, $"Abrechnungsinformation {German.PeriodName(facts.Period)}, Vertrag {contract.Number}");
    }

    /// <summary>The same days as a bill or as interim information. The archive keeps which it was, and not the period asked for.</summary>
    public BillingInformation AsInterim(bool isInterim) => new(facts with { IsInterim = isInterim }, Title);

    /// <summary>What the document says. This does not check it: in final mode, whatever is missing is left out.</summary>
    public BillingInformationContent Content(DocumentMode mode) => Compose(Head.Of(this, new(mode)), new(mode));

    private protected override BillingInformationContent Compose(Head head, Gaps gaps)
    {
        // Interim information may lack what a bill must have, and a template's label must not stand alone.
        var optional = IsInterim ? gaps with { Instead = "keine Angabe" } : gaps;
        var help = new HelpSection(facts, optional);
        var content = new BillingInformationContent(
            Head: head,
            Letter: Letter.To(facts.Contract, gaps),
            Tariff: Prose.List(facts.Tariffs.Select(tariff => tariff.Name)),
            Disclaimer: CostSection.Disclaimer(IsInterim),
            Gap: gaps.Opening(facts.Breakdown.Value is null ? GapWording.Of(facts.Breakdown.Problems) : null),
            Consumption: null,
            Meters: [],
            Estimate: null,
            Costs: null,
            Settlement: null,
            Instalment: null,
            Notes: [],
            Taxes: null,
            PriceChanges: [.. facts.Applications.Select(step => CostSection.Change(step, optional))],
            Weather: ComparisonSection.Weather(facts, gaps),
            Average: ComparisonSection.Average(facts, optional),
            Quality: new QualitySection(facts.Quality, optional).ForBill(),
            Origin: help.Origin(),
            Co2: facts.OwesCo2Figures ? Co2Section.Of(facts, gaps) : null,
            Advice: help.Advice(),
            Complaints: help.Complaints(),
            Arbitration: ContactWording.Arbitration(Network.CustomerInformation.Arbitration, optional),
            RemoteReading: help.RemoteReading());

        if (facts.Breakdown.Value is not { } breakdown)
        {
            return content;
        }

        return content with
        {
            Consumption = German.Amount(breakdown.ConsumptionKwh, "kWh"),
            Meters = [.. MeterSection.Rows(breakdown)],
            Estimated = MeterSection.Mark(breakdown),
            Estimate = breakdown.IsEstimated ? MeterSection.Estimate(breakdown) : null,
            Costs = BreakdownContent.Of(breakdown),
            Settlement = IsInterim ? null : CostSection.Settlement(breakdown),
            Instalment = IsInterim ? null : CostSection.Instalment(breakdown),
            Notes = [.. CostSection.Notes(breakdown, facts)],
            Taxes = CostSection.Taxes(breakdown),
        };
    }

    private protected override IEnumerable<(Duty, Verdict)> Verdicts(DocumentTemplate template) =>
        BillingLaw.Judge(facts with { Circumstances = Circumstances, IsCorrection = IsCorrection });

    private protected override IEnumerable<FigureScope> Scopes()
    {
        // Until a year has ended, the fuels of the two before may stand in.
        var fuelDays = facts.Co2.Value is { IsProvisional: true } ? Period with { From = Period.From.AddYears(-2) } : Period;
        FigureScope?[] own =
        [
            facts.Comparison?.Previous is { } previous ? new(FigureKind.Consumption, previous.Period) : null,
            new(FigureKind.Averages, Period) { Component = Contract!.Category?.ToUpperInvariant() ?? "" },
            IsInterim ? null : new(FigureKind.Instalments, Period),
            facts.OwesCo2Figures ? new(FigureKind.Fuels, fuelDays) : null,
        ];
        return
        [
            .. facts.Breakdown.Value?.Scopes ?? [],
            .. facts.Applications.Select(step => step.Old!.Scope),
            .. facts.Quality.Years.Select(year => new FigureScope(FigureKind.EnergyQuality, year)),
            .. own.OfType<FigureScope>(),
        ];
    }

    // A later year's energy quality, a new address or next year's prices do not make a bill wrong, so they are not among these.
    private protected override Figures ListFigures(FigureSet set)
    {
        var figures = new Figures().Add("period", Period.ToString());
        if (facts.Breakdown.Value is not { } breakdown)
        {
            return figures;
        }

        var isOld = set == FigureSet.FirstRelease;
        foreach (var step in facts.Applications)
        {
            var name = $"fuel share {step.New.Price.Component.Key} from {step.New.Price.Validity.From:O}";
            figures.Add(name, isOld ? step.Change?.KnownFuelSharePercent : step.Change?.FuelSharePercent);
        }

        return figures.Add(breakdown)
            .Add("consumption a year earlier", isOld && facts.IsSecondYear ? null : facts.Comparison?.Previous?.ConsumptionKwh)
            .Add("instalments paid", IsInterim ? null : new Settlement(breakdown).Paid)
            .Add("CO2 cost", isOld || facts.OwesCo2Figures ? facts.Co2.Value?.Gross : null);
    }

    /// <summary>Goes by the period asked for, so that a year's bill settles a customer who moved in late.</summary>
    private static bool AsksForInterim(Contract contract, DateRange asked)
    {
        if (asked.To >= asked.From.AddMonths(InterimMonths))
        {
            return false;
        }

        // A short period with the move-out in it is the last bill, unless it is one month of a longer billing year.
        var isMonthOfMany = asked == DateRange.MonthOf(asked.From) && asked.From.Month > 1 && asked.From > contract.Validity.From;
        return !asked.Contains(contract.Validity.To) || isMonthOfMany;
    }
}
