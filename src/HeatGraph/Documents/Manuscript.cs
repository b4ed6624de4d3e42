using HeatGraph.Disclosures;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using HeatGraph.Templates;

namespace HeatGraph.Documents;

/// <summary>A document's content, and whom it is about, before it meets a template.</summary>
public sealed record Manuscript(Disclosure Disclosure, string Network, string? Tariff = null, Contract? Contract = null)
{
    /// <exception cref="RefusalException">If it is to be final and is not compliant.</exception>
    public ArchiveEntry Render(VersionedTemplate template, DocumentMode mode, DateTimeOffset issuedAt, string issuedBy, string? runId = null)
    {
        var rendered = Disclosure.Render(template.Template, mode);
        var document = new DocumentRow
        {
            Id = Write.NewId(),
            Kind = Disclosure.Kind,
            Mode = mode,
            NetworkKey = Network,
            TariffKey = Tariff,
            ContractNumber = Contract?.Number,
            CustomerNumber = Contract?.Customer.Number,
            FirstDay = Disclosure.Period.From,
            LastDay = Disclosure.Period.To,
            Title = Disclosure.Title,
            Size = rendered.Bytes.Length,
            Sha256 = Hash.Of(rendered.Bytes),
            DataSha256 = Hash.Of(rendered.DataJson),
            TemplateVersion = template.Version,
            TemplateSha256 = template.Template.Sha256,
            IssuedAt = issuedAt,
            IssuedBy = issuedBy,
            RunId = runId,
        };
        return ArchiveEntry.Of(document, rendered.Bytes, rendered.DataJson);
    }
}
