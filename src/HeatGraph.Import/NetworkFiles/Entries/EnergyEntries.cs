using System.ComponentModel;
using HeatGraph.Import.Yaml;

namespace HeatGraph.Import.NetworkFiles.Entries;

internal sealed class EnergyQualityEntry : Entry
{
    [Needed]
    public int? Year { get; set; }

    [Description("Each energy carrier's German name and its share in percent.")]
    public Dictionary<string, decimal>? Carriers { get; set; }

    [Description("Each generation technology's German name and its share in percent.")]
    public Dictionary<string, decimal>? Technologies { get; set; }

    [Description("The renewable share in percent. Waste heat does not count.")]
    public decimal? RenewableSharePercent { get; set; }

    [Description("Greenhouse gases in g of CO2 equivalent per kWh.")]
    public decimal? EmissionsGramsPerKwh { get; set; }

    [Description("The year's greenhouse gases in tonnes of CO2 equivalent.")]
    public decimal? EmissionsTonnes { get; set; }

    [Description("How the emissions were found, in German.")]
    public string? EmissionsMethod { get; set; }

    [Description("The primary-energy factor.")]
    public decimal? PrimaryEnergyFactor { get; set; }

    [Description("How that factor was found, in German.")]
    public string? PrimaryEnergyMethod { get; set; }

    [Description("The heat fed into the network, in MWh.")]
    public decimal? FedInMwh { get; set; }

    [Description("The usable heat delivered, own use included, in MWh.")]
    public decimal? DeliveredMwh { get; set; }

    [Description("The loss as the supplier states it, in MWh. Beside feed-in and delivery it is only checked.")]
    public decimal? LossMwh { get; set; }

    [Description("The guarantees of origin for a promised renewable share, in German.")]
    public string? GuaranteesOfOrigin { get; set; }
}

internal sealed class FuelUseEntry : Entry
{
    [Needed]
    public int? Year { get; set; }

    [Needed]
    public List<FuelEntry>? Fuels { get; set; }
}

/// <summary>The fuels whose factors the EBeV 2030 sets.</summary>
internal enum StandardFuel
{
    NaturalGas,
    HeatingOil,
    HeavyOil,
    Lpg,
}

internal sealed class FuelEntry : Entry
{
    [Description("A fuel with a standard factor for 2023 to 2030. For any other give name and kgCo2PerKwh.")]
    public StandardFuel? Fuel { get; set; }

    [Description("The fuel's German name.")]
    public string? Name { get; set; }

    [Needed]
    public decimal? KwhPerKwhHeat { get; set; }

    [Description("The emission factor in kg of CO2 per kWh of net calorific value.")]
    public decimal? KgCo2PerKwh { get; set; }

    [Description("A certificate price of this fuel's own, in net euros. Prefer the network's certificatePrices.")]
    public decimal? EurosPerTonne { get; set; }

    [Description("true if it is burnt in a plant under EU emissions trading. Its price is then in certificatePrices.euEts.")]
    public bool? EuEts { get; set; }
}

internal sealed class CertificatePricesEntry : Entry
{
    [Description("The national CO2 price in net euros per tonne, by year of delivery, from 2027.")]
    public Dictionary<int, decimal>? National { get; set; }

    [Description("The mean EU auction price in net euros per tonne, by year of the auctions. It applies to the invoices of the year after.")]
    public Dictionary<int, decimal>? EuEts { get; set; }
}
