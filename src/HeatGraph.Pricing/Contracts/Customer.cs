using System.Net.Mail;
using System.Text;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Pricing.Contracts;

/// <summary>How a customer gets their documents (Versandweg).</summary>
public enum DeliveryChannel
{
    /// <summary>On paper. It holds until they ask for something else (FFVAV § 4 Abs. 1).</summary>
    Post,

    /// <summary>As a PDF by e-mail.</summary>
    Mail,

    /// <summary>In the portal, with a notice by e-mail.</summary>
    Portal,
}

/// <summary>Someone who is supplied with heat (Kunde).</summary>
/// <param name="Number">The customer number, as text, so that leading zeros stay.</param>
/// <param name="Name">The name, as a letter is addressed.</param>
/// <param name="Address">Where letters go; null to use each contract's supply address.</param>
public sealed record Customer(string Number, string Name, Address? Address = null)
{
    private const int MaxEmailLength = 254;

    /// <summary>Where mails go.</summary>
    public string? Email { get; init; }

    /// <summary>What they have asked for; null if nothing, which means post.</summary>
    public DeliveryChannel? Channel { get; init; }

    /// <summary>One bare address. Umlauts may stand after the @ only, since many mail servers take none before it.</summary>
    public static bool IsEmail(string text) =>
        text.Length <= MaxEmailLength
        && !text.Any(c => char.IsWhiteSpace(c) || char.IsControl(c) || c is '"' or '[')
        && MailAddress.TryCreate(text, out var parsed)
        && parsed.Address == text
        && Ascii.IsValid(parsed.User)
        && !parsed.User.Split('.').Contains("")
        && parsed.Host.Split('.') is [_, .., { Length: > 1 }] labels
        && labels.All(label => label.Length > 0 && label.All(c => char.IsLetterOrDigit(c) || c == '-'));
}
