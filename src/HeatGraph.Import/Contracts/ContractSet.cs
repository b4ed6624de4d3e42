using HeatGraph.Import.Readings;
using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Import.Contracts;

/// <summary>The rows of all tables about contracts in one import, sorted by contract.</summary>
internal sealed class ContractSet
{
    private readonly OrderedDictionary<string, ContractRows> contracts = [];
    private readonly Dictionary<string, ContractRow> names = [];
    private readonly Dictionary<string, ContractRow> addresses = [];
    private readonly Dictionary<string, ContractRow> emails = [];
    private readonly Dictionary<string, ContractRow> channels = [];
    private readonly HashSet<string> damaged = [];
    private readonly RowStore<ReadingRow> readings = new();
    private readonly RowStore<InstalmentRow> instalments = new();
    private readonly DailyValues daily = new();
    private readonly TextPool pool = new();
    private readonly ContractRowReader contractReader;
    private readonly DetailRowReader detailReader;
    private readonly ImportOptions options;
    private readonly ImportLog log;
    private bool isIncomplete;

    public ContractSet(IEnumerable<Network> networks, ImportOptions options, ImportLog log)
    {
        contractReader = new(networks, pool);
        detailReader = new(pool);
        this.options = options;
        this.log = log;
        Rejected = options.KeepGoodRows ? new() : null;
        Feed = new(Rejected);
    }

    /// <summary>The contracts whose rows could all be read. The others would only add problems that follow from those reported.</summary>
    public IReadOnlyList<IContractRows> Contracts =>
        isIncomplete || log.IsFull ? [] : [.. contracts.Values.Where(rows => !damaged.Contains(rows.Number))];

    public MeterFeed Feed { get; }

    public RejectedRows? Rejected { get; }

    public void Read(IEnumerable<ContractTable> tables)
    {
        foreach (var table in tables)
        {
            // A reading or a payment stands for itself. The rows of a contract's terms rest on each other.
            log.Rejected = table.Kind is RowKind.Readings or RowKind.Instalments ? Rejected : null;
            var withAttributes = table.Kind == RowKind.Contracts ? table.With(contractReader.AttributeHeadings) : table;
            isIncomplete |= !log.Try(() => Read(withAttributes), table.Header.Table.Place);
        }

        foreach (var (contract, row) in daily.Kept)
        {
            Keep(contract, row);
        }
    }

    private void Read(ContractTable table)
    {
        table.Header.Require(table.Required);
        var told = table.Header.Has(Headings.Estimated) ? Caveat.Estimated : Caveat.None;
        var records = new RecordReader(table.Header, table.Caveats, options, log) { ToldByColumn = told }.Records();
        if (table.Kind == RowKind.Readings)
        {
            ReadReadings(table, records);
            return;
        }

        // A meter may be without a number, though a table of meters is not without the column.
        Heading[] needed = [.. table.Required.Where(heading => heading != Headings.Meter)];
        log.Rejected?.Watch(table.Header, row => row);
        foreach (var record in records)
        {
            record.Require(needed);
            if (record.Identifier(Headings.Contract) is { } number)
            {
                Read(table.Kind, record, number);
                NoteDamage(record, number);
            }
        }
    }

    private void Read(RowKind kind, Record record, string number)
    {
        if (kind == RowKind.Instalments)
        {
            if (DetailRowReader.Instalment(record) is var paid && record.IsSound)
            {
                RowsOf(number, record).Add(paid);
            }

            return;
        }

        var rows = RowsOf(number, record);
        record.AccountForTheRest();
        switch (kind)
        {
            case RowKind.Contracts:
                rows.Add(WithOneCustomer(contractReader.Read(record), record));
                break;
            case RowKind.Meters:
                rows.Add(detailReader.Meter(record));
                break;
            case RowKind.Measurements:
                rows.Add(MeasurementRows.Read(record, options));
                break;
            case RowKind.AgreedPrices:
                rows.Add(detailReader.Price(record));
                break;
        }
    }

