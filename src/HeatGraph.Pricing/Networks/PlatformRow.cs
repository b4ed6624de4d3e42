using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Networks;

/// <summary>What the industry's price platform, waermepreise.info, lists about a network under one tariff. What is not known is null.</summary>
public sealed class PlatformRow
{
    private readonly Network network;
    private readonly EnergyQuality? quality;
    private readonly List<Message> gaps = [];

    private PlatformRow(TariffPrices tariff, DateOnly day)
    {
        (network, TariffName) = (tariff.Network.Network, tariff.Tariff.Name);
        quality = new QualityInUse(network, new(day, day), day, QualityInUse.ForSheet).Main;

        var running = tariff.On(day).Where(price => price.Component.IsBilled).ToList();
        PricesSince = running.Max(price => (DateOnly?)price.Validity.From);
        AdjustmentCycle = CycleOf([.. running.Select(price => price.Version.Clause).OfType<Clause>()]);
        SingleFamilyHouse = AllIn(StandardCustomer.SingleFamilyHouse, tariff, day);
        ApartmentBuilding = AllIn(StandardCustomer.ApartmentBuilding, tariff, day);
        Commercial = AllIn(StandardCustomer.Commercial, tariff, day);

        var scope = new FigureScope(FigureKind.EnergyQuality, DateRange.Year(quality?.Year ?? day.Year));
        if (quality is not null && IsHeld(tariff.Network, [scope]))
        {
            gaps.Add(new Message("PLATFORM_QUALITY_IN_DOUBT", new { year = quality.Year }));
            quality = null;
        }

        if (Unknown().ToList() is { Count: > 0 } keys)
        {
            gaps.Add(new Message("PLATFORM_FACTS_MISSING", new { keys }));
        }
    }

    /// <summary>The federal state.</summary>
    public string? State => network.Platform.State;

    /// <summary>The town or municipality.</summary>
    public string? City => network.City;

    /// <summary>The supplier's name.</summary>
    public string Company => network.Supplier.Name;

    /// <summary>The network's name.</summary>
    public string NetworkName => network.Name;

    /// <summary>The tariff's name.</summary>
    public string TariffName { get; }

    /// <summary>The all-in price of a single-family house, in ct/kWh gross.</summary>
    public decimal? SingleFamilyHouse { get; }

    /// <summary>The all-in price of an apartment building, in ct/kWh gross.</summary>
    public decimal? ApartmentBuilding { get; }

    /// <summary>The all-in price of a commercial customer, in ct/kWh gross.</summary>
    public decimal? Commercial { get; }

    /// <summary>How often its clauses adjust, in German.</summary>
    public string AdjustmentCycle { get; }

    /// <summary>The day since which all of these prices hold (Preisstand).</summary>
    public DateOnly? PricesSince { get; }

    /// <summary>How far the supplier's plant reaches (Lieferumfang).</summary>
    public string? DeliveryScope => network.Platform.DeliveryScope;

    /// <summary>The size of the network, in MW.</summary>
    public decimal? CapacityMw => network.Platform.CapacityMw;

    /// <summary>The year of the losses, shares and factor: the one that a price sheet of that day shows.</summary>
    public int? EnergyYear => quality?.Year;

    /// <summary>The network's loss, in MWh.</summary>
    public decimal? LossMwh => quality?.NetworkLossMwh;

    /// <summary>The loss in percent of the heat fed in, to one decimal.</summary>
    public decimal? LossPercent =>
        quality is { NetworkLossMwh: { } loss, FedInMwh: > 0 and { } fedIn } ? (loss.ToFraction() * 100 / fedIn.ToFraction()).Round(1) : null;

    /// <summary>The share of each energy carrier.</summary>
    public IReadOnlyList<Share> Carriers => quality?.Carriers ?? [];

    /// <summary>The renewable share in percent, without waste heat.</summary>
    public decimal? RenewablePercent => quality?.RenewableSharePercent;

    /// <summary>The renewable and climate-neutral share in percent.</summary>
    public decimal? ClimateNeutralPercent => network.Platform.ClimateNeutralShares.FirstOrDefault(share => share.Year == EnergyYear)?.Percent;

