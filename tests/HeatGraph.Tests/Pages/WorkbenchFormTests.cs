using Microsoft.Playwright;

namespace HeatGraph.Tests.Pages;

/// <summary>What holds for every form of the workbench, and the jobs that a plain year does not reach.</summary>
public sealed class WorkbenchFormTests(Chromium chromium) : IClassFixture<Chromium>, IAsyncLifetime
{
    private TestServer server = null!;

    public async Task InitializeAsync() => server = await TestServer.StartAsync();

    public Task DisposeAsync() => server.DisposeAsync().AsTask();

    [BrowserFact]
    public async Task A_form_keeps_what_it_cannot_show()
    {
        await server.ImportAsync(Repository.Read("tests/HeatGraph.Tests/Operations/every-form.yaml"));
        var before = await LinesAsync("every-form");
        await using var tab = await OpenAsync(Role.Clerk, "preis?netz=every-form&tarif=standard&preis=AP&fassung=2024-01-01");
        await tab.SeesAsync("Regeln, die nur die Netzdatei zeigt: Saison");
        await tab.Button("Weiter zur Vorschau").ClickAsync();
        await tab.SeesAsync("Das ist schon so gespeichert.");

        await tab.FillAsync(("Name des Preises", "Heizpreis"));
        await tab.SaveAsync("Die Änderung ist gespeichert.");

        Assert.Equal(before.Select(line => line.Replace("Winterpreis", "Heizpreis", StringComparison.Ordinal)), await LinesAsync("every-form"));
    }

    [BrowserFact]
    public async Task What_was_typed_outlasts_a_slip_a_lost_connection_and_an_expired_token()
    {
        await using var tab = await OpenAsync(Role.Clerk, $"angaben?netz={Musterstadt}");
        await tab.FillAsync(("Telefon", "0000 4711"), ("Anteil des Warmwassers", "17.5"));
        await tab.Button("Weiter zur Vorschau").ClickAsync();
        await tab.SeesAsync("Bitte eine Zahl mit Komma");

        await tab.FillAsync(("Anteil des Warmwassers", "175"));
        await tab.Button("Weiter zur Vorschau").ClickAsync();
        await tab.SeesAsync("Witterung › Anteil des Warmwassers");
        await tab.AssertFitAsync("refused");

        await tab.FillAsync(("Anteil des Warmwassers", "17,5"));
        Assert.Contains("Anteil des Warmwassers 15 % 17,5 %", await tab.PreviewAsync());
        await tab.Page.Context.SetOfflineAsync(true);
        await tab.Button("Speichern").ClickAsync();
        await tab.SeesAsync("Der Server ist nicht erreichbar.");
        await tab.Page.Context.SetOfflineAsync(false);

        tab.Agrees = false;
        await tab.OpenAsync("Archiv");
        server.Clock.Now += TimeSpan.FromDays(1);
        await tab.Button("Speichern").ClickAsync();
        await tab.Field("Zugangstoken").FillAsync(server.Token(Role.Clerk));
        await tab.Button("Mit Token anmelden").ClickAsync();
        await tab.ConfirmAsync("Die Angaben sind gespeichert.");

        var lines = await LinesAsync(Musterstadt);
        Assert.Contains("phone: 0000 4711", lines);
        Assert.Contains("hotWaterPercent: 17.5", lines);
    }

    [BrowserFact]
    public async Task Two_people_both_keep_their_change_and_one_is_undone()
    {
        await using var clerk = await OpenAsync(Role.Clerk, $"angaben?netz={Musterstadt}");
        await clerk.FillAsync(("Telefon", "0000 4711"));
        await clerk.PreviewAsync();

        await using var admin = await OpenAsync(Role.Admin, $"tarife?netz={Musterstadt}");
        await admin.AssertFitAsync("tariffs");
        await admin.FollowAsync(admin.Link("Neue Fassung: Hausanschluss"));
        await admin.FillAsync(("Neue Fassung gilt ab", "1.7.2027"), ("Preis netto", "5.100,00"));
        Assert.Contains("01.07.2027 – 31.12.2027 4.800,00 € brutto 5.712,00 5.100,00 €", await admin.PreviewAsync());
        await admin.ConfirmAsync("Die Änderung ist gespeichert.");

        await clerk.Button("Speichern").ClickAsync();
        await clerk.SeesAsync("Admin hat diese Daten geändert");
        await clerk.Button("Mit dem neuen Stand fortfahren").ClickAsync();
        await clerk.ConfirmAsync("Die Angaben sind gespeichert.");
        Assert.Contains("price: 5100.00", await LinesAsync(Musterstadt));

        await clerk.OpenAsync("Verlauf");
        await clerk.AssertFitAsync("history");
        await clerk.FollowAsync(clerk.Link("Formular „Hausanschluss: neue Fassung“ gespeichert"));
        await clerk.SeesAsync("MusterWärme › Hausanschluss › Fassung ab 01.07.2027 › Zeile 1 › Betrag");
        await clerk.Button("Zurücknehmen").ClickAsync();
        await clerk.PreviewAsync();
        await clerk.AssertFitAsync("undo");
        await clerk.ConfirmAsync("Die Änderung ist zurückgenommen.");

        var lines = await LinesAsync(Musterstadt);
        Assert.Contains("phone: 0000 4711", lines);
        Assert.DoesNotContain("price: 5100.00", lines);
    }

