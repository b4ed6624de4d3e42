using System.IO.Compression;
using System.Text;
using HeatGraph.Storage;
using MimeKit;
using UglyToad.PdfPig;
using static HeatGraph.Tests.Operations.Deliveries.Sending;

namespace HeatGraph.Tests.Operations.Deliveries;

public class DeliveryTests
{
    [NeedsLibreOffice]
    public async Task A_months_meter_feed_ends_as_a_mail_in_the_customers_inbox()
    {
        await using var smtp = new LocalMailServer();
        await using var server = await TestServer.StartAsync(adjust: all => smtp.Apply(all) with { MonthlyRunByDay = 5 });
        server.Clock.Now = new(2026, 2, 2, 6, 0, 0, TimeSpan.Zero);
        await server.Clerk.UploadAsync(
            "mutation($file: Upload!) { importFiles(input: { files: [$file] }) { errors { message } } }",
            "kunden.csv",
            Encoding.UTF8.GetBytes($"Vertragsnummer;E-Mail;Versandweg\nM-0001;{Erika};E-Mail\nM-0002;{Wohnbau};Portal\n"));
        const string Owed = """{ lettersOwed(network: "musterstadt") { counts { awaitingReading notIssued notSent underWay } } }""";
        Assert.Equal("3", (await server.Clerk.AskAsync(Owed)).At("0.counts.awaitingReading"));

        await server.Portal.DoAsync("recordMeterReadings", """
            readings: [{ meter: "WZ-100001", at: "2026-02-01T00:00:00+01:00", value: 89776, unit: KWH }
              { meter: "WZ-200002", at: "2026-02-01T00:00:00+01:00", value: 273390, unit: KWH }
              { meter: "WZ-300001", at: "2026-02-01T00:00:00+01:00", value: 196017, unit: KWH }]
            """);
        server.Clock.Now = server.Clock.Now.AddHours(1);
        const string Runs = "{ documentRuns { nodes { id status startedBy pdfs } } }";
        await Eventually.HoldsAsync(async () => (await server.Clerk.AskAsync(Runs)).At("nodes.*.status") == "FINISHED");
        var run = (await server.Clerk.AskAsync(Runs))!["nodes"]![0];
        Assert.Equal(("schedule", "3"), (run.At("startedBy"), run.At("pdfs")));
        Assert.Equal("3", (await server.Clerk.AskAsync(Owed)).At("0.counts.notSent"));
        Assert.Empty(smtp.Inbox);

        await server.Clerk.DoAsync("sendRun", $"""run: "{run.At("id")}" """);
        var outbox = await server.Clerk.OutboxAsync("SENT SENT TO_PRINT");

        var attached = (MimePart)smtp.To(Erika).Attachments.Single();
        using var pdf = new MemoryStream();
        await attached.Content!.DecodeToAsync(pdf);
        var archived = await server.Customer("K-0001").AskAsync("""{ contract(number: "M-0001") { documents { nodes { pdf { sha256 } } } } }""");
        Assert.Equal(archived.At("documents.nodes.0.pdf.sha256"), Hash.Of(pdf.ToArray()));
        Assert.Equal("Monatsinformation Januar 2026, Vertrag M-0001", smtp.To(Erika).Subject);
        using var letter = PdfDocument.Open(pdf.ToArray());
        Assert.Contains("2.600", letter.GetPage(1).Text);
        Assert.Equal(("2026-02-02", smtp.To(Erika).MessageId), (outbox[0].At("leftOn"), outbox[0].At("messageId")));
        Assert.Empty(smtp.To(Wohnbau).Attachments);
        Assert.Contains("https://portal.musterstadt.example/", smtp.To(Wohnbau).TextBody);
        var owed = (await server.Clerk.AskAsync(Owed))![0]!["counts"]!;
        Assert.Equal("""{"awaitingReading":0,"notIssued":0,"notSent":0,"underWay":1}""", owed.ToJsonString());
    }

