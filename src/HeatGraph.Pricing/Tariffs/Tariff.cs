using Fractions;

namespace HeatGraph.Pricing.Tariffs;

/// <summary>The prices and rules that a group of a network's customers is billed by.</summary>
/// <param name="Key">Its name within the network, such as "standard".</param>
/// <param name="Name">Its German name, as documents print it.</param>
/// <param name="Components">Its price components, in the order of the sheet.</param>
public sealed record Tariff(string Key, string Name, IReadOnlyList<PriceComponent> Components) : INamed
{
    /// <summary>Percentages that are added to the net amount or taken off it, and caps on it.</summary>
    public IReadOnlyList<Surcharge> Surcharges { get; init; } = [];

    /// <summary>The further terms that its tables and surcharges ask of a contract.</summary>
    public IReadOnlyList<CustomTerm> Attributes { get; init; } = [];

    /// <summary>What a customer's terms must be to have it; empty if anyone may.</summary>
    public IReadOnlyList<Condition> Conditions { get; init; } = [];

    /// <summary>The keys of the other tariffs that each bill is worked out under too. The cheapest applies (Bestabrechnung).</summary>
    public IReadOnlyList<string> Alternatives { get; init; } = [];

    /// <summary>How a period is split and prorated.</summary>
    public BillingRules Billing { get; init; } = new();

    /// <summary>Its own VAT rates; null for the statutory ones on heat.</summary>
    public VatRates? Vat { get; init; }

    /// <summary>The share of renewable or waste heat promised to its customers, in percent; null if none is.</summary>
    public decimal? PromisedRenewablePercent { get; init; }

    /// <summary>What it assumes for the standard customers, beside their capacity and consumption.</summary>
    public IReadOnlyList<StandardTerms> StandardTerms { get; init; } = [];

    /// <summary>From the first day of its earliest component to the last day of its latest.</summary>
    public DateRange Validity => new(
        Components.Min(component => component.Versions[0].Validity.From), Components.Max(component => component.Versions[^1].Validity.To));

    internal IEnumerable<PriceComponent> HotWaterPrices => Components.Where(each => each is { Unit.Quantity: Quantity.HotWater, IsBilled: true });

    /// <summary>A one-off charge is not a supply of heat, so the reduced rate for heat is not assumed for it.</summary>
    public VatRates VatOf(PriceComponent component) =>
        component.Vat ?? Vat ?? (component.Unit.Recurrence == Recurrence.Once ? VatRates.Standard : VatRates.Heat);

    public PriceComponent Component(string key)
    {
        if (Components.FirstOrDefault(component => component.Key == key) is { } found)
        {
            return found;
        }

        var hint = Spelling.Hint(key, Components.Select(component => component.Key));
        throw new RefusalException(ErrorCode.NotFound, new Message("COMPONENT_UNKNOWN", new { tariff = this, key = Spelling.Shorten(key), hint }));
    }

    /// <summary>Whether hot water is charged by volume on a day, and does not pass the heat meter. That then counts the heating alone.</summary>
    public bool BillsHotWaterOn(DateOnly day) => Billing.DeductedKwhPerM3 is null && HotWaterPrices.Any(price => price.VersionOn(day) is not null);

    /// <summary>Whether a term follows from the consumption, and so is known only for a period.</summary>
    public bool FollowsUse(string term) => term == Terms.Consumption || (term == Terms.FullLoadHours && Attributes.All(own => own.Key != term));

    public bool IsMeasured(string term) => Attributes.Any(own => own.Key == term && own.IsMeasured);

    /// <summary>The bands of a term that tables, multipliers and conditions choose by, on some day of the period.</summary>
    public IEnumerable<Band> BandsOf(string term, DateRange period)
    {
        var versions = Components.SelectMany(component => component.Versions).Where(version => version.Validity.Overlaps(period)).ToList();
        return
        [
            .. versions.Where(version => version.Tiering?.By == term).SelectMany(version => version.Tiers).Select(tier => tier.Band),
            .. versions.Where(version => version.Multiplier?.By == term).SelectMany(version => version.Multiplier!.Rows).Select(row => row.Band),
            .. Surcharges.SelectMany(surcharge => surcharge.Conditions).Where(condition => condition.Term == term)
                .Select(condition => condition.Band),
            .. Conditions.Where(condition => condition.Term == term).Select(condition => condition.Band),
        ];
    }

    /// <summary>A customer's value for a term; null where it is not known.</summary>
    internal string? ValueOf(string term, Terms terms, Func<Fraction?> yearlyKwh)
    {
        if (!FollowsUse(term))
        {
            return terms.ValueOf(term);
        }

        // Rounded up, so that anything above a band's limit is above it in print too.
        var value = term == Terms.Consumption ? yearlyKwh() : yearlyKwh() / terms.CapacityKw?.ToFraction();
        return value is { } exact ? new Rounding(6, RoundingMode.Up).Apply(exact).WithoutTrailingZeros().ToString() : null;
    }
}

/// <summary>A rule over the net amount: a percentage on it (Zuschlag), a discount, or a cap per kWh (Höchstpreis).</summary>
/// <param name="Key">Its name within the tariff.</param>
/// <param name="Name">Its German name, as documents print it.</param>
/// <param name="Percent">The percentage of the net amount; negative for a discount, and 0 for a cap.</param>
public sealed record Surcharge(string Key, string Name, decimal Percent) : INamed
{
    /// <summary>What a contract's terms must be for it to apply; empty if it always does.</summary>
    public IReadOnlyList<Condition> Conditions { get; init; } = [];

    /// <summary>The keys of the components that it is taken on; empty for all.</summary>
    public IReadOnlyList<string> Components { get; init; } = [];

    /// <summary>The days on which it applies; null for all.</summary>
    public DateRange? Validity { get; init; }

    /// <summary>The term for each unit of which, above its condition's lower bound, the percentage is taken; null where it is taken once.</summary>
    public string? PerUnitOf { get; init; }

    /// <summary>For a cap, the most that its components and their surcharges may cost together, in net ct/kWh; else null.</summary>
    public decimal? CapCentsPerKwh { get; init; }

    /// <summary>Whether it is one percentage for all time.</summary>
    public bool IsPlain => this is { Validity: null, PerUnitOf: null, CapCentsPerKwh: null };
}

/// <summary>A demand on one of a contract's terms.</summary>
/// <param name="Term">The term or attribute, such as "meteringSide".</param>
/// <param name="Band">The values that meet it.</param>
public sealed record Condition(string Term, Band Band);

/// <summary>A term that a tariff defines for itself, such as the house type or the return temperature.</summary>
/// <param name="Key">The name that contracts and quotes give its value under.</param>
/// <param name="Name">Its German name, as documents print it.</param>
/// <param name="Unit">The unit of a numeric one, such as "°C".</param>
public sealed record CustomTerm(string Key, string Name, string? Unit = null)
{
    /// <summary>Whether it is measured for each period, as a peak is, instead of agreed. A quote takes it as an attribute.</summary>
    public bool IsMeasured { get; init; }
}
