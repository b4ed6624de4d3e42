using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.Contracts;

/// <summary>Reads rows of meters, agreed prices and instalments. A result counts only if its record is still sound.</summary>
internal sealed class DetailRowReader(TextPool pool)
{
    private static readonly Dictionary<string, MeterKind> MeterKinds = Words.Meaning(
        (MeterKind.Heat, "Wärme,Wärmezähler,Wärmemengenzähler,WMZ,heat"),
        (MeterKind.HotWater, "Warmwasser,Warmwasserzähler,WWZ,hot water"));

    public MeterRow Meter(Record record) => new(
        record.Origin,
        pool.Share(record.Identifier(Headings.Meter)),
        record.Choice(Headings.MeterKind, MeterKinds, "Wärme", "Warmwasser"),
        record.FirstDay(Headings.Installed),
        record.FirstDay(Headings.CountsFrom),
        record.LastDay(Headings.Removed),
        record.Flag(Headings.Remote));

    public PriceRow Price(Record record)
    {
        var text = record.Text(Headings.Unit);
        var unit = text is null ? null : PriceUnit.TryParse(text);
        if (text is not null && unit is null)
        {
            var expected = new Message("EXPECTED_UNIT");
            record.Refuse<string>(Headings.Unit, new Message("ROW_PRICE_UNIT_UNKNOWN", new { cell = record[Headings.Unit], expected }));
        }

        return new(
            record.Origin,
            pool.Share(record.Text(Headings.Component))!,
            record.FirstDay(Headings.PriceFrom),
            record.LastDay(Headings.PriceUntil),
            record.Number(Headings.Net) ?? 0,
            unit!)
        {
            IsBasePrice = record.Flag(Headings.IsBasePrice),
        };
    }

    public static InstalmentRow Instalment(Record record)
    {
        var (day, gross) = (record.Date(Headings.PaidOn), record.Number(Headings.Amount));

        // A negative amount is what a remark such as "Rücklastschrift" calls for.
        record.AccountForTheRest(gross <= 0 ? Caveat.Debit | Caveat.Unpaid | Caveat.Void : Caveat.None);
        return new(record.Origin, day ?? default, gross ?? 0, record.Identifier(Headings.Reference));
    }
}
