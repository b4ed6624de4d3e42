using HeatGraph.Import.Contracts;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Billing;

namespace HeatGraph.Import.Export;

/// <summary>A table of what a run has billed, for the billing system.</summary>
public enum AmountsTable
{
    /// <summary>One row for each line of each document.</summary>
    Lines,

    /// <summary>One row for each document, with net, VAT, gross, instalments and balance.</summary>
    Totals,

    /// <summary>One row for each VAT rate of each document.</summary>
    Vat,
}

/// <summary>The document that some rows are about.</summary>
public sealed record BilledDocument(string? Number, string Contract, string Customer, DateRange Period)
{
    public bool IsDraft { get; init; }

    /// <summary>Whether a later document has taken its place, so that it is not to be booked.</summary>
    public bool IsReplaced { get; init; }

    /// <summary>The number of the document whose place it takes.</summary>
    public string? Replaces { get; init; }
}

/// <summary>Writes the amounts of documents, one at a time, exactly as they were issued. It leaves the stream open.</summary>
public sealed class AmountsCsv(Stream output, AmountsTable table) : IDisposable
{
    private readonly ExcelCsv csv = new(output, ["Dokumentnummer", "Status", Headings.Contract, Headings.Customer, .. HeadingsOf(table)]);

    /// <param name="amounts">Null for a draft that could not be calculated, which gets one row without any.</param>
    public void Add(BilledDocument document, BilledAmounts? amounts)
    {
        foreach (var row in amounts is null ? [new CsvField[HeadingsOf(table).Length]] : RowsOf(document, amounts))
        {
            csv.Write([document.Number, StatusOf(document), document.Contract, document.Customer, .. row]);
        }
    }

    public void Dispose() => csv.Dispose();

    private static string StatusOf(BilledDocument document) => document switch
    {
        { IsDraft: true } => "Entwurf",
        { IsReplaced: true } => "ersetzt",
        _ => "gültig",
    };

    private static CsvField[] HeadingsOf(AmountsTable table) => table switch
    {
        AmountsTable.Lines =>
            ["Bestandteil", "Bezeichnung", "von", "bis", "Menge", "Preis netto", "Einheit", "Dauer", "Netto (EUR)", "Umsatzsteuer (%)"],
        AmountsTable.Vat => ["Umsatzsteuer (%)", "Netto (EUR)", "Umsatzsteuer (EUR)", "Brutto (EUR)"],
        _ =>
        [
            "von", "bis", "Verbrauch (kWh)", "Geschätzt", "Netto (EUR)", "Umsatzsteuer (EUR)", "Brutto (EUR)", "Abschläge (EUR)", "Saldo (EUR)",
            "Ersetzt Dokument",
        ],
    };

    private static CsvField[] TotalsOf(BilledDocument document, BilledAmounts amounts)
    {
        var (net, vat) = (amounts.Vat.Sum(rate => rate.Net).WithAtLeast(2), amounts.Vat.Sum(rate => rate.Vat).WithAtLeast(2));
        return
        [
            document.Period.From, document.Period.To, amounts.ConsumptionKwh, amounts.IsEstimated,
            net, vat, net + vat, amounts.Paid, net + vat - amounts.Paid, document.Replaces,
        ];
    }

    private IEnumerable<CsvField[]> RowsOf(BilledDocument document, BilledAmounts amounts) => table switch
    {
        AmountsTable.Lines => amounts.Lines.Select(line => new CsvField[]
        {
            line.Key, line.Name, line.From, line.To, line.Quantity, line.UnitPrice, line.Unit, line.Duration, line.Net, line.VatPercent,
        }),
        AmountsTable.Vat => amounts.Vat.Select(rate => new CsvField[] { rate.Percent, rate.Net, rate.Vat, rate.Net + rate.Vat }),
        _ => [TotalsOf(document, amounts)],
    };
}
