using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Docx;
using HeatGraph.Pages.Calculator;
using HeatGraph.Pages.History;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage;
using HeatGraph.Storage.Rows;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Pages.Public;

/// <summary>Everything on a network's page.</summary>
/// <param name="FinalSheets">Newest first; null while the archive cannot be read.</param>
public sealed record NetworkView(
    string Key, Years Years, PriceSheetContent Sheet, PriceHistory History, Calculation? Calculation, IReadOnlyList<DocumentRow>? FinalSheets)
{
    /// <summary>Only where the link would work. The public is not to be shown an error meant for the operator.</summary>
    public bool OffersPdf { get; init; }

    public bool HasGaps => Phrases().Any(phrase => phrase?.Spans.Any(span => span.Style == SpanStyle.Gap) == true);

    public static async Task<NetworkView> OfAsync(
        NetworkPrices network, Years years, DateTimeOffset now, Store store, IQueryCollection query, CancellationToken cancellation) => new(
        network.Network.Key,
        years,

        // The draft's content, because a final sheet's would pass over what is missing.
        PriceSheet.For(network, years.Period, now).Content(DocumentMode.Draft),
        PriceHistory.Of(network, years.Shown, years.Usual),
        Calculation.Of(network, years.Period, query),
        await FinalSheetsAsync(network.Network.Key, store, cancellation));

    private static async Task<IReadOnlyList<DocumentRow>?> FinalSheetsAsync(string key, Store store, CancellationToken cancellation)
    {
        try
        {
            return await store.ReadAsync(db => Caller.Anonymous.Narrow(db.Documents)
                .Where(row => row.NetworkKey == key && row.Kind == DocumentKind.PriceSheet)
                .OrderByDescending(row => row.FirstDay).ThenByDescending(row => row.Id)
                .ToListAsync(cancellation));
        }
        catch (RefusalException refusal) when (refusal.Problems[0].Code == ErrorCode.StoreUnavailable)
        {
            // The prices are in memory, and stay published while the database is away.
            return null;
        }
    }

    private IEnumerable<Phrase?> Phrases() =>
    [
        Sheet.Gap,
        Sheet.Conditions,
        Sheet.Arbitration,
        .. Sheet.Tariffs.SelectMany(tariff => tariff.Prices).SelectMany(group => group.Rows).Select(row => row.Gross),
        .. Sheet.Quality.Rows().SelectMany(row => new[] { row.Value, row.Detail }),
        .. Sheet.Clauses.SelectMany(clause => clause.Symbols).Select(row => row.Value),
        .. Sheet.Indices.SelectMany(index => index.Values.Select(row => row.Value).Append(index.Source)),
    ];
}
