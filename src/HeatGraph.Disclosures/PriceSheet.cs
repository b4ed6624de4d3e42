using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Law;
using HeatGraph.Disclosures.Sheets;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Disclosures;

/// <summary>A network's price and information sheet for a period (Preis- und Informationsblatt).</summary>
public sealed class PriceSheet : Disclosure
{
    public const int MaxYears = 10;

    private static readonly (string Name, Func<EnergyQuality, string?> ValueIn)[] QualityFigures =
    [
        ("carriers", quality => Shares(quality.Carriers)),
        ("technologies", quality => Shares(quality.Technologies)),
        ("renewable share", quality => quality.RenewableSharePercent?.ToString()),
        ("emissions per kWh", quality => quality.EmissionsGramsPerKwh?.ToString()),
        ("emissions in tonnes", quality => quality.EmissionsTonnes?.ToString()),
        ("primary-energy factor", quality => quality.PrimaryEnergyFactor?.ToString()),
        ("network loss", quality => quality.NetworkLossMwh?.ToString()),
    ];

    private readonly SheetFacts facts;

    private PriceSheet(SheetFacts facts, NetworkPrices network, string title)
        : base(DocumentKind.PriceSheet, title, facts.Period, network, facts.IssuedOn) => this.facts = facts;

    /// <exception cref="RefusalException">Where the period is longer than <see cref="MaxYears"/>.</exception>
    public static PriceSheet For(NetworkPrices network, DateRange period, DateTimeOffset issuedAt)
    {
        if (period.To >= period.From.AddYears(MaxYears))
        {
            throw new RefusalException(ErrorCode.LimitExceeded, new Message("SHEET_TOO_LONG", new { years = MaxYears, period }));
        }

        return new(new(network, period, German.Today(issuedAt)), network, $"Preisblatt {network.Network.Name}, {German.PeriodName(period)}");
    }

    /// <summary>What the sheet says. This does not check it: in final mode, whatever is missing is left out.</summary>
    public PriceSheetContent Content(DocumentMode mode) => Compose(Head.Of(this, new(mode)), new(mode));

    private protected override IEnumerable<(Duty, Verdict)> Verdicts(DocumentTemplate template)
    {
        var withTemplate = facts with { Template = template };
        return PriceSheetLaw.Rules.Select(rule => rule.Apply(withTemplate));
    }

    private protected override IEnumerable<FigureScope> Scopes() =>
    [
        .. from tariff in facts.Tariffs
           from kind in (FigureKind[])[FigureKind.Price, FigureKind.PriceTable, FigureKind.Total]
           select new FigureScope(kind, Period) { Tariff = tariff.Tariff.Key },
        .. from year in facts.Quality.Years
           from kind in (FigureKind[])[FigureKind.EnergyQuality, FigureKind.NetworkLoss]
           select new FigureScope(kind, year),
    ];

    private protected override Figures ListFigures(FigureSet set)
    {
        var figures = facts.Prices.Aggregate(new Figures(), (all, priced) => all.Add(priced, Period));
        foreach (var tariff in facts.Tariffs)
        {
            figures.AddRules(tariff.Tariff, Period);
        }

        var main = set == FigureSet.FirstRelease ? Network.EnergyQualityFor(Period.To.Year) : facts.Quality.Main;
        figures.Add("energy quality of", main?.Year);
        foreach (var (name, valueIn) in QualityFigures)
        {
            figures.Add(name, main is null ? null : valueIn(main));
            if (set == FigureSet.Current && facts.Quality.LatestWith(quality => valueIn(quality) is not null) is { } other && other != main)
            {
                figures.Add($"{name} of {other.Year}", valueIn(other));
            }
        }

        return figures;
    }

    private protected override PriceSheetContent Compose(Head head, Gaps gaps) => ContentOf(head, gaps with { KnownUntil = facts.KnownUntil });

    private PriceSheetContent ContentOf(Head head, Gaps gaps) => new(
        Head: head,
        Gap: gaps.Opening(facts.Tariffs.Count == 0 ? "ein Tarif für diesen Zeitraum" : null),
        Tariffs: [.. facts.Tariffs.Select(tariff => new PriceTable(tariff, Period, gaps).Compose(isOneOfMany: facts.Tariffs.Count > 1))],
        PriceRules: PriceRules.Of(facts.Tariffs, Period),
        ExamplesDate: German.Date(facts.ExamplesDay),
        Examples: [.. facts.Examples.Select(example => example.Row(namesTariff: facts.Tariffs.Count > 1))],
        Quality: new QualitySection(facts.Quality, gaps).ForSheet(),
        Clauses: new ClauseSection(facts.Prices, Period, gaps).Clauses(),
        Indices: new IndexSection(facts.Prices, gaps).Indices(),
        Conditions: Network.Conditions is { } conditions ? ContactWording.Conditions(conditions) : gaps.Mark("Allgemeine Versorgungsbedingungen"),
        Provisions: [.. Network.Provisions.Select(provision => new ProvisionContent(provision.Title, provision.Text))],
        Arbitration: ContactWording.Arbitration(Network.CustomerInformation.Arbitration, gaps));

    private static string? Shares(IReadOnlyList<Share> shares) => Prose.Join(", ", [.. shares.Select(share => $"{share.Name} {share.Percent}")]);
}
