using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Looks;
using HeatGraph.Operations.Pdfs;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Storage;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Rows;
using MimeKit;

namespace HeatGraph.Operations.Deliveries;

/// <summary>Writes the mail that brings a document, or tells of it. It is plain text, so that no name can become markup.</summary>
internal sealed class Mails(Store store, DocumentArchive archive, PdfArchive pdfs, LookRegister looks, Settings settings, TimeProvider clock)
{
    /// <summary>Stands in a sample where no sender is set. The domain is reserved, and never exists.</summary>
    private const string NoSender = "absender@example.invalid";

    private string Sender => settings.MailFrom ?? NoSender;

    /// <summary>Every try of one delivery has the same, so that a mail program can tell a repeat.</summary>
    public string MessageIdOf(string deliveryId) => $"{deliveryId}@{new MailboxAddress(null, Sender).GetAddress(idnEncode: true).Split('@')[^1]}";

    /// <summary>The mail that a document's customer would get, as an .eml file. Nothing is sent or recorded.</summary>
    /// <param name="channel">In place of the customer's own.</param>
    public async Task<(string Name, byte[] Content)> SampleAsync(string id, DeliveryChannel? channel, Caller caller, CancellationToken cancellation)
    {
        var document = await archive.FindAsync(id, caller, cancellation) ?? throw DocumentArchive.NoSuchDocument;
        var customers = await store.ReadAsync(db => db.CustomersAsync([document.CustomerNumber ?? ""], cancellation));
        if (customers.Values.FirstOrDefault() is not { Email: not null } customer)
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("DOCUMENT_WITHOUT_EMAIL"));
        }

        using var mail = await ComposeAsync(document, customer, channel ?? customer.Channel, MessageIdOf($"muster-{id}"), cancellation);
        using var content = new MemoryStream();
        await mail.WriteToAsync(new FormatOptions { NewLineFormat = NewLineFormat.Dos }, content, cancellation);
        return (Path.ChangeExtension(FileNames.Of(document), "eml"), content.ToArray());
    }

    public async Task<MimeMessage> ComposeAsync(
        DocumentRow document, Customer customer, DeliveryChannel? channel, string messageId, CancellationToken cancellation)
    {
        var supplier = store.Book.Network(document.NetworkKey).Network.Supplier;
        var isNotice = channel == DeliveryChannel.Portal;

        // A company's mails need the same particulars as its letters (GmbHG § 35a).
        var footer = string.Join('\n', (await looks.GetAsync(document.NetworkKey, cancellation)).FooterLines);
        var paragraphs = Paragraphs(document, customer, supplier, isNotice).Append(footer);
        var body = new BodyBuilder { TextBody = string.Join("\n\n", paragraphs).TrimEnd() + "\n" };
        if (!isNotice)
        {
            body.Attachments.Add(FileNames.PdfOf(document), await pdfs.OpenAsync(document, cancellation), new("application", "pdf"));
        }

        var mail = new MimeMessage
        {
            From = { new MailboxAddress(InHeader(supplier.Name), Sender) },
            To = { new MailboxAddress(InHeader(customer.Name), customer.Email!) },
            Subject = InHeader(document.Title),
            Date = clock.GetUtcNow(),
            MessageId = messageId,
            Body = body.ToMessageBody(),
        };

        // RFC 3834: absence notes do not answer such a mail.
        mail.Headers.Add("Auto-Submitted", "auto-generated");
        if (supplier.Email is { } email && Customer.IsEmail(email))
        {
            mail.ReplyTo.Add(new MailboxAddress(InHeader(supplier.Name), email));
        }

        mail.Prepare(EncodingConstraint.SevenBit);
        return mail;
    }

    private static string OneLine(string text) => string.Concat(text.Select(c => char.IsControl(c) || c is '\u2028' or '\u2029' ? ' ' : c));

    /// <summary>A mail program would decode what follows "=?" (RFC 2047).</summary>
    private static string InHeader(string text) => OneLine(text).Replace("=?", "= ?");

    private IEnumerable<string> Paragraphs(DocumentRow document, Customer customer, Contact supplier, bool isNotice)
    {
        yield return $"Guten Tag {OneLine(customer.Name)},";
        yield return isNotice ? "in Ihrem Kundenportal liegt ein neues Dokument für Sie bereit:" : "im Anhang erhalten Sie dieses Dokument als PDF:";
        yield return OneLine(document.Title);
        if (document.Corrects is { } day)
        {
            yield return $"Es berichtigt die Fassung vom {German.Date(day)}.";
        }

        if (isNotice && settings.PortalUrl is { } portal)
        {
            yield return $"Hier melden Sie sich an: {portal.AbsoluteUri}";
        }

        yield return "Wenn Sie Ihre Unterlagen lieber kostenlos per Post erhalten möchten, genügt eine kurze Nachricht an uns.";
        yield return "Mit freundlichen Grüßen";
        var address = supplier.Address is { } at ? $"{at.Street}, {at.Postcode} {at.City}" : null;
        string?[] signature = [supplier.Name, address, supplier.Phone, supplier.Email, supplier.Website?.AbsoluteUri];
        yield return string.Join('\n', signature.OfType<string>().Select(OneLine));
    }
}