    [Theory, Sqlite, Postgres]
    public async Task Nothing_goes_twice_unless_someone_asks_for_that(Engine engine)
    {
        await using var smtp = new LocalMailServer();
        await using var server = await TestServer.StartAsync(engine, smtp.Apply);
        await server.Clerk.ChooseChannelsAsync();
        var run = await server.BillAsync();

        var preview = await server.Clerk.DoAsync("sendRun", $"{run}, dryRun: true", Dispatch);
        Assert.Equal("0", server.Site.Sql("SELECT count(*) FROM deliveries"));
        Assert.Equal(preview.ToJsonString(), (await server.Clerk.DoAsync("sendRun", run, Dispatch)).ToJsonString());
        Assert.Equal("""{"mail":1,"portal":1,"post":1,"alreadySent":0,"replaced":0}""", preview["dispatch"]!.ToJsonString());
        await server.Clerk.OutboxAsync("SENT SENT TO_PRINT");
        Assert.Equal("3", (await server.Clerk.DoAsync("sendRun", run, Dispatch)).At("dispatch.alreadySent"));

        // The same figures again. The letter that had not left takes the place of the first.
        var repeated = await server.Clerk.DoAsync("sendRun", await server.BillAsync(), Dispatch);
        Assert.Equal("""{"mail":0,"portal":0,"post":1,"alreadySent":2,"replaced":0}""", repeated["dispatch"]!.ToJsonString());
        Assert.Equal("3", (await server.Clerk.DoAsync("sendRun", run, Dispatch)).At("dispatch.replaced"));
        await server.Clerk.OutboxAsync("SENT SENT TO_PRINT TO_PRINT");
        Assert.Equal("1", (await server.Clerk.DoAsync("createPrintJob", "", "printJob { letters }")).At("printJob.letters"));

        var latest = (await server.Clerk.AskAsync("""{ documents(filter: { contract: "M-0001" }, first: 1) { nodes { id } } }""")).At("nodes.0.id");
        await server.Clerk.DoAsync("sendDocuments", $"""documents: ["{latest}"], again: true""");
        await server.Clerk.OutboxAsync("SENT SENT SENT WITHHELD:WITHHELD_REPLACED PRINTING");
        Assert.Equal(3, smtp.Inbox.Select(each => each.Mail.MessageId).Distinct().Count());
        Assert.Equal("0", (await server.Clerk.AskAsync("{ deliveries(filter: { needsAttention: true }) { totalCount } }")).At("totalCount"));
    }

    [Theory, Sqlite, Postgres]
    public async Task A_mail_that_is_put_off_is_tried_again_and_one_that_is_refused_goes_by_post(Engine engine)
    {
        await using var smtp = new LocalMailServer { Refusals = { [Erika] = 451, [Wohnbau] = 550 } };
        await using var server = await TestServer.StartAsync(engine, smtp.Apply);
        await server.Clerk.ChooseChannelsAsync();
        await server.Clerk.DoAsync("sendRun", await server.BillAsync());

        var first = await server.Clerk.OutboxAsync("WAITING:MAIL_DEFERRED TO_PRINT:MAIL_REJECTED TO_PRINT");
        smtp.Refusals.Clear();
        server.Clock.Now = server.Clock.Now.AddMinutes(5);
        await server.Clerk.OutboxAsync("SENT TO_PRINT:MAIL_REJECTED TO_PRINT");

        Assert.Contains($"550 not for {Wohnbau}", first[1].At("error.message"));
        Assert.Equal(first[0].At("messageId"), smtp.Inbox.Single().Mail.MessageId);
    }

    [Fact]
    public async Task A_mail_that_is_put_off_for_days_goes_by_post()
    {
        await using var smtp = new LocalMailServer { Refusals = { [Erika] = 452 } };
        await using var server = await TestServer.StartAsync(adjust: smtp.Apply);
        await server.Clerk.ChooseChannelsAsync();
        await server.Clerk.DoAsync("sendRun", await server.BillAsync());
        await server.Clerk.OutboxAsync("WAITING:MAIL_DEFERRED SENT TO_PRINT");

        server.Site.Sql("UPDATE deliveries SET deferrals = 10");
        await server.Clerk.DoAsync("retryDeliveries", "filter: {}");

        await server.Clerk.OutboxAsync("TO_PRINT:MAIL_REJECTED SENT TO_PRINT");
    }

    [Theory, Sqlite, Postgres]
    public async Task A_correction_back_to_the_first_figures_is_sent_too(Engine engine)
    {
        await using var smtp = new LocalMailServer();
        await using var server = await TestServer.StartAsync(engine, smtp.Apply);
        await server.Clerk.ChooseChannelsAsync();
        async Task SendAsync(int mails)
        {
            await server.Clerk.DoAsync("sendRun", await server.BillAsync());
            await Eventually.HoldsAsync(() => Task.FromResult(server.Site.Sql("SELECT count(*) FROM deliveries WHERE state = 'Waiting'") == "0"));
            Assert.Equal(mails, smtp.Inbox.Count(each => each.Recipients == Erika));
        }

        await SendAsync(mails: 1);
        await server.Clerk.DoAsync("recordInstalments", """contract: "M-0001", instalments: [{ paidOn: "2025-12-30", gross: 10 }]""");
        await SendAsync(mails: 2);
        await server.Clerk.DoAsync("withdrawInstalment", """contract: "M-0001", paidOn: "2025-12-30" """);
        await SendAsync(mails: 3);
        await SendAsync(mails: 3);
    }

