using HeatGraph.Import.Readings;
using HeatGraph.Import.Tables;
using static HeatGraph.Import.Contracts.Headings;

namespace HeatGraph.Import.Contracts;

/// <summary>What the rows of a table about contracts are.</summary>
internal enum RowKind
{
    Contracts,
    Meters,
    AgreedPrices,
    Readings,
    Instalments,
    Measurements,
}

/// <summary>A table in which every row is about one contract, or is a reading of one meter.</summary>
internal sealed record ContractTable(RowKind Kind, Header Header)
{
    private static readonly Dictionary<RowKind, Heading[]> Columns = new()
    {
        [RowKind.Contracts] =
        [
            Contract, Customer, Name, FirstName, CustomerOrName, Network, Tariff, Start, End, TermsFrom, Category, Capacity, Area, Flow, Flats,
            MeterSize, Side, Attributes, .. Supply.All, .. Billing.All, Meter, Remote, Email, Channel,
        ],
        [RowKind.Meters] = [Contract, Meter, MeterKind, Remote, Installed, CountsFrom, Removed],
        [RowKind.AgreedPrices] = [Contract, Component, Net, Unit, PriceFrom, PriceUntil, IsBasePrice],
        [RowKind.Measurements] = [.. MeasurementRows.Required, Unit],
        [RowKind.Readings] = [Contract, ReadOn, Counter, Unit, Meter, Estimated, Clock, Rejection],
        [RowKind.Instalments] = [Contract, PaidOn, Amount, Reference, Rejection],
    };

    /// <summary>In a table of readings, the columns that have the day in their heading.</summary>
    public IReadOnlyList<DatedColumn> DatedColumns { get; init; } = [];

    /// <summary>The column that names the meter of a reading.</summary>
    public Heading MeterHeading => Header.Has(Device) ? Device : Meter;

    /// <summary>What a title or remark must not say.</summary>
    public Caveat Caveats => Caveat.Void | Caveat.Scaled | Kind switch
    {
        RowKind.Readings or RowKind.Measurements => Caveat.Estimated | Caveat.Faulty | Caveat.Factor,
        RowKind.Instalments => Caveat.Net | Caveat.Debit | Caveat.Unpaid | Caveat.NotEuros,
        RowKind.AgreedPrices => Caveat.Gross,
        _ => Caveat.Factor,
    };

    private Heading Key => !Header.Mentions(Contract) && Header.Has(MeterHeading) ? MeterHeading : Contract;

    public Heading[] Required => Kind switch
    {
        RowKind.Meters => [Contract, Meter],
        RowKind.AgreedPrices => [Contract, Component, Net, Unit],
        RowKind.Readings => DatedColumns.Count > 0 ? [Key] : [Key, ReadOn, Counter],
        RowKind.Instalments => [Contract, PaidOn, Amount],
        RowKind.Measurements => MeasurementRows.Required,
        _ => [Contract],
    };

    /// <summary>The first row that names the contract and something about it is the header. What stands above is a title.</summary>
    public static ContractTable? Recognise(Table table) => table.Head
        .Where(row => row.Cells.Any(cell => Contract.Resembles(cell.Text) || Meter.Matches(cell.Text) || Device.Matches(cell.Text)))
        .Select(row => Recognise(Columns.Keys.ToDictionary(kind => kind, kind => HeaderOf(kind, table, row))))
        .FirstOrDefault(found => found is not null);

    /// <summary>The same table with further headings that its contracts may have.</summary>
    public ContractTable With(IEnumerable<Heading> more) => this with { Header = new(Header.Table, Header.Row, [.. Columns[Kind], .. more]) };

    /// <summary>"Stichtag" is the day of a reading, unless the row has a due-date value beside a dated counter.</summary>
    private static Header HeaderOf(RowKind kind, Table table, Row row)
    {
        var header = new Header(table, row, Columns[kind]);
        if (kind != RowKind.Readings)
        {
            return header;
        }

        Heading[] known = header.Has(Contract) || header.Has(Meter) ? Columns[kind] : [.. Columns[kind], Device];
        var withDueDate = new Header(table, row, [DueOn, DueValue, .. known]);
        return Array.TrueForAll([DueOn, DueValue, ReadOn, Counter], withDueDate.Has) ? withDueDate : new(table, row, known);
    }

    private static bool IsUnit(Cell cell) => Units.OfCounterIn(cell.Text) is not null;

    /// <summary>Lists of readings often repeat the customer's name and address, so the number of known headings does not decide.</summary>
    private static ContractTable? Recognise(Dictionary<RowKind, Header> headers)
    {
        var (contracts, meters) = (headers[RowKind.Contracts], headers[RowKind.Meters]);
        var (readings, instalments) = (headers[RowKind.Readings], headers[RowKind.Instalments]);

        var isOfReadings = readings.Has(Counter) && readings.Has(ReadOn) && !(contracts.Has(Start) && contracts.Has(Tariff));

        // An index table may have a column "ID" beside "Datum" and "Wert", and an exchange calls its products contracts.
        if (!contracts.Mentions(Contract) && !contracts.Has(Meter))
        {
            var namesCounter = readings.Row.Cells.Any(cell => Counter.Matches(cell.Text));
            var isEnergy = readings.UnitOf(Counter) is not null || readings.Table.Head.Any(row => IsUnit(row[readings.ColumnOf(Unit)]));
            return isOfReadings && (namesCounter || isEnergy) ? new(RowKind.Readings, readings) : null;
        }

        var isOfPrices = !readings.Mentions(Counter) && readings.Row.Cells.Any(cell => Units.OfPriceIn(cell.Text).Unit?.Contains('/') == true);
        var mayHaveDatedColumns = !readings.Has(Counter) && !readings.Has(ReadOn) && !contracts.Has(Start) && !contracts.Has(Tariff);
        var dated = mayHaveDatedColumns ? DatedColumn.AssignIn(readings) : [];

        // The surest signs come first.
        (RowKind Kind, bool IsShown)[] signs =
        [
            (RowKind.Readings, isOfReadings),
            (RowKind.Instalments, instalments.Has(Amount) && instalments.Has(PaidOn)),
            (RowKind.Measurements, headers[RowKind.Measurements].Has(MeasurementRows.Figure)),
            (RowKind.AgreedPrices, headers[RowKind.AgreedPrices].Has(Component)),
            (RowKind.Contracts, contracts.Has(Tariff) || contracts.Has(Start) || contracts.Has(TermsFrom)),
            (RowKind.Instalments, instalments.Mentions(Amount)),
            (RowKind.Readings, !isOfPrices && readings.Row.Cells.Any(cell => ReadOn.Matches(cell.Text) || Counter.Matches(cell.Text))),
            (RowKind.Meters, meters.Has(Installed) || meters.Has(CountsFrom) || meters.Has(Removed) || meters.Has(MeterKind)),
            (RowKind.Readings, dated.Count > 0 && !contracts.Has(End)),
            (RowKind.Contracts, contracts.Count > 1),
        ];
        return signs.Where(sign => sign.IsShown)
            .Select(sign => new ContractTable(sign.Kind, headers[sign.Kind]) { DatedColumns = sign.Kind == RowKind.Readings ? dated : [] })
            .FirstOrDefault();
    }
}
