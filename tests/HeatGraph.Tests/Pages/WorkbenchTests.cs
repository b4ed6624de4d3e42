using System.Text;
using Microsoft.Playwright;

namespace HeatGraph.Tests.Pages;

public sealed class WorkbenchTests(Chromium chromium) : IClassFixture<Chromium>, IAsyncLifetime
{
    private const string DestatisExport = """
        GENESIS-Tabelle: 61241-0004
        Erzeugerpreise (2021=100)
        ;;MUSTER-GAS Erdgas;GP09-35 Energie
        2026;Februar;199,9;120,0
        """;

    private TestServer server = null!;

    // Without LibreOffice, so that a preview is text that can be read.
    public async Task InitializeAsync() =>
        server = await TestServer.StartAsync(adjust: settings => settings with { LibreOffice = "no-such-program" });

    public Task DisposeAsync() => server.DisposeAsync().AsTask();

    [BrowserFact]
    public async Task Legal_gets_from_the_start_page_to_a_final_sheet()
    {
        await using var tab = await chromium.OpenAsync(server.Anyone.Root);
        await tab.Link("Arbeitsbereich").ClickAsync();
        await tab.Field("Zugangstoken").FillAsync(server.Token(Role.Legal));
        await tab.Button("Mit Token anmelden").ClickAsync();
        await tab.OpenAsync("Netze");
        await tab.AssertAccessibleAsync("networks");

        await tab.Link("Fernwärme Musterstadt").ClickAsync();
        await tab.Button("Endfassung erstellen").ClickAsync();
        var (name, docx) = await tab.DownloadAsync(tab.Button("Word herunterladen"));
        await tab.AssertAccessibleAsync("final-sheet");

        Assert.Equal("Preisblatt_musterstadt_2026-01-01.docx", name);
        Assert.DoesNotContain("ENTWURF", WordFiles.TextOf(docx));
        await tab.Button("PDF herunterladen").ClickAsync();
        await tab.SeesAsync("Der Server kann kein PDF erzeugen.");
        await tab.Link("Öffentliche Seite").ClickAsync();
        Assert.Equal(docx, (await tab.DownloadAsync(tab.Link("Preisblatt Fernwärme Musterstadt, 2026"))).Bytes);
        Assert.DoesNotContain("PDF", await tab.TextAsync());
    }

    [BrowserFact]
    public async Task Nothing_final_is_issued_without_consent()
    {
        await using var tab = await OpenNetworkAsync("Fernwärme Musterstadt");
        tab.Agrees = false;
        await tab.Button("Endfassung erstellen").ClickAsync();
        await tab.Button("Entwurf erstellen").ClickAsync();
        await tab.SeesAsync("Der Entwurf ist erstellt.");

        Assert.Equal("DRAFT", (await server.Legal.AskAsync("{ documents { nodes { mode } } }")).At("nodes.*.mode"));
    }

    [BrowserFact]
    public async Task A_network_with_gaps_shows_them_and_offers_only_a_draft()
    {
        await using var tab = await OpenNetworkAsync("Nahwärme Gründungsviertel", isPhone: true);
        await tab.Field("Jahr").FillAsync("2022");
        await tab.Button("Jahr wechseln").ClickAsync();
        await tab.SeesAsync("Prüfliste 2022");
        await tab.SeesAsync("fehlen für die Endfassung");
        await tab.SeesAsync("Quelle eines Index ist unvollständig");
        Assert.Equal(0, await tab.Button("Endfassung erstellen").CountAsync());

        await tab.Button("Entwurf erstellen").ClickAsync();
        await tab.SeesAsync("Bitte beachten Sie:");
        Assert.DoesNotMatch(@"\b(the|is|has|and)\b", await tab.TextAsync());
        Assert.Contains("[fehlt", await PreviewTextAsync(tab));
        await tab.AssertAccessibleAsync("draft");
    }

