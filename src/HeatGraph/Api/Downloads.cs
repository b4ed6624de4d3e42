using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Contracts;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Exports;
using HeatGraph.Operations.Privacy;
using HeatGraph.Operations.Proposals;
using HeatGraph.Operations.Runs;
using HeatGraph.Operations.Templates;
using HeatGraph.Storage.Archive;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace HeatGraph.Api;

/// <summary>The files that the API links to, under the same access rules as its fields.</summary>
internal static class Downloads
{
    private const string Docx = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

    public static void MapDownloads(this WebApplication app)
    {
        app.MapGet("/documents/{id}", DocumentAsync);
        app.MapGet("/documents/{id}/pdf", PdfAsync);
        app.MapGet("/documents/{id}/data", DataAsync);
        app.MapGet("/templates/{kind}/{version}", TemplateAsync);
        app.MapGet("/proposals/{id:long}/files/{position:int}", ProposalFileAsync);
        app.MapGet("/runs/{id}/documents.zip", RunAsync);
        app.MapGet("/networks/{key}/prices.csv", PriceHistory);
        app.MapGet("/consumption.csv", ConsumptionAsync);
        app.MapGet("/customer-data.zip", DossierAsync);
    }

    private static async Task<IResult> DocumentAsync(string id, DocumentArchive archive, HttpContext http)
    {
        var (document, file) = await archive.OpenAsync(id, CallerOf(http), http.RequestAborted);
        return Results.File(file.Docx, Docx, FileNames.Of(document));
    }

    private static async Task<IResult> PdfAsync(string id, DocumentArchive archive, PdfConverter pdf, HttpContext http)
    {
        var (document, file) = await archive.OpenAsync(id, CallerOf(http), http.RequestAborted);
        var content = await pdf.ConvertAsync(file.Docx, http.RequestAborted);
        return Results.File(content, "application/pdf", Path.ChangeExtension(FileNames.Of(document), "pdf"));
    }

    private static async Task<IResult> DataAsync(string id, DocumentArchive archive, HttpContext http)
    {
        var (document, file) = await archive.OpenAsync(id, CallerWith(http, Role.Clerk, Role.Legal), http.RequestAborted);
        return Results.File(file.Unpack(), "application/json", Path.ChangeExtension(FileNames.Of(document), "json"));
    }

    private static async Task<IResult> TemplateAsync(string kind, string version, TemplateLibrary templates, HttpContext http)
    {
        CallerWith(http, Role.Clerk, Role.Legal);
        var kinds = Enum.GetValues<DocumentKind>().Where(known => FileNames.Of(known) == kind).ToList();
        int? number = int.TryParse(version, out var parsed) ? parsed : null;
        if (kinds is not [var named] || (number is null && version != "built-in"))
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("DOWNLOAD_TEMPLATE_NOT_FOUND"));
        }

        var template = await templates.OpenAsync(named, number, http.RequestAborted);
        return Results.File(template.Bytes, Docx, number is null ? $"{kind}.docx" : $"{kind}-{number}.docx");
    }

    private static async Task<IResult> RunAsync(string id, DocumentRuns runs, RunArchive archive, HttpContext http)
    {
        CallerWith(http, Role.Clerk, Role.Legal);
        var run = await runs.GetAsync(id, http.RequestAborted);
        var language = Readers.ReaderOf(http).Language;
        return Zip($"{run.NetworkKey}_{run.FirstDay:O}", output => archive.WriteAsync(output, run, language, http.RequestAborted), http);
    }

    private static async Task<IResult> ProposalFileAsync(long id, int position, ProposalDesk desk, HttpContext http)
    {
        CallerWith(http, Role.Clerk, Role.Legal);
        if (await desk.OpenAsync(id, position, http.RequestAborted) is not { } file)
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("PROPOSAL_FILE_GONE"));
        }

        return Results.File(file.Content!, "application/octet-stream", Path.GetFileName(file.Name));
    }

    private static async Task<IResult> DossierAsync(CustomerDossier dossier, HttpContext http)
    {
        var (caller, number) = (CallerWith(http, Role.Clerk, Role.Legal), http.Request.Query["customer"].ToString());
        var write = await dossier.OpenAsync(number, caller, Readers.ReaderOf(http).Language, http.RequestAborted);
        return Zip($"Kundendaten_{FileNames.Safe(number)}", write, http);
    }

    private static IResult Zip(string name, Func<Stream, Task> write, HttpContext http)
    {
        // ZipArchive still writes each entry's last bytes synchronously.
        http.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        return Results.Stream(write, "application/zip", $"{name}.zip");
    }

    private static IResult PriceHistory(string key, DataExports exports, HttpContext http) =>
        Csv($"Preise_{FileNames.Safe(key)}", output => exports.WritePriceHistory(output, key, PeriodOf(http)));

    private static async Task<IResult> ConsumptionAsync(ContractRegister register, DataExports exports, HttpContext http)
    {
        var caller = CallerWith(http, Role.Customer, Role.Portal, Role.Clerk, Role.Legal);
        var number = http.Request.Query["contract"].ToString();
        if (await register.FindAsync(number, caller, http.RequestAborted) is not { } contract)
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("DOWNLOAD_CONTRACT_NOT_FOUND"));
        }

        return Csv($"Verbrauch_{FileNames.Safe(number)}", output => exports.WriteConsumption(output, contract, PeriodOf(http)));
    }

    /// <summary>What depends on the caller must not be kept by a cache that others share.</summary>
    private static Caller CallerOf(HttpContext http)
    {
        http.Response.Headers.CacheControl = "private, no-store";
        return http.Features.GetRequiredFeature<Caller>();
    }

    private static Caller CallerWith(HttpContext http, params Role[] roles)
    {
        var caller = CallerOf(http);
        caller.Require(roles);
        return caller;
    }

    private static DateRange PeriodOf(HttpContext http)
    {
        var query = http.Request.Query;
        if (!DateOnly.TryParseExact(query["from"], "O", out var from) || !DateOnly.TryParseExact(query["to"], "O", out var to))
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("DOWNLOAD_PERIOD_MISSING"));
        }

        return DateRange.Checked(from, to);
    }

    private static IResult Csv(string name, Action<Stream> write)
    {
        using var content = new MemoryStream();
        write(content);
        return Results.File(content.ToArray(), "text/csv; charset=utf-8", $"{name}.csv");
    }
}
