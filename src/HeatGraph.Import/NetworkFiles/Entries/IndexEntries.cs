using System.ComponentModel;
using HeatGraph.Import.Yaml;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.NetworkFiles.Entries;

internal sealed class IndexEntry : Entry
{
    [Needed]
    public Slug? Key { get; set; }

    [Needed]
    public string? Name { get; set; }

    [Description("The unit of its values, such as EUR/MWh. Leave it out for index points.")]
    public string? Unit { get; set; }

    [Description("Where anyone can look it up. A final price sheet needs publisher and title.")]
    public SourceEntry? Source { get; set; }

    [Needed]
    public List<SeriesEntry>? Series { get; set; }
}

internal sealed class SourceEntry : Entry
{
    [Shorthand, Description("A key from 'heatgraph catalogue', which supplies whatever is not given here.")]
    public string? Catalogue { get; set; }

    [Description("Who publishes it.")]
    public string? Publisher { get; set; }

    [Description("The publisher's title for it.")]
    public string? Title { get; set; }

    [Description("The table or publication that holds it.")]
    public string? Table { get; set; }

    [Description("The publisher's code. A Destatis export is matched by it; join several codes with /.")]
    public string? Code { get; set; }

    [Description("Where it is published.")]
    public Uri? Url { get; set; }

    [Description("A German credit or reservation to print with its values.")]
    public string? Credit { get; set; }

    [Description("For fetching from GENESIS: classifyingvariable1 to 5 and classifyingkey1 to 5, as NAME=VALUE joined with &.")]
    public string? FetchWith { get; set; }
}

internal sealed class SeriesEntry : Entry
{
    [Description("The year whose mean is 100. Leave it out for a price or wage.")]
    public int? BaseYear { get; set; }

    [Needed]
    public Frequency? Frequency { get; set; }

    [Description("The publisher's code for this base year, where it differs from the source's.")]
    public string? Code { get; set; }

    [Description("For inForce and daily series, the last day up to which no value is missing; 'open' for until further notice.")]
    public LastDay? KnownUntil { get; set; }

    [Description("Each period and its value. A run of months, such as 2023-10..2024-09, gives their published mean.")]
    public Dictionary<IndexPeriod, ValueEntry>? Values { get; set; }
}

internal sealed class ValueEntry : Entry
{
    [Needed, Shorthand]
    public decimal? Value { get; set; }

    [Description("Whether it may still change.")]
    public bool? Provisional { get; set; }
}
