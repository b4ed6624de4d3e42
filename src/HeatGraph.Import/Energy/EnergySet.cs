using HeatGraph.Import.Contracts;
using HeatGraph.Import.NetworkFiles;
using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Networks;
using static HeatGraph.Import.Energy.EnergyHeadings;

namespace HeatGraph.Import.Energy;

/// <summary>The energy figures, shares and fuels in the tables of one import.</summary>
internal sealed class EnergySet(ImportOptions options, ImportLog log)
{
    private const Caveat Misleading = Caveat.Void | Caveat.Provisional | Caveat.Scaled;

    private readonly List<Header> tables = [];
    private readonly Dictionary<(string Network, int Year), YearRows> years = [];

    public bool TryAdd(Table table)
    {
        var header = table.Head.Select(row => new Header(table, row, All)).FirstOrDefault(IsKnown);
        tables.AddRange(header is null ? [] : [header]);
        return header is not null;
    }

    /// <summary>The import's own networks, and the stored ones that the tables speak of, with what the tables say.</summary>
    public List<Network> AddTo(List<Network> own, PriceBook book)
    {
        var known = own.UnionBy(book.Networks.Select(prices => prices.Network), network => network.Key).ToList();
        tables.ForEach(header => log.Try(() => Read(header, known), header.Table.Place));
        OrderedDictionary<string, Network> changed = new(own.Select(network => KeyValuePair.Create(network.Key, network)));
        foreach (var ((key, _), year) in years)
        {
            log.Try(() => changed[key] = year.ApplyTo(changed.GetValueOrDefault(key) ?? book.Network(key).Network), year.Place);
        }

        return [.. changed.Values];
    }

    /// <summary>Without a network, a year beside a single figure may as well be an index.</summary>
    private static bool IsKnown(Header header) => header.Has(Year)
        && (OfQuality.Count(header.Has) > (header.Has(NetworkName) ? 0 : 1)
            || (header.Has(Percentage) && (header.Has(Carrier) || header.Has(Technology)))
            || (header.Has(FuelName) && (header.Has(NetworkName) || header.Has(FuelPerHeat))));

    private static Network? NetworkOf(Record record, List<Network> known)
    {
        var heading = NetworkName;
        if (record.Text(heading) is not { } name)
        {
            return known is [var only] ? only : record.Refuse<Network>(heading, new Message("CELL_EMPTY", new { heading }));
        }

        var found = known.Find(network => network.Key == name) ?? known.OnlyOneCalled(name, network => [network.Key, network.Name]);
        return found ?? record.Refuse<Network>(
            heading,
            new Message("ROW_NETWORK_UNKNOWN", new { cell = record[heading], hint = Spelling.Hint(name, known.Select(network => network.Key)) }),
            ErrorCode.NotFound);
    }

    private static int? YearOf(Record record) => record.Period(Year) switch
    {
        null => null,
        { Length: Frequency.Yearly } year => year.Start.Year,
        _ => record.Refuse<int?>(Year, new Message("CELL_NOT_A_YEAR", new { cell = record[Year] })),
    };

    /// <summary>A workbook keeps 35 % as 0.35.</summary>
    private static decimal? PercentIn(Record record, Heading heading) =>
        record[heading].Kind == CellKind.Percent ? (record.Number(heading) * 100)?.WithoutTrailingZeros() : record.Percent(heading);

    private static decimal? MwhIn(Record record, Heading heading)
    {
        var (number, inHeading) = (record.Number(heading), record.Origin.Header.UnitOf(heading));
        var unit = Units.Split(record[heading].Text).Unit ?? inHeading;
        if (number is not null && (unit is null || unit != (inHeading ?? unit)))
        {
            return record.Refuse<decimal?>(heading, new Message("ROW_HEAT_UNIT_UNCLEAR", new { heading }));
        }

        return unit switch
        {
            Units.Kwh => (number / 1000)?.WithoutTrailingZeros(),
            "gwh" => (number * 1000)?.WithoutTrailingZeros(),
            _ => number,
        };
    }