    [Fact]
    public async Task Whoever_asks_for_post_while_their_mail_waits_gets_a_letter()
    {
        await using var smtp = new LocalMailServer { Refusals = { [Erika] = 451 } };
        await using var server = await TestServer.StartAsync(adjust: smtp.Apply);
        await server.Clerk.ChooseChannelsAsync();
        await server.Clerk.DoAsync("sendRun", await server.BillAsync());
        await server.Clerk.OutboxAsync("WAITING:MAIL_DEFERRED SENT TO_PRINT");

        await server.Clerk.DoAsync("updateCustomer", """customer: "K-0001", channel: POST""");
        await server.Clerk.DoAsync("retryDeliveries", "filter: {}");

        await server.Clerk.OutboxAsync("TO_PRINT:MAIL_ADDRESS_GONE SENT TO_PRINT");
    }

    [Fact]
    public async Task A_wrong_password_sends_nobodys_mail_by_post()
    {
        await using var smtp = new LocalMailServer { Password = "changed" };
        await using var server = await TestServer.StartAsync(adjust: smtp.Apply);
        await server.Clerk.ChooseChannelsAsync();
        await server.Clerk.DoAsync("sendRun", await server.BillAsync());

        await server.Clerk.OutboxAsync("WAITING:MAIL_SERVER_UNUSABLE WAITING:MAIL_SERVER_UNUSABLE TO_PRINT");
        smtp.Password = "secret";

        Assert.Equal("2", (await server.Clerk.DoAsync("retryDeliveries", "filter: { needsAttention: true }", "count")).At("count"));
        await server.Clerk.OutboxAsync("SENT SENT TO_PRINT");
        Assert.DoesNotContain(server.Log, line => line.Contains("kunden.example") || line.Contains("secret"));
    }

    [Theory, InlineData(false, true), InlineData(true, false)]
    public async Task No_mail_goes_to_a_server_without_TLS_or_with_a_strangers_certificate(bool offersTls, bool isTrusted)
    {
        await using var smtp = new LocalMailServer(offersTls);
        await using var stranger = new LocalMailServer();
        var trusted = (isTrusted ? smtp : stranger).Apply(new()).SmtpCertificateFile;
        await using var server = await TestServer.StartAsync(adjust: settings => smtp.Apply(settings) with { SmtpCertificateFile = trusted });
        await server.Clerk.ChooseChannelsAsync();

        await server.Clerk.DoAsync("sendRun", await server.BillAsync());

        await server.Clerk.OutboxAsync("WAITING:MAIL_SERVER_UNUSABLE WAITING:MAIL_SERVER_UNUSABLE TO_PRINT");
        Assert.Empty(smtp.Inbox);
    }

    [Fact]
    public async Task Names_stay_text_in_headers_and_bodies()
    {
        await using var smtp = new LocalMailServer();
        await using var server = await TestServer.StartAsync(adjust: smtp.Apply);
        await server.Clerk.ChooseChannelsAsync();
        await server.Clerk.DoAsync("setLook", """footerLines: ["<b>Amtsgericht</b> Musterstadt"]""");
        await server.Clerk.DoAsync(
            "updateCustomer", """customer: "K-0001", name: "Müller, \"<a@b.example>\"\r\nBcc: c@d.example =?utf-8?B?QQ==?=" """);

        await server.Clerk.DoAsync("sendRun", await server.BillAsync());
        await server.Clerk.OutboxAsync("SENT SENT TO_PRINT");

        var mail = smtp.To(Erika);
        var to = mail.To.Mailboxes.Single();
        Assert.Equal((Erika, 0, null), (to.Address, mail.Bcc.Count, mail.HtmlBody));
        Assert.Matches("""^Müller, "<a@b.example>" +Bcc: c@d.example = \?utf-8""", to.Name);
        Assert.StartsWith("""Guten Tag Müller, "<a@b.example>"  Bcc: c@d.example =?utf-8?B?QQ==?=,""", mail.TextBody);
        Assert.EndsWith("<b>Amtsgericht</b> Musterstadt", mail.TextBody!.TrimEnd());
    }

