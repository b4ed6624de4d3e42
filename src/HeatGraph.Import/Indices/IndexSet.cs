using HeatGraph.Import.Yaml;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.Indices;

/// <summary>Puts the series of index tables into our indices, and lists the rest with the reason.</summary>
internal sealed class IndexSet(IndexLedger ledger, ImportOptions options, ImportLog log)
{
    private const string Germany = "DG";

    private readonly List<FoundSeries> found = [];

    public IEnumerable<FoundValue> Values =>
        from series in found
        from entry in series.Values
        select new FoundValue(
            series.Code, series.Description.Label, series.Description.BaseYear, entry.Value.Period, entry.Value.Value, entry.Value.Status);

    public void Read(IEnumerable<IIndexTable> tables)
    {
        if (options.BaseYear is < 1900 or > 2099)
        {
            log.Refuse(ErrorCode.Invalid, $"{options.BaseYear} is not a base year. Give one like 2021.", new(Field: "--base-year"));
        }

        foreach (var table in tables)
        {
            log.Try(() => Add(table.Read(options, log), table.Place), table.Place);
        }

        foreach (var match in options.Matches)
        {
            if (ledger.Find(match.Index) is null)
            {
                var remedy = Spelling.Suggest(match.Index, ledger.All.Select(index => index.Key));
                log.Refuse(ErrorCode.NotFound, $"There is no index '{Spelling.Shorten(match.Index)}'. {remedy}", new(Field: "--match"));
            }
            else if (log.Problems.Count == 0 && !found.Exists(series => match.Names(series)))
            {
                var remedy = found.Count == 0 ? "Leave the option out." : Spelling.Suggest(match.Series, found.Select(series => series.Handle));
                log.Refuse(ErrorCode.NotFound, $"The files have no series '{Spelling.Shorten(match.Series)}'. {remedy}", new(Field: "--match"));
            }
        }
    }

    /// <summary>Excel turns a typed month into its first day, so in a plain table first days stand for their periods.</summary>
    private static bool Fits(FoundSeries series, Frequency frequency) => series.Values.TrueForAll(entry => entry.Value.Period.Fits(frequency)
        || (series is { Length: Frequency.Daily, Description.Name: not null }
            && IndexPeriod.Containing(entry.Value.Period.Start, frequency).Start == entry.Value.Period.Start));

    private static bool HaveOtherScales(string? unit, string? other) =>
        PriceUnit.TryParse(unit ?? "") is { } a && PriceUnit.TryParse(other ?? "") is { } b
        && (a.InCents != b.InCents || (a is not { Quantity: Quantity.Connection, Recurrence: Recurrence.Once } && a != b));

    private void Add(List<FoundSeries> table, Place place)
    {
        if (table.Count == 0)
        {
            log.Skip(place, "table", "It has no index values.");
        }

        found.AddRange(table);
        var indices = ledger.All.ToList();
        var rivals = table.SelectMany(series => Claims(series, indices)).GroupBy(claim => (claim.Index.Key, claim.Target.BaseYear)).ToList();
        foreach (var claims in rivals)
        {
            var chosen = claims.Where(claim => claim.IsChosen).ToList() is [_, ..] some ? some : [.. claims];
            foreach (var claim in claims.Except(chosen))
            {
                Skip(claim.Series, $"Another series was chosen for '{claim.Index.Key}'.");
            }

            Settle(chosen);
        }
    }

    /// <summary>One column makes two series if some of its months are written as dates. Those do not compete.</summary>
    private void Settle(List<Claim> claims)
    {
        if (claims.DistinctBy(claim => claim.Series.Description).Count() == 1)
        {
            claims.ForEach(Store);
            return;
        }

        var (key, named) = (claims[0].Index.Key, string.Join(" and ", claims.Take(2).Select(claim => $"'{claim.Series}'")));
        var message = $"{claims.Count} series fit '{key}', such as {named}. Choose one with --match SERIES={key}, by all its codes or its label.";
        if (claims[0].IsChosen)
        {
            log.Refuse(ErrorCode.Ambiguous, message, claims[1].Series.Place);
            return;
        }

        claims.ForEach(claim => Skip(claim.Series, message));
    }

