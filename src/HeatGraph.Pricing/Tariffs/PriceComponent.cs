using HeatGraph.Pricing.Clauses;

namespace HeatGraph.Pricing.Tariffs;

/// <summary>One part of what a customer pays (Preisbestandteil), such as the energy price or the capacity price.</summary>
/// <param name="Key">Its abbreviation on the sheet, such as "AP".</param>
/// <param name="Name">Its German name, such as "Arbeitspreis".</param>
/// <param name="Unit">The unit that its clause, base prices and published prices are in, such as "EUR/MWh".</param>
/// <param name="ShownIn">The unit that the sheet shows its prices in, such as "ct/kWh".</param>
/// <param name="Versions">How it is priced over time, oldest first. On a day without a version it is not charged.</param>
public sealed record PriceComponent(string Key, string Name, PriceUnit Unit, PriceUnit ShownIn, IReadOnlyList<ComponentVersion> Versions)
    : INamed
{
    /// <summary>The part of each year in which it is charged; null for all year.</summary>
    public Season? Season { get; init; }

    /// <summary>Its own VAT rates; null for the tariff's.</summary>
    public VatRates? Vat { get; init; }

    /// <summary>Whether it passes on a levy, CO2 price or other cost that the state imposes, which FFVAV § 5 Abs. 1 Nr. 2 c wants named.</summary>
    public bool IsLevy { get; init; }

    /// <summary>Prices that the supplier published for a period. They are the ones charged, whatever the clause gives.</summary>
    public IReadOnlyList<PublishedPrice> Published { get; init; } = [];

    /// <summary>Whether it is only listed on the sheet, as make-up water is, or a price that another one is made from.</summary>
    public bool IsListedOnly { get; init; }

    /// <summary>How the quantity billed differs from the one agreed or metered; null where it does not.</summary>
    public QuantityRule? QuantityRule { get; init; }

    /// <summary>Whether breakdowns charge it: it is neither a one-off charge nor only listed.</summary>
    public bool IsBilled => !IsListedOnly && Unit.Recurrence != Recurrence.Once;

    /// <summary>The keys of the components whose prices it is made from, in any version.</summary>
    public IEnumerable<string> References => Versions.SelectMany(version => version.Clause?.References ?? []).Distinct();

    public ComponentVersion? VersionOn(DateOnly day) => Versions.FirstOrDefault(version => version.Validity.Contains(day));

    public bool IsChargedOn(DateOnly day) => VersionOn(day) is not null && Season?.Contains(day) != false;

    /// <summary>Why a published price cannot be one of this component's; null if it can.</summary>
    public string? Mistake(PublishedPrice price) => MistakeIn(price)?.ToString();

    /// <inheritdoc cref="Mistake"/>
    public Message? MistakeIn(PublishedPrice price)
    {
        var versions = Versions.Where(version => version.Validity.Overlaps(price.Validity)).ToList();
        if (versions.Sum(version => version.Validity.Intersect(price.Validity)!.Value.Days) != price.Validity.Days)
        {
            var charged = Parameter.Joined("; ", Versions.Select(version => version.Validity));
            return new Message("PUBLISHED_OUTSIDE_VERSIONS", new { component = this, period = price.Validity, charged });
        }

        foreach (var version in versions)
        {
            if (version.Tiering is null && price.Tier is not null)
            {
                return new Message("PUBLISHED_TIER_NOT_WANTED", new { component = this, from = version.Validity.From });
            }

            if (version.Tiering is not null && version.Tiers.All(tier => tier.Key != price.Tier))
            {
                return new Message("PUBLISHED_TIER_NEEDED", new { component = this, tiers = version.Tiers.Select(tier => tier.Key) });
            }
        }

        return null;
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

    /// <summary>Set where fixed prices are given with VAT. A clause has its own.</summary>
    public GrossBasis? GrossBasis { get; init; }

    /// <summary>The day that the base prices date from (Preisstand), where the sheet gives one.</summary>
    public DateOnly? BaseDate { get; init; }

    /// <summary>A percentage of the price that depends on the customer's terms.</summary>
    public Multiplier? Multiplier { get; init; }

    /// <summary>What the sheet should say about it, in German.</summary>
    public string? Note { get; init; }

    /// <summary>What allows this version's change, in German, such as a dated agreement. No clause does (AVBFernwärmeV § 24 Abs. 4).</summary>
    public string? Basis { get; init; }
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
