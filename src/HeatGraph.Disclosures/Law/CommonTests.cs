using HeatGraph.Disclosures.Content;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;
using static HeatGraph.Disclosures.Law.Verdict;

namespace HeatGraph.Disclosures.Law;

/// <summary>The tests that more than one kind of document is put to.</summary>
internal static class CommonTests
{
    public const string FuelShareCitation = "AVBFernwärmeV § 24 Abs. 4 Satz 3";
    public const string OwnChangeCitation = "AVBFernwärmeV § 24 Abs. 4 Satz 4";

    private const int WindowLines = 6;
    private const int WindowWidth = 42;

    /// <summary>No provision lists this, but a document that lacks it is not the clear information that each one asks for.</summary>
    public static Message Identity { get; } = new Message("DUTY_IDENTITY");

    /// <summary>A constant without a role only warns: the letter then says that the share is not known.</summary>
    public static Verdict FuelShares(IReadOnlyList<PriceStep> steps)
    {
        var lacks = Unless(RemediesFor(steps.SelectMany(step => step.Lacks)));
        var unassigned = Unless(
            from step in steps
            from symbol in step.Change?.ConstantsWithoutRole ?? []
            select new Message("CONSTANT_WITHOUT_ROLE", new { component = step.New.Price.Component, symbol }));
        return (lacks == Met && unassigned != Met ? unassigned.AsWarning() : lacks).Where(steps.Count > 0);
    }

    /// <summary>Whether the customers agreed is not on record, so a stated basis meets it.</summary>
    public static Verdict OwnChanges(IEnumerable<PriceStep> steps) => Unless(
        from step in steps
        where step.NeedsBasis && step.New.Price.Version.Basis is null
        let price = step.New.Price
        select new Message("CHANGE_OUTSIDE_CLAUSE", new { component = price.Component, day = price.Validity.From, changes = step.Departures }));

    public static Verdict Address(Contract contract)
    {
        if (Letter.AddressOf(contract) is not { } address)
        {
            return Missing(new Message("ADDRESS_MISSING", new { contract = contract.Number }));
        }

        var lines = $"{contract.Customer.Name}\n{address}".Split('\n').Sum(line => (line.Length + WindowWidth - 1) / WindowWidth);
        return Needs(lines <= WindowLines, () => new Message("ADDRESS_TOO_LONG"));
    }

    public static Verdict Figures(QualityInUse quality, params QualityFigure[] figures) => Unless(
        figures.Where(figure => !quality.Has(figure)).Select(figure => new Message("SUPPLY_QUALITY", new { figure, year = quality.ExpectedYear })));

    public static Verdict Recent(QualityInUse quality) =>
        Needs(
            quality.Outdated.Count == 0, () => new Message("QUALITY_OF_AN_OLD_YEAR", new { figures = quality.Outdated, year = quality.ExpectedYear }))
            .Where(quality.Main is not null);

    public static IEnumerable<Message> ArbitrationRemedies(Arbitration? arbitration) => arbitration switch
    {
        null => [new Message("SUPPLY_ARBITRATION")],
        { Participation: Participation.Declines } or { Body: { Address: not null, Website: not null } } => [],
        _ => [new Message("SUPPLY_ARBITRATION_BODY")],
    };

    public static IEnumerable<Message> RemediesFor(IEnumerable<Price> prices) =>
        RemediesFor(prices.Where(price => price.Status == PriceStatus.Unavailable).SelectMany(price => price.Missing));

    public static IEnumerable<Message> RemediesFor(IEnumerable<MissingInput> missing) => MissingInput.Merged(missing).Select(each => each.Text!);
}
