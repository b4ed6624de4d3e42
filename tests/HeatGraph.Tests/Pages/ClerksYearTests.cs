using System.IO.Compression;
using System.Text;
using HeatGraph.Operations.Looks;
using HeatGraph.Tests.Operations.Deliveries;
using Microsoft.Playwright;
using UglyToad.PdfPig;

namespace HeatGraph.Tests.Pages;

/// <summary>A clerk's year, in the browser alone. It is 18 December 2026, and the store is empty.</summary>
public sealed class ClerksYearTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Network = "Nahwärme Beispielhausen";
    private const string Gas = "Erzeugerpreise: Erdgas für Handel und Gewerbe";
    private const string Heat = "Wärmepreisindex";

    private const string Contracts = """
        Vertragsnummer;Kundennummer;Name;Straße;PLZ;Ort;Kategorie;Netz;Tarif;Beginn;Leistung (kW);Zählernummer;Fernablesbar
        B-1;K-1;Erika Mustermann;Beispielweg 1;00000;Beispielhausen;Einfamilienhaus;Nahwärme Beispielhausen;Standard;01.01.2025;12;WZ-1;nein
        B-2;K-2;Max Mustermann;Beispielweg 2;00000;Beispielhausen;Einfamilienhaus;Nahwärme Beispielhausen;Standard;01.01.2025;15;WZ-2;nein
        """;

    private const string Readings = """
        Vertragsnummer;Zählernummer;Ablesedatum;Zählerstand (kWh)
        B-1;WZ-1;31.12.2024;1000
        B-1;WZ-1;31.12.2025;19000
        B-2;WZ-2;31.12.2024;500
        B-2;WZ-2;31.12.2025;22500
        """;

    private const string GasExport = """
        GENESIS-Tabelle: 61241-0006
        Erzeugerpreise (2021=100)
        ;;GP19-352222 Erdgas
        2026;Juli;208,0
        2026;August;210,0
        2026;September;212,0
        __________
        """;

    private const string HeatExport = """
        GENESIS-Tabelle: 61111-0006
        Verbraucherpreisindex (2020=100)
        ;;CC13-77 Wärmepreisindex
        2026;Juli;175,0
        2026;August;176,0
        2026;September;177,0
        __________
        """;

    private LocalMailServer smtp = null!;
    private TestServer server = null!;
    private Tab tab = null!;

    [BrowserAndOfficeFact]
    public async Task A_clerk_gets_from_an_empty_store_to_sent_bills()
    {
        await using var mailServer = new LocalMailServer();
        await using var started = await TestServer.StartAsync(new Site(), withExamples: false, mailServer.Apply);
        (smtp, server) = (mailServer, started);

        // What the command "token" prints, but by the server's clock.
        var token = server.Token(Role.Clerk);
        await using var opened = tab = await chromium.OpenAsync($"{server.Anyone.Root}/workbench#token={token}");

        await SetUpTheNetworkAsync();
        await EnterIndexValuesAsync();
        await EnterEnergyFiguresAsync();
        await LoadContractsAndReadingsAsync();
        await CompleteWhatBillsNeedAsync();
        await ReleaseNewValuesAsync();
        await IssueSheetAndNoticesAsync();
        await SetTheLookAsync();
        await BillAndSendAsync();
    }

    private async Task SetUpTheNetworkAsync()
    {
        await tab.SeesAsync("Es gibt noch kein Netz.");
        await tab.FollowAsync(tab.Link("Netz anlegen"));
        await tab.FillAsync(("Name des Netzes", Network), ("Name des Tarifs", "Standard"), ("Preise gelten ab", "1.1.2025"));
        await Tab.FillAsync(tab.Group("Versorger"), Contact("Beispielwerke GmbH"));
        await Tab.FillAsync(
            tab.Group("Preis 1"),
            ("Name des Preises", "Arbeitspreis"),
            ("Kürzel", "AP"),
            ("Einheit", "ct/kWh"),
            ("Art des Preises", "Preis nach Formel"),
            ("Basispreis netto", "10,00"),
            ("Formel", "AP = AP₀ × (0,20 + 0,50 × G/G₀ + 0,30 × W/W₀)"),
            ("Angepasst wird", "jährlich zum 1. Januar"),
            ("Erste Anpassung", "01.01.2026"),
            ("Ergebnis gerundet", "auf 2 Stellen"));
        await DefineAsync("G", $"{Gas} (GP19-352222)", "Brennstoffkosten", baseValue: "200,0", baseYear: "2021");
        await DefineAsync("W", $"{Heat} (CC13-77)", "Wärmemarkt", baseValue: "160,0", baseYear: "2020");

        // 10,00 × (0,20 + 0,50 × 190/200 + 0,30 × 168/160) = 9,90
        await tab.FillAsync(("G laut Preisblatt", "190"), ("W laut Preisblatt", "168"), ("Gedruckter Preis", "9,95"));
        await tab.SeesAsync("Der gedruckte Preis 9,95 kommt nicht heraus.");
        await tab.FillAsync(("Gedruckter Preis", "9,90"));
        await tab.SeesAsync("Der gedruckte Preis kommt heraus.");

        await tab.Button("Preis hinzufügen").ClickAsync();
        await Tab.FillAsync(
            tab.Group("Preis 2"), ("Name des Preises", "Leistungspreis"), ("Kürzel", "LP"), ("Einheit", "€/kW/Jahr"), ("Preis netto", "40,00"));
        await tab.PreviewAsync();
        await tab.AssertFitAsync("new-network");
        await tab.ConfirmAsync("Das Netz ist angelegt.");
    }

    private Task DefineAsync(string symbol, string index, string role, string baseValue, string baseYear) => Tab.FillAsync(
        tab.Group($"Größe {symbol}"),
        ("Steht für", index),
        ("Zählt zu", role),
        ($"Basiswert {symbol}0", baseValue),
        ("Basisjahr", baseYear),
        ("Bezugszeitraum", "Mittel mehrerer Monate"),
        ("Zahl der Monate", "3"),
        ("Monate Abstand", "3"));

    private async Task EnterIndexValuesAsync()
    {
        await tab.AssertFitAsync("checklist");
        foreach (var values in new[] { new[] { "188,0", "190,0", "192,0" }, ["167,0", "168,0", "169,0"] })
        {
            await MendAsync("Preiskomponenten");
            Assert.Equal("Juli 2025", await tab.Field("Zeitraum").First.InputValueAsync());
            foreach (var (i, value) in values.Index())
            {
                await tab.Field("Wert").Nth(i).FillAsync(value);
            }

            await tab.Page.Locator(".chart circle").Nth(2).WaitForAsync();
            Assert.Contains($"September 2025 kein Wert {values[2]}", await tab.PreviewAsync());
            await tab.ConfirmAsync("Die Werte sind gespeichert.");
            await tab.AssertFitAsync("index");
            await OpenNetworkAsync();
        }
    }

    private async Task EnterEnergyFiguresAsync()
    {
        await MendAsync("Netzverluste");
        await Assertions.Expect(tab.Field("Eingespeiste Wärme")).ToBeFocusedAsync();
        await tab.FillAsync(
            ("Eingespeiste Wärme", "4.800"),
            ("Abgegebene Wärme", "4.200"),
            ("Primärenergiefaktor", "0,7"),
            ("Erneuerbarer Anteil", "40"),
            ("Verfahren für den Faktor", "DIN V 18599-1"),
            ("Emissionen je kWh", "150"),
            ("Emissionen im Jahr", "630"));
        await AddAsync("Energieträger", 1, ("Bezeichnung", "Erdgas"), ("Anteil", "60"));
        await AddAsync("Energieträger", 2, ("Bezeichnung", "Holz"), ("Anteil", "40"));
        await AddAsync("Technik", 1, ("Bezeichnung", "Heizkessel"), ("Anteil", "100"));
        await tab.Field("Die Brennstoffe für 2025 sind bekannt").CheckAsync();
        await AddAsync("Brennstoff", 1, ("Art", "Erdgas"), ("Einsatz je kWh Wärme", "0,7"));
        await tab.SaveAsync("Die Energiedaten 2025 sind gespeichert.");
        await tab.AssertFitAsync("energy");

        await OpenNetworkAsync();
        await tab.SeesAsync("Die Endfassung kann erstellt werden.");
    }

    private async Task LoadContractsAndReadingsAsync()
    {
        await tab.OpenAsync("Dateien laden");
        await DropAsync(("Verträge.csv", Contracts), ("Zählerstände.csv", Readings));
        await tab.ConfirmAsync("Gespeichert: 2 neue Verträge, 4 Zählerstände.");
    }

    private async Task CompleteWhatBillsNeedAsync()
    {
        await CheckBillAsync();
        await MendAsync("Beschwerden und Schlichtung");
        await Tab.FillAsync(tab.Group("Beschwerdestelle"), Contact("Beispielwerke GmbH, Kundendienst"));
        await tab.FillAsync(("Teilnahme an Schlichtungsverfahren", "nimmt nicht teil"));
        await AddAsync("Beratungsstelle", 1, ("Name", "Energieagentur Beispielhausen"), ("Webseite", "https://beratung.example"));
        await AddAsync(
            "Durchschnittskunde",
            1,
            ("Kategorie", "Einfamilienhaus"),
            ("Verbrauch im Jahr", "19.000"),
            ("Bezogen auf", "den Anschluss"),
            ("Quelle", "Mittel im Netz"));
        await tab.SaveAsync("Die Angaben sind gespeichert.");
        await tab.AssertFitAsync("details");

        await CheckBillAsync();
        await tab.SeesAsync("Die Endfassung kann erstellt werden.");
    }

    private async Task ReleaseNewValuesAsync()
    {
        await tab.OpenAsync("Preisrunde");
        await DropAsync(("61241-0006.csv", GasExport), ("61111-0006.csv", HeatExport));
        await tab.ConfirmAsync("Der Vorschlag ist angelegt.");

        // 10,00 × (0,20 + 0,50 × 210/200 + 0,30 × 176/160) = 10,55, and 40.000 kWh × 0,65 ct × 1,19 = 309,40 €
        await tab.OpenAsync("Zu tun");
        await tab.AssertFitAsync("start");
        await tab.FollowAsync(tab.Page.Locator(".task").First);
        await tab.SeesAsync("10,55 ct/kWh");
        await tab.Button("Wirkung berechnen").ClickAsync();
        await tab.SeesAsync("+309,40 €");
        await tab.AssertFitAsync("proposal");
        Assert.DoesNotContain("10,55", await server.TextAsync("/networks/nahwaerme-beispielhausen?jahr=2027"));

        await tab.Button("Freigeben").ClickAsync();
        await tab.ConfirmAsync("Der Vorschlag ist freigegeben.");
        await tab.AssertFitAsync("price-round");
    }

    private async Task IssueSheetAndNoticesAsync()
    {
        await tab.FollowAsync(tab.Link("01.01.2027"));
        await tab.AssertFitAsync("adjustment");
        await tab.Button("Endfassung erstellen").First.ClickAsync();
        var (_, sheet) = await tab.DownloadAsync(tab.Button("Word herunterladen"));
        Assert.Contains("10,55", WordFiles.TextOf(sheet));

        await tab.Button("Mitteilungen an alle Kunden erstellen").ClickAsync();
        await tab.ConfirmAsync("Der Lauf ist gestartet.");
        await tab.SeesAsync("Die Mitteilung ist für 2 von 2 Verträgen erstellt.");
    }

    private async Task SetTheLookAsync()
    {
        await tab.OpenAsync("Erscheinungsbild");
        await tab.ChooseFileAsync("logo.png", new Raster(600, 180, [.. Enumerable.Repeat((byte)90, 600 * 180 * 3)]).ToPng());
        await tab.FillAsync(("Hausfarbe", "#ffe600"), ("Fußzeilen", "Amtsgericht Beispielhausen HRB 0000"));
        await tab.FillAsync(("Impressum", "https://beispielwerke.example/impressum"));
        Assert.Contains("Schrift in #FFE600 wäre schwer zu lesen", await tab.PreviewAsync());
        await tab.AssertFitAsync("look");
        await tab.ConfirmAsync("Das Erscheinungsbild ist gespeichert.");
        Assert.Contains("Impressum", await server.TextAsync("/networks/nahwaerme-beispielhausen"));
    }

    private async Task BillAndSendAsync()
    {
        await tab.OpenAsync("Kunden suchen");
        await tab.FollowAsync(tab.Link("Erika Mustermann"));
        await tab.Button("Versandweg ändern").ClickAsync();
        await tab.FillAsync(("Versandweg", "PDF per E-Mail"), ("E-Mail-Adresse", "erika@kunden.example"));
        await tab.SaveAsync("Der Versandweg ist gespeichert.");

        await tab.OpenAsync("Zu tun");
        await tab.FollowAsync(tab.Page.Locator(".task", new() { HasText = "Abrechnungen 2025" }));
        await tab.FollowAsync(tab.Link("Schreiben erstellen"));
        await tab.SaveAsync("Ergebnis prüfen");
        await tab.AssertFitAsync("run");
        await tab.Button("Versenden").ClickAsync();
        await tab.SeesAsync("Eine gesendete E-Mail lässt sich nicht zurückholen.");
        await tab.AssertFitAsync("send");
        await tab.ConfirmAsync("Postausgang");

        await tab.SeesAsync("an erika@kunden.example");
        await tab.Button("Druckauftrag erstellen").ClickAsync();
        await tab.ConfirmAsync("Der Druckauftrag ist erstellt.");
        await tab.AssertFitAsync("outbox");
        var (_, letters) = await tab.DownloadAsync(tab.Button("Herunterladen"));
        await tab.Button("Einlieferung vermerken").ClickAsync();
        await tab.SaveAsync("eingeliefert am 18.12.2026");

        using var zip = new ZipArchive(new MemoryStream(letters));
        using var printed = PdfDocument.Open(zip.Read("Druck.pdf"));
        Assert.Contains("Max Mustermann", printed.GetPage(1).Text);
        Assert.Contains("HRB 0000", printed.GetPage(1).Text);
        Assert.Equal("Abrechnungsinformation_B-1_2025-01-01.pdf", smtp.To("erika@kunden.example").Attachments.Single().ContentDisposition!.FileName);
        await tab.OpenAsync("Zu tun");
        await tab.Page.Locator("main .loading").WaitForAsync(new() { State = WaitForSelectorState.Detached });
        Assert.DoesNotContain("Abrechnungen", await tab.TextAsync());
    }

    private static (string, string)[] Contact(string name) =>
    [
        ("Name", name),
        ("Straße und Hausnummer", "Werkstraße 1"),
        ("Postleitzahl", "00000"),
        ("Ort", "Beispielhausen"),
        ("E-Mail", "waerme@beispielwerke.example"),
    ];

    private async Task OpenNetworkAsync()
    {
        await tab.OpenAsync("Netze");
        await tab.FollowAsync(tab.Link(Network));
    }

    private async Task CheckBillAsync()
    {
        await tab.OpenAsync("Dokument erstellen");
        await tab.FollowAsync(tab.Link("Abrechnungsinformation"));
        await tab.Field("Vertragsnummer").FillAsync("B-1");
        await tab.Button("Angaben prüfen").ClickAsync();
    }

    private Task MendAsync(string item) => tab.FollowAsync(tab.Link($"Beheben: {item}"));

    private async Task AddAsync(string noun, int number, params (string, string)[] entries)
    {
        await tab.Button($"{noun} hinzufügen").ClickAsync();
        await Tab.FillAsync(tab.Group($"{noun} {number}"), entries);
    }

    private Task DropAsync(params (string Name, string Text)[] files) => tab.Page.Locator("[type=file]").SetInputFilesAsync(
        files.Select(file => new FilePayload { Name = file.Name, MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(file.Text) }));
}
