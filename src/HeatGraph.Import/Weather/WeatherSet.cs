using HeatGraph.Import.Tables;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Weather;

namespace HeatGraph.Import.Weather;

/// <summary>The degree days and climate factors of one import, in the layouts of the Deutscher Wetterdienst.</summary>
internal sealed class WeatherSet(ImportOptions options, ImportLog log)
{
    public static readonly Heading Station = new("Stations-ID,ID,station id");
    public static readonly Heading Month = new("Monat,month");
    public static readonly Heading Sum = new("Monatsgradtage,Gradtage,Gradtagzahl,degree days") { ShowsNotation = true };
    public static readonly Heading Mean = new("Mittelwert,langjähriges Mittel,long-term mean,mean") { ShowsNotation = true, IsOpenEnded = true };
    public static readonly Heading From = new("DatAnf,von,from");
    public static readonly Heading To = new("DatEnd,bis,to");
    public static readonly Heading Postcode = new("PLZ,Postleitzahl,postcode");
    public static readonly Heading Factor = new("KF,KF_k,Klimafaktor,climate factor") { ShowsNotation = true };

    private const decimal Missing = -999;

    private static readonly Heading StationName = new("Station,Stationsname");
    private static readonly Heading DaysCounted = new("Anzahl Tage");

    private readonly OrderedDictionary<(string, DateOnly), (DegreeDays Figure, Origin Origin)> degreeDays = [];
    private readonly OrderedDictionary<(string, DateRange), (ClimateFactor Figure, Origin Origin)> factors = [];
    private readonly List<FoundValue> values = [];

    public IReadOnlyList<DegreeDays> DegreeDays => [.. degreeDays.Values.Select(entry => entry.Figure)];

    public IReadOnlyList<ClimateFactor> ClimateFactors => [.. factors.Values.Select(entry => entry.Figure)];

    public IReadOnlyList<FoundValue> Values => values;

    /// <summary>Reads the table if it is one of the two kinds.</summary>
    public bool TryAdd(Table table)
    {
        foreach (var row in table.Head)
        {
            if (new Header(table, row, [Station, Month, Sum, Mean, StationName, DaysCounted]) is var months && months.Has(Sum) && months.Count > 1)
            {
                log.Try(() => Read(months, [Station, Month, Sum], AddDegreeDays), table.Place);
                return true;
            }

            if (new Header(table, row, [From, To, Postcode, Factor]) is var years && years.Has(Factor) && years.Count > 1)
            {
                log.Try(() => Read(years, [From, To, Postcode, Factor], AddFactor), table.Place);
                return true;
            }
        }

        return false;
    }

    private static string? FiveDigits(Record record, Heading heading) => record.FiveDigits(heading) switch
    {
        { } id when id.Length != 5 || !id.All(char.IsAsciiDigit) =>
            record.Refuse<string>(heading, new Message("CELL_NOT_FIVE_DIGITS", new { cell = record[heading] })),
        var id => id,
    };

    private static decimal? Figure(Record record, Heading heading) => record.Number(heading) switch
    {
        <= Missing => null,
        < 0 => record.Refuse<decimal?>(heading, new Message("WEATHER_FIGURE_NEGATIVE", new { cell = record[heading] })),
        var figure => figure,
    };

    /// <summary>Whether the figure is new. The same one again is passed over, and another for the same key is refused.</summary>
    private static bool Keep<TKey, T>(OrderedDictionary<TKey, (T Figure, Origin Origin)> all, TKey key, T figure, Record record, Heading heading)
        where TKey : notnull
        where T : IEquatable<T>
    {
        if (all.TryGetValue(key, out var first) && !first.Figure.Equals(figure))
        {
            record.Refuse<string>(heading, new Message("WEATHER_ROWS_DISAGREE", new { other = first.Origin.At() }), ErrorCode.Conflict);
        }

        return all.TryAdd(key, (figure, record.Origin));
    }

    private void Read(Header header, Heading[] required, Action<Record> add)
    {
        header.Require(required);
        var reader = new RecordReader(header, Caveat.Void | Caveat.Provisional, options, log) { HasComments = true };
        foreach (var record in reader.Records())
        {
            record.AccountForTheRest();
            add(record);
        }
    }

    private void AddDegreeDays(Record record)
    {
        record.Require(Station, Month);
        var (station, period, sum, mean) = (FiveDigits(record, Station), record.Period(Month), Figure(record, Sum), Figure(record, Mean));
        if (period is { Length: Frequency.Quarterly or Frequency.Yearly })
        {
            record.Refuse<string>(Month, new Message("CELL_NOT_A_MONTH", new { cell = record[Month] }));
        }

        var counted = record.Number(DaysCounted);
        if (!record.IsSound || sum is null)
        {
            return;
        }

        var month = IndexPeriod.Containing(period!.Value.Start, Frequency.Monthly);
        var isWhole = !(counted < month.Range.Days);
        if (!isWhole)
        {
            var what = new Message("SKIPPED_STATION_MONTH", new { station, month });
            log.Skip(record.Origin.At(), what, new Message("SKIP_MONTH_INCOMPLETE", new { days = counted }));
        }

        if (!isWhole || Keep(degreeDays, (station!, month.Start), new DegreeDays(station!, month.Start, sum.Value, mean), record, Sum))
        {
            values.Add(new(station, record.Text(StationName), null, month, sum.Value, ValueStatus.Final));
        }
    }

    private void AddFactor(Record record)
    {
        record.Require(From, To, Postcode);
        var (postcode, from, to, factor) = (FiveDigits(record, Postcode), record.Date(From), record.Date(To), Figure(record, Factor));
        if (to < from)
        {
            record.Refuse<string>(To, new Message("PERIOD_REVERSED", new { from, to }));
        }

        if (factor is 0 or >= 10)
        {
            record.Refuse<string>(Factor, new Message("CLIMATE_FACTOR_IMPLAUSIBLE", new { factor }));
        }

        if (record.IsSound && factor is not null)
        {
            var found = new ClimateFactor(postcode!, new(from!.Value, to!.Value), factor.Value);
            if (Keep(factors, (found.Postcode, found.Period), found, record, Factor))
            {
                var firstDay = IndexPeriod.Containing(found.Period.From, Frequency.Daily);
                values.Add(new(postcode, $"Klimafaktor {found.Period}", null, firstDay, found.Factor, ValueStatus.Final));
            }
        }
    }
}
