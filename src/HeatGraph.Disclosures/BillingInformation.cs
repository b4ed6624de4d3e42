using HeatGraph.Disclosures.Bills;
using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Law;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Weather;

namespace HeatGraph.Disclosures;

/// <summary>What a customer is told with each bill, or each month (Abrechnungsinformation, FFVAV §§ 4 and 5).</summary>
public sealed class BillingInformation : Disclosure
{
    private readonly BillFacts facts;

    private BillingInformation(BillFacts facts, string title, DateTimeOffset issuedAt)
        : base(DocumentKind.BillingInformation, title, facts.Period, facts.Network, issuedAt) => this.facts = facts;

    /// <exception cref="RefusalException">Where the contract has no day in the period. Whatever else is wrong is a gap.</exception>
    public static BillingInformation For(
        Contract contract, NetworkPrices network, DateRange period, LocalWeather weather, DateTimeOffset issuedAt, int maxExtrapolationDays)
    {
        var facts = new BillFacts(contract, network, contract.SuppliedWithin(period), weather, maxExtrapolationDays)
        {
            IssuedOn = German.Today(issuedAt),
        };
        return new(facts, $"Abrechnungsinformation {German.PeriodName(facts.Period)}, Vertrag {contract.Number}", issuedAt);
    }

    /// <summary>What the document says. This does not check it: in final mode, whatever is missing is left out.</summary>
    public BillingInformationContent Content(DocumentMode mode) => Compose(Head.Of(this, new(mode), corrects: null), new(mode));

    private protected override BillingInformationContent Compose(Head head, Gaps gaps)
    {
        var (breakdown, information) = (facts.Breakdown.Value, Network.CustomerInformation);
        return new(
            head,
            Letter.To(facts.Contract, gaps),
            Prose.List(facts.Tariffs.Select(tariff => tariff.Name)),
            "Dieses Dokument ist keine Rechnung im Sinne des Umsatzsteuergesetzes.",
            breakdown is null ? gaps.Mark(GapWording.Of(facts.Breakdown.Problems)) : null,
            breakdown is null ? null : German.Amount(breakdown.ConsumptionKwh, "kWh"),
            breakdown is null ? [] : [.. UseSection.Meters(breakdown)],
            breakdown is { IsEstimated: true } ? UseSection.Estimate(facts) : null,
            breakdown is null ? null : BreakdownContent.Of(breakdown),
            breakdown is null || facts.IsInterim ? null : CostSection.Settlement(breakdown),
            breakdown is null || facts.IsInterim ? null : CostSection.Instalment(breakdown),
            breakdown is null ? [] : [.. CostSection.Notes(breakdown, facts.Tariffs)],
            breakdown is null ? null : CostSection.Taxes(breakdown),
            [.. facts.Steps.Select(step => CostSection.Change(step, gaps))],
            UseSection.Weather(facts, gaps),
            UseSection.Average(facts, gaps),
            QualityContent.ForBill(facts.Quality, gaps),
            facts.PromisedRenewablePercent is { } promised ? Origin(promised, gaps) : null,
            facts.OwesCo2Figures ? Co2Section.Of(facts.Co2.Value, gaps) : null,
            facts.Advice.Any() ? [.. information.Advice.Select(ContactWording.Full)] : gaps.Mark("Beratungsstelle") is { } mark ? [mark] : [],
            facts.Complaints is { } complaints ? ContactWording.Full(complaints) : gaps.Mark("Beschwerdestelle"),
            ContactWording.Arbitration(information.Arbitration, gaps),
            !facts.HasRemoteMeter ? null : information.RemoteReading is { } remote
                ? $"Ein fernablesbarer Zähler kostet {German.Euros(remote.CostPerYear)} im Jahr. Weil niemand vor Ort ablesen muss und "
                    + $"Zähler gemeinsam ausgelesen werden können, sinken die Kosten um {German.Euros(remote.SavingsPerYear)} im Jahr (je brutto)."
                : gaps.Mark("Kosten und Einsparungen der Fernablesung"));
    }

    private protected override IEnumerable<(Duty, Verdict)> Verdicts(DocumentTemplate template) => BillingLaw.Rules.Select(rule => rule.Apply(facts));

    // A later year's energy quality, a new address or next year's prices do not make a bill wrong, so they are not among these.
    private protected override Figures ListFigures()
    {
        var figures = new Figures().Add("period", Period.ToString());
        if (facts.Breakdown.Value is not { } breakdown)
        {
            return figures;
        }

        foreach (var line in breakdown.Lines)
        {
            var price = line.Surcharge is { } surcharge ? $"{surcharge.Percent} %" : $"{line.UnitPrice} {line.Unit}";
            figures.Add(
                $"line {line.Component?.Key ?? line.Surcharge!.Key} from {line.Period.From:O}",
                $"{line.Quantity} × {price} = {line.Net}{(line.IsProvisional ? ", provisional" : "")}");
        }

        foreach (var step in facts.Steps)
        {
            var price = step.New.Price;
            figures.Add($"fuel share {price.Component.Key} from {price.Validity.From:O}", price.Change?.FuelSharePercent);
        }

        return figures
            .Add("consumption", $"{breakdown.ConsumptionKwh} kWh{(breakdown.IsEstimated ? ", estimated" : "")}")
            .Add("consumption a year earlier", facts.Weather.Value?.Previous?.ConsumptionKwh)
            .Add("gross", breakdown.Gross)
            .Add("instalments paid", facts.IsInterim ? null : new Settlement(breakdown).Paid)
            .Add("CO2 cost", facts.Co2.Value?.Gross);
    }

    private Phrase? Origin(decimal promised, Gaps gaps) => Prose.Phrases(
        " ",
        $"Zugesagt sind mindestens {German.Percent(promised)} aus erneuerbaren Energien oder Abwärme. Herkunftsnachweise:",
        facts.Quality?.GuaranteesOfOrigin ?? gaps.Mark());
}
