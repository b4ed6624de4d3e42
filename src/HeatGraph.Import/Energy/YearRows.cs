using HeatGraph.Pricing;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Import.Energy;

/// <summary>What the tables of one import say about one year of a network.</summary>
/// <param name="Place">The first row that names it.</param>
internal sealed record YearRows(int Year, Place Place)
{
    private EnergyQuality figures = new(Year);

    public List<Share> Carriers { get; } = [];

    public List<Share> Technologies { get; } = [];

    public List<Fuel> Fuels { get; } = [];

    /// <summary>False if the row gives a figure that an earlier one gave otherwise.</summary>
    public bool TryAdd(EnergyQuality row)
    {
        var agrees = Over(figures, row) == Over(row, figures);
        figures = Over(figures, row);
        return agrees;
    }

    public Network ApplyTo(Network network)
    {
        if (figures != new EnergyQuality(Year) || Carriers.Count + Technologies.Count > 0)
        {
            var stored = network.EnergyQualities.FirstOrDefault(quality => quality.Year == Year) ?? new(Year);
            network = network.Record(Over(figures, stored) with
            {
                Carriers = Carriers.Count > 0 ? Carriers : stored.Carriers,
                Technologies = Technologies.Count > 0 ? Technologies : stored.Technologies,
            });
        }

        return Fuels.Count > 0 ? network.RecordFuels(new FuelUse(Year, Fuels)) : network;
    }

    private static EnergyQuality Over(EnergyQuality given, EnergyQuality earlier) => earlier with
    {
        RenewableSharePercent = given.RenewableSharePercent ?? earlier.RenewableSharePercent,
        EmissionsGramsPerKwh = given.EmissionsGramsPerKwh ?? earlier.EmissionsGramsPerKwh,
        EmissionsTonnes = given.EmissionsTonnes ?? earlier.EmissionsTonnes,
        EmissionsMethod = given.EmissionsMethod ?? earlier.EmissionsMethod,
        PrimaryEnergyFactor = given.PrimaryEnergyFactor ?? earlier.PrimaryEnergyFactor,
        PrimaryEnergyMethod = given.PrimaryEnergyMethod ?? earlier.PrimaryEnergyMethod,
        FedInMwh = given.FedInMwh ?? earlier.FedInMwh,
        DeliveredMwh = given.DeliveredMwh ?? earlier.DeliveredMwh,
        StatedLossMwh = given.StatedLossMwh ?? earlier.StatedLossMwh,
        GuaranteesOfOrigin = given.GuaranteesOfOrigin ?? earlier.GuaranteesOfOrigin,
    };
}
