using HeatGraph.Disclosures.Wording;

namespace HeatGraph.Disclosures.Content;

/// <summary>What every document says about itself.</summary>
public sealed record Head(
    [Description("The document's title, with what it is for.")] string Title,
    [Description("ENTWURF in a draft; else empty. A draft that does not show it gets it as its first line."), Mandatory(DraftStamp.Requirement)]
    string? Draft,
    [Description("In a correction, which version it replaces, what has changed, and the difference."), Mandatory("FORM-02")] string? Correction,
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
    [Description("The document's number, by which the archive finds it.")]
    public string? Number { get; init; }

    internal static Head Of(Disclosure document, Gaps gaps)
    {
        var (network, supplier) = (document.Network, document.Network.Supplier);
        return new(
            Title: document.Title,
            Draft: gaps.IsDraft ? DraftStamp.Word : null,
            Correction: CorrectionWording.Of(document),
            Notice: network.Notice,
            Supplier: supplier.Name,
            Sender: Prose.Join(" · ", supplier.Name, supplier.Address?.Street, ContactWording.Town(supplier.Address))!,
            Contact: ContactWording.Channels(supplier),
            Network: network.Name,
            Place: Prose.Join(" ", network.Postcode, network.City),
            From: German.LongDate(document.Period.From),
            To: German.LongDate(document.Period.To),
            Period: German.PeriodName(document.Period),
            IssuedOn: German.Date(document.IssuedOn))
        {
            Number = document.Number,
        };
    }
}
