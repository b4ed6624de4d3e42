using HeatGraph.Import.Tables;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Indices;

/// <summary>What the words around a table say of its series. They are judged only when it is known which index a series goes into.</summary>
internal static class SeriesRemarks
{
    public const Caveat Misleading =
        Caveat.Void | Caveat.Provisional | Caveat.Estimated | Caveat.Gross | Caveat.Factor | Caveat.Scaled | Caveat.Change | Caveat.Rebased;

    /// <summary>A column called "Wert" is named by the line above the header, or by its sheet. The titles may give base and unit.</summary>
    /// <param name="isUnnamed">Whether the heading does not say what the series is.</param>
    public static SeriesDescription Describe(string heading, bool isUnnamed, List<Remark> titles)
    {
        var own = Parts(heading);
        var lastLine = titles.Where(title => title.Place.Line == titles[^1].Place.Line).Take(1);
        var named = lastLine.Concat(Enumerable.Reverse(titles)).Select(title => Parts(title.Text)).FirstOrDefault(title => !IsBlank(title.Name));
        var lines = titles.Where(title => title.Place.Line is not null).ToList();
        var baseYear = Figures.BaseYearIn(heading) ?? Only(lines.Select(title => Figures.BaseYearIn(title.Text)));
        return new(heading, baseYear)
        {
            Name = isUnnamed ? named.Name ?? own.Name : own.Name,
            Unit = own.Unit ?? (baseYear is null ? Only(lines.Select(title => Parts(title.Text).Unit)) : null),
        };
    }

    public static (string Name, string? Unit) Parts(string heading) => Units.OfPriceIn(Figures.WithoutBaseYear(heading));

    /// <summary>Whether it says anything that could bear on a series.</summary>
    public static bool IsTelling(Remark remark) =>
        Figures.BaseYearMentioned(remark.Text) is not null || Parts(remark.Text).Unit is not null
        || Caveats.In(remark.Text, Misleading, remark.Heading) != Caveat.None;

    /// <summary>The titles that bear on a column. One whose heading states its own base or unit is not bound by theirs.</summary>
    public static IEnumerable<Remark> BearingOn(string heading, IEnumerable<Remark> titles) =>
        Figures.BaseYearIn(heading) is null && Parts(heading).Unit is null
            ? titles
            : titles.Where(title => Caveats.In(title.Text, Misleading) != Caveat.None);

    /// <summary>The headings of unused columns that are nothing but a base or a unit, and so may be meant for their neighbours.</summary>
    public static IEnumerable<Remark> AmongHeadings(Table table, Row header, IEnumerable<int> unused) =>
        unused.Where(column => Parts(header[column].Text).Name == "")
            .Select(column => new Remark(header[column].Text, table.At(header.Line, column)));

    /// <summary>Why the series must not go into the index as it is; null if nothing speaks against it.</summary>
    public static Problem? Objection(FoundSeries series, PriceIndex index, int? baseYear) => (
        from remark in series.Remarks
        let text = Objection(remark, series, index, baseYear)
        where text is not null
        select new Problem(ErrorCode.Conflict, text, remark.Place)).FirstOrDefault();

    private static Message? Objection(Remark remark, FoundSeries series, PriceIndex index, int? baseYear)
    {
        var (cell, named) = (new Cell(remark.Text), Worded.Named(index.Key, index.Name));
        var mentioned = Figures.BaseYearMentioned(remark.Text);
        if (baseYear is not null && mentioned is not null && mentioned != baseYear)
        {
            return new Message("REMARK_NAMES_OTHER_BASE", new { cell, index = named, baseYear });
        }

        if (Units.Differ(remark.Text, index.Unit))
        {
            return new Message("REMARK_NAMES_OTHER_UNIT", new { cell, index = named, unit = index.Unit });
        }

        // An index may itself be a gross price or a rate, and the values may be flagged as the remark says.
        var allowed = Caveats.In(index.Name, Misleading) | Caveats.In(index.Source.Title ?? "", Misleading)
            | (index.Unit?.Contains('%') == true ? Caveat.Change : Caveat.None)
            | (BearsVat(index) ? Caveat.None : Caveat.Gross)
            | (mentioned is null ? Caveat.None : Caveat.Rebased)
            | (IsFlagged(series, remark) ? Caveat.Provisional | Caveat.Estimated : Caveat.None);
        var found = Caveats.In(remark.Text, Misleading & ~allowed, remark.Heading);
        return found == Caveat.None ? null : Caveats.Against(remark.Heading == "" ? remark.Text : $"{remark.Heading}: {remark.Text}", found);
    }

    /// <summary>A price for goods does. Index points do not, and a wage is gross in another sense.</summary>
    private static bool BearsVat(PriceIndex index) => Units.OfPriceIn(index.Unit ?? "").Unit?.Split('/') is [_, not ("h" or "month" or "year"), ..];

    private static bool IsFlagged(FoundSeries series, Remark remark)
    {
        var inRow = series.Values.FindAll(entry => entry.Place.Line == remark.Place.Line);
        return (inRow.Count > 0 ? inRow : series.Values).Exists(entry => entry.Value.Status == ValueStatus.Provisional);
    }

    private static bool IsBlank(string name) => name is "" or "Preise" or "Werte" or "Angaben";

    private static T? Only<T>(IEnumerable<T?> items) => items.Where(item => item is not null).Distinct().ToList() is [var only] ? only : default;
}
