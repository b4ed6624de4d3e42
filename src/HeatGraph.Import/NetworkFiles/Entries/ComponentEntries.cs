using System.ComponentModel;
using HeatGraph.Import.Yaml;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.NetworkFiles.Entries;

internal sealed class ComponentEntry : PricingEntry
{
    [Needed]
    public Name? Key { get; set; }

    [Needed]
    public string? Name { get; set; }

    [Needed]
    public PriceUnit? Unit { get; set; }

    [Description("The unit that the sheet shows, if another, such as ct/kWh.")]
    public PriceUnit? ShownIn { get; set; }

    [Description("The part of each year in which it is charged.")]
    public Season? Season { get; set; }

    [Description("Its own VAT rates.")]
    public VatEntry? Vat { get; set; }

    [Description("Whether it passes on a tax, levy or duty.")]
    public bool? Levy { get; set; }

    [Description("false if the sheet only lists it, as it does make-up water or a price that another is made from.")]
    public bool? Billed { get; set; }

    [Description("The attribute that is charged in place of the agreed quantity, such as a measured peak.")]
    public string? ChargedOn { get; set; }

    [Description("Each started step of this size counts whole, such as 1 kW.")]
    public Amount? EachStarted { get; set; }

    [Description("The least quantity that is billed, such as 12000 kWh a year or 10 kW.")]
    public Amount? Minimum { get; set; }

    [Description("Later changes, oldest first. Each states what differs from the one before.")]
    public List<VersionEntry>? Versions { get; set; }

    [Description("Prices that the supplier published. They are charged, whatever the clause gives.")]
    public List<PublishedEntry>? Published { get; set; }
}

internal sealed class VersionEntry : PricingEntry
{
    [Description("false starts afresh, and takes over nothing from the version before.")]
    public bool? Inherit { get; set; }
}

/// <summary>The keys that a component and its later versions share.</summary>
internal class PricingEntry : Entry
{
    [Description("The first day. A component's default is the tariff's; a version must give it.")]
    public DateOnly? From { get; set; }

    [Description("The last day, if it ends without a next version.")]
    public DateOnly? Until { get; set; }

    [Description("A fixed net price. It holds until a version changes it.")]
    public decimal? Price { get; set; }

    [Description("true if the price is only given on request.")]
    public bool? OnRequest { get; set; }

    [Description("The formula, as the sheet prints it.")]
    public string? Formula { get; set; }

    [Description("The base price, which the formula calls by the component's key and a zero, such as AP0.")]
    public decimal? BasePrice { get; set; }

    [Description("The formula's name for the base price, where it is not one of the usual ones, such as AP0, APalt or P0.")]
    public Name? BasePriceSymbol { get; set; }

    [Description("The gross that the sheet prints beside the price or base price. It is only checked.")]
    public decimal? Gross { get; set; }

    [Description("The day that the base prices date from.")]
    public DateOnly? BaseDate { get; set; }

    [Description("The days of each year on which the price is adjusted, or 'change' for whenever an index changes.")]
    public List<AdjustmentDay>? AdjustsOn { get; set; }

    [Description("The day of the first adjustment. Until then the base price holds. Without it the formula applies from the first day.")]
    public DateOnly? FirstAdjustment { get; set; }

    [Description("How the formula's result is rounded. A formula needs it.")]
    public Rounding? Decimals { get; set; }

    [Description("Where else the clause rounds.")]
    public StagesEntry? Rounding { get; set; }

    [Description("Each name in the formula that follows an index.")]
    public Dictionary<Name, InputEntry>? Inputs { get; set; }

    [Description("Each name in the formula whose value the tariff sets.")]
    public Dictionary<Name, ConstantEntry>? Constants { get; set; }

    [Description("true if each adjustment starts from the last price and the last index values.")]
    public bool? Chained { get; set; }

    [Description("true if a chain goes on from what the formula gives before its min or max, and not from the capped price.")]
    public bool? ChainsBeforeLimits { get; set; }

    [Description("true if the formula is applied to the sum of a customer's zones, and not to each zone's price.")]
    public bool? AppliesToSum { get; set; }

    [Description("The price moves only when the formula differs from it by more than this percentage.")]
    public decimal? ThresholdPercent { get; set; }

    [Description("Set this if the fixed prices, or the formula and its base prices, are gross.")]
    public GrossBasisEntry? IncludesVat { get; set; }

    [Description("What chooses the row: capacity, consumption, fullLoadHours, meterSize, area, flats, flow, meteringSide or an attribute.")]
    public string? By { get; set; }

    [Description("A table in which each slice of the quantity has its own price.")]
    public List<TierEntry>? Zones { get; set; }

    [Description("A table in which the row that the term falls in prices everything.")]
    public List<TierEntry>? Steps { get; set; }

    [Description("A table whose rows are chosen by exact values.")]
    public List<TierEntry>? Table { get; set; }

    [Description("A percentage of the price that depends on a term.")]
    public MultiplierEntry? Multiplier { get; set; }

    [Description("A German note for the sheet.")]
    public string? Note { get; set; }

    [Description("What allows a change that no clause makes, in German, such as an agreement and its date. Letters print it.")]
    public string? Basis { get; set; }

    internal List<TierEntry>? Rows => Zones ?? Steps ?? Table;
}

internal sealed class TierEntry : BandEntry
{
    [Description("The name that published prices refer to it by. The default is its number, from 1.")]
    public Slug? Key { get; set; }

    [Description("The sheet's German words for it.")]
    public string? Label { get; set; }

    [Description("Its fixed net price.")]
    public decimal? Price { get; set; }

    [Description("Its base price, under a formula.")]
    public decimal? BasePrice { get; set; }

    [Description("The gross that the sheet prints beside it. It is only checked.")]
    public decimal? Gross { get; set; }

    [Description("true if its price is only given on request.")]
    public bool? OnRequest { get; set; }

    [Description("true for a minimum block: one amount, however much of the band is used.")]
    public bool? Flat { get; set; }

    [Description("The values that constants of the formula have in this row.")]
    public Dictionary<Name, decimal>? Constants { get; set; }
}

internal sealed class MultiplierEntry : Entry
{
    [Needed]
    public string? By { get; set; }

    [Needed]
    public List<MultiplierRowEntry>? Rows { get; set; }
}

internal sealed class MultiplierRowEntry : BandEntry
{
    [Needed]
    public decimal? Percent { get; set; }
}

internal sealed class PublishedEntry : Entry
{
    [Needed]
    public DateOnly? From { get; set; }

    [Needed]
    public DateOnly? Until { get; set; }

    [Description("The tier's key or number, where the component has a table.")]
    public string? Tier { get; set; }

    [Needed]
    public decimal? Net { get; set; }

    [Description("The gross that was printed beside it. It is only checked.")]
    public decimal? Gross { get; set; }

    [Description("true if it was published subject to correction.")]
    public bool? Provisional { get; set; }
}
