using System.ComponentModel;
using HeatGraph.Import.Yaml;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Import.NetworkFiles.Entries;

internal sealed class FileEntry : Entry
{
    public const int CurrentFormat = 1;

    [Description("The version of the file format. It is 1, which is also the default.")]
    public int? Format { get; set; }

    [Description("One network. A file may hold indices alone.")]
    public NetworkEntry? Network { get; set; }

    [Description("Indices, which all networks share. Their values are added to those already stored.")]
    public List<IndexEntry>? Indices { get; set; }
}

internal sealed class NetworkEntry : Entry
{
    [Needed]
    public Slug? Key { get; set; }

    [Needed]
    public string? Name { get; set; }

    [Description("The postcode of the area supplied.")]
    public string? Postcode { get; set; }

    [Description("All its postcodes, where it has several. `postcode`, or else the first of these, is the one that documents print.")]
    public List<string>? Postcodes { get; set; }

    [Description("The town.")]
    public string? City { get; set; }

    [Needed]
    public ContactEntry? Supplier { get; set; }

    [Description("A German notice for the head of each document.")]
    public string? Notice { get; set; }

    [Needed]
    public List<TariffEntry>? Tariffs { get; set; }

    [Description("The energy quality of each calendar year. Leave out what is not known.")]
    public List<EnergyQualityEntry>? EnergyQuality { get; set; }

    [Description("The fuels behind the heat of each calendar year from 2023, for the CO2KostAufG.")]
    public List<FuelUseEntry>? FuelUse { get; set; }

    [Description("The CO2 prices that the Umweltbundesamt publishes each year.")]
    public CertificatePricesEntry? CertificatePrices { get; set; }

    [Description("Where the general supply conditions are published.")]
    public ConditionsEntry? Conditions { get; set; }

    [Description("The provisions that the price sheet prints.")]
    public List<ProvisionEntry>? Provisions { get; set; }

    [Description("What the billing information must tell customers beside prices and energy quality.")]
    public CustomerInformationEntry? CustomerInformation { get; set; }

    [Description("What the heat really cost, in net euros per MWh delivered, by year, without what a levy passes on. Only staff see it.")]
    public Dictionary<int, decimal>? RealCosts { get; set; }

    [Description("What the industry's price platform lists beside prices and energy quality.")]
    public PlatformEntry? Platform { get; set; }
}

internal sealed class ContactEntry : Entry
{
    [Needed, Shorthand]
    public string? Name { get; set; }

    [Description("Street and house number. Give it together with postcode and city.")]
    public string? Street { get; set; }

    [Description("The postcode.")]
    public string? Postcode { get; set; }

    [Description("The town.")]
    public string? City { get; set; }

    [Description("The telephone number.")]
    public string? Phone { get; set; }

    [Description("The e-mail address.")]
    public string? Email { get; set; }

    [Description("The website.")]
    public Uri? Website { get; set; }
}

internal sealed class ConditionsEntry : Entry
{
    [Needed]
    public string? Title { get; set; }

    [Description("The day from which this version holds.")]
    public DateOnly? ValidFrom { get; set; }

    [Description("Where they are published.")]
    public Uri? Url { get; set; }
}

internal sealed class ProvisionEntry : Entry
{
    [Needed]
    public string? Title { get; set; }

    [Needed]
    public string? Text { get; set; }
}

internal sealed class CustomerInformationEntry : Entry
{
    [Description("Where to complain about metering and billing.")]
    public ContactEntry? Complaints { get; set; }

    [Description("Whether the supplier joins consumer arbitration (VSBG § 36).")]
    public Participation? Arbitration { get; set; }

    [Description("The arbitration body, which a supplier that takes part must name with address and website.")]
    public ContactEntry? ArbitrationBody { get; set; }

    [Description("Consumer bodies and energy agencies that advise on efficiency, each with its website.")]
    public List<ContactEntry>? Advice { get; set; }

    [Description("The average customer of each user category.")]
    public List<AverageCustomerEntry>? AverageCustomers { get; set; }

    [Description("What remotely readable meters cost and save.")]
    public RemoteReadingEntry? RemoteReading { get; set; }

    [Description("The id of the weather station whose degree days adjust consumption.")]
    public string? WeatherStation { get; set; }

    [Description("The percentage of a year's consumption that heats water. It goes by time and not by weather.")]
    public decimal? HotWaterPercent { get; set; }

    [Description("The kWh in a m³ of hot water that is billed by volume, for its CO2 figures. 125 unless given, which is water of 60 °C.")]
    public decimal? HotWaterKwhPerM3 { get; set; }
}

internal sealed class AverageCustomerEntry : Entry
{
    [Needed]
    public string? Category { get; set; }

    [Needed]
    public decimal? KwhPerYear { get; set; }

    [Description("What that is per: the connection (the default), a m², a kW or a flat.")]
    public AverageBasis? Per { get; set; }

    [Needed]
    public string? Source { get; set; }
}

internal sealed class RemoteReadingEntry : Entry
{
    [Needed]
    public decimal? CostPerYear { get; set; }

    [Needed]
    public decimal? SavingsPerYear { get; set; }
}
