using HeatGraph.Storage.Archive;
using PdfSharp.Pdf;

namespace HeatGraph.Soak.Scenarios;

/// <summary>A run's bills go out, two thirds by mail and the rest by post. SMTP cannot be part of a commit, so a kill may repeat one mail.</summary>
internal sealed class Sending(Town town, MailSink mailServer) : Scenario
{
    private const int Contracts = 120;
    private const int Letters = Contracts / 3;
    private const int Mails = Contracts - Letters;

    private string run = "";

    public override string[] Command => ["send", run, .. Key];

    public override int RepeatedMails => mailServer.Inbox.Count - mailServer.Inbox.DistinctBy(mail => mail.Recipient).Count();

    public override async Task PrepareAsync(Executable heatgraph, Site site)
    {
        await heatgraph.RunAsync(site, ["import", .. town.Files(Contracts, withMail: true)]);
        await heatgraph.RunAsync(site, Town.Billing);
        run = RunOf(site);

        // Blank PDFs, so that the kills fall into the sending and not into LibreOffice.
        using var pdf = new PdfDocument();
        using var file = new MemoryStream();
        pdf.AddPage();
        await pdf.SaveAsync(file);
        using var store = site.Store();
        var documents = site.Texts("SELECT id FROM documents");
        await store.KeepAsync(documents.ConvertAll(id => PdfTables.RowOf(id, file.ToArray(), pages: 1, DateTimeOffset.UnixEpoch)), default);
    }

    public override void Begin(Site site)
    {
        mailServer.Inbox.Clear();
        site.Settings["HEATGRAPH_SMTP_HOST"] = "127.0.0.1";
        site.Settings["HEATGRAPH_SMTP_PORT"] = $"{mailServer.Port}";
        site.Settings["HEATGRAPH_SMTP_TLS"] = "None";
        site.Settings["HEATGRAPH_MAIL_FROM"] = "waerme@musterstadt.example";
        site.Settings["HEATGRAPH_MAILS_PER_MINUTE"] = "60000";
    }

    public override Task<string?> CheckInterruptedAsync(Site site, Snapshot before)
    {
        site.Require(site.Count("deliveries") == 0 ? 0 : Contracts, "deliveries");
        var sent = RequireSentToHaveArrived(site);
        FaultException.Unless(mailServer.Inbox.Count <= sent + 1, $"{mailServer.Inbox.Count} mails have arrived, and only {sent} are recorded.");
        return Task.FromResult<string?>($"{sent} of {Mails} mails");
    }

    public override Task FinishAsync(Executable heatgraph, Site site)
    {
        // Lets the five minutes pass for which the killed process has claimed a mail.
        site.Texts("UPDATE deliveries SET next_try_at = next_try_at - 300000 WHERE state = 'Waiting'");
        return base.FinishAsync(heatgraph, site);
    }

    public override Task CheckFinishedAsync(Site site)
    {
        site.Require(Letters, "deliveries WHERE state = 'ToPrint'");
        site.Require(Mails, "deliveries WHERE state = 'Sent'");
        RequireSentToHaveArrived(site);
        FaultException.Unless(RepeatedMails <= 1, $"{RepeatedMails} mails went twice.");
        FaultException.Unless(mailServer.Inbox.Distinct().Count() == Mails, "A mail went again under another Message-ID.");
        return Task.CompletedTask;
    }

    private int RequireSentToHaveArrived(Site site)
    {
        var sent = site.Texts("SELECT email FROM deliveries WHERE state = 'Sent'");
        var lost = sent.Except(mailServer.Inbox.Select(mail => mail.Recipient)).Count();
        FaultException.Unless(lost == 0, $"{lost} mails are recorded as sent, and have not arrived.");
        return sent.Count;
    }
}
