using System.Text.RegularExpressions;
using HeatGraph.Import;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Operations.Fetching;

/// <summary>Asks GENESIS for each table that an index names, one after another. A table that fails spares the others.</summary>
internal sealed partial class IndexFetch(Genesis genesis, PriceBook book, int year, Harvest harvest)
{
    /// <summary>How far back an index without values is fetched.</summary>
    private const int YearsAtFirst = 5;

    public async Task RunAsync(CancellationToken cancellation)
    {
        var tables = book.Indices.Where(index => CodeOf(index) is not null && TableOf(index) != "")
            .OrderBy(index => index.Key, StringComparer.Ordinal)
            .GroupBy(index => (Table: TableOf(index), index.Source.FetchWith));
        foreach (var indices in tables)
        {
            try
            {
                // The year before too, since values are revised.
                var first = indices.Min(index => Math.Min(year, LatestYearOf(index) ?? year - YearsAtFirst) - 1);
                var files = await genesis.TableAsync(indices.Key.Table, indices.Key.FetchWith, first, year, cancellation);
                Take([.. indices], files, new Message("GENESIS_NOTHING_MATCHES", new { table = indices.Key.Table, first }));
            }
            catch (RefusalException refusal)
            {
                indices.ToList().ForEach(index => Fail(index, Harvest.CauseOf(refusal)));
            }
        }
    }

    private static string TableOf(PriceIndex index) => GenesisTable().Match(index.Source.Table ?? "").Value;

    /// <summary>That of its latest base year.</summary>
    private static string? CodeOf(PriceIndex index) => (index.Series is [.., var latest] ? latest.Code : null) ?? index.Source.Code;

    private static int? LatestYearOf(PriceIndex index) => index.Series is [.., { Values: [.., var last] }] ? last.Period.Start.Year : null;

    private static bool HasCode(FoundValue value, string code) =>
        value.Series is { } codes
        && !code.Split('/', StringSplitOptions.TrimEntries).Except(codes.Split('/'), StringComparer.OrdinalIgnoreCase).Any();

    [GeneratedRegex(@"\b[0-9]{5}-[0-9]{4}\b")]
    private static partial Regex GenesisTable();

    private void Take(List<PriceIndex> indices, List<InputFile>? files, Message nothingMatches)
    {
        if (files is null)
        {
            indices.ForEach(index => Fail(index, nothingMatches));
        }

        if (files is not [_, ..])
        {
            return;
        }

        var content = Importer.Read(files, book);
        RefusalException.ThrowIfAny(content.Problems);

        // A server's reply is index values, and nothing else is taken from it.
        if (content.Networks.Count + content.Contracts.Count > 0 || content.Values.Count == 0)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("FETCH_NO_TABLE", new { server = "GENESIS", status = 200 }));
        }

        harvest.Files.AddRange(files);
        indices.ForEach(index => Examine(index, content));
    }

    private void Examine(PriceIndex index, ImportContent content)
    {
        var (code, table) = (CodeOf(index)!, TableOf(index));
        if (content.Values.FirstOrDefault(value => HasCode(value, code)) is not { } found)
        {
            Fail(index, new Message("GENESIS_LACKS_CODE", new { table, code }));
        }
        else if (!content.Indices.Any(read => read.Key == index.Key))
        {
            var skipped = content.Skipped.FirstOrDefault(each => each.What.Contains(found.Series!, StringComparison.Ordinal));
            Fail(index, skipped?.ReasonText ?? new Message("GENESIS_LACKS_CODE", new { table, code }));
        }
        else if (index.SeriesOn(found.BaseYear) is not { Values.Count: > 0 })
        {
            harvest.Remarks.Add(new(ErrorCode.Ambiguous, new Message("FETCH_CONFIRM_LABEL", new { index, code, label = found.Label })));
        }
    }

    private void Fail(PriceIndex index, Message cause) =>
        harvest.Failures.Add(new($"index/{index.Key}", new(ErrorCode.MissingData, new Message("FETCH_INDEX_FAILED", new { index, cause }))));
}
