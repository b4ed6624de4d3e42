using HeatGraph.Disclosures;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using HeatGraph.Templates;

namespace HeatGraph.Documents;

/// <summary>How, when and by whom documents are issued.</summary>
public sealed record Imprint(VersionedTemplate Template, DocumentMode Mode, DateTimeOffset IssuedAt, string IssuedBy, string? RunId = null);

/// <summary>A document's content, and whom it is about, before it meets a template.</summary>
public sealed record Manuscript(Disclosure Disclosure, string Network, string? Tariff = null, Contract? Contract = null)
{
    /// <summary>Whether an archived document is of the same kind, subject and period, as far as the contract now reaches.</summary>
    public bool Succeeds(DocumentRow row) =>
        (row.Kind, row.NetworkKey, row.TariffKey, row.ContractNumber) == (Disclosure.Kind, Network, Tariff, Contract?.Number)
        && new DateRange(row.FirstDay, row.LastDay).Intersect(Contract?.Validity ?? DateRange.Since(DateRange.FirstDay)) == Disclosure.Period;

    /// <param name="earlier">The final document that this one replaces if it is final itself. It is named where the figures differ.</param>
    /// <exception cref="RefusalException">If it is to be final and is not compliant.</exception>
    public ArchiveEntry Render(Imprint imprint, DocumentRow? earlier)
    {
        var figures = Disclosure.Figures.Sha256;
        var corrects = earlier is not null && earlier.FiguresSha256 != figures ? German.Today(earlier.IssuedAt) : earlier?.Corrects;
        var rendered = Disclosure.Render(imprint.Template.Template, imprint.Mode, corrects);
        var document = new DocumentRow
        {
            Id = Write.NewId(),
            Kind = Disclosure.Kind,
            Mode = imprint.Mode,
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
            FiguresSha256 = figures,
            TemplateVersion = imprint.Template.Version,
            TemplateSha256 = imprint.Template.Template.Sha256,
            IssuedAt = imprint.IssuedAt,
            IssuedBy = imprint.IssuedBy,
            RunId = imprint.RunId,
            ReplacesId = imprint.Mode == DocumentMode.Final ? earlier?.Id : null,
            Corrects = corrects,
        };
        return ArchiveEntry.Of(document, rendered.Bytes, rendered.DataJson);
    }
}