    [Fact]
    public async Task What_has_become_wrong_since_it_was_issued_is_withheld_until_it_is_mended()
    {
        await using var smtp = new LocalMailServer();
        await using var server = await TestServer.StartAsync(adjust: smtp.Apply);
        await server.Clerk.ChooseChannelsAsync();
        var run = await server.BillAsync();
        await server.Clerk.DoAsync("recordInstalments", """contract: "M-0001", instalments: [{ paidOn: "2025-12-30", gross: 10 }]""");
        await server.Clerk.DoAsync("correctContract", """contract: "M-0002", customerNumber: "K-0001", customerName: "Erika Mustermann" """);
        await server.Clerk.DoAsync("updateCustomer", """customer: "K-0003", address: { street: "Neuer Weg 1", postcode: "00000", city: "Ort" }""");

        await server.Clerk.DoAsync("sendRun", run);

        await server.Clerk.OutboxAsync("WITHHELD:WITHHELD_OUTDATED WITHHELD:WITHHELD_OTHER_CUSTOMER WITHHELD:WITHHELD_OLD_ADDRESS");
        Assert.Empty(smtp.Inbox);
        Assert.Equal("3", (await server.Clerk.AskAsync("{ deliveries(filter: { needsAttention: true }) { totalCount } }")).At("totalCount"));

        await server.Clerk.DoAsync("sendRun", await server.BillAsync());
        await server.Clerk.OutboxAsync(
            "WITHHELD:WITHHELD_OUTDATED SENT WITHHELD:WITHHELD_OTHER_CUSTOMER SENT WITHHELD:WITHHELD_OLD_ADDRESS TO_PRINT");
        Assert.Single(smtp.Inbox, each => each.Mail.TextBody!.Contains("Es berichtigt die Fassung vom 18.12.2026."));
        Assert.Equal("0", (await server.Clerk.AskAsync("{ deliveries(filter: { needsAttention: true }) { totalCount } }")).At("totalCount"));
    }

    [Fact]
    public async Task Without_a_mail_server_mails_wait_and_can_be_looked_at_or_stopped()
    {
        await using var server = await TestServer.StartAsync();
        await server.Clerk.ChooseChannelsAsync();
        await server.Clerk.DoAsync("updateCustomer", $"""customer: "K-0002", email: "{Erika.ToUpperInvariant()}" """);
        var run = await server.BillAsync();

        var output = await server.Site.OutputAsync("send", server.Site.Sql("SELECT id FROM runs")!, "--mail-folder", server.Site.PathOf("mails"));
        Assert.Equal(("0", true), (server.Site.Sql("SELECT count(*) FROM deliveries"), output.Contains("Nothing was sent")));
        var mails = Directory.GetFiles(server.Site.PathOf("mails"), "*.eml").Select(path => MimeMessage.Load(path)).OrderBy(mail => mail.Subject);
        Assert.Equal([1, 0], mails.Select(mail => mail.Attachments.Count()));

        var sent = await server.Clerk.DoAsync("sendRun", run, Dispatch);
        Assert.Equal("MAILS_WAIT_FOR_SERVER NOTICES_WITHOUT_LINK EMAIL_SHARED", sent.At("warnings.*.messageCode"));
        await server.Clerk.OutboxAsync("WAITING:MAIL_SERVER_NOT_SET WAITING:MAIL_SERVER_NOT_SET TO_PRINT");
        await server.Clerk.DoAsync("cancelDeliveries", $"filter: {{ {run}, status: WAITING }}");
        await server.Clerk.OutboxAsync("CANCELLED:MAIL_SERVER_NOT_SET CANCELLED:MAIL_SERVER_NOT_SET TO_PRINT");
    }

