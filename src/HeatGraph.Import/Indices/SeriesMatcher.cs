using System.Text.RegularExpressions;
using HeatGraph.Import.Text;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.Indices;

/// <summary>Says which of our indices a series is meant for.</summary>
internal static partial class SeriesMatcher
{
    public static bool Names(this SeriesMatch match, FoundSeries series) =>
        series.Has(match.Series) || IsSame(match.Series, series.Description.Label) || IsSame(match.Series, series.Description.Name);

    /// <summary>The indices that it fits by code or, in a plain table, by key, code or name, whichever comes first.</summary>
    public static List<PriceIndex> Fitting(FoundSeries series, List<PriceIndex> indices)
    {
        if (series.Description.Name is not { } name)
        {
            return indices.FindAll(index => CodeFor(series, index) is not null);
        }

        Predicate<PriceIndex>[] ways =
        [
            index => index.Key.Equals(name, StringComparison.OrdinalIgnoreCase),
            index => CodesOf(index).Contains(name, StringComparer.OrdinalIgnoreCase),
            index => IsSame(name, index.Key) || IsSame(name, index.Name),
        ];
        return ways.Select(indices.FindAll).FirstOrDefault(found => found.Count > 0) ?? [];
    }

    /// <summary>Our code that the series has: that of its base year or, for a base year that we lack, any.</summary>
    public static string? CodeFor(FoundSeries series, PriceIndex index) =>
        index.SeriesOn(series.Description.BaseYear) is { } same
            ? (series.Has(same.Code ?? index.Source.Code) ? same.Code ?? index.Source.Code : null)
            : CodesOf(index).FirstOrDefault(series.Has);

    /// <summary>Producer, import and export prices share their product codes.</summary>
    public static bool IsOfOtherStatistic(FoundSeries series, PriceIndex index) =>
        Statistic().Match(index.Source.Table ?? "") is { Success: true } ours && (series.Description.Statistic ?? ours.Value) != ours.Value;

    /// <summary>The index whose code differs only in its classification's edition, as GP09-352222 does from GP19-352222.</summary>
    public static PriceIndex? Predecessor(FoundSeries series, List<PriceIndex> indices)
    {
        List<string> codes = [.. series.Codes.Where(code => Edition().IsMatch(code)).Select(code => Edition().Replace(code, ""))];
        return indices.Find(index => CodesOf(index).SelectMany(code => code.Split('/')).Any(code => codes.Contains(Edition().Replace(code, ""))));
    }

    private static IEnumerable<string> CodesOf(PriceIndex index) =>
        index.Series.Reverse().Select(series => series.Code ?? index.Source.Code).OfType<string>();

    private static bool IsSame(string typed, string? name) =>
        name is not null && Words.Fold(typed) is not "" and var folded && folded == Words.Fold(name);

    [GeneratedRegex(@"\b[0-9]{5}\b")]
    private static partial Regex Statistic();

    [GeneratedRegex("(?<=^[A-Z]+)[0-9]{2}(?=-)")]
    private static partial Regex Edition();
}
