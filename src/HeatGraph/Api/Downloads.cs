using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Import.Export;
using HeatGraph.Operations.Contracts;
using HeatGraph.Operations.Deliveries;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Exports;
using HeatGraph.Operations.Pdfs;
using HeatGraph.Operations.Privacy;
using HeatGraph.Operations.Proposals;
using HeatGraph.Operations.Runs;
using HeatGraph.Operations.Templates;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Api;

/// <summary>The files that the API links to, under the same access rules as its fields.</summary>
internal static class Downloads
{
    private const string Docx = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";
    private const string CsvType = "text/csv; charset=utf-8";

    public static void MapDownloads(this WebApplication app)
    {
        app.MapGet("/documents/{id}", DocumentAsync);
        app.MapGet("/documents/{id}/pdf", PdfAsync);
        app.MapGet("/documents/{id}/data", DataAsync);
        app.MapGet("/documents/{id}/mail", MailAsync);
        app.MapGet("/templates/{kind}/{version}", TemplateAsync);
        app.MapGet("/proposals/{id:long}/files/{position:int}", ProposalFileAsync);
        app.MapGet("/runs/{id}/documents.zip", (string id, HttpContext http) => RunAsync(id, asPdf: false, http));
        app.MapGet("/runs/{id}/pdfs.zip", (string id, HttpContext http) => RunAsync(id, asPdf: true, http));
        foreach (var table in Enum.GetValues<AmountsTable>())
        {
            app.MapGet($"/runs/{{id}}/{FileNames.Of(table)}", (string id, HttpContext http) => AmountsAsync(id, table, http));
        }

        app.MapGet("/print-jobs/{id}/letters.zip", PrintJobAsync);
        app.MapGet("/networks/{key}/prices.csv", PriceHistory);
        app.MapGet("/consumption.csv", ConsumptionAsync);
        app.MapGet("/customer-data.zip", DossierAsync);
    }

    private static async Task<IResult> DocumentAsync(string id, DocumentArchive archive, HttpContext http)
    {
        var (document, file) = await archive.OpenAsync(id, await ReaderOfAsync(id, http), http.RequestAborted);
        return Results.File(file.Docx, Docx, FileNames.Of(document));
    }

    private static async Task<IResult> PdfAsync(string id, DocumentArchive archive, PdfArchive pdfs, HttpContext http)
    {
        var document = await archive.FindAsync(id, await ReaderOfAsync(id, http), http.RequestAborted) ?? throw DocumentArchive.NoSuchDocument;
        return Results.File(await pdfs.OpenAsync(document, http.RequestAborted), "application/pdf", FileNames.PdfOf(document));
    }

    private static async Task<IResult> MailAsync(string id, Mails mails, HttpContext http)
    {
        var (name, content) = await mails.SampleAsync(id, channel: null, CallerWith(http, Role.Clerk, Role.Legal), http.RequestAborted);
        return Results.File(content, "message/rfc822", name);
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

    private static async Task<IResult> RunAsync(string id, bool asPdf, HttpContext http)
    {
        var (run, archive) = await OpenRunAsync(id, http);
        var language = Readers.ReaderOf(http).Language;
        return Zip($"{run.NetworkKey}_{run.FirstDay:O}", output => archive.WriteAsync(output, run, asPdf, language, http.RequestAborted), http);
    }

    private static async Task<IResult> AmountsAsync(string id, AmountsTable table, HttpContext http)
    {
        var (run, archive) = await OpenRunAsync(id, http);
        var write = await archive.OpenAmountsAsync(run, table, http.RequestAborted);
        return Streamed($"{run.NetworkKey}_{run.FirstDay:O}_{FileNames.Of(table)}", CsvType, write, http);
    }

    private static async Task<(RunRow Run, RunArchive Archive)> OpenRunAsync(string id, HttpContext http)
    {
        CallerWith(http, Role.Clerk, Role.Legal);
        var run = await http.RequestServices.GetRequiredService<DocumentRuns>().GetAsync(id, http.RequestAborted);
        return (run, http.RequestServices.GetRequiredService<RunArchive>());
    }

    private static async Task<IResult> PrintJobAsync(string id, PrintJobs jobs, PrintArchive archive, HttpContext http)
    {
        CallerWith(http, Role.Clerk, Role.Legal);
        var job = await jobs.GetAsync(id, http.RequestAborted);
        return Zip($"Briefe_{German.Today(job.CreatedAt):O}", output => archive.WriteAsync(output, job, http.RequestAborted), http);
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

    private static IResult Zip(string name, Func<Stream, Task> write, HttpContext http) => Streamed($"{name}.zip", "application/zip", write, http);

    private static IResult Streamed(string name, string type, Func<Stream, Task> write, HttpContext http)
    {
        // ZipArchive still writes each entry's last bytes synchronously, and a CSV file is written so throughout.
        http.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        return Results.Stream(write, type, name);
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

    private static Caller CallerOf(HttpContext http) => http.Features.GetRequiredFeature<Caller>();

    /// <summary>Who asks for a document: the holder of a signed link, or else of a token.</summary>
    private static async Task<Caller> ReaderOfAsync(string id, HttpContext http) => http.Request.Query.TryGetValue(Links.Pass, out var pass)
        ? await http.RequestServices.GetRequiredService<LinkSigner>().BearerOfAsync(pass.ToString(), id, http.RequestAborted)
        : CallerOf(http);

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
        return Results.File(content.ToArray(), CsvType, $"{name}.csv");
    }
}
