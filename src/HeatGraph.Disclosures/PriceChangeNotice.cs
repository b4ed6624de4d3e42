using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Law;
using HeatGraph.Disclosures.Notices;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Contracts;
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
            facts.Tariff.Network.Network,
            issuedAt) => this.facts = facts;

    public static PriceChangeNotice For(TariffPrices tariff, DateOnly effectiveOn, DateTimeOffset issuedAt) =>
        new(NoticeFacts.Of(tariff, effectiveOn), $"{tariff.Network.Network.Name}, {tariff.Tariff.Name}", issuedAt);

    /// <exception cref="RefusalException">Unless the contract runs on that day and the day before.</exception>
    public static PriceChangeNotice For(
        Contract contract, NetworkPrices network, DateOnly effectiveOn, DateTimeOffset issuedAt, int maxExtrapolationDays) =>
        contract.Validity.Contains(effectiveOn) && effectiveOn > contract.Validity.From
            ? new(NoticeFacts.Of(contract, network, effectiveOn, maxExtrapolationDays), $"Vertrag {contract.Number}", issuedAt)
            : throw new RefusalException(
                ErrorCode.Invalid,
                $"Contract {contract.Number} runs from {contract.Validity}, so no price of it changes on {effectiveOn:O}. Choose another day.");

    private protected override PriceChangeNoticeContent Compose(Head head, Gaps gaps)
    {
        var section = new NoticeSection(facts, gaps);
        var effects = facts.Effects.Select(effect => effect.Value).OfType<YearlyEffect>().ToList();
        return new(
            head,
            facts.Contract is { } contract ? Letter.To(contract, gaps) : null,
            facts.Tariff.Tariff.Name,
            facts.HasChange ? null : gaps.Mark("eine Preisänderung an diesem Tag"),
            [.. facts.Steps.Select(section.Row)],
            [.. section.Notes()],
            effects.ConvertAll(NoticeSection.Effect),
            effects.Count > 0 || facts.ChangesTariff ? null : gaps.Mark(GapWording.Of(facts.Effects.SelectMany(effect => effect.Problems))),
            [.. section.Causes()],
            new ClauseSection([.. facts.Applications.Select(step => step.New)], Period, gaps).Clauses(),
            new IndexSection([.. facts.Applications.SelectMany(BothPrices)], gaps).Indices());
    }

    private protected override IEnumerable<(Duty, Verdict)> Verdicts(DocumentTemplate template) => NoticeLaw.Rules.Select(rule => rule.Apply(facts));

    // The yearly effect is an illustration. A later reading does not make the notice wrong.
    private protected override Figures ListFigures() => facts.Steps.SelectMany(BothPrices).Distinct()
        .Aggregate(new Figures(), (figures, priced) => figures.Add(priced, new(facts.Day.AddDays(-1), facts.Day)));

    private static TariffPrice[] BothPrices(PriceStep step) => step.Old is { } old ? [step.New with { Price = old }, step.New] : [step.New];
}
