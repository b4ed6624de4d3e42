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
    private readonly HashSet<string> damaged = [];
    private readonly RowStore<ReadingRow> readings = new();
    private readonly RowStore<InstalmentRow> instalments = new();
    private readonly ContractRowReader contractReader;
    private readonly DetailRowReader detailReader;
    private readonly ImportOptions options;
    private readonly ImportLog log;
    private bool isIncomplete;

    public ContractSet(IEnumerable<Network> networks, ImportOptions options, ImportLog log)
    {
        var pool = new TextPool();
        contractReader = new(networks, pool);
        detailReader = new(options, pool);
        this.options = options;
        this.log = log;
    }

    /// <summary>The contracts whose rows could all be read. The others would only add problems that follow from those reported.</summary>
    public IReadOnlyList<IContractRows> Contracts =>
        isIncomplete || log.IsFull ? [] : [.. contracts.Values.Where(rows => !damaged.Contains(rows.Number))];

    public void Add(ContractTable table)
    {
        var withAttributes = table.Kind == RowKind.Contracts ? table.With(contractReader.AttributeHeadings) : table;
        isIncomplete |= !log.Try(() => Read(withAttributes), table.Header.Table.Place);
    }

    private void Read(ContractTable table)
    {
        table.Header.Require(table.Required);
        table.Header.SkipUnknown(log);

        // A meter may be without a number, though a table of meters is not without the column.
        Heading[] needed = [.. table.Required.Where(heading => heading != Headings.Meter)];
        foreach (var record in table.Header.Records(options, log))
        {
            record.Require(needed);
            if (record.Identifier(Headings.Contract) is not { } number)
            {
                continue;
            }

            if (!contracts.TryGetValue(number, out var rows))
            {
                contracts[number] = rows = new(number, record.Origin, readings, instalments);
            }

            Read(table.Kind, record, rows);
            if (!record.IsSound)
            {
                damaged.Add(number);
            }
        }
    }

    private void Read(RowKind kind, Record record, ContractRows rows)
    {
        switch (kind)
        {
            case RowKind.Contracts:
                rows.Add(WithOneCustomer(contractReader.Read(record), record));
                break;
            case RowKind.Meters:
                rows.Add(detailReader.Meter(record));
                break;
            case RowKind.AgreedPrices:
                rows.Add(detailReader.Price(record));
                break;
            case RowKind.Readings:
                rows.Add(detailReader.Reading(record));
                break;
            case RowKind.Instalments:
                rows.Add(DetailRowReader.Instalment(record));
                break;
        }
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

        return row;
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
