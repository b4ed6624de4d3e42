using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Law;
using HeatGraph.Disclosures.Notices;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Disclosures;

/// <summary>Old and new prices with their causes, for a tariff or for one contract (Preisänderung, AVBFernwärmeV § 24 Abs. 4).</summary>
public sealed class PriceChangeNotice : Disclosure
{
    private readonly NoticeFacts facts;

    private PriceChangeNotice(NoticeFacts facts, string subject, DateTimeOffset issuedAt)
        : base(
            DocumentKind.PriceChangeNotice,
            $"Preisänderung zum {German.Date(facts.Day)}, {subject}",
            new(facts.Day, facts.Day),
            facts.Tariff.Network,
            German.Today(issuedAt)) => this.facts = facts;

    private protected override Contract? Contract => facts.Contract;

    public static PriceChangeNotice For(TariffPrices tariff, DateOnly effectiveOn, DateTimeOffset issuedAt) =>
        new(NoticeFacts.Of(tariff, effectiveOn), $"{tariff.Network.Network.Name}, {tariff.Tariff.Name}", issuedAt);

    /// <exception cref="RefusalException">Unless the contract runs on that day and the day before.</exception>
    public static PriceChangeNotice For(
        Contract contract, NetworkPrices network, DateOnly effectiveOn, DateTimeOffset issuedAt, int maxExtrapolationDays)
    {
        if (!contract.Validity.Contains(effectiveOn) || effectiveOn == contract.Validity.From)
        {
            var text = new Message("NOTICE_OUTSIDE_CONTRACT", new { contract = contract.Number, term = contract.Validity, day = effectiveOn });
            throw new RefusalException(ErrorCode.Invalid, text);
        }

        return new(NoticeFacts.Of(contract, network, effectiveOn, maxExtrapolationDays), $"Vertrag {contract.Number}", issuedAt);
    }

    private protected override PriceChangeNoticeContent Compose(Head head, Gaps gaps)
    {
        var section = new NoticeSection(facts, gaps);
        var effects = facts.Effects.Select(effect => effect.Value).OfType<YearlyEffect>().ToList();
        return new(
            Head: head,
            Letter: facts.Contract is { } contract ? Letter.To(contract, gaps) : null,
            Tariff: facts.Tariff.Tariff.Name,
            Gap: gaps.Opening(facts.HasChange ? null : "eine Preisänderung an diesem Tag"),
            Prices: [.. facts.Steps.Select(section.Row)],
            Notes: [.. section.Notes()],
            Effects: effects.ConvertAll(NoticeSection.Effect),
            EffectGap: effects.Count > 0 || facts.ChangesTariff ? null : gaps.Mark(GapWording.Of(facts.Effects.SelectMany(each => each.Problems))),
            Causes: [.. section.Causes()],
            Clauses: new ClauseSection([.. facts.Applications.Select(step => step.New).Distinct()], Period, gaps).Clauses(),
            Indices: new IndexSection([.. facts.Applications.SelectMany(step => step.BothPrices)], gaps).Indices());
    }

    private protected override IEnumerable<(Duty, Verdict)> Verdicts(DocumentTemplate template) => NoticeLaw.Rules.Select(rule => rule.Apply(facts));

    private protected override IEnumerable<FigureScope> Scopes() =>
    [
        .. facts.Prices.Select(priced => priced.Price.Scope),
        .. facts.Effects.Select(effect => effect.Value?.Basis).OfType<DateRange>().Select(days => new FigureScope(FigureKind.Consumption, days)),
        new(FigureKind.Terms, new(facts.Day.AddDays(-1), facts.Day)),
    ];

    // The yearly effect is an illustration. A later reading does not make the notice wrong.
    private protected override Figures ListFigures(FigureSet set) =>
        facts.Prices.Aggregate(new Figures(), (figures, priced) => figures.Add(priced, new(facts.Day.AddDays(-1), facts.Day)));
}
