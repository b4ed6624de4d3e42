using HeatGraph.Disclosures.Looks;
using Microsoft.AspNetCore.Http;

namespace HeatGraph.Pages;

/// <summary>The pages' own links. They keep a proxy's prefix but name no host, so they hold under any name that the server has.</summary>
/// <param name="Root">Empty, or a prefix such as "/waerme".</param>
public sealed record Paths(string Root)
{
    public string Start => $"{Root}/";

    public string Workbench => $"{Root}/workbench";

    public static Paths Under(Settings settings, HttpRequest request)
    {
        var prefix = (settings.PublicUrl?.AbsolutePath ?? request.PathBase.ToUriComponent()).Trim('/');
        return new(prefix.Length > 0 ? $"/{prefix}" : "");
    }

    public string Search(string text, int page) => $"{Start}?suche={Uri.EscapeDataString(text)}&seite={page}";

    public string Handbook(string chapter) => $"{Root}/handbuch/{chapter}";

    public string Asset(string name) => $"{Root}/assets/{name}";

    public string Colours(Colour? main, Colour? accent) => $"{Root}/look/colours/{main?.Hex ?? "none"}-{accent?.Hex ?? "none"}.css";

    public string Logo(string sha256) => $"{Root}/look/logos/{sha256}.png";

    public string Network(string key) => $"{Root}/networks/{Uri.EscapeDataString(key)}";

    public string Network(string key, int year) => $"{Network(key)}?jahr={year}";

    public string Calculator(string key, int year, string tariff) => $"{Network(key, year)}&tarif={Uri.EscapeDataString(tariff)}#rechner";

    public string PriceHistory(string key, DateRange period) => $"{Network(key)}/prices.csv?from={period.From:O}&to={period.To:O}";

    public string Document(string id) => $"{Root}/documents/{id}";

    public string DocumentPdf(string id) => $"{Document(id)}/pdf";
}
