using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>Reads a network. What it returns may be used only if no problem was noted.</summary>
internal sealed class NetworkReader(IndexLedger indices, Refusals refusals)
{
    /// <summary>EBeV 2030 Anlage 2 Teil 4, as kg of CO2 per kWh of net calorific value: t/GJ times 3.6.</summary>
    public static readonly Dictionary<StandardFuel, (string Name, decimal KgCo2PerKwh)> StandardFuels = new()
    {
        [StandardFuel.NaturalGas] = ("Erdgas", 0.20088m),
        [StandardFuel.HeatingOil] = ("Heizöl EL", 0.2664m),
        [StandardFuel.HeavyOil] = ("Heizöl S", 0.28692m),
        [StandardFuel.Lpg] = ("Flüssiggas", 0.2358m),
    };

    public Network Read(NetworkEntry entry)
    {
        refusals.Require(entry.Tariffs is not [], entry, nameof(entry.Tariffs), new Message("NETWORK_WITHOUT_TARIFF"));
        refusals.RequireUnique(entry.Tariffs, tariff => tariff.Key?.Text, Listed.Tariff);
        refusals.RequireUnique(entry.EnergyQuality, quality => quality.Year, Listed.Year);
        refusals.RequireUnique(entry.FuelUse, use => use.Year, Listed.Year);
        var postcodes = ReadPostcodes(entry);
        var tariffs = entry.Tariffs.Each(new TariffReader(indices, refusals).Read);
        new TariffLinks(refusals).CheckAlternatives(tariffs, entry.Tariffs ?? []);
        return new(entry.Key?.Text ?? "", entry.Name ?? "", ReadContact(entry.Supplier) ?? new(""), tariffs)
        {
            Postcode = postcodes.FirstOrDefault(),
            OtherPostcodes = [.. postcodes.Skip(1)],
            City = entry.City,
            Notice = entry.Notice,
            Conditions = entry.Conditions is { Title: { } title } conditions ? new(title, conditions.ValidFrom, conditions.Url) : null,
            Provisions = entry.Provisions.Each(provision => new Provision(provision.Title ?? "", provision.Text ?? "")),
            EnergyQualities = [.. entry.EnergyQuality.Each(ReadQuality).OrderBy(quality => quality.Year)],
            FuelUses = [.. entry.FuelUse.Each(ReadFuelUse).OrderBy(use => use.Year)],
            CertificatePrices = ReadCertificatePrices(entry.CertificatePrices ?? new()),
            CustomerInformation = ReadInformation(entry.CustomerInformation ?? new()),
            RealCosts = ReadRealCosts(entry),
            Platform = ReadPlatform(entry.Platform ?? new()),
        };
    }

    /// <summary>The main one first.</summary>
    private List<string> ReadPostcodes(NetworkEntry entry)
    {
        var postcodes = (entry.Postcodes ?? []).Prepend(entry.Postcode).OfType<string>().Distinct().ToList();
        foreach (var postcode in postcodes)
        {
            refusals.Require(
                postcode.Length == 5 && postcode.All(char.IsAsciiDigit),
                entry,
                postcode == entry.Postcode ? nameof(entry.Postcode) : nameof(entry.Postcodes),
                new Message("NETWORK_POSTCODE_INVALID", new { postcode }));
        }

        return postcodes;
    }

    private List<RealCost> ReadRealCosts(NetworkEntry entry)
    {
        foreach (var (year, cost) in entry.RealCosts ?? [])
        {
            refusals.RequireYear(year, entry, nameof(entry.RealCosts));
            refusals.Require(cost >= 1, entry, nameof(entry.RealCosts), new Message("REAL_COST_TOO_LOW", new { year }));
        }

        return [.. (entry.RealCosts ?? []).Select(pair => new RealCost(pair.Key, pair.Value)).OrderBy(cost => cost.Year)];
    }

    private PlatformFacts ReadPlatform(PlatformEntry entry)
    {
        List<YearlyShare> ByYear(Dictionary<int, decimal>? shares, string key)
        {
            foreach (var (year, percent) in shares ?? [])
            {
                refusals.RequireYear(year, entry, key);
                refusals.RequirePercent(percent, entry, key);
            }

            return [.. (shares ?? []).Select(pair => new YearlyShare(pair.Key, pair.Value)).OrderBy(share => share.Year)];
        }

        refusals.Require(entry.CapacityMw is null or > 0, entry, nameof(entry.CapacityMw), new Message("NETWORK_SIZE_NOT_POSITIVE"));
        return new()
        {
            State = entry.State,
            DeliveryScope = entry.DeliveryScope,
            CapacityMw = entry.CapacityMw,
            ClimateNeutralShares = ByYear(entry.ClimateNeutralPercent, nameof(entry.ClimateNeutralPercent)),
            ChpShares = ByYear(entry.ChpPercent, nameof(entry.ChpPercent)),
        };
    }

    private Contact? ReadContact(ContactEntry? entry)
    {
        if (entry is null)
        {
            return null;
        }

        var address = entry is { Street: { } street, Postcode: { } postcode, City: { } city } ? new Address(street, postcode, city) : null;
        refusals.Need(
            address is not null || (entry.Street ?? entry.Postcode ?? entry.City) is null, entry, new Message("CONTACT_ADDRESS_INCOMPLETE"));
        return new(entry.Name ?? "") { Address = address, Phone = entry.Phone, Email = entry.Email, Website = entry.Website };
    }

