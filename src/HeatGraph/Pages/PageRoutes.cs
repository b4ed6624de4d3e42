using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Operations;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Pdfs;
using HeatGraph.Pages.Handbook;
using HeatGraph.Pages.Public;
using HeatGraph.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace HeatGraph.Pages;

internal static class PageRoutes
{
    public static void MapPages(this WebApplication app)
    {
        app.MapPage("/", (Store store, HttpContext http) =>
            Html.PageAsync<StartPage>(http, NetworkList.Of(store.Book, http.Request.Query["suche"], http.Request.Query["seite"])));
        app.MapPage("/networks/{key}", NetworkAsync);
        app.MapPage("/workbench", async (Settings settings, TokenReader tokens, HttpContext http) =>
        {
            var signIn = await SignIn.OfAsync(settings, tokens, http.RequestAborted);
            return await Html.PageAsync<WorkbenchPage>(http, signIn, ContentPolicy.Workbench(signIn.TokenEndpoint));
        });
        app.MapPage("/handbuch/{chapter?}", HandbookAsync);
        app.MapPage("/assets/{**name}", Assets.Serve);
        app.MapPage("/look/colours/{colour}-{accent}.css", LookAssets.StyleSheet);
        app.MapPage("/look/logos/{sha256}.png", LookAssets.LogoAsync);
    }

    // Link checkers and monitors ask with HEAD.
    private static void MapPage(this IEndpointRouteBuilder app, string pattern, Delegate handler) =>
        app.MapMethods(pattern, [HttpMethods.Get, HttpMethods.Head], handler);

    private static async Task<IResult> NetworkAsync(
        string key, Store store, StoreHealth health, DocumentArchive archive, PdfArchive pdfs, TimeProvider clock, HttpContext http)
    {
        if (store.Book.FindNetwork(key) is not { } network)
        {
            return await NotFoundAsync(http, "Unter dieser Adresse gibt es kein Wärmenetz.");
        }

        var now = clock.GetUtcNow();
        if (Years.Of(network, German.Today(now).Year, http.Request.Query["jahr"]) is not { } years)
        {
            return await NotFoundAsync(http, "Für dieses Jahr gibt es kein Preisblatt. Ein Jahr wird so angegeben: ?jahr=2025.");
        }

        // The prices are in memory, and stay published while the database is away.
        var sheets = await health.IfAtHandAsync(() => archive.PublishedSheetsAsync(network.Network.Key, http.RequestAborted), http.RequestAborted);
        var view = NetworkView.Of(network, years, now, sheets, http.Request.Query);
        return await Html.PageAsync<NetworkPage>(http, view with { OffersPdf = view.FinalSheets is [_, ..] && pdfs.CanConvert });
    }

    private static Task<IResult> HandbookAsync(string? chapter, HttpContext http) => Chapter.Find(chapter) is { } found
        ? Html.PageAsync<HandbookPage>(http, found)
        : NotFoundAsync(http, "Dieses Kapitel gibt es im Handbuch nicht.");

    private static Task<IResult> NotFoundAsync(HttpContext http, string message) =>
        Html.PageAsync<NotFoundPage>(http, message, status: StatusCodes.Status404NotFound);
}
