using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Networks;

/// <summary>A district-heating network (Wärmenetz), with everything that its supplier must publish.</summary>
/// <param name="Key">Its name in addresses and commands, such as "luebeck-gruendungsviertel".</param>
/// <param name="Name">Its German name, as documents print it.</param>
/// <param name="Supplier">The company that supplies the heat (Versorger).</param>
/// <param name="Tariffs">Its tariffs, in the order of the sheet.</param>
public sealed record Network(string Key, string Name, Contact Supplier, IReadOnlyList<Tariff> Tariffs) : INamed
{
    /// <summary>The five-digit postcode of the area supplied.</summary>
    public string? Postcode { get; init; }

    /// <summary>The further postcodes of an area that has several.</summary>
    public IReadOnlyList<string> OtherPostcodes { get; init; } = [];

    /// <summary>The town or municipality.</summary>
    public string? City { get; init; }

    /// <summary>A German notice that stands at the head of each document, such as that it is only an example.</summary>
    public string? Notice { get; init; }

    /// <summary>Where the general supply conditions (Allgemeine Versorgungsbedingungen) are published.</summary>
    public SupplyConditions? Conditions { get; init; }

    /// <summary>The provisions that the price sheet prints, in German.</summary>
    public IReadOnlyList<Provision> Provisions { get; init; } = [];

    /// <summary>The energy quality of each calendar year for which it is known, oldest first.</summary>
    public IReadOnlyList<EnergyQuality> EnergyQualities { get; init; } = [];

    /// <summary>What FFVAV § 5 and VSBG § 36 want customers told, beside prices and energy quality.</summary>
    public CustomerInformation CustomerInformation { get; init; } = new();

    /// <summary>The fuels behind the heat of each calendar year, for the CO2KostAufG, oldest first.</summary>
    public IReadOnlyList<FuelUse> FuelUses { get; init; } = [];

    /// <summary>The CO2 prices that the statute does not fix.</summary>
    public CertificatePrices CertificatePrices { get; init; } = new();

    /// <summary>What the heat really cost in each year, oldest first. It is a trade secret: only the clause review, for staff, shows it.</summary>
    public IReadOnlyList<RealCost> RealCosts { get; init; } = [];

    /// <summary>What the industry's price platform lists beside prices and energy quality.</summary>
    public PlatformFacts Platform { get; init; } = new();

    /// <summary>The decisions on its findings. An import keeps them.</summary>
    public IReadOnlyList<Acceptance> Acceptances { get; init; } = [];

    public IEnumerable<string> Postcodes => Postcode is null ? OtherPostcodes : OtherPostcodes.Prepend(Postcode);

    public IEnumerable<ClauseInput> Inputs => Tariffs
        .SelectMany(tariff => tariff.Components).SelectMany(component => component.Versions).SelectMany(version => version.Clause?.Inputs ?? []);

    public IEnumerable<string> IndexKeys => Inputs.Select(input => input.Index).Distinct();

    public bool IsFoundBy(Search search) => search.Finds([Name, City, Supplier.Name, Key, .. Postcodes]);

    public Tariff Tariff(string key) =>
        Tariffs.FirstOrDefault(tariff => tariff.Key == key) ?? throw new RefusalException(ErrorCode.NotFound, NoSuchTariff(key));

    internal Message NoSuchTariff(string key) => new Message(
        "TARIFF_UNKNOWN", new { network = this, key = Spelling.Shorten(key), hint = Spelling.Hint(key, Tariffs.Select(tariff => tariff.Key)) });

    /// <summary>The row of a year or of the year before, complete or not. Documents choose with <see cref="QualityInUse"/>.</summary>
    public EnergyQuality? EnergyQualityFor(int year) => EnergyQualities.LastOrDefault(quality => quality.Year == year || quality.Year == year - 1);
}

/// <summary>The cost of making and delivering a year's heat, net, in euros for each MWh delivered.</summary>
public sealed record RealCost(int Year, decimal EurosPerMwh);

/// <summary>A company or body, and how to reach it. What is not known is null.</summary>
/// <param name="Name">Its name.</param>
public sealed record Contact(string Name)
{
    /// <summary>Its postal address.</summary>
    public Address? Address { get; init; }

    /// <summary>Its telephone number, as it should be printed.</summary>
    public string? Phone { get; init; }

    /// <summary>Its e-mail address.</summary>
    public string? Email { get; init; }

    /// <summary>Its http or https address.</summary>
    public Uri? Website { get; init; }
}

/// <summary>A postal address.</summary>
/// <param name="Street">The street and house number, or a post-office box.</param>
/// <param name="Postcode">The postcode, with its leading zero.</param>
/// <param name="City">The town.</param>
public sealed record Address(string Street, string Postcode, string City);

/// <summary>The reference to the general supply conditions, which AVBFernwärmeV § 1a Abs. 1 wants published.</summary>
/// <param name="Title">Their German title, with the version if they have one.</param>
/// <param name="ValidFrom">The day from which this version holds.</param>
/// <param name="Url">Where they are published.</param>
public sealed record SupplyConditions(string Title, DateOnly? ValidFrom, Uri? Url);

/// <summary>One provision of a price sheet (Preisbestimmung).</summary>
/// <param name="Title">Its heading.</param>
/// <param name="Text">Its text. Line breaks count.</param>
public sealed record Provision(string Title, string Text);
