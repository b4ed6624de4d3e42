using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Import.Yaml;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>Writes networks and indices as files that read back to the same prices.</summary>
public static class NetworkFileWriter
{
    public static string Write(Network network) => Write(new FileEntry { Format = FileEntry.CurrentFormat, Network = Entry(network) });

    public static string Write(PriceIndex index) => Write(new FileEntry { Format = FileEntry.CurrentFormat, Indices = [Entry(index)] });

    /// <summary>The same file as JSON, with every single value as a string and every block written out.</summary>
    public static string WriteJson(Network network) => WriteJson(new FileEntry { Format = FileEntry.CurrentFormat, Network = Entry(network) });

    /// <inheritdoc cref="WriteJson(Network)"/>
    public static string WriteJson(PriceIndex index) => WriteJson(new FileEntry { Format = FileEntry.CurrentFormat, Indices = [Entry(index)] });

    /// <summary>A flag that is off is left out.</summary>
    internal static bool? IfSet(bool flag) => flag ? true : null;

    private static string WriteJson(FileEntry file) => new EntryJson(Scalars.KindOf).Of(file).ToJsonString();

    private static string Write(FileEntry file)
    {
        using var text = new StringWriter();
        new EntryWriter(Scalars.KindOf, text).Write(file);
        return text.ToString();
    }

    private static IndexEntry Entry(PriceIndex index) => new()
    {
        Key = new(index.Key),
        Name = index.Name,
        Unit = index.Unit,
        Source = index.Source is var source && source == new IndexSource() ? null : new()
        {
            Publisher = source.Publisher,
            Title = source.Title,
            Table = source.Table,
            Code = source.Code,
            Url = source.Url,
            Credit = source.Credit,
            FetchWith = source.FetchWith,
        },
        Series =
        [
            .. index.Series.Select(series => new SeriesEntry
            {
                BaseYear = series.BaseYear,
                Frequency = series.Frequency,
                Code = series.Code,
                KnownUntil = series.KnownUntil is { } day ? new(day) : null,
                Values = series.Values.Concat(series.Means ?? []).ToDictionary(
                    value => value.Period, value => new ValueEntry { Value = value.Value, Provisional = IfSet(value.Status != ValueStatus.Final) }),
            }),
        ],
    };

    private static NetworkEntry Entry(Network network) => new()
    {
        Key = new(network.Key),
        Name = network.Name,
        Postcode = network.OtherPostcodes.Count == 0 ? network.Postcode : null,
        Postcodes = network.OtherPostcodes.Count == 0 ? null : [.. network.Postcodes],
        City = network.City,
        Supplier = Entry(network.Supplier),
        Notice = network.Notice,
        Tariffs = [.. network.Tariffs.Select(TariffWriter.Entry)],
        EnergyQuality = [.. network.EnergyQualities.Select(Entry)],
        FuelUse = [.. network.FuelUses.Select(use => new FuelUseEntry { Year = use.Year, Fuels = [.. use.Fuels.Select(Entry)] })],
        CertificatePrices = network.CertificatePrices is { National: [], EuEts: [] } ? null : new()
        {
            National = network.CertificatePrices.National.ToDictionary(price => price.Year, price => price.EurosPerTonne),
            EuEts = network.CertificatePrices.EuEts.ToDictionary(price => price.Year, price => price.EurosPerTonne),
        },
        Conditions = network.Conditions is { } conditions
            ? new() { Title = conditions.Title, ValidFrom = conditions.ValidFrom, Url = conditions.Url }
            : null,
        Provisions = [.. network.Provisions.Select(provision => new ProvisionEntry { Title = provision.Title, Text = provision.Text })],
        CustomerInformation = Entry(network.CustomerInformation),
        RealCosts = network.RealCosts.ToDictionary(cost => cost.Year, cost => cost.EurosPerMwh),
        Platform = network.Platform is { State: null, DeliveryScope: null, CapacityMw: null, ClimateNeutralShares: [], ChpShares: [] }
            ? null
            : Entry(network.Platform),
    };

    private static PlatformEntry Entry(PlatformFacts facts) => new()
    {
        State = facts.State,
        DeliveryScope = facts.DeliveryScope,
        CapacityMw = facts.CapacityMw,
        ClimateNeutralPercent = facts.ClimateNeutralShares.ToDictionary(share => share.Year, share => share.Percent),
        ChpPercent = facts.ChpShares.ToDictionary(share => share.Year, share => share.Percent),
    };

    private static ContactEntry? Entry(Contact? contact) => contact is null ? null : new()
    {
        Name = contact.Name,
        Street = contact.Address?.Street,
        Postcode = contact.Address?.Postcode,
        City = contact.Address?.City,
        Phone = contact.Phone,
        Email = contact.Email,
        Website = contact.Website,
    };

    private static EnergyQualityEntry Entry(EnergyQuality quality) => new()
    {
        Year = quality.Year,
        Carriers = quality.Carriers.ToDictionary(share => share.Name, share => share.Percent),
        Technologies = quality.Technologies.ToDictionary(share => share.Name, share => share.Percent),
        RenewableSharePercent = quality.RenewableSharePercent,
        EmissionsGramsPerKwh = quality.EmissionsGramsPerKwh,
        EmissionsTonnes = quality.EmissionsTonnes,
        EmissionsMethod = quality.EmissionsMethod,
        PrimaryEnergyFactor = quality.PrimaryEnergyFactor,
        PrimaryEnergyMethod = quality.PrimaryEnergyMethod,
        FedInMwh = quality.FedInMwh,
        DeliveredMwh = quality.DeliveredMwh,
        LossMwh = quality.StatedLossMwh,
        GuaranteesOfOrigin = quality.GuaranteesOfOrigin,
    };

    private static FuelEntry Entry(Fuel fuel) => new()
    {
        Name = fuel.Name,
        KwhPerKwhHeat = fuel.KwhPerKwhHeat,
        KgCo2PerKwh = fuel.KgCo2PerKwh,
        EurosPerTonne = fuel.EurosPerTonne,
        EuEts = fuel.IsUnderEuEts ? true : null,
    };

    private static CustomerInformationEntry Entry(CustomerInformation information) => new()
    {
        Complaints = Entry(information.Complaints),
        Arbitration = information.Arbitration?.Participation,
        ArbitrationBody = Entry(information.Arbitration?.Body),
        Advice = [.. information.Advice.Select(contact => Entry(contact)!)],
        AverageCustomers =
        [
            .. information.AverageCustomers.Select(average =>
                new AverageCustomerEntry
                {
                    Category = average.Category,
                    KwhPerYear = average.KwhPerYear,
                    Per = average.Per,
                    Source = average.Source,
                }),
        ],
        RemoteReading = information.RemoteReading is { } remote
            ? new() { CostPerYear = remote.CostPerYear, SavingsPerYear = remote.SavingsPerYear }
            : null,
        WeatherStation = information.WeatherStation,
        HotWaterPercent = information.HotWaterPercent,
        HotWaterKwhPerM3 = information.HotWaterKwhPerM3,
    };
}
