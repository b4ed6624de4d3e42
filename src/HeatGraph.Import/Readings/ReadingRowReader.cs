using HeatGraph.Import.Contracts;
using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Import.Readings;

/// <summary>Reads the rows of one table of readings. A result counts only if its record is still sound.</summary>
internal sealed class ReadingRowReader
{
    private static readonly Dictionary<string, bool> Estimates = Words.Meaning(
        (true, "ja,j,yes,y,x,1,wahr,true,geschätzt,Schätzung,Schätzwert,Ersatzwert,hochgerechnet,Hochrechnung,errechnet,rechnerisch"),
        (true, "maschinell geschätzt,maschinelle Schätzung,estimated,estimate,substitute"),
        (false, "nein,n,no,0,falsch,false,abgelesen,Ablesung,Fernablesung,Selbstablesung,Kundenablesung,read,actual,ok,gültig,valid"),
        (false, "Funk,Funkablesung,Funkauslesung,Fernauslesung,fern,ZFA,M-Bus,wM-Bus,LoRaWAN,Gateway,automatisch,manuell,vor Ort,gemessen"),
        (false, "Ableser,Kunde,Ablesekarte,Karte,Portal,online,Turnus,Turnusablesung,Zwischenablesung,Schlussablesung,Ist,Istwert,wahrer Wert"),
        (false, "radio,remote,automatic,manual,customer,measured"));

    private readonly Header header;
    private readonly ImportOptions options;
    private readonly TextPool pool;
    private readonly List<Column> columns;
    private readonly string? unitInTitle;

    public ReadingRowReader(ContractTable table, ImportOptions options, TextPool pool, ImportLog log)
    {
        (header, this.options, this.pool) = (table.Header, options, pool);
        Moments = new(header, options, log);
        columns = [.. table.DatedColumns.Select(dated => ColumnOf(dated.Heading, dated.Day))];
        columns.AddRange(((Heading[])[Headings.Counter, Headings.DueValue]).Where(header.Has).Select(heading => ColumnOf(heading, null)));
        unitInTitle = Units.OfCounterIn(string.Join(" ; ", header.Titles.Select(title => title.Text)));
    }

    public MomentReader Moments { get; }

    /// <summary>Adds the row's readings to the list: one as a rule, and more where it has a due-date value or a column for each day.</summary>
    public void Read(Record record, string? meter, List<ReadingRow> readings)
    {
        var isEstimated = record.Choice(Headings.Estimated, Estimates, "ja", "nein") ?? false;
        var unitInRemark = record.AccountForTheRest(isEstimated ? Caveat.Estimated | Caveat.Faulty : Caveat.None);
        foreach (var column in columns)
        {
            var moment = column.Heading == Headings.Counter ? Moments.Read(record) : MomentOf(record, column);
            if (moment?.Day > options.Today)
            {
                record.Refuse<string>(Headings.ReadOn, ContractRules.InTheFuture(moment.Value.Day));
            }

            if (record.Has(column.Heading))
            {
                var row = new ReadingRow(column.PlaceOf, record.Row.Line, moment ?? default, 0, pool.Share(meter)) { IsEstimated = isEstimated };
                readings.Add(WithValue(row, record, column.Heading, unitInRemark));
            }
        }
    }

    private static Moment? MomentOf(Record record, Column column)
    {
        if (!record.Has(column.Heading))
        {
            return null;
        }

        if (column.Day is { } day)
        {
            return Moment.Plain(day);
        }

        record.Require(Headings.DueOn);
        return record.Date(Headings.DueOn) is { } due ? Moment.Due(due) : null;
    }

    private ReadingRow WithValue(ReadingRow row, Record record, Heading heading, string? unitInRemark)
    {
        var (cell, unsettled) = (record[heading], record.Unsettled(heading));
        if ((unsettled?.WithPoint ?? record.Number(heading)) is not { } counter)
        {
            return row;
        }

        var unit = UnitOf(record, heading, unitInRemark);
        row = row with { Value = Counters.Stored(counter, unit ?? Units.Kwh), IsHotWater = unit == Units.CubicMetres };
        if (unsettled is null && unit is not null)
        {
            return row;
        }

        return row with { Doubt = DoubtOf(cell, unsettled ?? new(counter, counter), unit) };
    }

    private static Doubt DoubtOf(Cell cell, TypedNumber number, string? unit)
    {
        string[] units = unit is null ? [Units.Kwh, Units.Mwh] : [unit];
        decimal[] counters = [number.WithPoint!.Value, number.WithComma!.Value];
        return new(
            [.. counters.SelectMany(_ => units, Counters.Stored).Distinct()],
            () => number.IsAmbiguous ? CellReader.Ambiguity(cell, number) : new Message("ROW_READING_UNIT_MISSING"));
    }

    private Column ColumnOf(Heading heading, DateOnly? day) => new(heading, day, line => header.At(line, heading));

    /// <summary>The unit may stand beside the number, in a column, the heading, a remark or the title. All of them must agree.</summary>
    private string? UnitOf(Record record, Heading heading, string? inRemark)
    {
        var inColumn = record.Text(Headings.Unit) is { } text ? Words.Fold(text) : null;
        if (inColumn is not null && !Units.OfCounters.Contains(inColumn))
        {
            return record.Refuse<string>(Headings.Unit, new Message("ROW_READING_UNIT_UNKNOWN", new { cell = record[Headings.Unit] }));
        }

        var inCell = Units.Split(record[heading].Text).Unit;
        var inHeading = header.UnitOf(heading) ?? (heading == Headings.DueValue ? header.UnitOf(Headings.Counter) : null);
        if ((inCell ?? inColumn ?? inHeading ?? inRemark ?? unitInTitle) is not { } unit)
        {
            return options.ReadingUnit is { } chosen ? Counters.Unit(chosen) : null;
        }

        // Words about water say nothing of heat, nor the other way round.
        string? OfSameKind(string? other) => (other == Units.CubicMetres) == (unit == Units.CubicMetres) ? other : null;
        foreach (var other in (ReadOnlySpan<string?>)[inColumn, inHeading, OfSameKind(inRemark), OfSameKind(unitInTitle)])
        {
            if (other is not null && other != unit)
            {
                var message = new Message("ROW_READING_UNITS_DISAGREE", new { unit = Units.Spell(unit), other = Units.Spell(other) });
                return record.Refuse<string>(heading, message);
            }
        }

        return unit;
    }

    /// <summary>A column of counters.</summary>
    /// <param name="Day">The day that its heading names, if it does.</param>
    private sealed record Column(Heading Heading, DateOnly? Day, Func<int, Place> PlaceOf);
}
