using HeatGraph.Pricing.Clauses;

namespace HeatGraph.Pricing.Tariffs;

/// <summary>One part of what a customer pays (Preisbestandteil), such as the energy price or the capacity price.</summary>
/// <param name="Key">Its abbreviation on the sheet, such as "AP".</param>
/// <param name="Name">Its German name, such as "Arbeitspreis".</param>
/// <param name="Unit">The unit that its clause, base prices and published prices are in, such as "EUR/MWh".</param>
/// <param name="ShownIn">The unit that the sheet shows its prices in, such as "ct/kWh".</param>
/// <param name="Versions">How it is priced over time, oldest first. On a day without a version it is not charged.</param>
public sealed record PriceComponent(string Key, string Name, PriceUnit Unit, PriceUnit ShownIn, IReadOnlyList<ComponentVersion> Versions)
{
    /// <summary>The part of each year in which it is charged; null for all year.</summary>
    public Season? Season { get; init; }

    /// <summary>Its own VAT rates; null for the tariff's.</summary>
    public VatRates? Vat { get; init; }

    /// <summary>Whether it passes on a tax, levy or duty, which FFVAV § 5 Abs. 1 Nr. 2 c wants named.</summary>
    public bool IsLevy { get; init; }

    /// <summary>Prices that the supplier published for a period. They are the ones charged, whatever the clause gives.</summary>
    public IReadOnlyList<PublishedPrice> Published { get; init; } = [];

    public ComponentVersion? VersionOn(DateOnly day) => Versions.FirstOrDefault(version => version.Validity.Contains(day));

    public bool IsChargedOn(DateOnly day) => VersionOn(day) is not null && Season?.Contains(day) != false;

    /// <summary>Why a published price cannot be one of this component's; null if it can.</summary>
    public string? Mistake(PublishedPrice price)
    {
        var versions = Versions.Where(version => version.Validity.Overlaps(price.Validity)).ToList();
        if (versions.Sum(version => version.Validity.Intersect(price.Validity)!.Value.Days) != price.Validity.Days)
        {
            return $"{Key} is not charged on every day from {price.Validity}. Keep to: {string.Join("; ", Versions.Select(v => v.Validity))}.";
        }

        return versions.Select(version => (version.Tiering, price.Tier) switch
        {
            (null, null) => null,
            (null, _) => $"{Key} has no table from {version.Validity.From:O}. Leave the tier out.",
            _ when version.Tiers.Any(tier => tier.Key == price.Tier) => null,
            _ => $"Say which tier of {Key} the price is for: {string.Join(", ", version.Tiers.Select(tier => tier.Key))}.",
        }).FirstOrDefault(mistake => mistake is not null);
    }
}

/// <summary>How a component is priced from one day on. A new version leaves earlier prices as they were.</summary>
/// <param name="Validity">The days on which it holds.</param>
/// <param name="Tiers">The rows of its price table. A component without a table has one row, for everyone.</param>
public sealed record ComponentVersion(DateRange Validity, IReadOnlyList<Tier> Tiers)
{
    /// <summary>What chooses among the tiers; null where there is no table.</summary>
    public Tiering? Tiering { get; init; }

    /// <summary>The clause that moves the price; null for a fixed or a merely published price.</summary>
    public Clause? Clause { get; init; }

    /// <summary>The day that the base prices date from (Preisstand), where the sheet gives one.</summary>
    public DateOnly? BaseDate { get; init; }

    /// <summary>A percentage of the price that depends on the customer's terms.</summary>
    public Multiplier? Multiplier { get; init; }

    /// <summary>What the sheet should say about it, in German.</summary>
    public string? Note { get; init; }
}

/// <summary>A price that the supplier published for a period.</summary>
/// <param name="Validity">The days for which it was published.</param>
/// <param name="Net">The net price, in the component's unit.</param>
public sealed record PublishedPrice(DateRange Validity, decimal Net)
{
    /// <summary>The key of its tier; null where the component has no table.</summary>
    public string? Tier { get; init; }

    /// <summary>The gross that was printed beside it. It is checked, and never charged.</summary>
    public decimal? PrintedGross { get; init; }

    /// <summary>Whether it was published subject to a later correction (vorläufig).</summary>
    public bool IsProvisional { get; init; }

    /// <summary>Whether it came through the API. An import keeps such an entry unless the file covers the same days.</summary>
    public bool IsRecorded { get; init; }

    public bool Clashes(PublishedPrice other) => Tier == other.Tier && Validity.Overlaps(other.Validity);
}
