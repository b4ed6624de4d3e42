using HeatGraph.Disclosures.Content;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Disclosures.Wording;

internal static class ContactWording
{
    public static string? Town(Address? address) => address is null ? null : $"{address.Postcode} {address.City}";

    public static string? Line(Address? address) => Prose.Join(", ", address?.Street, Town(address));

    public static Phrase? Channels(Contact contact) =>
        Prose.Phrases(" · ", contact.Phone is null ? null : $"Telefon {contact.Phone}", contact.Email, Prose.Link(contact.Website));

    public static Phrase Full(Contact contact) =>
        Prose.Phrases(" · ", Prose.Join(", ", contact.Name, Line(contact.Address)), Channels(contact)) ?? "";

    public static Phrase Conditions(SupplyConditions conditions) => Prose.Phrases(
        " · ",
        conditions.ValidFrom is { } from ? $"{conditions.Title}, gültig ab {German.Date(from)}" : conditions.Title,
        Prose.Link(conditions.Url)) ?? "";

    /// <summary>VSBG § 36 prescribes the content, not the wording.</summary>
    public static Phrase? Arbitration(Arbitration? arbitration, Gaps gaps)
    {
        const string Procedure = "an Streitbeilegungsverfahren vor einer Verbraucherschlichtungsstelle teilzunehmen";
        var stance = arbitration?.Participation == Participation.Obliged ? "verpflichtet" : "bereit";
        return arbitration switch
        {
            null => gaps.Mark("Erklärung zur Verbraucherschlichtung"),
            { Participation: Participation.Declines } => $"Wir sind weder bereit noch verpflichtet, {Procedure}.",
            _ => Prose.Phrases(
                " ",
                $"Wir sind {stance}, {Procedure}.",
                arbitration.Body is { } body ? Phrase.Plain("Wir nehmen an Verfahren vor dieser Stelle teil: ") + Full(body) : null,
                arbitration.Body is { Address: not null, Website: not null } ? null : gaps.Mark("Schlichtungsstelle mit Anschrift und Webseite")),
        };
    }
}
