using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Law;
using HeatGraph.Disclosures.Sheets;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Disclosures;

/// <summary>A network's price and information sheet for a period (Preis- und Informationsblatt).</summary>
public sealed class PriceSheet : Disclosure
{
    public const int MaxYears = 10;

    private readonly SheetFacts facts;

    private PriceSheet(SheetFacts facts, DateTimeOffset issuedAt)
        : base(
            DocumentKind.PriceSheet, $"Preisblatt {facts.Network.Name}, {German.PeriodName(facts.Period)}", facts.Period, facts.Network, issuedAt) =>
        this.facts = facts;

    /// <exception cref="RefusalException">Where the period is longer than <see cref="MaxYears"/>.</exception>
    public static PriceSheet For(NetworkPrices network, DateRange period, DateTimeOffset issuedAt) => period.To < period.From.AddYears(MaxYears)
        ? new(new(network, period), issuedAt)
        : throw new RefusalException(ErrorCode.LimitExceeded, $"A price sheet covers at most {MaxYears} years. Ask for less than {period}.");

    /// <summary>What the sheet says. This does not check it: in final mode, whatever is missing is left out.</summary>
    public PriceSheetContent Content(DocumentMode mode) => Compose(Head.Of(this, new(mode), corrects: null), new(mode));

    private protected override IEnumerable<(Duty, Verdict)> Verdicts(DocumentTemplate template) =>
        PriceSheetLaw.Rules.Select(rule => rule.Apply(facts with { Template = template }));

    private protected override Figures ListFigures()
    {
        var quality = facts.Quality;
        return facts.Prices.Aggregate(new Figures(), (figures, priced) => figures.Add(priced, Period))
            .Add("energy quality of", quality?.Year)
            .Add("carriers", Shares(quality?.Carriers))
            .Add("technologies", Shares(quality?.Technologies))
            .Add("renewable share", quality?.RenewableSharePercent)
            .Add("emissions per kWh", quality?.EmissionsGramsPerKwh)
            .Add("emissions in tonnes", quality?.EmissionsTonnes)
            .Add("primary-energy factor", quality?.PrimaryEnergyFactor)
            .Add("network loss", quality?.NetworkLossMwh);

        static string? Shares(IReadOnlyList<Share>? shares) => Prose.Join(", ", [.. (shares ?? []).Select(share => $"{share.Name} {share.Percent}")]);
    }

    private protected override PriceSheetContent Compose(Head head, Gaps gaps)
    {
        // The examples are priced on the day of issue, or as near to it as the period allows.
        var day = IssuedOn < Period.From ? Period.From : IssuedOn > Period.To ? Period.To : IssuedOn;
        var clauses = new ClauseSection(facts.Prices, Period, gaps);
        return new(
            head,
            facts.Tariffs.Count == 0 ? gaps.Mark("ein Tarif für diesen Zeitraum") : null,
            [.. facts.Tariffs.Select(tariff => new PriceTable(tariff, Period, gaps).Compose(isOneOfMany: facts.Tariffs.Count > 1))],
            PriceRules.Of(facts.Tariffs, Period),
            German.Date(day),
            [.. ExampleCosts(day)],
            QualityContent.ForSheet(facts.Quality, gaps),
            clauses.Clauses(),
            new IndexSection(facts.Prices, gaps).Indices(),
            Network.Conditions is { } conditions ? ContactWording.Conditions(conditions) : gaps.Mark("Allgemeine Versorgungsbedingungen"),
            [.. Network.Provisions.Select(provision => new ProvisionContent(provision.Title, provision.Text))],
            ContactWording.Arbitration(Network.CustomerInformation.Arbitration, gaps));
    }

    private IEnumerable<ExampleCost> ExampleCosts(DateOnly day) =>
        from tariff in facts.Tariffs
        where tariff.Validity.Contains(day)
        from example in StandardCase.All(tariff, day)
        where example.Breakdown is not null
        select new ExampleCost(
            Prose.Join(", ", TermWording.Name(example.Customer), facts.Tariffs.Count > 1 ? tariff.Tariff.Name : null)
                + (example.Breakdown!.IsProvisional ? " (vorläufig)" : ""),
            German.Amount(example.CapacityKw, "kW"),
            German.Amount(example.ConsumptionKwh, "kWh"),
            German.Euros(example.Breakdown!.Gross),
            German.Amount(example.AllInCentsPerKwh!.Value, "ct/kWh"));
}
