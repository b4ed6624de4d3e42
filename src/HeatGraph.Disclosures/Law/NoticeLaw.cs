using HeatGraph.Disclosures.Notices;
using static HeatGraph.Disclosures.Law.CommonTests;
using static HeatGraph.Disclosures.Law.Verdict;

namespace HeatGraph.Disclosures.Law;

/// <summary>What must be shown when a clause is applied. The ordinance prescribes no notice as such, and no notice period.</summary>
internal static class NoticeLaw
{
    private const string Factors = "AVBFernwärmeV § 24 Abs. 4 Satz 2";

    public static IReadOnlyList<Rule<NoticeFacts>> Rules { get; } =
    [
        new("CHG-02", Factors, "Berechnungsfaktoren", "all factors of the calculation",
            notice => Unless(notice.Applications.SelectMany(step => step.New.Price.Missing).Select(missing => missing.Message))
                .Where(notice.Applications.Count > 0)),

        new("CHG-03", FuelShareCitation, "Brennstoffanteil der Preisänderung", "the share of fuel costs in the price change",
            notice => FuelShares(notice.Applications)),

        // Whether the customers agreed is not on record, so this only warns.
        new("CHG-04", "AVBFernwärmeV § 24 Abs. 4 Satz 4", "Keine einseitige neue Klausel", "that no clause is changed by announcement alone",
            notice => Unless(
                from step in notice.Steps
                let clause = step.New.Price.Version.Clause
                where step.Old?.Version.Clause is { } old && clause is not null && old.Formula.ToString() != clause.Formula.ToString()
                select $"The formula of {step.New.Price.Component.Key} changes on {notice.Day:O}. Make sure that the contracts allow it."))
        { Since = Duty.October2021, OnlyWarns = true },

        new("CHG-08", Factors, "Alte und neue Preise", "the old and the new prices",
            notice => notice.HasChange
                ? Unless(PriceRemedies(notice.Steps.SelectMany(step => new[] { step.Old, step.New.Price }).OfType<Pricing.Prices.Price>()))
                : notice.ChangesTariff ? Missing($"The contract changes its tariff on {notice.Day:O}, which is no price change. It needs no notice.")
                : Missing($"No price changes on {notice.Day:O}. Choose the first day of a new price.")),

        // Good practice rather than law.
        new("CHG-08a", Factors, "Wirkung auf die Jahreskosten", "a generally understandable form, which the effect on a year's cost serves",
            notice => notice.Effects.Any(effect => effect.Value is not null) ? Met : Unless(notice.Effects.SelectMany(effect => effect.Remedies)))
        { OnlyWarns = true },

        new("FORM-01", "DIN 5008", "Anschrift", "a postal address for the window",
            notice => notice.Contract is { } contract ? Address(contract) : NotApplicable)
        { OnlyWarns = true },

        new("FORM-02", Factors, "Absender, Empfänger und Berichtigung", Identity, _ => Met),
    ];
}
