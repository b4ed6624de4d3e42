using HeatGraph.Disclosures.Wording;

namespace HeatGraph.Disclosures.Content;

/// <summary>What every document says about itself.</summary>
public sealed record Head(
    [Description("The document's title, with what it is for.")] string Title,
    [Description("ENTWURF in a draft; else empty. A draft that does not show it gets it as its first line."), Mandatory(DraftStamp.Requirement)]
    string? Draft,
    [Description("In a correction, a sentence that names the document it replaces."), Mandatory("FORM-02")] string? Correction,
    [Description("The network's notice, such as that it is only an example.")] string? Notice,
    [Description("The supplier's name."), Mandatory("FORM-02")] string Supplier,
    [Description("The supplier's name and postal address in one line.")] string Sender,
    [Description("The supplier's telephone, e-mail and website in one line.")] Phrase? Contact,
    [Description("The network's name.")] string Network,
    [Description("The network's postcode and town.")] string? Place,
    [Description("The first day that the document covers."), Mandatory("PUB-04 INF-01 CHG-08")] string From,
    [Description("The last day that it covers."), Mandatory("PUB-04 INF-01")] string To,
    [Description("The same days in short, such as 2025 or März 2025.")] string Period,
    [Description("The day of issue.")] string IssuedOn)
{
    internal static Head Of(Disclosure document, Gaps gaps, DateOnly? corrects)
    {
        var (network, supplier) = (document.Network, document.Network.Supplier);
        return new(
            document.Title,
            gaps.IsDraft ? DraftStamp.Word : null,
            corrects is { } day ? $"Berichtigte Fassung. Sie ersetzt die Fassung vom {German.Date(day)}." : null,
            network.Notice,
            supplier.Name,
            Prose.Join(" · ", supplier.Name, supplier.Address?.Street, ContactWording.Town(supplier.Address))!,
            ContactWording.Channels(supplier),
            network.Name,
            Prose.Join(" ", network.Postcode, network.City),
            German.LongDate(document.Period.From),
            German.LongDate(document.Period.To),
            German.PeriodName(document.Period),
            German.Date(document.IssuedOn));
    }
}
