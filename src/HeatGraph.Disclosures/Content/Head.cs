using HeatGraph.Disclosures.Wording;

namespace HeatGraph.Disclosures.Content;

/// <summary>What every document says about itself.</summary>
public sealed record Head(
    string Title,
    [Mandatory(DraftStamp.Requirement)] string? Draft,
    [Mandatory("FORM-02")] string? Correction,
    string? Notice,
    [Mandatory("FORM-02")] string Supplier,
    string Sender,
    Phrase? Contact,
    string Network,
    string? Place,
    [Mandatory("PUB-04 INF-01 CHG-08")] string From,
    [Mandatory("PUB-04 INF-01")] string To,
    string Period,
    string IssuedOn)
{
    public string? Number { get; init; }

    public Picture? Logo { get; init; }

    public ColourScheme? Colours { get; init; }

    public string? Footer { get; init; }

    [Includes(nameof(Draft))]
    public string? DraftNote => Draft is null ? null : $"{Draft} – nicht zur Weitergabe";

    public string NetworkAndPlace => Prose.Join(", ", Network, Place) ?? "";

    public Phrase? ContactBelow => Prose.Below(Contact);

    public Phrase? Questions => Contact is null ? null : Phrase.Plain("Bei Fragen erreichen Sie uns hier: ") + Contact;

    /// <summary>What a reader should know before the figures.</summary>
    internal IReadOnlyList<Phrase> RemarksWith(params Phrase?[] gaps)
    {
        Phrase?[] remarks = [Correction is null ? null : Phrase.Strong(Correction), Notice, .. gaps];
        return [.. remarks.OfType<Phrase>()];
    }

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
            Logo = document.Look.Logo,
            Colours = document.Look.Palette.Scheme(),
            Footer = Prose.Join("\n", [.. document.Look.FooterLines]),
        };
    }
}
