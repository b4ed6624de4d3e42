using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.Contracts;

/// <summary>Reads rows of meters, agreed prices, readings and instalments. A result counts only if its record is still sound.</summary>
internal sealed class DetailRowReader(ImportOptions options, TextPool pool)
{
    private static readonly Dictionary<string, MeterKind> MeterKinds = Words.Meaning(
        (MeterKind.Heat, "Wärme,Wärmezähler,Wärmemengenzähler,WMZ,heat"),
        (MeterKind.HotWater, "Warmwasser,Warmwasserzähler,WWZ,hot water"));

    private static readonly Dictionary<string, bool> Estimates = Words.Meaning(
        (true, "ja,j,yes,y,x,1,wahr,true,geschätzt,Schätzung,estimated,estimate"),
        (false, "nein,n,no,0,falsch,false,abgelesen,Ablesung,Fernablesung,Selbstablesung,Kundenablesung,read,actual,ok,gültig,valid"));

    public MeterRow Meter(Record record) => new(
        record.Origin,
        pool.Share(record.Identifier(Headings.Meter)),
        record.Choice(Headings.MeterKind, MeterKinds, "Wärme", "Warmwasser"),
        record.Date(Headings.Installed),
        record.Date(Headings.CountsFrom),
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
            record.Date(Headings.PriceFrom),
            record.LastDay(Headings.PriceUntil),
            record.Number(Headings.Net) ?? 0,
            unit!);
    }

    public ReadingRow Reading(Record record)
    {
        var (on, counter) = (record.Date(Headings.ReadOn), record.Number(Headings.Counter));
        if (on > options.Today)
        {
            record.Refuse<string>(Headings.ReadOn, ContractRules.InTheFuture(on.Value));
        }

        var unit = counter is null ? null : UnitOf(record);
        return new(
            record.Origin,
            on ?? default,
            (unit == Units.Mwh ? (counter * 1000)?.WithoutTrailingZeros() : counter) ?? 0,
            pool.Share(record.Identifier(Headings.Meter)),
            unit == Units.CubicMetres,
            record.Choice(Headings.Estimated, Estimates, "ja", "nein") ?? false);
    }

    public static InstalmentRow Instalment(Record record) =>
        new(record.Origin, record.Date(Headings.PaidOn) ?? default, record.Number(Headings.Amount) ?? 0, record.Identifier(Headings.Reference));

    /// <summary>The unit may stand beside the number, in a column of its own or in the heading. Wherever it does, it must be the same.</summary>
    private string? UnitOf(Record record)
    {
        var inColumn = record.Text(Headings.Unit) is { } text ? Words.Fold(text) : null;
        if (inColumn is not null && !Headings.Counter.Units.Contains(inColumn))
        {
            return record.Refuse<string>(Headings.Unit, new Message("ROW_READING_UNIT_UNKNOWN", new { cell = record[Headings.Unit] }));
        }

        var (inCell, inHeading) = (Units.Split(record[Headings.Counter].Text).Unit, record.Origin.Header.UnitOf(Headings.Counter));
        if ((inCell ?? inColumn ?? inHeading) is not { } unit)
        {
            return options.ReadingUnit switch
            {
                EnergyUnit.Mwh => Units.Mwh,
                EnergyUnit.Kwh => Units.Kwh,
                _ => record.RefuseAmbiguous<string>(Headings.Counter, new Message("ROW_READING_UNIT_MISSING")),
            };
        }

        var other = inColumn is not null && inColumn != unit ? inColumn : inHeading;
        if (other is not null && other != unit)
        {
            var message = new Message("ROW_READING_UNITS_DISAGREE", new { unit = Units.Spell(unit), other = Units.Spell(other) });
            return record.Refuse<string>(Headings.Counter, message);
        }

        return unit;
    }
}