    [BrowserFact]
    public async Task Billing_information_notices_and_monthly_letters_are_issued_and_found_in_the_archive()
    {
        await using var tab = await OpenAsync(Role.Legal, "Dokument erstellen");
        await tab.Link("Abrechnungsinformation").ClickAsync();
        await tab.Field("Vertragsnummer").FillAsync("M-9999");
        await tab.Button("Angaben prüfen").ClickAsync();
        await tab.SeesAsync("„M-9999“ gibt es nicht");
        await tab.Field("Vertragsnummer").FillAsync("M-0001");
        await IssueFinalAsync(tab);
        await tab.AssertAccessibleAsync("generate");

        await tab.Link("Preisänderungsmitteilung").ClickAsync();
        await tab.Field("Neue Preise ab").FillAsync("2026-07-01");
        await tab.Field("Netz").SelectOptionAsync(Musterstadt);
        await tab.Field("Tarif").SelectOptionAsync("standard");
        await IssueFinalAsync(tab);

        await tab.FollowAsync(tab.Link("Monatsinformation"));
        await tab.FillAsync(("Vertragsnummer", "M-0001"), ("Monat", "Dezember 2025"));
        await IssueFinalAsync(tab);

        await tab.FollowAsync(tab.Link("Archiv"));
        await tab.Field("Art").SelectOptionAsync("BILLING_INFORMATION");
        Assert.Equal(3, await tab.Button("Word herunterladen").CountAsync());
        await tab.AssertAccessibleAsync("archive");
        await tab.Button("Filtern").ClickAsync();
        await tab.Button("Word herunterladen").Nth(1).WaitForAsync(new() { State = WaitForSelectorState.Detached });
        Assert.Contains("Erika Mustermann", WordFiles.TextOf((await tab.DownloadAsync(tab.Button("Word herunterladen"))).Bytes));
    }

    [BrowserFact]
    public async Task An_outdated_document_is_found_and_corrected()
    {
        await server.Legal.DoAsync("generatePriceSheet", $"""network: "{Luebeck}", {Samples.Year2021}, mode: FINAL""");
        await server.Admin.DoAsync("recordIndexValues", Samples.Egix("25.000"));
        await using var tab = await OpenAsync(Role.Legal, "Archiv");
        await tab.Link("Veraltete Dokumente").ClickAsync();
        await tab.Button("Was hat sich geändert?").ClickAsync();
        await tab.SeesAsync("4,110 netto");
        await tab.SeesAsync("Verbrauchspreis");
        await tab.AssertFitAsync("outdated");

        await tab.Button("Berichtigung erstellen").ClickAsync();
        await tab.SeesAsync("Ersetzt die Fassung vom");
        await tab.Link("Alle Dokumente").ClickAsync();
        await tab.SeesAsync("Ersetzt durch die Fassung vom");
        await tab.Link("Veraltete Dokumente").ClickAsync();
        await tab.SeesAsync("Kein Dokument ist veraltet.");
        Assert.Contains("Frühere Fassungen", await server.TextAsync($"/networks/{Luebeck}"));
    }

    [BrowserFact]
    public async Task The_archive_grows_by_pages()
    {
        for (var i = 0; i < 26; i++)
        {
            await server.Legal.DoAsync("generatePriceSheet", $"""network: "{Luebeck}", from: "2021-01-01", to: "2021-01-{i + 1:00}", mode: DRAFT""");
        }

        await using var tab = await OpenAsync(Role.Legal, "Archiv");
        await tab.Button("Weitere zeigen").ClickAsync();
        await tab.Button("Weitere zeigen").WaitForAsync(new() { State = WaitForSelectorState.Detached });

        Assert.Equal(26, await tab.Button("Word herunterladen").CountAsync());
    }

    [BrowserFact]
    public async Task A_template_is_edited_tried_activated_and_rolled_back()
    {
        await using var tab = await OpenAsync(Role.Legal, "Vorlagen");
        var (_, builtIn) = await tab.DownloadAsync(tab.Button("Herunterladen"));

        await tab.ChooseFileAsync("falsch.docx", WordFiles.WithParagraph(builtIn, "{{head.suplier}}"));
        await tab.SeesAsync("head.suplier");
        await tab.AssertAccessibleAsync("template-error");

        await tab.ChooseFileAsync("neu.docx", WordFiles.WithParagraph(builtIn, "Unser neues Blatt"));
        await tab.SeesAsync("als Vorlage Nr. 1 gespeichert");
        await tab.Page.Locator("li", new() { HasText = "neu.docx" }).GetByRole(AriaRole.Link).ClickAsync();
        await tab.Field("Netz").SelectOptionAsync(Musterstadt);
        await tab.Button("Angaben prüfen").ClickAsync();
        await tab.Button("Muster erstellen").ClickAsync();
        Assert.Contains("Unser neues Blatt", await PreviewTextAsync(tab));
        await tab.AssertAccessibleAsync("template-preview");
        Assert.Equal("true", (await server.Legal.AskAsync("{ documents { nodes { isSpecimen } } }")).At("nodes.*.isSpecimen"));

        await tab.Link("Zurück zu den Vorlagen").ClickAsync();
        await tab.Button("Aktivieren").ClickAsync();
        await tab.SeesAsync("Aktiv ist jetzt die Vorlage Nr. 1.");
        Assert.Equal("1", await ActiveVersionAsync());

        await tab.Button("Letzte Aktivierung zurücknehmen").ClickAsync();
        await tab.SeesAsync("Aktiv ist jetzt die mitgelieferte Vorlage.");
        Assert.Null(await ActiveVersionAsync());
    }

