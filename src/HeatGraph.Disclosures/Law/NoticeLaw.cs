using HeatGraph.Disclosures.Notices;
using static HeatGraph.Disclosures.Law.CommonTests;
using static HeatGraph.Disclosures.Law.Verdict;

namespace HeatGraph.Disclosures.Law;

/// <summary>What must be shown when a clause is applied. The ordinance prescribes no notice as such, and no notice period.</summary>
internal static class NoticeLaw
{
    private const string Factors = "AVBFernwärmeV § 24 Abs. 4 Satz 2";

    private static readonly Rule<NoticeFacts> OldAndNew = new("CHG-08", Factors, new Message("DUTY_OLD_AND_NEW"), BothPrices);

    public static IReadOnlyList<Rule<NoticeFacts>> Rules { get; } =
    [
        new("CHG-02", Factors, new Message("DUTY_FACTORS"),
            notice => FromPrices(notice, Unless(RemediesFor(notice.Applications.SelectMany(step => step.New.Price.Missing))))
                .Where(notice.Applications.Count > 0)),
        new("CHG-03", FuelShareCitation, new Message("DUTY_FUEL_SHARE"), notice => FromPrices(notice, FuelShares(notice.Applications))),
        new("CHG-04", OwnChangeCitation, new Message("DUTY_NO_OWN_CHANGE"), notice => OwnChanges(notice.Steps))
        { Since = Duty.October2021, OnlyWarns = true },
        OldAndNew,

        // Good practice rather than law.
        new("CHG-08a", Factors, new Message("DUTY_YEARLY_EFFECT"),
            notice => notice.Effects.Any(effect => effect.Value is not null)
                ? Met
                : FromPrices(notice, Unless(notice.Effects.SelectMany(effect => effect.Remedies))))
        { OnlyWarns = true },
        new("FORM-01", "DIN 5008", new Message("DUTY_ADDRESS"), notice => notice.Contract is { } contract ? Address(contract) : NotApplicable)
        { OnlyWarns = true },
        new("FORM-02", Factors, Identity, _ => Met),
    ];

    private static Verdict BothPrices(NoticeFacts notice)
    {
        if (notice.HasChange)
        {
            return Unless(RemediesFor(notice.Prices.Select(priced => priced.Price)));
        }

        var day = notice.Day;
        return Missing(notice.ChangesTariff
            ? new Message("TARIFF_CHANGE_NEEDS_NO_NOTICE", new { day })
            : new Message("NO_PRICE_CHANGES", new { day }));
    }

    private static Verdict FromPrices(NoticeFacts notice, Verdict own) =>
        own.Status == ComplianceStatus.Missing && notice.HasChange && BothPrices(notice) != Met ? BecauseOf(OldAndNew) : own;
}