    [BrowserFact]
    public async Task The_file_is_edited_in_place_with_its_problems_at_their_lines()
    {
        await using var tab = await OpenAsync(Role.Clerk, $"netzdatei?netz={Musterstadt}");
        var (name, bytes) = await tab.DownloadAsync(tab.Button("Netzdatei herunterladen"));
        var text = System.Text.Encoding.UTF8.GetString(bytes);
        var line = (await LinesAsync(Musterstadt)).IndexOf("price: 4800.00") + 1;

        await tab.Field("Netzdatei").FillAsync(text.Replace("price: 4800.00", "prize: 4900.00", StringComparison.Ordinal));
        await tab.Button($"Zeile {line}").ClickAsync();
        Assert.Equal(($"{Musterstadt}.yaml", $"{line}"), (name, await tab.Page.Locator(".has-problem").InnerTextAsync()));
        await tab.AssertAccessibleAsync("file");

        await tab.Field("Netzdatei").FillAsync(text.Replace("price: 4800.00", "price: 4900.00", StringComparison.Ordinal));
        Assert.Contains("entfallen price: 4800.00 Diese Zeilen kommen hinzu price: 4900.00", await tab.PreviewAsync());
        await tab.ConfirmAsync("Die Netzdatei ist gespeichert.");
        Assert.Contains("price: 4900.00", await LinesAsync(Musterstadt));
    }

    [BrowserFact]
    public async Task A_hold_leads_from_the_start_page_to_its_acceptance_by_legal()
    {
        await using var tab = await OpenAsync(Role.Legal, "start");
        var hold = tab.Page.Locator(".task", new() { HasText = "1 Befund sperrt Endfassungen" });
        await tab.FollowAsync(hold);
        await tab.AssertFitAsync("findings");
        Assert.DoesNotContain("tariffs/", await tab.TextAsync());

        await tab.Button("Akzeptieren").First.ClickAsync();
        await tab.FillAsync(("Begründung", "So steht es im Preisblatt."));
        await tab.SaveAsync("Der Befund ist akzeptiert.");
        await tab.FollowAsync(tab.Link("Akzeptiert"));
        await tab.SeesAsync("So steht es im Preisblatt.");

        await tab.OpenAsync("Zu tun");
        await tab.SeesAsync("Fernwärme Musterstadt: Monatsinformationen November 2026");
        await tab.Page.Locator(".loading").WaitForAsync(new() { State = WaitForSelectorState.Detached });
        Assert.Equal(0, await hold.CountAsync());
    }

    [BrowserFact]
    public async Task Legal_tries_assumed_values_and_another_clause_and_stores_nothing()
    {
        var before = await LinesAsync(Musterstadt);
        await using var tab = await OpenAsync(Role.Legal, $"probe?netz={Musterstadt}");

        // 0,117 t/MWh × 100 €/t
        await tab.FillAsync(("Index", "Muster-CO₂-Preis"), ("Angenommener Wert", "100"));
        await tab.Button("Durchrechnen").ClickAsync();
        await tab.SeesAsync("1,170 ct/kWh");
        await tab.AssertFitAsync("assumed");

        // On the first day the clause gives its base price.
        await tab.FollowAsync(tab.Link("Andere Klausel"));
        await tab.FillAsync(("Neue Fassung gilt ab", "1.1.2027"), ("Basispreis netto", "105,00"));
        await tab.Button("Durchrechnen").ClickAsync();
        await tab.SeesAsync("Alle Kunden zahlen 2027");
        Assert.Contains("01.01.2023 – 30.06.2023 9,850 ct/kWh 10,500 ct/kWh", PageSamples.Plain(await tab.TextAsync()));
        await tab.AssertFitAsync("other-clause");
        Assert.Equal(before, await LinesAsync(Musterstadt));
    }

    [BrowserFact]
    public async Task Where_a_second_person_must_release_a_form_makes_a_proposal()
    {
        await using var strict = await TestServer.StartAsync(adjust: settings => settings with { ReleaseNeedsSecondPerson = true });
        await using var tab = await chromium.OpenAsync($"{strict.Anyone.Root}/workbench#token={strict.Token(Role.Clerk)}");
        await tab.OpenAsync("Indizes");
        await tab.AssertFitAsync("indices");
        await tab.FollowAsync(tab.Link("Muster-Gaspreisindex"));
        await tab.FillAsync(("Wert", "157,0"));
        await tab.SaveAsync("Er gilt erst, wenn er freigegeben wird.");

        Assert.Contains("April 2027 kein Wert 157,0", PageSamples.Plain(await tab.TextAsync()));
        Assert.Equal("WAITING", (await strict.Legal.AskAsync("{ proposals { nodes { status } } }")).At("nodes.*.status"));
    }

    private async Task<Tab> OpenAsync(Role role, string view)
    {
        var tab = await chromium.OpenAsync($"{server.Anyone.Root}/workbench#token={server.Token(role)}");
        await tab.SeesAsync("Angemeldet als");
        await tab.Page.GotoAsync($"{server.Anyone.Root}/workbench#/{view}");
        return tab;
    }

    private async Task<List<string>> LinesAsync(string network)
    {
        var file = (await server.Legal.AskAsync($$"""{ network(key: "{{network}}") { fileYaml } }""")).At("fileYaml")!;
        return [.. file.Split('\n').Select(line => line.Trim())];
    }
}
