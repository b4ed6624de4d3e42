using System.IO.Compression;
using HeatGraph.Tests.Operations.Deliveries;

namespace HeatGraph.Tests.Pages;

/// <summary>The workbench's views of customers, runs and the outbox, on the examples.</summary>
public sealed class CustomerDeskTests(Chromium chromium) : IClassFixture<Chromium>
{
    [BrowserFact]
    public async Task The_clerk_keeps_a_customers_readings_meter_and_channel_and_records_their_move()
    {
        await using var server = await TestServer.StartAsync();
        await using var tab = await OpenAsync(server, Role.Clerk);

        await tab.OpenAsync("Kunden suchen");
        await tab.Field("Name, Anschrift, Nummer oder Zähler").FillAsync("beispielstrasse 12");
        await tab.FollowAsync(tab.Button("Suchen"));
        Assert.DoesNotContain("M-0002", await tab.TextAsync());
        await tab.AssertFitAsync("customers");
        await tab.FollowAsync(tab.Link("M-0001"));

        // A counter that falls is refused, and what was typed stays.
        await tab.Button("Zählerstand eintragen").ClickAsync();
        await tab.FillAsync(("Abgelesen am", "31.01.2026"), ("Zählerstand", "8.977"));
        await tab.Button("Weiter zur Vorschau").ClickAsync();
        await tab.Page.Locator("dialog .note.error").WaitForAsync();
        await tab.FillAsync(("Zählerstand", "89.777"));
        await tab.SaveAsync("Der Zählerstand ist eingetragen.");
        await tab.Button("Berichtigen: Stand vom 31.01.2026").ClickAsync();
        await tab.FillAsync(("Zählerstand", "89.776"));
        await tab.SaveAsync("Der Zählerstand ist berichtigt.");
        await tab.Button("Zähler wechseln").ClickAsync();
        await tab.FillAsync(("Tag des Wechsels", "28.02.2026"), ("Stand beim Ausbau", "92.000"));
        await tab.FillAsync(("Zählernummer", "WZ-9"), ("Stand beim Einbau", "0"));
        await tab.SaveAsync("Der Zählerwechsel ist eingetragen.");
        await tab.AssertFitAsync("contract");

        await tab.FollowAsync(tab.Link("Kosten und Abschläge"));
        await tab.SeesAsync("4.824 kWh");
        await tab.AssertFitAsync("contract-costs");
        await tab.FollowAsync(tab.Link("Vertragsdaten"));
        await tab.AssertFitAsync("contract-terms");

        await tab.FollowAsync(tab.Link("Umzug erfassen"));
        await tab.FillAsync(("Letzter Liefertag", "31.03.2026"), ("Stand: Wärmezähler WZ-9", "1.900"));
        await tab.FillAsync(("Neue Vertragsnummer", "M-0010"), ("Kundennummer", "K-0010"), ("Name", "Max Mustermann"));
        Assert.Contains("Ab dem 01.04.2026 wird Max Mustermann beliefert", await tab.PreviewAsync());
        await tab.AssertFitAsync("move");
        await tab.ConfirmAsync("Der Umzug ist erfasst.");

        await tab.FollowAsync(tab.Link("Erika Mustermann"));
        await tab.Button("Versandweg ändern").ClickAsync();
        await tab.FillAsync(("Versandweg", "PDF per E-Mail"), ("E-Mail-Adresse", Sending.Erika));
        await tab.SaveAsync("Der Versandweg ist gespeichert.");
        await tab.AssertFitAsync("customer");
        var (_, dossier) = await tab.DownloadAsync(tab.Button("Auskunft herunterladen"));
        using var zip = new ZipArchive(new MemoryStream(dossier));
        Assert.Contains(Sending.Erika, System.Text.Encoding.UTF8.GetString(zip.Read("customer.json")));
        Assert.Equal(0, await tab.Button("Daten löschen").CountAsync());

        await using var admin = await OpenAsync(server, Role.Admin);
        await admin.OpenAsync("Kunden suchen");
        await admin.FollowAsync(admin.Link("Erika Mustermann"));
        await admin.Button("Daten löschen").ClickAsync();
        await admin.ConfirmAsync("Die Daten sind gelöscht.");
        Assert.Equal("0", server.Site.Sql("SELECT count(*) FROM customers WHERE number = 'K-0001'"));
    }

    [BrowserFact]
    public async Task A_failure_leads_to_where_it_is_mended_and_only_that_contract_is_run_again()
    {
        await using var server = await TestServer.StartAsync();
        await server.Clerk.DoAsync("withdrawReading", """contract: "M-0003", on: "2025-12-31" """);
        await server.Clerk.DoAsync("withdrawReading", """contract: "M-0003", on: "2025-11-30" """);
        await using var tab = await OpenAsync(server, Role.Clerk);

        await tab.FollowAsync(tab.Page.Locator(".task", new() { HasText = "Musterstadt: Abrechnungen 2025" }));
        await tab.AssertFitAsync("owed");
        await tab.FollowAsync(tab.Link("Schreiben erstellen"));
        Assert.Contains("Für 3 Verträge", await tab.PreviewAsync());
        await tab.AssertFitAsync("run-start");
        await tab.ConfirmAsync("Ergebnis prüfen");
        await tab.AssertFitAsync("run-failed");
        var run = tab.Page.Url;

        await tab.FollowAsync(tab.Link("Beheben"));
        await tab.Button("Zählerstand eintragen").ClickAsync();
        await tab.FillAsync(("Abgelesen am", "31.12.2025"), ("Zählerstand", "185.517"));
        await tab.SaveAsync("Der Zählerstand ist eingetragen.");
        await tab.Page.GotoAsync(run);
        await tab.Button("Gescheiterte wiederholen").ClickAsync();
        await tab.SeesAsync("für 1 Vertrag noch einmal");
        await tab.ConfirmAsync("Musterbäckerei Beispiel KG");

        await tab.OpenAsync("Läufe");
        await tab.AssertFitAsync("runs");
        Assert.Equal("3", server.Site.Sql("SELECT count(*) FROM documents"));
    }

    private Task<Tab> OpenAsync(TestServer server, Role role) => chromium.OpenAsync($"{server.Anyone.Root}/workbench#token={server.Token(role)}");
}
