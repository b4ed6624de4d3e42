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
        (contractReader, detailReader, this.options, this.log) = (new(networks, pool), new(options, pool), options, log);
    }

    /// <summary>The contracts whose rows could all be read. The others would only be blamed for what they then lack.</summary>
    public IReadOnlyList<IContractRows> Contracts =>
        isIncomplete || log.IsFull ? [] : [.. contracts.Values.Where(rows => !damaged.Contains(rows.Number))];

    public void Add(ContractTable table) => isIncomplete |= !log.Try(
        () => Read(table.Kind == RowKind.Contracts ? table.With(contractReader.AttributeHeadings) : table), table.Header.Table.Place);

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
        Compare(names, other => other.CustomerName, "name", Headings.Name);
        Compare(addresses, other => other.BillingAddress, "address", Headings.Billing.Street);
        return row;

        void Compare(Dictionary<string, ContractRow> first, Func<ContractRow, object?> detail, string what, Heading heading)
        {
            if (row.CustomerNumber is { } number && detail(row) is { } own && !first.TryAdd(number, row) && !own.Equals(detail(first[number])))
            {
                var message = $"Customer {Spelling.Shorten(number)} has another {what} in {first[number].Origin.At(heading)}. Make them agree.";
                record.Refuse<string>(heading, message, ErrorCode.Conflict);
            }
        }
    }
}
