using HeatGraph.Import.Tables;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Indices;

/// <summary>Puts the series of index tables into our indices, and lists the rest with the reason.</summary>
internal sealed class IndexSet(IndexLedger ledger, ImportOptions options, ImportLog log)
{
    private const string Germany = "DG";

    private static readonly Place BaseYearOption = new(Field: "--base-year") { FieldText = new Message("OPTION_BASE_YEAR") };
    private static readonly Place MatchOption = new(Field: "--match") { FieldText = new Message("OPTION_MATCH") };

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
            log.Refuse(ErrorCode.Invalid, new Message("OPTION_BASE_YEAR_INVALID", new { year = options.BaseYear }), BaseYearOption);
        }

        foreach (var table in tables)
        {
            log.Try(() => Add(table.Read(options, log), table.Place), table.Place);
        }

        foreach (var match in options.Matches)
        {
            if (ledger.Find(match.Index) is null)
            {
                var hint = Spelling.Hint(match.Index, ledger.All.Select(index => index.Key));
                log.Refuse(ErrorCode.NotFound, new Message("INDEX_UNKNOWN", new { key = Spelling.Shorten(match.Index), hint }), MatchOption);
            }
            else if (log.Problems.Count == 0 && !found.Exists(series => match.Names(series)))
            {
                var hint = found.Count == 0
                    ? new Message("HINT_LEAVE_MATCH_OUT")
                    : Spelling.Hint(match.Series, found.Select(series => series.MatchName));
                var unknown = new Message("OPTION_SERIES_UNKNOWN", new { series = Spelling.Shorten(match.Series), hint });
                log.Refuse(ErrorCode.NotFound, unknown, MatchOption);
            }
        }
    }

    /// <summary>Excel turns a typed month into its first day, so in a plain table first days stand for their periods.</summary>
    private static bool Fits(FoundSeries series, Frequency frequency) => series.Values.TrueForAll(entry => entry.Value.Period.Fits(frequency)
        || (series is { Length: Frequency.Daily, Description.Name: not null }
            && IndexPeriod.Containing(entry.Value.Period.Start, frequency).Start == entry.Value.Period.Start));

    private void Add(List<FoundSeries> table, Place place)
    {
        if (table.Count == 0)
        {
            log.Skip(place, new Message("SKIPPED_TABLE"), new Message("SKIP_TABLE_WITHOUT_VALUES"));
        }

        found.AddRange(table);
        var indices = ledger.All.ToList();
        var rivals = table.SelectMany(series => Claims(series, indices)).GroupBy(claim => (claim.Index.Key, claim.Target.BaseYear)).ToList();
        foreach (var claims in rivals)
        {
            var chosen = claims.Where(claim => claim.IsChosen).ToList() is [_, ..] some ? some : [.. claims];
            foreach (var claim in claims.Except(chosen))
            {
                Skip(claim.Series, new Message("SKIP_OTHER_SERIES_CHOSEN", new { index = Named(claim.Index) }));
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

        var (index, first, second) = (Named(claims[0].Index), claims[0].Series, claims[1].Series);
        var message = new Message("SERIES_COMPETE", new { count = claims.Count, index, first, second });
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
                ? new Message("SKIP_SERIES_MAY_SUCCEED", new { index = Named(old), series = series.MatchName })
                : new Message("SKIP_SERIES_UNMATCHED", new { series = series.MatchName }));
            return [];
        }

        if (chosen.Count == 0 && fitting.Count > 1 && series.Description.Name is not null)
        {
            Skip(series, new Message("SKIP_SERIES_FITS_SEVERAL", new { indices = fitting.Select(Named) }));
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
        if (hasBase && series.Description is { BaseYear: null, Name: null })
        {
            Skip(series, new Message("SKIP_SERIES_IS_A_PRICE", new { unit = series.Description.Unit, index = Named(index) }));
            return null;
        }

        var baseYear = series.Description.BaseYear ?? (hasBase ? options.BaseYear ?? OnlyBaseYear(series, index) : null);
        var target = index.SeriesOn(baseYear) ?? new(baseYear, index.Series[^1].Frequency) { Code = NewCode(series, index) };
        if (hasBase && baseYear is null)
        {
            var years = index.Series.Select(own => own.BaseYear);
            var message = new Message("SERIES_BASE_YEAR_UNCLEAR", new { index = Named(index), years });
            log.Refuse(ErrorCode.Ambiguous, message, series.Place);
            return null;
        }

        var claim = new Claim(series, index, target, isChosen);
        if (Obstacle(claim) is { } reason)
        {
            Skip(series, reason);
            return null;
        }

        return claim;
    }

    /// <summary>The base year of the index's only series, or of its only one with the code that the column is named by.</summary>
    private static int? OnlyBaseYear(FoundSeries series, PriceIndex index)
    {
        var byCode = index.Series.Where(own => series.Description.Name is { } name && (own.Code ?? index.Source.Code) == name).ToList();
        return (byCode.Count > 0 ? byCode : index.Series) is [var only] ? only.BaseYear : null;
    }

    /// <summary>Why the series cannot go into the index; null if it can.</summary>
    private static Message? Obstacle(Claim claim)
    {
        var (series, ours, target, isChosen) = claim;
        var (description, index) = (series.Description, Named(ours));
        if (description.BaseYear is { } baseYear && ours.Series[0].BaseYear is null)
        {
            return new Message("SKIP_SERIES_HAS_BASE_YEAR", new { baseYear, index });
        }

        if (!isChosen && SeriesMatcher.IsOfOtherStatistic(series, ours))
        {
            return new Message("SKIP_SERIES_OF_OTHER_STATISTIC", new { statistic = description.Statistic, index, table = ours.Source.Table });
        }

        var fitsByMeasureOnly = description.Measure is { } measure && SeriesMatcher.CodeFor(series, ours) == measure;
        if (!isChosen && fitsByMeasureOnly && DistinctiveCodes(series) is [_, ..] codes)
        {
            return new Message("SKIP_SERIES_NARROWER", new { codes, index });
        }

        if (Units.Differ(description.Unit, ours.Unit))
        {
            return new Message("SKIP_SERIES_IN_OTHER_UNIT", new { unit = description.Unit, index, wanted = ours.Unit });
        }

        if (!Fits(series, target.Frequency))
        {
            return new Message("SKIP_SERIES_OF_OTHER_FREQUENCY", new { frequency = series.Length, index, wanted = target.Frequency });
        }

        return null;
    }

    private static Worded Named(PriceIndex index) => Worded.Named(index.Key, index.Name);

    /// <summary>A series' codes without the measure and "Germany", which classic tables lack and many series share.</summary>
    private static string DistinctiveCodes(FoundSeries series) =>
        string.Join('/', series.Codes.Where(code => code != series.Description.Measure && code != Germany));

    /// <summary>The code by which the next export will match.</summary>
    private static string? NewCode(FoundSeries series, PriceIndex index)
    {
        var code = SeriesMatcher.CodeFor(series, index);
        if (code is null && series.Description.Name is null)
        {
            code = DistinctiveCodes(series) is [_, ..] codes ? codes : series.Code;
        }

        return code == index.Source.Code ? null : code;
    }

    private void Store(Claim claim)
    {
        var index = ledger.Find(claim.Index.Key)!;
        if (SeriesRemarks.Objection(claim.Series, index, claim.Target.BaseYear) is { } objection)
        {
            log.Refuse(objection.Code, objection.Text!, objection.Place!);
            return;
        }

        ledger.Define(index.With(index.SeriesOn(claim.Target.BaseYear) ?? claim.Target));
        ledger.Add(index.Key, claim.Target.BaseYear, claim.Series.Values.Select(entry =>
            (entry.Value with { Period = IndexPeriod.Containing(entry.Value.Period.Start, claim.Target.Frequency) }, entry.Place)));
    }

    private void Skip(FoundSeries series, Message reason) => log.Skip(series.Place, new Message("SKIPPED_SERIES", new { name = series }), reason);

    /// <summary>A series that could go into one series of one of our indices.</summary>
    /// <param name="IsChosen">Whether the user said so.</param>
    private sealed record Claim(FoundSeries Series, PriceIndex Index, IndexSeries Target, bool IsChosen);
}