    [BrowserFact]
    public async Task A_dropped_Destatis_file_moves_prices_only_once_it_is_confirmed()
    {
        var before = await JulyPriceAsync();
        await using var tab = await OpenAsync(Role.Clerk, "Dateien laden", isPhone: true);
        await tab.ChooseFileAsync("brief.csv", Encoding.UTF8.GetBytes("Sehr geehrte Damen und Herren"));
        await tab.SeesAsync("Das hat nicht geklappt.");

        var dataTransfer = await tab.Page.EvaluateHandleAsync(
            "text => { const data = new DataTransfer(); data.items.add(new File([text], '61241-0004.csv')); return data; }", DestatisExport);
        await tab.Page.Locator(".drop").DispatchEventAsync("drop", new { dataTransfer });
        await tab.SeesAsync("Preise, die sich ändern");
        await tab.SeesAsync("Übergangen");
        var shown = await tab.TextAsync();
        await tab.AssertAccessibleAsync("import");
        Assert.Equal(before, await JulyPriceAsync());

        await tab.Button("Übernehmen").Last.ClickAsync();
        await tab.SeesAsync("Gespeichert: 1 Indexwert");
        var after = await JulyPriceAsync();
        Assert.NotEqual(before, after);
        Assert.Matches($"(?s){before}.ct/kWh.*{after}.ct/kWh", shown);
    }

    [BrowserFact]
    public async Task Legal_is_not_offered_what_needs_a_clerk()
    {
        await using var tab = await OpenAsync(Role.Legal, "Netze");
        Assert.Equal(0, await tab.Link("Dateien laden").CountAsync() + await tab.Link("Netz anlegen").CountAsync());

        await tab.Page.GotoAsync($"{server.Anyone.Root}/workbench#/import");
        await tab.SeesAsync("Dafür braucht es die Rolle „Sachbearbeitung“.");
    }

    [BrowserFact]
    public async Task What_users_wrote_stays_text()
    {
        await server.ImportAsync(PageSamples.Testdorf);
        await using var tab = await OpenNetworkAsync($"Testdorf {PageSamples.Markup}");
        await tab.Button("Entwurf erstellen").ClickAsync();

        Assert.Contains($"Hinweis {PageSamples.Markup}", await PreviewTextAsync(tab));
        Assert.Equal(0, await tab.Page.Locator("img").CountAsync());
    }

    private static async Task IssueFinalAsync(Tab tab)
    {
        await tab.Button("Angaben prüfen").ClickAsync();
        await tab.SeesAsync("Die Endfassung kann erstellt werden.");
        await tab.Button("Endfassung erstellen").ClickAsync();
        await tab.SeesAsync("Die Endfassung ist erstellt");
    }

    private static async Task<string> PreviewTextAsync(Tab tab)
    {
        await tab.Button("Vorschau").ClickAsync();
        await tab.SeesAsync("Maßgeblich ist die Word-Datei.");
        return await tab.Page.Locator(".preview").InnerTextAsync();
    }

    private async Task<Tab> OpenAsync(Role role, string link, bool isPhone = false)
    {
        var tab = await chromium.OpenAsync($"{server.Anyone.Root}/workbench#token={server.Token(role)}", isPhone);
        await tab.OpenAsync(link);
        return tab;
    }

    private async Task<Tab> OpenNetworkAsync(string name, bool isPhone = false)
    {
        var tab = await OpenAsync(Role.Legal, "Netze", isPhone);
        await tab.Link(name).ClickAsync();
        return tab;
    }

    private async Task<string?> ActiveVersionAsync() =>
        (await server.Legal.AskAsync("{ activeTemplate(kind: PRICE_SHEET) { version } }")).At("version");

    private async Task<string> JulyPriceAsync() => (await server.Anyone.AskAsync(
        $$"""{ network(key: "{{Musterstadt}}") { tariffs { prices(on: "2026-07-01", components: ["AP"]) { net } } } }"""))
        .At("tariffs.0.prices.0.net")!.Replace('.', ',');
}