    private static EnergyQuality QualityIn(Record record, int year) => new(year)
    {
        RenewableSharePercent = PercentIn(record, Renewable),
        EmissionsGramsPerKwh = record.Number(Grams),
        EmissionsTonnes = record.Number(Tonnes),
        EmissionsMethod = record.Text(EmissionsMethod),
        PrimaryEnergyFactor = record.Number(PrimaryFactor),
        PrimaryEnergyMethod = record.Text(PrimaryMethod),
        FedInMwh = MwhIn(record, FedIn),
        DeliveredMwh = MwhIn(record, Delivered),
        StatedLossMwh = MwhIn(record, Loss),
        GuaranteesOfOrigin = record.Text(Guarantees),
    };

    private static Fuel? FuelIn(Record record, int year)
    {
        record.Require(FuelName, FuelPerHeat);
        var name = record.Text(FuelName) ?? "";
        var standard = NetworkReader.StandardFuels.Values.Where(fuel => Words.Fold(fuel.Name) == Words.Fold(name) && year is >= 2023 and <= 2030);
        var (use, price) = (record.Number(FuelPerHeat), record.Number(Co2Price));
        var factor = record.Number(FuelFactor) ?? standard.Select(fuel => (decimal?)fuel.KgCo2PerKwh).FirstOrDefault();
        var isEts = record.Flag(EuEts) == true;
        return (factor, record.IsSound) switch
        {
            (_, false) => null,
            (null, _) => record.Refuse<Fuel>(
                FuelFactor, new Message("ROW_FUEL_WITHOUT_FACTOR", new { fuel = record[FuelName], heading = FuelFactor })),
            _ when use < 0 || factor < 0 || price < 0 => record.Refuse<Fuel>(FuelName, new Message("FUEL_FIGURE_NEGATIVE")),
            _ when isEts && price is not null => record.Refuse<Fuel>(Co2Price, new Message("ETS_FUEL_WITH_PRICE")),
            _ => new(name, use!.Value, factor.Value, price) { IsUnderEuEts = isEts },
        };
    }

    private static void AddShare(Record record, Heading heading, List<Share> shares)
    {
        if (record.Text(heading) is { } name)
        {
            record.Require(Percentage);
            shares.Add(new(name, PercentIn(record, Percentage) ?? 0));
        }
    }

    private void Read(Header header, List<Network> known)
    {
        header.Require(header.Has(FuelName) ? [Year, FuelPerHeat] : [Year]);
        foreach (var record in new RecordReader(header, Misleading, options, log).Records())
        {
            record.AccountForTheRest();
            record.Require(Year);
            if ((NetworkOf(record, known), YearOf(record)) is ({ } network, { } year))
            {
                years.TryAdd((network.Key, year), new(year, record.Origin.At()));
                Read(record, years[(network.Key, year)]);
            }
        }
    }

    private static void Read(Record record, YearRows year)
    {
        if (!year.TryAdd(QualityIn(record, year.Year)))
        {
            record.Refuse<string>(Year, new Message("ROWS_DISAGREE_ON_YEAR", new { year = year.Year, other = year.Place }), ErrorCode.Conflict);
        }

        if (record.Has(Percentage) && record.Has(Carrier) == record.Has(Technology))
        {
            record.Refuse<string>(Percentage, new Message("ROW_SHARE_OF_WHAT", new { carrier = Carrier, technology = Technology }));
        }

        AddShare(record, Carrier, year.Carriers);
        AddShare(record, Technology, year.Technologies);
        if (Array.Exists([FuelName, FuelPerHeat, FuelFactor, Co2Price], record.Has) && FuelIn(record, year.Year) is { } fuel)
        {
            if (year.Fuels.Exists(other => (other.Name, other.IsUnderEuEts) == (fuel.Name, fuel.IsUnderEuEts)))
            {
                record.Refuse<string>(FuelName, new Message("SHARE_LISTED_TWICE", new { name = Spelling.Shorten(fuel.Name) }));
            }

            year.Fuels.Add(fuel);
        }
    }
}
