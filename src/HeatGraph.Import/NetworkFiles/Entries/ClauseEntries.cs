using System.ComponentModel;
using HeatGraph.Import.Yaml;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.NetworkFiles.Entries;

internal sealed class InputEntry : Entry
{
    [Needed]
    public Slug? Index { get; set; }

    [Needed]
    public InputRole? Role { get; set; }

    [Description("For a fuel, the energy carrier that it stands for, named as in energyQuality. The clause review compares the two.")]
    public string? Carrier { get; set; }

    [Description("A window: the mean of months counted from the adjustment's, which is 0, such as -6..-4; or a rule such as 12-3-12.")]
    public MonthRange? MeanOfMonths { get; set; }

    [Description("A window: the mean of the previous calendar year, or of the year of delivery.")]
    public RelativeYear? MeanOfYear { get; set; }

    [Description("A window: the value of the month, quarter or year that contains this month, counted from the adjustment's.")]
    public int? ValueOfMonth { get; set; }

    [Description("A window: the value in force on the day of the adjustment (0), or this many months from it, such as -3.")]
    public int? ValueInForce { get; set; }

    [Description("For a mean, one weight for each of its months, in order.")]
    public List<decimal>? Weights { get; set; }

    [Description("For a mean of exchange prices, the key dates. The default is all trading days.")]
    public List<MonthDay>? KeyDates { get; set; }

    [Description("true if the next trading day stands in for a key date without trading.")]
    public bool? OrNextTradingDay { get; set; }

    [Description("What is used, provisionally, while the window is incomplete.")]
    public StandIn? StandIn { get; set; }

    [Description("How the window's value is rounded.")]
    public Rounding? Decimals { get; set; }

    [Description("Its own adjustment days, where they are not the clause's.")]
    public List<AdjustmentDay>? AdjustsOn { get; set; }

    [Description("The base value, which the formula calls by the input's name and a zero, such as L0.")]
    public decimal? Base { get; set; }

    [Description("The formula's name for the base value, where it is not one of the usual ones, such as W0 or Walt for W, W1 or Wneu.")]
    public Name? BaseSymbol { get; set; }

    [Description("The base year of that base value. An index with base years needs it.")]
    public int? BaseYear { get; set; }

    [Description("The months whose mean the base value is.")]
    public DateRange? BaseMonths { get; set; }

    [Description("Its moves to newer base years, oldest first.")]
    public List<RebasingEntry>? Rebased { get; set; }
}

internal sealed class RebasingEntry : Entry
{
    [Needed]
    public DateOnly? From { get; set; }

    [Needed]
    public int? BaseYear { get; set; }

    [Description("What the base value is multiplied by.")]
    public decimal? ChainFactor { get; set; }

    [Description("What the new series' values are multiplied by, back to the old base year.")]
    public decimal? ChainValuesBy { get; set; }

    [Description("The new base value as a figure.")]
    public decimal? Base { get; set; }

    [Description("How the chained or restated figure is rounded.")]
    public Rounding? Decimals { get; set; }
}

internal sealed class ConstantEntry : Entry
{
    [Shorthand, Description("Its one value.")]
    public decimal? Value { get; set; }

    [Description("Its values over time. One for a year, quarter or month holds only then; one for a date holds until the next.")]
    public Dictionary<IndexPeriod, decimal>? Values { get; set; }

    [Description("Makes it a count of calendar years, as the N in 1,01^N: the year in which it is 0.")]
    public int? YearsSince { get; set; }

    [Description("What it stands for, in German.")]
    public string? Name { get; set; }

    [Description("Its unit.")]
    public string? Unit { get; set; }

    [Description("What it stands for. One that changes needs a role, or the fuel share of those price changes is not known.")]
    public InputRole? Role { get; set; }
}

internal sealed class StagesEntry : Entry
{
    [Description("Each window's value, unless the input has its own decimals.")]
    public Rounding? Mean { get; set; }

    [Description("Each ratio, such as L/L0.")]
    public Rounding? Ratio { get; set; }

    [Description("Each weighted term within brackets, such as 0,7 × L/L0.")]
    public Rounding? Term { get; set; }

    [Description("The factor that the base price is multiplied by.")]
    public Rounding? Factor { get; set; }

    [Description("The result, before it is rounded again to the price's decimals.")]
    public Rounding? Result { get; set; }
}

internal sealed class GrossBasisEntry : Entry
{
    [Needed]
    public decimal? Percent { get; set; }

    [Needed]
    public Rounding? NetDecimals { get; set; }
}
