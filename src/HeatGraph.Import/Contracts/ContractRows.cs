using HeatGraph.Import.Readings;
using HeatGraph.Import.Tables;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Import.Contracts;

/// <summary>All rows about one contract. Few have rows of every kind, so the lists are made on demand.</summary>
/// <param name="first">The first row that names it.</param>
internal sealed class ContractRows(string number, Origin first, RowStore<ReadingRow> allReadings, RowStore<InstalmentRow> allInstalments)
    : IContractRows
{
    private List<ContractRow>? terms;
    private List<MeterRow>? meters;
    private List<PriceRow>? prices;
    private List<MeasurementRow>? measurements;
    private Chain readings;
    private Chain instalments;

    /// <summary>Takes the readings and instalments that do not fit, where the others are to be kept.</summary>
    public RejectedRows? Rejected { get; init; }

    public string Number => number;

    public string? CustomerNumber => terms?.Find(row => row.CustomerNumber is not null)?.CustomerNumber;

    public Place? Place => (terms is [var row, ..] ? row.Origin : first).At();

    public void Add(ContractRow row) => (terms ??= new(1)).Add(row);

    public void Add(MeterRow row) => (meters ??= new(1)).Add(row);

    public void Add(PriceRow row) => (prices ??= new(1)).Add(row);

    public void Add(MeasurementRow row) => (measurements ??= []).Add(row);

    public void Add(ReadingRow row) => readings = allReadings.Append(readings, row);

    public void Add(InstalmentRow row) => instalments = allInstalments.Append(instalments, row);

    public Contract ApplyTo(Contract? stored, Customer? customer, PriceBook book)
    {
        List<ContractRow> dated = [.. (terms ?? []).OrderBy(row => row.From)];
        var contract = dated.Count > 0 ? new ContractDraft(number, dated, book).ApplyTo(stored, customer) : stored;
        if (contract is null)
        {
            var unknown = new Message("ROW_CONTRACT_UNKNOWN", new { contract = Spelling.Shorten(number) });
            if (Rejected is not null && meters is null && prices is null)
            {
                var places = allReadings.Rows(readings).Select(row => row.Place)
                    .Concat(allInstalments.Rows(instalments).Select(row => row.Origin.At()));
                List<Problem> problems =
                    [.. places.DefaultIfEmpty(first.At()).Select(place => new Problem(ErrorCode.NotFound, unknown, RejectedRows.RowOf(place)))];
                problems.ForEach(Rejected.Add);
                throw new RefusalException(problems);
            }

            throw first.Refusal(Headings.Contract, unknown, ErrorCode.NotFound);
        }

        var origin = dated.FirstOrDefault()?.Origin ?? first;
        var network = origin.Locating(() => book.Network(contract.Network).Network);
        if (meters is not null)
        {
            // Checked before and after, so that a problem is reported in the table that causes it.
            origin.Locating(() => contract.Checked(network));
            contract = meters[0].Origin.Locating(() => contract.WithMeters(meters).Checked(network));
        }

        contract = contract.WithMetersNamedIn(dated);
        origin.Locating(() => contract.Checked(network));

        var refusals = new Refusals();
        contract = refusals.Try(() => contract.WithPrices(prices ?? [], network)) ?? contract;
        if (measurements is not null)
        {
            contract = refusals.Try(() => contract.WithMeasurements(measurements, network)) ?? contract;
        }

        if (!readings.IsEmpty)
        {
            contract = refusals.Try(() => contract.Take([.. allReadings.Rows(readings)], Rejected)) ?? contract;
        }

        if (!instalments.IsEmpty)
        {
            contract = refusals.Try(() => contract.WithInstalments(allInstalments.Rows(instalments), Rejected)) ?? contract;
        }

        refusals.ThrowIfAny();
        return contract;
    }
}
