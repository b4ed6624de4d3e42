using HeatGraph.Pricing.Networks;

namespace HeatGraph.Pages.Public;

/// <summary>One page of the networks that match a search, by name.</summary>
public sealed record NetworkList(string Search, IReadOnlyList<Network> Networks, int Total, int Page, int Pages)
{
    public const int PageSize = 25;

    /// <summary>A page that does not exist gives the nearest that does.</summary>
    public static NetworkList Of(PriceBook book, string? search, string? page)
    {
        var text = search?.Trim() ?? "";
        var wanted = new Search(text);
        var found = book.Networks.Select(prices => prices.Network)
            .Where(network => network.IsFoundBy(wanted))
            .OrderBy(network => Pricing.Search.SortKeyOf(network.Name), StringComparer.Ordinal)
            .ToList();
        var pages = Math.Max(1, (found.Count + PageSize - 1) / PageSize);
        var shown = Math.Clamp(int.TryParse(page, out var asked) ? asked : 1, 1, pages);
        return new(text, [.. found.Skip((shown - 1) * PageSize).Take(PageSize)], found.Count, shown, pages);
    }
}
