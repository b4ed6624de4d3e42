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
}

/// <summary>A table in which every row is about one contract.</summary>
internal sealed record ContractTable(RowKind Kind, Header Header)
{
    private static readonly Dictionary<RowKind, Heading[]> Columns = new()
    {
        [RowKind.Contracts] =
        [
            Contract, Customer, Name, FirstName, CustomerOrName, Network, Tariff, Start, End, TermsFrom, Category, Capacity, Area, Flow, Flats,
            MeterSize, Side, Attributes, .. Supply.All, .. Billing.All, Meter, Remote,
        ],
        [RowKind.Meters] = [Contract, Meter, MeterKind, Remote, Installed, CountsFrom, Removed],
        [RowKind.AgreedPrices] = [Contract, Component, Net, Unit, PriceFrom, PriceUntil],
        [RowKind.Readings] = [Contract, ReadOn, Counter, Unit, Meter, Estimated],
        [RowKind.Instalments] = [Contract, PaidOn, Amount, Reference],
    };

    public Heading[] Required => Kind switch
    {
        RowKind.Meters => [Contract, Meter],
        RowKind.AgreedPrices => [Contract, Component, Net, Unit],
        RowKind.Readings => [Contract, ReadOn, Counter],
        RowKind.Instalments => [Contract, PaidOn, Amount],
        _ => [Contract],
    };

    /// <summary>The first row that names the contract and something about it is the header. What stands above is a title.</summary>
    public static ContractTable? Recognise(Table table) => table.Head
        .Where(row => row.Cells.Any(cell => Contract.Resembles(cell.Text) || Meter.Matches(cell.Text)))
        .Select(row => Recognise(Columns.ToDictionary(kind => kind.Key, kind => new Header(table, row, kind.Value))))
        .FirstOrDefault(found => found is not null);

    /// <summary>The same table with further headings that its contracts may have.</summary>
    public ContractTable With(IEnumerable<Heading> more) => this with { Header = new(Header.Table, Header.Row, [.. Columns[Kind], .. more]) };

    /// <summary>Lists of readings often repeat the customer's name and address, so the number of known headings does not decide.</summary>
    private static ContractTable? Recognise(Dictionary<RowKind, Header> headers)
    {
        var (contracts, meters) = (headers[RowKind.Contracts], headers[RowKind.Meters]);
        var (readings, instalments) = (headers[RowKind.Readings], headers[RowKind.Instalments]);

        // The surest signs come first.
        (RowKind Kind, bool IsShown)[] signs =
        [
            (RowKind.Readings, readings.Has(Counter) && readings.Has(ReadOn) && !(contracts.Has(Start) && contracts.Has(Tariff))),
            (RowKind.Instalments, instalments.Has(Amount) && instalments.Has(PaidOn)),
            (RowKind.AgreedPrices, headers[RowKind.AgreedPrices].Has(Component)),
            (RowKind.Contracts, contracts.Has(Tariff) || contracts.Has(Start) || contracts.Has(TermsFrom)),
            (RowKind.Instalments, instalments.Mentions(Amount)),
            (RowKind.Readings, readings.Has(ReadOn) || readings.Has(Counter)),
            (RowKind.Meters, meters.Has(Installed) || meters.Has(CountsFrom) || meters.Has(Removed) || meters.Has(MeterKind)),
            (RowKind.Contracts, contracts.Count > 1),
        ];
        return signs.Where(sign => sign.IsShown).Select(sign => new ContractTable(sign.Kind, headers[sign.Kind])).FirstOrDefault();
    }
}
