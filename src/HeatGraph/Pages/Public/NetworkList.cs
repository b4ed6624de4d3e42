using HeatGraph.Pricing.Networks;

namespace HeatGraph.Pages.Public;

/// <summary>One page of the networks that match a search, by name.</summary>
public sealed record NetworkList(string Search, IReadOnlyList<Network> Networks, int Total, int Page, int Pages)
{
    public const int PageSize = 25;

    /// <summary>Every word must be found, in any field. A page that does not exist gives the nearest that does.</summary>
    public static NetworkList Of(PriceBook book, string? search, string? page)
    {
        var text = search?.Trim() ?? "";
        var words = Folded(text).Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        var found = book.Networks.Select(prices => prices.Network)
            .Where(network => words.All(Folded($"{network.Name} {network.Postcode} {network.City} {network.Supplier.Name} {network.Key}").Contains))
            .OrderBy(network => Folded(network.Name), StringComparer.Ordinal)
            .ToList();
        var pages = Math.Max(1, (found.Count + PageSize - 1) / PageSize);
        var shown = Math.Clamp(int.TryParse(page, out var asked) ? asked : 1, 1, pages);
        return new(text, [.. found.Skip((shown - 1) * PageSize).Take(PageSize)], found.Count, shown, pages);
    }

    /// <summary>So that "luebeck" finds Lübeck, and Ä sorts with A.</summary>
    private static string Folded(string text) => text.ToLowerInvariant().Replace("ä", "ae").Replace("ö", "oe").Replace("ü", "ue").Replace("ß", "ss");
}