    private void ReadReadings(ContractTable table, IEnumerable<Record> records)
    {
        var (reader, passedOver, meterHeading) = (new ReadingRowReader(table, options, pool, log), daily.PassedOver, table.MeterHeading);
        var (key, needed) = (table.Required[0], table.Required[1..]);
        log.Rejected?.Watch(table.Header, reader.Moments.StandingAlone);
        List<ReadingRow> found = [];
        foreach (var record in records)
        {
            var (number, meter) = (record.Identifier(Headings.Contract), record.Identifier(meterHeading));
            record.Require(meter is null ? key : meterHeading);
            record.Require(needed);
            found.Clear();
            reader.Read(record, meter, found);
            NoteDamage(record, number);
            if (record.IsSound)
            {
                number = number is null ? null : RowsOf(number, record).Number;
                found.ForEach(row => Add(number, row));
            }
        }

        if (daily.PassedOver > passedOver)
        {
            var what = new Message("SKIPPED_VALUES", new { count = daily.PassedOver - passedOver });
            log.Skip(table.Header.Table.Place, what, new Message("SKIP_ONE_VALUE_A_DAY"));
        }
    }

    private void Add(string? contract, ReadingRow row)
    {
        if (row.Moment.IsPlainDate)
        {
            Keep(contract, row);
        }
        else if (daily.Add(contract, row) is { } clash)
        {
            log.Refuse(clash.Code, clash.Text!, clash.Place!);
        }
    }

    private void Keep(string? contract, ReadingRow row)
    {
        if (contract is null)
        {
            Feed.Add(row);
        }
        else
        {
            contracts[contract].Add(row);
        }
    }

    private void NoteDamage(Record record, string? number)
    {
        if (!record.IsSound && number is not null && log.Rejected is null)
        {
            damaged.Add(number);
        }
    }

    private ContractRows RowsOf(string number, Record record)
    {
        if (!contracts.TryGetValue(number, out var rows))
        {
            contracts[number] = rows = new(number, record.Origin, readings, instalments) { Rejected = Rejected };
        }

        return rows;
    }

    /// <summary>A customer's contracts are applied one by one, so the last name or address would silently win.</summary>
    private ContractRow WithOneCustomer(ContractRow row, Record record)
    {
        if (Contradicted(names, row, each => each.CustomerName) is { } named)
        {
            var other = named.Origin.At(Headings.Name);
            var message = new Message("ROWS_DISAGREE_ON_NAME", new { customer = Spelling.Shorten(row.CustomerNumber!), other });
            record.Refuse<string>(Headings.Name, message, ErrorCode.Conflict);
        }

        if (Contradicted(addresses, row, each => each.BillingAddress) is { } addressed)
        {
            var other = addressed.Origin.At(Headings.Billing.Street);
            var message = new Message("ROWS_DISAGREE_ON_ADDRESS", new { customer = Spelling.Shorten(row.CustomerNumber!), other });
            record.Refuse<string>(Headings.Billing.Street, message, ErrorCode.Conflict);
        }

        RefuseOtherDelivery(record, Headings.Email, Contradicted(emails, row, each => each.Email));
        RefuseOtherDelivery(record, Headings.Channel, Contradicted(channels, row, each => each.Channel));
        return row;
    }

    private static void RefuseOtherDelivery(Record record, Heading heading, ContractRow? contradicted)
    {
        if (contradicted is { CustomerNumber: { } number, Origin: var origin })
        {
            var message = new Message("ROWS_DISAGREE_ON_DELIVERY", new { customer = Spelling.Shorten(number), heading, other = origin.At(heading) });
            record.Refuse<string>(heading, message, ErrorCode.Conflict);
        }
    }

    /// <summary>The customer's first row that gave this detail, if the new row gives another.</summary>
    private static ContractRow? Contradicted(Dictionary<string, ContractRow> firstRows, ContractRow row, Func<ContractRow, object?> detail)
    {
        if (row.CustomerNumber is not { } number || detail(row) is not { } own || firstRows.TryAdd(number, row))
        {
            return null;
        }

        return own.Equals(detail(firstRows[number])) ? null : firstRows[number];
    }
}