    private List<Claim> Claims(FoundSeries series, List<PriceIndex> indices)
    {
        var chosen = indices.FindAll(index => options.Matches.Any(match => match.Index == index.Key && match.Names(series)));
        var fitting = chosen.Count > 0 ? chosen : SeriesMatcher.Fitting(series, indices);
        if (fitting.Count == 0)
        {
            Skip(series, SeriesMatcher.Predecessor(series, indices) is { } old
                ? $"It may carry on '{old.Key}' under a new code. If it does, add --match {series.Handle}={old.Key}."
                : $"It matches none of the indices. To use it, add --match \"{series.Handle}=INDEX\".");
            return [];
        }

        if (chosen.Count == 0 && fitting.Count > 1 && series.Description.Name is not null)
        {
            Skip(series, $"It fits {string.Join(" and ", fitting.Select(index => $"'{index.Key}'"))}. Put the key in the heading, or use --match.");
            return [];
        }

        return [.. fitting.Select(index => ClaimOn(index, series, isChosen: chosen.Count > 0)).OfType<Claim>()];
    }

    private Claim? ClaimOn(PriceIndex index, FoundSeries series, bool isChosen)
    {
        if (index.Series.Count == 0)
        {
            // Its network file could not be read, and has said so.
            return null;
        }

        var hasBase = index.Series[0].BaseYear is not null;
        var byCode = index.Series.Where(own => series.Description.Name is { } name && (own.Code ?? index.Source.Code) == name).ToList();
        var baseYear = series.Description.BaseYear
            ?? (!hasBase ? null : options.BaseYear ?? ((byCode.Count > 0 ? byCode : index.Series) is [var only] ? only.BaseYear : null));
        var target = index.SeriesOn(baseYear) ?? new(baseYear, index.Series[^1].Frequency) { Code = NewCode(series, index) };
        if (hasBase && baseYear is null)
        {
            var years = string.Join(" and ", index.Series.Select(own => own.BaseYear));
            var message = $"'{index.Key}' has the base years {years}. Put one in the heading, as in 2021=100, or use --base-year.";
            log.Refuse(ErrorCode.Ambiguous, message, series.Place);
            return null;
        }

        var obstacle = !hasBase && baseYear is not null ? $"It has the base year {baseYear}, and '{index.Key}' has none."
            : !isChosen && SeriesMatcher.IsOfOtherStatistic(series, index)
                ? $"It is from statistic {series.Description.Statistic}, and '{index.Key}' from {index.Source.Table}. To use it anyway, use --match."
            : !isChosen && series.Description.Measure is { } measure && SeriesMatcher.CodeFor(series, index) == measure
                && Telling(series) is [_, ..] narrower
                ? $"It is for {narrower}, and '{index.Key}' names only the measure. If it is that index, add this to its code, or use --match."
            : HaveOtherScales(series.Description.Unit, index.Unit)
                ? $"It is in {series.Description.Unit}, and '{index.Key}' in {index.Unit}. Convert it."
            : !Fits(series, target.Frequency)
                ? $"It is {ScalarKind.WordFor(series.Length)}, and '{index.Key}' is {ScalarKind.WordFor(target.Frequency)}. "
                    + $"Import {ScalarKind.WordFor(target.Frequency)} values."
            : null;
        if (obstacle is not null)
        {
            Skip(series, obstacle);
        }

        return obstacle is null ? new(series, index, target, isChosen) : null;
    }

    /// <summary>A series' codes without the measure and "Germany", which classic tables lack and many series share.</summary>
    private static string Telling(FoundSeries series) =>
        string.Join('/', series.Codes.Where(code => code != series.Description.Measure && code != Germany));

    /// <summary>The code by which the next export will match.</summary>
    private static string? NewCode(FoundSeries series, PriceIndex index)
    {
        var telling = Telling(series);
        var code = SeriesMatcher.CodeFor(series, index) ?? (series.Description.Name is not null ? null : telling is "" ? series.Code : telling);
        return code == index.Source.Code ? null : code;
    }

    private void Store(Claim claim)
    {
        var index = ledger.Find(claim.Index.Key)!;
        ledger.Define(index.With(index.SeriesOn(claim.Target.BaseYear) ?? claim.Target));
        ledger.Add(index.Key, claim.Target.BaseYear, claim.Series.Values.Select(entry =>
            (entry.Value with { Period = IndexPeriod.Containing(entry.Value.Period.Start, claim.Target.Frequency) }, entry.Place)));
    }

    private void Skip(FoundSeries series, string reason) => log.Skip(series.Place, $"{series}", reason);

    /// <summary>A series that could go into one series of one of our indices.</summary>
    /// <param name="IsChosen">Whether the user said so.</param>
    private sealed record Claim(FoundSeries Series, PriceIndex Index, IndexSeries Target, bool IsChosen);
}