    private EnergyQuality? ReadQuality(EnergyQualityEntry entry)
    {
        static List<Share> Shares(Dictionary<string, decimal>? shares) => [.. (shares ?? []).Select(pair => new Share(pair.Key, pair.Value))];
        var quality = new EnergyQuality(entry.Year ?? DateRange.FirstDay.Year)
        {
            Carriers = Shares(entry.Carriers),
            Technologies = Shares(entry.Technologies),
            RenewableSharePercent = entry.RenewableSharePercent,
            EmissionsGramsPerKwh = entry.EmissionsGramsPerKwh,
            EmissionsTonnes = entry.EmissionsTonnes,
            EmissionsMethod = entry.EmissionsMethod,
            PrimaryEnergyFactor = entry.PrimaryEnergyFactor,
            PrimaryEnergyMethod = entry.PrimaryEnergyMethod,
            FedInMwh = entry.FedInMwh,
            DeliveredMwh = entry.DeliveredMwh,
            StatedLossMwh = entry.LossMwh,
            GuaranteesOfOrigin = entry.GuaranteesOfOrigin,
        };
        foreach (var problem in quality.Problems())
        {
            var field = problem.Place!.Field!;
            refusals.Add(problem with { Place = entry.At(char.ToUpperInvariant(field[0]) + field[1..]) });
        }

        return quality;
    }

    private FuelUse ReadFuelUse(FuelUseEntry use)
    {
        refusals.RequireYear(use.Year, use, nameof(use.Year));
        return new(use.Year ?? 0, use.Fuels.Each(entry => ReadFuel(entry, use.Year)));
    }

    private Fuel ReadFuel(FuelEntry entry, int? year)
    {
        (string Name, decimal KgCo2PerKwh)? standard = entry.Fuel is { } fuel ? StandardFuels[fuel] : null;
        var name = entry.Name ?? standard?.Name;
        var factor = entry.KgCo2PerKwh ?? (year is < 2023 or > 2030 ? null : standard?.KgCo2PerKwh);
        refusals.Need(name is not null && factor is not null, entry, new Message("FUEL_FACTOR_NOT_GIVEN"));
        refusals.Require(!(entry.KwhPerKwhHeat < 0 || factor < 0 || entry.EurosPerTonne < 0), entry, "", new Message("FUEL_FIGURE_NEGATIVE"));
        refusals.Require(entry.EuEts != true || entry.EurosPerTonne is null, entry, nameof(entry.EurosPerTonne), new Message("ETS_FUEL_WITH_PRICE"));
        return new Fuel(name ?? "", entry.KwhPerKwhHeat ?? 0, factor ?? 0, entry.EurosPerTonne) { IsUnderEuEts = entry.EuEts == true };
    }

    private CertificatePrices ReadCertificatePrices(CertificatePricesEntry entry)
    {
        List<CertificatePrice> ByYear(Dictionary<int, decimal>? prices, string key)
        {
            foreach (var (year, price) in prices ?? [])
            {
                refusals.RequireYear(year, entry, key);
                refusals.Require(price > 0, entry, key, new Message("CERTIFICATE_PRICE_NOT_POSITIVE", new { year }));
            }

            return [.. (prices ?? []).Select(pair => new CertificatePrice(pair.Key, pair.Value)).OrderBy(price => price.Year)];
        }

        return new() { National = ByYear(entry.National, nameof(entry.National)), EuEts = ByYear(entry.EuEts, nameof(entry.EuEts)) };
    }

    private CustomerInformation ReadInformation(CustomerInformationEntry entry)
    {
        refusals.RequireUnique(entry.AverageCustomers, average => average.Category?.ToUpperInvariant(), Listed.Category);
        refusals.RequirePercent(entry.HotWaterPercent, entry, nameof(entry.HotWaterPercent));
        refusals.Require(
            entry.HotWaterKwhPerM3 is null or (>= 30 and <= 250), entry, nameof(entry.HotWaterKwhPerM3), new Message("HOT_WATER_HEAT_INVALID"));
        refusals.Need(entry.ArbitrationBody is null || entry.Arbitration is not null, entry, new Message("ARBITRATION_NOT_STATED"));
        return new()
        {
            Complaints = ReadContact(entry.Complaints),
            Arbitration = entry.Arbitration is { } participation ? new(participation, ReadContact(entry.ArbitrationBody)) : null,
            Advice = entry.Advice.Each(ReadContact),
            AverageCustomers = entry.AverageCustomers.Each(ReadAverage),
            RemoteReading = entry.RemoteReading is { CostPerYear: { } cost, SavingsPerYear: { } savings } ? new(cost, savings) : null,
            WeatherStation = entry.WeatherStation?.PadLeft(5, '0'),
            HotWaterPercent = entry.HotWaterPercent,
            HotWaterKwhPerM3 = entry.HotWaterKwhPerM3,
        };
    }

    private AverageCustomer ReadAverage(AverageCustomerEntry entry)
    {
        refusals.Require(entry.KwhPerYear is null or ({ Scale: not 3 } and > 0), entry, nameof(entry.KwhPerYear), new Message("AVERAGE_USE_INVALID"));
        return new(entry.Category ?? "", entry.KwhPerYear ?? 0, entry.Per ?? AverageBasis.Connection, entry.Source ?? "");
    }
}
