using HeatGraph.Import.Tables;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Import.Contracts;

/// <param name="Figure">The attribute's key or German name.</param>
internal sealed record MeasurementRow(Origin Origin, string Figure, DateOnly From, DateOnly Until, decimal Value, string? Unit);

/// <summary>Reads the table of figures that are measured for a period, such as the peak load.</summary>
internal static class MeasurementRows
{
    public static readonly Heading Figure = new("Messgröße,Kenngröße,measured figure,figure");
    public static readonly Heading Value = new("Messwert,Wert,measured value,value") { ShowsNotation = true };

    public static Heading[] Required => [Headings.Contract, Figure, Headings.PriceFrom, Headings.PriceUntil, Value];

    /// <summary>The result counts only if the record is still sound.</summary>
    public static MeasurementRow Read(Record record, ImportOptions options)
    {
        var from = record.Date(Headings.PriceFrom);
        if (from > options.Today)
        {
            record.Refuse<string>(Headings.PriceFrom, MeasurementChanges.InTheFuture(from.Value));
        }

        var (figure, until) = (record.Text(Figure) ?? "", record.Date(Headings.PriceUntil));
        return new(record.Origin, figure, from ?? default, until ?? default, record.Number(Value) ?? 0, record.Text(Headings.Unit));
    }

    public static Contract WithMeasurements(this Contract contract, List<MeasurementRow> rows, Network network)
    {
        var refusals = new Refusals();
        var figures = rows.ConvertAll(row => (Figure: refusals.Try(() => Of(row, contract, network), row.Origin.At()), Place: row.Origin.At(Figure)));
        refusals.ThrowIfAny();
        return contract.Measure(figures.Select(each => (each.Figure!, (Place?)each.Place)), network);
    }

    private static Measurement Of(MeasurementRow row, Contract contract, Network network)
    {
        var attribute = network.Tariff(contract.TermsOn(row.From).Tariff).Attributes.OnlyOneCalled(row.Figure, each => [each.Key, each.Name]);
        if (row.Unit is not null && attribute is not null && !row.Unit.Equals(attribute.Unit, StringComparison.OrdinalIgnoreCase))
        {
            var text = new Message("ROW_MEASURED_IN_OTHER_UNIT", new { figure = attribute.Name, given = Spelling.Shorten(row.Unit) });
            throw new RefusalException(ErrorCode.Invalid, text, row.Origin.At(Headings.Unit));
        }

        return new(attribute?.Key ?? row.Figure, DateRange.Checked(row.From, row.Until), row.Value);
    }
}