    [Theory, Sqlite, Postgres]
    public async Task A_print_job_has_the_letters_their_list_and_a_file_padded_for_duplex(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        await server.Clerk.DoAsync("updateCustomer", """customer: "K-0001", name: "=SUMME(1;2)" """);
        await server.Clerk.DoAsync("sendRun", await server.BillAsync());
        await server.Clerk.OutboxAsync("TO_PRINT TO_PRINT TO_PRINT");

        var job = (await server.Clerk.DoAsync("createPrintJob", "", "printJob { id url }"))["printJob"];
        using var zip = new ZipArchive(new MemoryStream(await server.Clerk.DownloadAsync(job.At("url")!)));

        const string First = "Briefe/000001_Abrechnungsinformation_M-0001_2025-01-01.pdf";
        var rows = Encoding.UTF8.GetString(zip.Read("Liste.csv")).Split("\r\n");
        Assert.Equal($"{First};M-0001;\"'=SUMME(1;2)\";Beispielstraße 12;00000;Musterstadt;3;2;{Hash.Of(zip.Read(First))};Druck.pdf;1", rows[1]);
        Assert.EndsWith(";Druck.pdf;9", rows[3]);
        using var merged = PdfDocument.Open(zip.Read("Druck.pdf"));
        Assert.Equal((12, 5), (merged.NumberOfPages, zip.Entries.Count));
        Assert.Equal("NOT_FOUND", (await server.Clerk.AttemptAsync("createPrintJob", "")).At("errors.*.code"));
        Assert.Equal(System.Net.HttpStatusCode.Forbidden, (await server.Portal.GetAsync(job.At("url")!)).StatusCode);

        var posted = $"""printJob: "{job.At("id")}" """;
        Assert.Equal("INVALID", (await server.Clerk.AttemptAsync("markPosted", $"""{posted}, on: "2026-12-19" """)).At("errors.*.code"));
        await server.Clerk.DoAsync("markPosted", posted);
        Assert.All(await server.Clerk.OutboxAsync("POSTED POSTED POSTED"), delivery => Assert.Equal("2026-12-18", delivery.At("leftOn")));
    }

    [Theory, Sqlite, Postgres]
    public async Task A_crash_loses_no_mail_and_repeats_only_the_one_in_hand_with_the_same_id(Engine engine)
    {
        await using var smtp = new LocalMailServer();
        await using var site = new Site(engine);
        var channels = site.Write("channels.csv", $"contract;email;channel\nM-0001;{Erika};mail\nM-0002;{Wohnbau};portal");
        await site.OutputAsync("import", Repository.PathOf("examples"));
        await site.OutputAsync("import", channels);
        await site.OutputAsync("run", "billing", Musterstadt, "--year", "2025");
        using (var installation = HeatGraph.Operations.Installation.At(site.Folder))
        {
            await installation.Store.OpenAsync(default);
            await installation.Store.GiveBlankPdfsAsync();
        }

        site.Configure(smtp.Apply(new() { Postgres = site.Postgres }));
        using (var doomed = new Child(site, "send", site.Sql("SELECT id FROM runs")!))
        {
            smtp.BeforeAnswering = doomed.Kill;
            await doomed.ExitCodeAsync();
        }

        // As if its claim had run out.
        smtp.BeforeAnswering = () => { };
        Assert.Equal("1", site.Sql("SELECT count(*) FROM deliveries WHERE state = 'Waiting' AND message_id IS NOT NULL"));
        site.Sql("UPDATE deliveries SET next_try_at = 0");

        Assert.StartsWith("2 sent, 0 waiting, 1 to print", await site.OutputAsync("outbox", "retry"));
        Assert.Equal([1, 2], smtp.Inbox.CountBy(each => (each.Recipients, each.Mail.MessageId)).Select(each => each.Value).Order());
    }

    [Fact]
    public async Task A_mistyped_run_is_refused_and_never_looks_like_an_empty_outbox()
    {
        await using var site = new Site();
        string[][] commands = [["outbox"], ["outbox", "retry"], ["post", "print", "--out", site.PathOf("letters.zip")]];

        foreach (var command in commands)
        {
            var outcome = await site.RunAsync([.. command, "--run", "mistyped"]);

            Assert.Equal((1, new Message("RUN_NOT_FOUND").ToString()), (outcome.ExitCode, outcome.Error.Trim()));
        }
    }

    [Fact]
    public async Task Drafts_price_sheets_and_doubtful_addresses_are_refused()
    {
        await using var server = await TestServer.StartAsync();
        var drafts = await server.Clerk.RunAsync("startBillingRun", $"""network: "musterstadt", {Samples.Year2025}, mode: DRAFT""");
        var sheet = await server.Clerk.DoAsync("generatePriceSheet", $"""network: "{Luebeck}", {Samples.Year2021}, mode: FINAL""", "document { id }");
        (string Mutation, string Input)[] refused =
        [
            ("sendRun", $"""run: "{drafts.At("id")}" """),
            ("sendDocuments", $"""documents: ["{sheet.At("document.id")}"]"""),
            ("updateCustomer", """customer: "K-0001", channel: MAIL"""),
            ("updateCustomer", """customer: "K-0001", email: "a@b.example\nBcc: c@d.example" """),
        ];

        foreach (var (mutation, input) in refused)
        {
            Assert.Equal((input, "INVALID"), (input, (await server.Clerk.AttemptAsync(mutation, input)).At("errors.*.code")));
        }
    }
}
