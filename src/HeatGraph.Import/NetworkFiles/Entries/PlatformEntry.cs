using System.ComponentModel;
using HeatGraph.Import.Yaml;

namespace HeatGraph.Import.NetworkFiles.Entries;

internal sealed class PlatformEntry : Entry
{
    [Description("The federal state.")]
    public string? State { get; set; }

    [Description("How far the supplier's plant reaches (Lieferumfang), in German.")]
    public string? DeliveryScope { get; set; }

    [Description("The size of the network, in MW.")]
    public decimal? CapacityMw { get; set; }

    [Description("The share of renewable and climate-neutral heat in percent, by year. Waste heat counts.")]
    public Dictionary<int, decimal>? ClimateNeutralPercent { get; set; }

    [Description("The share of heat from combined heat and power in percent, by year.")]
    public Dictionary<int, decimal>? ChpPercent { get; set; }
}
