using HeatGraph.Disclosures;
using HeatGraph.Docx;
using HeatGraph.Pages.Calculator;
using HeatGraph.Pages.History;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage.Rows;
using Microsoft.AspNetCore.Http;

namespace HeatGraph.Pages.Public;

/// <summary>Everything on a network's page.</summary>
/// <param name="FinalSheets">Newest first; null while the archive cannot be read.</param>
public sealed record NetworkView(
    string Key, Years Years, PriceSheetContent Sheet, PriceHistory History, Calculation? Calculation, IReadOnlyList<DocumentRow>? FinalSheets)
{
    /// <summary>Only where the link would work. The public is not to be shown an error meant for the operator.</summary>
    public bool OffersPdf { get; init; }

    /// <summary>Whether an open error touches a figure of the page. What it is stays with the staff.</summary>
    public bool IsInDoubt { get; init; }

    public DateOnly Today { get; init; }

    /// <summary>Empty on the page of another year.</summary>
    public IReadOnlyList<PriceToday> PricesToday { get; init; } = [];

    public bool HasGaps => Phrases().Any(phrase => phrase?.Spans.Any(span => span.Style == SpanStyle.Gap) == true);

    public static NetworkView Of(
        NetworkPrices network, Years years, DateTimeOffset now, IReadOnlyList<DocumentRow>? finalSheets, IQueryCollection query)
    {
        // The draft's content, because a final sheet's would pass over what is missing.
        var document = PriceSheet.For(network, years.Period, now);
        var sheet = document.Content(DocumentMode.Draft);
        var history = PriceHistory.Of(network, years.Shown, years.Usual);
        return new(network.Network.Key, years, sheet, history, Calculation.Of(network, years.Period, query), finalSheets)
        {
            Today = German.Today(now),
            PricesToday = years.Shown == years.Current ? PriceToday.All(network, German.Today(now)) : [],
            IsInDoubt = document.Findings.Any(finding => finding.Holds),
        };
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