    /// <summary>The share of combined heat and power in percent.</summary>
    public decimal? ChpPercent => network.Platform.ChpShares.FirstOrDefault(share => share.Year == EnergyYear)?.Percent;

    /// <summary>The primary-energy factor.</summary>
    public decimal? PrimaryEnergyFactor => quality?.PrimaryEnergyFactor;

    /// <summary>The supplier's website.</summary>
    public Uri? Website => network.Supplier.Website;

    /// <summary>Why a figure is left out or may still change.</summary>
    public IReadOnlyList<string> Gaps => [.. gaps.Select(text => text.ToString())];

    public IReadOnlyList<Message> GapsText => gaps;

    /// <summary>One for each tariff that is in force on the day.</summary>
    public static IReadOnlyList<PlatformRow> All(NetworkPrices network, DateOnly day)
    {
        List<PlatformRow> rows = [.. network.Tariffs.Where(tariff => tariff.Validity.Contains(day)).Select(tariff => new PlatformRow(tariff, day))];
        if (rows.Count == 0)
        {
            throw new RefusalException(ErrorCode.PriceUnavailable, new Message("PLATFORM_WITHOUT_TARIFF", new { network = network.Network, day }));
        }

        return rows;
    }

    private static bool IsHeld(NetworkPrices network, IEnumerable<FigureScope> figures) =>
        network.StandingFindings.Any(finding => finding.Holds && finding.TouchesAny(figures));

    private static string CycleOf(List<Clause> clauses)
    {
        var schedules = clauses.SelectMany(clause => clause.Inputs).Select(input => input.Schedule).ToList();
        var dates = clauses.SelectMany(clause => clause.AdjustsOn).Union(schedules.SelectMany(schedule => schedule.Dates)).Count();
        var byDate = dates switch
        {
            0 => null,
            1 => "jährlich",
            2 => "halbjährlich",
            4 => "vierteljährlich",
            12 => "monatlich",
            _ => $"{dates}-mal im Jahr",
        };
        if (schedules.Exists(schedule => schedule.OnChange))
        {
            return byDate is null ? "bei Indexänderung" : $"{byDate} und bei Indexänderung";
        }

        return byDate ?? "ohne feste Termine";
    }

    /// <summary>The row is published, so a figure that would hold a final document stays out of it.</summary>
    private decimal? AllIn(StandardCustomer customer, TariffPrices tariff, DateOnly day)
    {
        var standard = StandardCase.Of(customer, tariff, day);
        var (capacity, breakdown) = (standard.CapacityKw, standard.Breakdown);
        if (breakdown is null)
        {
            var reasons = Parameter.Joined(" ", standard.Reasons.Select(reason => reason.Text));
            gaps.Add(new Message("PLATFORM_CASE_MISSING", new { capacity, reasons }));
            return null;
        }

        var prices = breakdown.Lines.SelectMany(line => line.Prices).Select(price => price.Scope);
        if (IsHeld(tariff.Network, [.. prices, FigureScope.TotalOf(tariff.Tariff, new(day, day))]))
        {
            gaps.Add(new Message("PLATFORM_CASE_IN_DOUBT", new { capacity }));
            return null;
        }

        if (breakdown.IsProvisional)
        {
            gaps.Add(new Message("PLATFORM_CASE_PROVISIONAL", new { capacity }));
        }

        return standard.AllInCentsPerKwh;
    }

    /// <summary>The keys of the network file that would fill the empty cells.</summary>
    private IEnumerable<string> Unknown()
    {
        (string Key, object? Value)[] facts =
        [
            ("city", City),
            ("supplier.website", Website),
            ("platform.state", State),
            ("platform.deliveryScope", DeliveryScope),
            ("platform.capacityMw", CapacityMw),
            ("platform.climateNeutralPercent", ClimateNeutralPercent),
            ("platform.chpPercent", ChpPercent),
            ("energyQuality.fedInMwh", quality?.FedInMwh),
            ("energyQuality.deliveredMwh", LossMwh),
            ("energyQuality.carriers", Carriers.Count > 0 ? Carriers : null),
            ("energyQuality.renewableSharePercent", RenewablePercent),
            ("energyQuality.primaryEnergyFactor", PrimaryEnergyFactor),
        ];
        return facts.Where(fact => fact.Value is null).Select(fact => fact.Key);
    }
}
