using System.Text.RegularExpressions;
using HeatGraph.Import.Catalogue;
using HeatGraph.Import.Indices;
using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>Adds the indices of network files to those already stored. What a file does not mention stays.</summary>
internal sealed partial class IndexReader(IndexLedger ledger, Refusals refusals)
{
    private readonly Dictionary<string, (PriceIndex Index, Place Place)> defined = [];

    public void Read(IndexEntry entry)
    {
        refusals.RequireUnique(entry.Series, series => (object?)series.BaseYear ?? new Message("SERIES_WITHOUT_BASE_YEAR"), Listed.Series);
        refusals.Require(entry.Series is not [], entry, nameof(entry.Series), new Message("INDEX_WITHOUT_SERIES"));
        if (entry.Key is not { Text: var key })
        {
            return;
        }

        var index = new PriceIndex(key, entry.Name ?? key) { Unit = entry.Unit, Source = SourceOf(entry.Source ?? new()) };
        if (!defined.TryAdd(key, (index, entry.Place)))
        {
            refusals.Require(
                defined[key].Index == index, entry, "", new Message("INDEX_DEFINED_DIFFERENTLY", new { key, other = defined[key].Place }));
        }

        ledger.Define(index with { Series = ledger.Find(key)?.Series ?? [] });
        foreach (var series in entry.Series ?? [])
        {
            Read(key, series);
        }
    }

    [GeneratedRegex(@"^(classifying(variable|key)[1-5]=[^&=\s]+(&|\z))+\z")]
    private static partial Regex GenesisParameters();

    private IndexSource SourceOf(SourceEntry entry)
    {
        var listed = entry.Catalogue is null ? null : IndexCatalogue.All.FirstOrDefault(each => each.Key == entry.Catalogue)?.Source;
        if (entry.Catalogue is { } key && listed is null)
        {
            var hint = Spelling.Hint(key, IndexCatalogue.All.Select(each => each.Key));
            refusals.Require(false, entry, nameof(entry.Catalogue), new Message("CATALOGUE_KEY_UNKNOWN", new { key = Spelling.Shorten(key), hint }));
        }

        var canBeSent = entry.FetchWith is null || GenesisParameters().IsMatch(entry.FetchWith);
        refusals.Require(canBeSent, entry, nameof(entry.FetchWith), new Message("FETCH_PARAMETERS_INVALID"));
        return new()
        {
            Publisher = entry.Publisher ?? listed?.Publisher,
            Title = entry.Title ?? listed?.Title,
            Table = entry.Table ?? listed?.Table,
            Code = entry.Code ?? listed?.Code,
            Url = entry.Url ?? listed?.Url,
            Credit = entry.Credit,
            FetchWith = entry.FetchWith ?? listed?.FetchWith,
        };
    }

    private void Read(string key, SeriesEntry entry)
    {
        refusals.RequireYear(entry.BaseYear, entry, nameof(entry.BaseYear));
        if (entry.Frequency is not { } frequency)
        {
            ledger.MarkDamaged(key);
            return;
        }

        var index = ledger.Find(key)!;
        var stored = index.SeriesOn(entry.BaseYear);
        refusals.Need(frequency != Frequency.InForce || entry.KnownUntil is not null, entry, new Message("SERIES_WITHOUT_KNOWN_UNTIL"));
        refusals.Require(
            frequency is Frequency.InForce or Frequency.Daily || entry.KnownUntil is null,
            entry,
            nameof(entry.KnownUntil),
            new Message("SERIES_KNOWN_UNTIL_UNWANTED", new { frequency }));
        var fits = refusals.Require(
            stored is not { Values.Count: > 0 } || stored.Frequency == frequency,
            entry,
            nameof(entry.Frequency),
            new Message("SERIES_FREQUENCY_CHANGED", new { stored = stored?.Frequency, frequency }));
        fits &= refusals.Require(
            index.Series.All(other => other.BaseYear.HasValue == entry.BaseYear.HasValue),
            entry,
            nameof(entry.BaseYear),
            new Message("SERIES_BASE_YEARS_MIXED", new { key }));
        if (!fits)
        {
            return;
        }

        var series = new IndexSeries(entry.BaseYear, frequency)
        {
            Code = entry.Code,
            KnownUntil = entry.KnownUntil?.Day,
            Values = stored?.Values ?? [],
            Means = stored?.Means,
        };
        ledger.Define(index.With(series));
        ledger.Add(key, entry.BaseYear, (entry.Values ?? []).Where(pair => pair.Value.Value is not null).Select(pair => (
            new IndexValue(pair.Key, pair.Value.Value!.Value, pair.Value.Provisional == true ? ValueStatus.Provisional : ValueStatus.Final),
            pair.Value.Place)));
        index = ledger.Find(key)!;
        ledger.Define(index.With(index.SeriesOn(entry.BaseYear)!.WithoutMoved(stored, [.. (entry.Values ?? []).Select(pair => pair.Key)])));
    }
}
