using HeatGraph.Api.Access;
using HeatGraph.Api.Tariffs;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Findings;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Api.Networks;

/// <summary>A district-heating network (Wärmenetz), with everything that its supplier must publish. Anyone may read it.</summary>
[GraphQLName("Network"), Node]
public sealed class NetworkNode(NetworkPrices prices)
{
    private readonly Network network = prices.Network;

    public string Id => network.Key;

    /// <summary>Its name in addresses, files and commands, such as "luebeck-gruendungsviertel".</summary>
    public string Key => network.Key;

    /// <summary>Its German name, as documents print it.</summary>
    public string Name => network.Name;

    /// <summary>The five-digit postcode of the area supplied; the main one where it has several.</summary>
    public string? Postcode => network.Postcode;

    /// <summary>All postcodes of that area, the main one first.</summary>
    public IEnumerable<string> Postcodes => network.Postcodes;

    /// <summary>The town or municipality.</summary>
    public string? City => network.City;

    /// <summary>The company that supplies the heat (Versorger).</summary>
    public Contact Supplier => network.Supplier;

    /// <summary>A German notice to show with its figures, such as that it is only an example.</summary>
    public string? Notice => network.Notice;

    /// <summary>Its tariffs, in the order of the price sheet.</summary>
    public IEnumerable<TariffNode> Tariffs => prices.Tariffs.Select(tariff => new TariffNode(tariff));

    /// <summary>The indices that its clauses follow.</summary>
    public IEnumerable<PriceIndex> Indices => prices.Indices;

    /// <summary>The energy quality of each calendar year for which it is known, oldest first.</summary>
    public IReadOnlyList<EnergyQuality> EnergyQualities => network.EnergyQualities;

    /// <summary>The fuels behind each calendar year's heat, for the CO2KostAufG, oldest first.</summary>
    public IReadOnlyList<FuelUse> FuelUses => network.FuelUses;

    /// <summary>The CO2 prices that the statute does not fix.</summary>
    public CertificatePrices CertificatePrices => network.CertificatePrices;

    /// <summary>Where the general supply conditions (Allgemeine Versorgungsbedingungen) are published.</summary>
    public SupplyConditions? Conditions => network.Conditions;

    /// <summary>The provisions that the price sheet prints, in German.</summary>
    public IReadOnlyList<Provision> Provisions => network.Provisions;

    /// <summary>What FFVAV § 5 and VSBG § 36 want customers told, beside prices and energy quality.</summary>
    public CustomerInformation CustomerInformation => network.CustomerInformation;

    [NodeResolver]
    public static NetworkNode? Get(string id, Store store) => store.Book.FindNetwork(id) is { } found ? new(found) : null;

    /// <summary>One of its tariffs; null if it has none with this key.</summary>
    /// <param name="key">The tariff's key, such as "standard".</param>
    public TariffNode? GetTariff(string key) => Tariffs.FirstOrDefault(tariff => tariff.Key == key);

    /// <summary>The energy quality of exactly this calendar year; null if it is not known.</summary>
    /// <param name="year">The calendar year.</param>
    public EnergyQuality? GetEnergyQuality(int year) => network.EnergyQualities.FirstOrDefault(quality => quality.Year == year);

    /// <summary>The address of its public page, which AVBFernwärmeV § 1a asks for.</summary>
    public string GetPageUrl(Links links) => links.NetworkPage(Key);

    /// <summary>Where to GET the prices of a period as CSV for German Excel.</summary>
    public string? GetPriceHistoryCsvUrl(DateOnly from, DateOnly to, Links links) => links.PriceHistory(Key, DateRange.Checked(from, to));

    /// <summary>Gaps and contradictions in its data as of today, the gravest first. It reports risks, and never declares a clause lawful.</summary>
    [AllowStaff]
    public async Task<IReadOnlyList<Finding>?> GetFindingsAsync(TimeProvider clock, Budget budget, IResolverContext context)
    {
        budget.Spend(24);
        return await context.Service<FindingRegister>().OfAsync(prices, German.Today(clock.GetUtcNow()), context.RequestAborted);
    }

    /// <summary>What the law in force today demands of a price sheet for the period, and whether data and active template meet it.</summary>
    [AllowStaff]
    public async Task<ComplianceReport?> GetPriceSheetComplianceAsync(
        DateOnly from, DateOnly to, DocumentIssuer documents, Budget budget, CancellationToken cancellation) =>
        await documents.CheckAsync(new DocumentOrder.PriceSheet(Key, budget.Spend(from, to)), cancellation);
}

internal static class NetworkTypes
{
    public static IRequestExecutorBuilder AddNetworkTypes(this IRequestExecutorBuilder schema) =>
        schema.Expose<EnergyQuality>().AddTypeExtension(typeof(ReviewFields)).AddTypeExtension(typeof(FileFields));
}
