using System.ComponentModel;
using HeatGraph.Import.Yaml;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.NetworkFiles.Entries;

internal sealed class TariffEntry : Entry
{
    [Needed]
    public Slug? Key { get; set; }

    [Needed]
    public string? Name { get; set; }

    [Needed]
    public DateOnly? From { get; set; }

    [Description("The last day that has prices.")]
    public DateOnly? Until { get; set; }

    [Needed]
    public List<ComponentEntry>? Components { get; set; }

    [Description("Percentages on the net amount, and caps on it.")]
    public List<SurchargeEntry>? Surcharges { get; set; }

    [Description("Terms of its own that tables and surcharges choose by, each under the key that contracts use.")]
    public Dictionary<Slug, AttributeEntry>? Attributes { get; set; }

    [Description("Who may have it: each term and the value that it must have, such as capacity: { upTo: 15 }.")]
    public Dictionary<string, BandEntry>? OnlyFor { get; set; }

    [Description("The keys of other tariffs that each bill is worked out under too. The cheapest applies.")]
    public List<Slug>? BestOf { get; set; }

    [Description("How a period is split and prorated.")]
    public BillingEntry? Billing { get; set; }

    [Description("Its VAT rates, where they are not the statutory ones on heat.")]
    public VatEntry? Vat { get; set; }

    [Description("The share of renewable or waste heat promised to customers, in percent.")]
    public decimal? PromisedRenewablePercent { get; set; }

    [Description("What to assume for the three standard customers, where the tariff needs more than capacity and consumption.")]
    public Dictionary<StandardCustomer, TermsEntry>? StandardCases { get; set; }
}

internal sealed class TermsEntry : Entry
{
    [Description("The meter's nominal flow in m³/h.")]
    public decimal? MeterSize { get; set; }

    [Description("The heated area in m².")]
    public decimal? Area { get; set; }

    [Description("The number of flats.")]
    public int? Flats { get; set; }

    [Description("The flow in l/h.")]
    public decimal? Flow { get; set; }

    [Description("Each attribute's key and value.")]
    public Dictionary<string, string>? Attributes { get; set; }
}

internal sealed class AttributeEntry : Entry
{
    [Needed, Shorthand]
    public string? Name { get; set; }

    [Description("The unit of a numeric one, such as °C.")]
    public string? Unit { get; set; }

    [Description("true if it is measured for each period, as a peak is, and not agreed in the contract.")]
    public bool? Measured { get; set; }
}

internal sealed class SurchargeEntry : Entry
{
    [Needed]
    public Slug? Key { get; set; }

    [Needed]
    public string? Name { get; set; }

    [Description("The percentage. A negative one is a discount. Give this or cap.")]
    public decimal? Percent { get; set; }

    [Description("A term under 'when'. The percentage is taken for each unit by which it is above its lower bound.")]
    public string? PerUnitOf { get; set; }

    [Description("The most that the heat may cost, net and with fixed prices, such as 18.5 ct/kWh.")]
    public Amount? Cap { get; set; }

    [Description("Its first day.")]
    public DateOnly? From { get; set; }

    [Description("Its last day.")]
    public DateOnly? Until { get; set; }

    [Description("Each term and the value that it must have, such as meteringSide: secondary. Without it the surcharge always applies.")]
    public Dictionary<string, BandEntry>? When { get; set; }

    [Description("The keys of the components that it is taken on. The default is all.")]
    public List<Name>? On { get; set; }
}

internal class BandEntry : Entry
{
    [Shorthand, Description("The exact value or values.")]
    public List<string>? Is { get; set; }

    [Description("The lower bound, which is not included. In a table the default is the row before's upTo.")]
    public Amount? Above { get; set; }

    [Description("The upper bound, which is included. Leave it out for no limit.")]
    public Amount? UpTo { get; set; }
}

internal sealed class BillingEntry : Entry
{
    [Description("How yearly prices are charged for part of a year. The default is days.")]
    public Proration? Proration { get; set; }

    [Description("How consumption is spread between readings. The default is degreeDays, or ownWeights beside monthlyWeights.")]
    public Weighting? Weighting { get; set; }

    [Description("Twelve weights of its own, January first.")]
    public List<decimal>? MonthlyWeights { get; set; }

    [Description("The VAT changes, by their first day, at which a period is not split but takes the rate of its last day.")]
    public List<DateOnly>? VatAtPeriodEnd { get; set; }

    [Description("How limits on yearly kWh and a minimum take apply to a period that is not a year. The default is days.")]
    public YearlyLimits? Limits { get; set; }

    [Description("The first day of the billing year, for cumulative limits. The default is 01-01.")]
    public MonthDay? YearStarts { get; set; }

    [Description("Where hot water has passed the heat meter, the kWh that are taken off the heat for each m³ billed.")]
    public decimal? DeductedKwhPerM3 { get; set; }
}

internal sealed class VatEntry : Entry
{
    [Shorthand, Description("heat (the default), standard (without the 7 % of 2022 to 2024), or one percentage for all time.")]
    public string? Rates { get; set; }

    [Description("Each day on which another rate begins, and that rate in percent.")]
    public Dictionary<DateOnly, decimal>? From { get; set; }
}
