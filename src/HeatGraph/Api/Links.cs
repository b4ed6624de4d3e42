using HeatGraph.Disclosures;
using HeatGraph.Import.Export;
using HeatGraph.Operations.Documents;
using Microsoft.AspNetCore.Http;

namespace HeatGraph.Api;

/// <summary>The addresses of downloads and pages, as the caller reaches them.</summary>
public sealed class Links(Settings settings, HttpRequest request)
{
    /// <summary>The parameter that makes a document's address a signed link.</summary>
    internal const string Pass = "pass";

    /// <summary>Without a slash at the end.</summary>
    public string Root => settings.PublicUrl?.AbsoluteUri.TrimEnd('/') ?? $"{request.Scheme}://{request.Host}{request.PathBase}";

    public string Document(string id) => $"{Root}/documents/{id}";

    public string DocumentPdf(string id) => $"{Root}/documents/{id}/pdf";

    internal static string With(string pass, string address) => $"{address}?{Pass}={pass}";

    public string DocumentMail(string id) => $"{Root}/documents/{id}/mail";

    public string DocumentData(string id) => $"{Root}/documents/{id}/data";

    public string Template(DocumentKind kind, int? version) => $"{Root}/templates/{FileNames.Of(kind)}/{version?.ToString() ?? "built-in"}";

    public string Logo(string sha256) => $"{Root}/look/logos/{sha256}.png";

    public string ProposalFile(long id, int position) => $"{Root}/proposals/{id}/files/{position}";

    public string RunArchive(string id) => $"{Root}/runs/{id}/documents.zip";

    public string RunPdfs(string id) => $"{Root}/runs/{id}/pdfs.zip";

    public string RunAmounts(string id, AmountsTable table) => $"{Root}/runs/{id}/{FileNames.Of(table)}";

    public string PrintJob(string id) => $"{Root}/print-jobs/{id}/letters.zip";

    public string Dossier(string customer) => $"{Root}/customer-data.zip?customer={Uri.EscapeDataString(customer)}";

    public string NetworkPage(string key) => $"{Root}/networks/{key}";

    public string PriceHistory(string key, DateRange period) => $"{Root}/networks/{key}/prices.csv?from={period.From:O}&to={period.To:O}";

    public string Consumption(string contract, DateRange period) =>
        $"{Root}/consumption.csv?contract={Uri.EscapeDataString(contract)}&from={period.From:O}&to={period.To:O}";
}
