using HeatGraph.Disclosures;
using HeatGraph.Operations.Looks;
using HeatGraph.Operations.Templates;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Operations.Documents;

/// <summary>How, when and by whom documents are issued.</summary>
internal sealed record Issuance(VersionedTemplate Template, DocumentMode Mode, DateTimeOffset IssuedAt, string IssuedBy, string? RunId = null);

/// <summary>A document's content, and whom it is about, before it meets a template.</summary>
internal sealed record PreparedDocument(Disclosure Disclosure, string Network, string? Tariff = null, Contract? Contract = null)
{
    /// <summary>The final document that this one replaces if it is final itself.</summary>
    public DocumentRow? Earlier { get; init; }

    public NetworkLooks Looks { get; init; } = NetworkLooks.BuiltIn;

    private bool? IsInterim => (Disclosure as BillingInformation)?.IsInterim;

    /// <summary>Release 0.1 did not record it, and went by the days that a document covers.</summary>
    public static bool WasInterim(DocumentRow row, Contract contract) =>
        row.IsInterim ?? (row.LastDay < row.FirstDay.AddMonths(3) && row.LastDay != contract.Validity.To);

    /// <summary>Whether an archived document is of the same kind, subject and period, as far as the contract now reaches.</summary>
    public bool TakesPlaceOf(DocumentRow row)
    {
        var isSameSubject = (row.NetworkKey, row.TariffKey, row.ContractNumber) == (Network, Tariff, Contract?.Number);
        var period = row.Kind == DocumentKind.MonthlyInformation ? DateRange.MonthOf(row.FirstDay) : new(row.FirstDay, row.LastDay);
        return row.Kind == Disclosure.Kind
            && isSameSubject
            && (Contract is null ? period : period.Intersect(Contract.Validity)) == Disclosure.Period
            && (IsInterim is null || IsInterim == WasInterim(row, Contract!));
    }

    /// <exception cref="RefusalException">If it is to be final and is not compliant.</exception>
    public ArchiveEntry Render(Issuance issuance)
    {
        var rendered = Disclosure.In(Looks.For(issuance.RunId)).Render(issuance.Template.Template, issuance.Mode);
        var document = new DocumentRow
        {
            Id = Write.NewId(),
            Kind = Disclosure.Kind,
            Mode = issuance.Mode,
            NetworkKey = Network,
            TariffKey = Tariff,
            ContractNumber = Contract?.Number,
            CustomerNumber = Contract?.Customer.Number,
            FirstDay = Disclosure.Period.From,
            LastDay = Disclosure.Period.To,
            Title = Disclosure.Title,
            Number = Disclosure.Number,
            IsInterim = IsInterim,
            Size = rendered.Bytes.Length,
            Sha256 = Hash.Of(rendered.Bytes),
            DataSha256 = Hash.Of(rendered.DataJson),
            FiguresSha256 = Disclosure.Figures.Sha256,
            TemplateVersion = issuance.Template.Version,
            TemplateSha256 = issuance.Template.Template.Sha256,
            IssuedAt = issuance.IssuedAt,
            IssuedBy = issuance.IssuedBy,
            RunId = issuance.RunId,
            ReplacesId = issuance.Mode == DocumentMode.Final ? Earlier?.Id : null,
            Corrects = Disclosure.IsCorrection ? German.Today(Earlier!.IssuedAt) : Earlier?.Corrects,
        };
        return ArchiveEntry.Of(document, rendered.Bytes, rendered.DataJson) with { Warnings = rendered.Warnings };
    }
}
