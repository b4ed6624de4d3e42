using HeatGraph.Import.Contracts;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Tariffs;
using static HeatGraph.Import.Export.CsvField;

namespace HeatGraph.Import.Export;

/// <summary>Writes contracts, one at a time, as the CSV files whose import into an empty store gives equal contracts.</summary>
/// <param name="createFile">Opens a file by its name, when its first row comes. The export disposes of the stream.</param>
public sealed class ContractExport(Func<string, Stream> createFile) : IDisposable
{
    private readonly Dictionary<string, (Stream Stream, ExcelCsv Csv)> files = [];

    private ExcelCsv Contracts => field ??= Create(
        "contracts.csv",
        Headings.Contract, Headings.Customer, Headings.Name, Headings.Billing.Street, Headings.Billing.Postcode, Headings.Billing.City,
        Headings.Supply.Street, Headings.Supply.Postcode, Headings.Supply.City, Headings.Category, Headings.Network, Headings.Start, Headings.End,
        Headings.TermsFrom, Headings.Tariff, "Leistung (kW)", Headings.MeterSize, "Fläche (m²)", Headings.Flats, "Volumenstrom (l/h)",
        Headings.Side, Headings.Attributes, Headings.Email, Headings.Channel);

    private ExcelCsv Meters => field ??= Create(
        "meters.csv", Headings.Contract, Headings.Meter, Headings.MeterKind, Headings.CountsFrom, "Zählt bis", Headings.Remote);

    private ExcelCsv Prices => field ??= Create(
        "agreed-prices.csv", Headings.Contract, Headings.Component, Headings.PriceFrom, Headings.PriceUntil, Headings.Net, Headings.Unit,
        Headings.IsBasePrice);

    private ExcelCsv Measurements => field ??= Create(
        "measurements.csv", Headings.Contract, MeasurementRows.Figure, "von", "bis", MeasurementRows.Value);

    private ExcelCsv Readings => field ??= Create(
        "readings.csv", Headings.Contract, Headings.Meter, Headings.ReadOn, Headings.Counter, Headings.Unit, Headings.Estimated);

    private ExcelCsv Instalments => field ??= Create("instalments.csv", Headings.Contract, Headings.PaidOn, "Betrag (EUR)", Headings.Reference);

    public void Add(Contract contract)
    {
        foreach (var (i, terms) in contract.Terms.Index())
        {
            Write(contract, terms, i == 0 ? new() : contract.Terms[i - 1].Terms);
        }

        foreach (var meter in contract.Meters)
        {
            Write(contract, meter);
        }

        foreach (var price in contract.AgreedPrices)
        {
            var days = price.Validity;
            Prices.Write(contract.Number, price.Component, days.From, days.End, Unambiguous(price.Net), price.Unit.ToString(), price.IsBasePrice);
        }

        foreach (var figure in contract.Measurements)
        {
            Measurements.Write(contract.Number, figure.Key, figure.Period.From, figure.Period.To, Unambiguous(figure.Value));
        }

        foreach (var paid in contract.Instalments)
        {
            Instalments.Write(contract.Number, paid.PaidOn, Unambiguous(paid.Gross), paid.Reference);
        }
    }

    public void Dispose()
    {
        foreach (var (stream, csv) in files.Values)
        {
            using (stream)
            {
                csv.Dispose();
            }
        }

        files.Clear();
    }

    private void Write(Contract contract, ContractTerms dated, Terms before)
    {
        var (customer, supply, terms) = (contract.Customer, contract.SupplyAddress, dated.Terms);
        CsvField Term(string name) => terms.NumberOf(name) is null && before.NumberOf(name) is not null ? None : Unambiguous(terms.NumberOf(name));
        var dropped = before.Attributes.ExceptBy(terms.Attributes.Select(kept => kept.Key), old => old.Key).Select(old => old with { Value = "" });
        Contracts.Write(
            contract.Number, customer.Number, customer.Name, customer.Address?.Street, Postcode(customer.Address?.Postcode), customer.Address?.City,
            supply?.Street, Postcode(supply?.Postcode), supply?.City, contract.Category, contract.Network, contract.Validity.From,
            contract.Validity.End, dated.From, dated.Tariff, Term(Terms.Capacity), Term(Terms.Size), Term(Terms.Area), Term(Terms.FlatCount),
            Term(Terms.Flow), terms.MeteringSide == MeteringSide.Primary ? "primär" : "sekundär",
            AttributeList.Write(terms.Attributes.Concat(dropped)), customer.Email, customer.Channel?.ToString());
    }

    private void Write(Contract contract, Meter meter)
    {
        var (kind, unit) = meter.Kind == MeterKind.Heat ? ("Wärme", "kWh") : ("Warmwasser", "m³");
        Meters.Write(contract.Number, meter.Number, kind, meter.Service.From, meter.Service.End, meter.IsRemotelyReadable);
        foreach (var reading in meter.Readings)
        {
            Readings.Write(contract.Number, meter.Number, reading.On, Unambiguous(reading.Value), unit, reading.IsEstimated);
        }
    }

    private ExcelCsv Create(string name, params ReadOnlySpan<CsvField> headings)
    {
        var stream = createFile(name);
        files[name] = (stream, new(stream, headings));
        return files[name].Csv;
    }
}
