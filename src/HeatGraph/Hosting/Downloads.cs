using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Documents;
using HeatGraph.Import.Export;
using HeatGraph.Runs;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Rows;
using HeatGraph.Templates;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Hosting;

/// <summary>The files that the API links to, under the same access rules as its fields.</summary>
internal static class Downloads
{
    private const string Docx = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

    public static void MapDownloads(this WebApplication app)
    {
        app.MapGet("/documents/{id}", async (string id, Store store, HttpContext http) =>
        {
            var (document, file) = await FindAsync(id, store, http);
            return Results.File(file.Docx, Docx, FileNames.Of(document));
        });

        app.MapGet("/documents/{id}/pdf", async (string id, Store store, PdfConverter pdf, HttpContext http) =>
        {
            var (document, file) = await FindAsync(id, store, http);
            var content = await pdf.ConvertAsync(file.Docx, http.RequestAborted);
            return Results.File(content, "application/pdf", Path.ChangeExtension(FileNames.Of(document), "pdf"));
        });

        app.MapGet("/documents/{id}/data", async (string id, Store store, HttpContext http) =>
        {
            CallerOf(http).Require(Role.Legal);
            var (document, file) = await FindAsync(id, store, http);
            return Results.File(file.Unpack(), "application/json", Path.ChangeExtension(FileNames.Of(document), "json"));
        });

        app.MapGet("/templates/{kind}/{version}", async (string kind, string version, Store store, TemplateLibrary templates, HttpContext http) =>
        {
            CallerOf(http).Require(Role.Legal);
            var named = Enum.GetValues<DocumentKind>().Where(known => FileNames.Of(known) == kind).ToList();
            int? number = int.TryParse(version, out var parsed) ? parsed : null;
            var found = named is [var only] && (number is not null || version == "built-in")
                ? await store.ReadAsync(db => templates.LoadAsync(db, only, number, http.RequestAborted))
                : throw new RefusalException(ErrorCode.NotFound, "There is no such template. Take its url from the API.");
            return Results.File(found.Template.Bytes, Docx, number is null ? $"{kind}.docx" : $"{kind}-{number}.docx");
        });

        app.MapGet("/runs/{id}/documents.zip", async (string id, Store store, DocumentRuns runs, HttpContext http) =>
        {
            CallerOf(http).Require(Role.Legal);
            var run = await runs.FindAsync(id, http.RequestAborted) ?? throw DocumentRuns.NoSuchRun;

            // ZipArchive still writes each entry's last bytes synchronously.
            http.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
            return Results.Stream(
                output => RunArchive.WriteAsync(output, run, store, http.RequestAborted),
                "application/zip",
                $"{run.NetworkKey}_{run.FirstDay:O}.zip");
        });

        app.MapGet("/networks/{key}/prices.csv", (string key, Store store, HttpContext http) =>
            Csv($"Preise_{FileNames.Safe(key)}", output => PriceHistoryCsv.Write(output, store.Book.Network(key).Tariffs, PeriodOf(http))));

        app.MapGet("/consumption.csv", async (Store store, Settings settings, HttpContext http) =>
        {
            var (caller, number) = (CallerOf(http), http.Request.Query["contract"].ToString());
            caller.Require(Role.Customer, Role.Portal, Role.Legal);
            var contract = (await store.ReadAsync(db => db.ContractsAsync([number], http.RequestAborted))).GetValueOrDefault(number);
            return contract is not null && caller.MaySee(contract.Customer.Number)
                ? Csv($"Verbrauch_{FileNames.Safe(number)}", output =>
                    ConsumptionCsv.Write(output, contract, store.Book.Network(contract.Network).Network, PeriodOf(http), settings.ExtrapolationDays))
                : throw new RefusalException(ErrorCode.NotFound, "There is no such contract. Check the number.");
        });
    }

    /// <summary>What depends on the caller must not be kept by a cache that others share.</summary>
    private static Caller CallerOf(HttpContext http)
    {
        http.Response.Headers.CacheControl = "private, no-store";
        return http.Features.GetRequiredFeature<Caller>();
    }

    private static async Task<(DocumentRow Document, DocumentFileRow File)> FindAsync(string id, Store store, HttpContext http)
    {
        var found = await store.ReadAsync(db => CallerOf(http).Narrow(db.Documents).Where(row => row.Id == id)
            .Join(db.DocumentFiles, row => row.Id, file => file.Id, (row, file) => new { row, file })
            .FirstOrDefaultAsync(http.RequestAborted));
        return found is null ? throw DocumentIssuer.NoSuchDocument : (found.row, found.file);
    }

    private static DateRange PeriodOf(HttpContext http) =>
        DateOnly.TryParseExact(http.Request.Query["from"], "O", out var from) && DateOnly.TryParseExact(http.Request.Query["to"], "O", out var to)
            ? DateRange.Checked(from, to)
            : throw new RefusalException(ErrorCode.Invalid, "Give the period, as in ?from=2025-01-01&to=2025-12-31.");

    private static IResult Csv(string name, Action<Stream> write)
    {
        using var content = new MemoryStream();
        write(content);
        return Results.File(content.ToArray(), "text/csv; charset=utf-8", $"{name}.csv");
    }
}
