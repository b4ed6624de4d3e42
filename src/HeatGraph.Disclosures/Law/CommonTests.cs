using HeatGraph.Disclosures.Content;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Disclosures.Law;

/// <summary>The tests that more than one kind of document is put to.</summary>
internal static class CommonTests
{
    public const string FuelShareCitation = "AVBFernwärmeV § 24 Abs. 4 Satz 3";

    /// <summary>No provision lists this, but a document that lacks it is not the clear information that each one asks for.</summary>
    public const string Identity = "a document that says what it is, who issued it and to whom, and whether it corrects another";

    public static Verdict FuelShares(IReadOnlyList<PriceStep> steps) =>
        Verdict.Unless(steps.SelectMany(step => step.Lacks).Select(missing => missing.Message)).Where(steps.Count > 0);

    /// <summary>The window holds six lines of about 42 characters.</summary>
    public static Verdict Address(Contract contract) => Letter.AddressOf(contract) is { } address
        ? Verdict.Needs(
            $"{contract.Customer.Name}\n{address}".Split('\n').Sum(line => (line.Length + 41) / 42) <= 6,
            "Name and address may be too long for the window. Shorten them.")
        : Verdict.Missing($"Supply an address for contract {contract.Number} or its customer.");

    /// <summary>A figure of the energy quality, which must be of the period's year or the one before.</summary>
    public static Verdict Figure(bool isThere, string field, DateRange period) =>
        isThere ? Verdict.Met : Verdict.Missing($"Supply {field} in the energyQuality of {period.To.Year - 1} or {period.To.Year}.");

    public static IEnumerable<string> ArbitrationRemedies(Arbitration? arbitration) => arbitration switch
    {
        null => ["Say in customerInformation.arbitration whether the supplier takes part."],
        { Participation: Participation.Declines } or { Body: { Address: not null, Website: not null } } => [],
        _ => ["Supply customerInformation.arbitrationBody with its address and website."],
    };

    public static IEnumerable<string> PriceRemedies(IEnumerable<Price> prices) =>
        prices.Where(price => price.Status == PriceStatus.Unavailable).SelectMany(price => price.Missing).Select(missing => missing.Message);
}
