using System.Text.Json;
using HeatGraph.Disclosures;
using HeatGraph.Import.Export;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Operations.Documents;

/// <summary>Names for downloads and ZIP entries, safe on every file system whatever a contract number holds.</summary>
internal static class FileNames
{
    /// <summary>Such as price-sheet or billing-information.</summary>
    public static string Of(DocumentKind kind) => JsonNamingPolicy.KebabCaseLower.ConvertName(kind.ToString());

    /// <summary>lines.csv, totals.csv or vat.csv.</summary>
    public static string Of(AmountsTable table) => $"{table.ToString().ToLowerInvariant()}.csv";

    public static string GermanOf(DocumentKind kind) => kind switch
    {
        DocumentKind.PriceSheet => "Preisblatt",
        DocumentKind.BillingInformation => "Abrechnungsinformation",
        DocumentKind.MonthlyInformation => "Monatsinformation",
        _ => "Preisaenderung",
    };

    public static string Of(DocumentRow document)
    {
        var subject = document.ContractNumber ?? (document.TariffKey is null ? document.NetworkKey : $"{document.NetworkKey}_{document.TariffKey}");
        return $"{GermanOf(document.Kind)}_{Safe(subject)}_{document.FirstDay:O}{MarkOf(document)}.docx";
    }

    public static string PdfOf(DocumentRow document) => Path.ChangeExtension(Of(document), "pdf");

    private static string MarkOf(DocumentRow document) => document switch
    {
        { Number: Disclosure.SpecimenNumber } => "_Muster",
        { Mode: DocumentMode.Draft } => "_Entwurf",
        _ => "",
    };

    public static string Safe(string text) => string.Concat(text.Select(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_' ? c : '-'));
}
