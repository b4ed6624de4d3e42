using System.Text.RegularExpressions;
using HeatGraph.Disclosures;

namespace HeatGraph.Tests.Pages;

public sealed class CalculatorTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private const string House = "jahr=2025&zaehlergroesse=1.5&leistung=12";

    private readonly TestServer server = shared.Server;

    [Theory]
    [InlineData(Musterstadt, "jahr=2025&verbrauch=18.500&leistung=24,5&zaehlergroesse=3.5&zaehler=2",
        $"{Samples.Year2025}, consumptionKwh: 18500, capacityKw: \"24.5\", meterSize: \"3.5\", meters: 2")]
    [InlineData(Musterstadt, $"{House}&verbrauch=20+000&von=1.7.2023&bis=2024-06-30",
        """from: "2023-07-01", to: "2024-06-30", consumptionKwh: 20000, capacityKw: 12, meterSize: "1.5" """)]
    [InlineData(Dillenburg, "verbrauch=9000&messung=secondary", $"{Samples.Year2021}, consumptionKwh: 9000, meteringSide: SECONDARY")]
    [InlineData(Luebeck, "verbrauch=0&leistung=10", $"{Samples.Year2021}, consumptionKwh: 0, capacityKw: 10")]
    public Task The_cost_is_the_quote_line_by_line(string key, string form, string input) => AssertQuoteAsync(server, key, "standard", form, input);

    [Fact]
    public async Task A_tariff_is_asked_for_its_own_terms()
    {
        await using var own = await TestServer.StartAsync();
        await own.ImportAsync(PageSamples.Testdorf);

        Assert.Equal("verbrauch von bis", FieldsOf(await own.HtmlAsync("/networks/testdorf")));
        Assert.Equal(
            "verbrauch flaeche wohnungen merkmal-house merkmal-back warmwasser von bis",
            FieldsOf(await own.HtmlAsync("/networks/testdorf?tarif=wohnbau")));
        await AssertQuoteAsync(
            own,
            "testdorf",
            "wohnbau",
            "jahr=2025&tarif=wohnbau&verbrauch=50000&flaeche=400&wohnungen=6&merkmal-house=Altbau&merkmal-back=50,5&warmwasser=80",
            $$"""
            {{Samples.Year2025}}, consumptionKwh: 50000, areaM2: 400, flats: 6, hotWaterM3: 80,
            attributes: [{ key: "house", value: "Altbau" }, { key: "back", value: "50.5" }]
            """);
    }

    [Fact]
    public async Task Measured_figures_are_asked_for_and_rules_over_the_bill_are_explained()
    {
        await using var own = await TestServer.StartAsync();
        await own.ImportAsync(File.ReadAllText(CasePath("pruefstadt/indices.yaml")));
        await own.ImportAsync(File.ReadAllText(CasePath("statements/rules/network.yaml")));
        const string Page = "/networks/pruefstadt?jahr=2025&verbrauch=5000&warmwasser=10";

        Assert.Contains("Berechnet ist der Tarif „Kleinverbrauch“", await own.TextAsync($"{Page}&leistung=8"));
        Assert.Contains("gilt nur für Anschlussleistung bis 50", await own.TextAsync($"{Page}&leistung=80"));
        await AssertQuoteAsync(
            own,
            "pruefstadt",
            "gewerbe",
            "jahr=2025&tarif=gewerbe&verbrauch=80000&leistung=100&merkmal-spitze=60&merkmal-ruecklauf=54,5",
            $$"""
            {{Samples.Year2025}}, consumptionKwh: 80000, capacityKw: 100,
            attributes: [{ key: "spitze", value: "60" }, { key: "ruecklauf", value: "54.5" }]
            """);
    }

    [Theory]
    [InlineData(Musterstadt, $"{House}&verbrauch=", "Bitte füllen Sie dieses Feld aus.")]
    [InlineData(Musterstadt, $"{House}&verbrauch=viel", "Bitte geben Sie eine Zahl wie")]
    [InlineData(Musterstadt, $"{House}&verbrauch=7.5", "mit Komma vor den Nachkommastellen")]
    [InlineData(Musterstadt, $"{House}&verbrauch=-1", "Bitte geben Sie 0 oder mehr an.")]
    [InlineData(Musterstadt, $"{House}&verbrauch=99999999999999999999999999999999999", "zu viele Stellen")]
    [InlineData(Musterstadt, $"{House}&verbrauch=1&zaehler=1,5", "ganze Zahl von 1 bis 100")]
    [InlineData(Musterstadt, $"{House}&verbrauch=1&von=gestern", "Datum wie 31.12.2025")]
    [InlineData(Musterstadt, $"{House}&verbrauch=1&von=2025-02-01&bis=2025-01-31", "Der letzte Tag liegt vor dem ersten.")]
    [InlineData(Musterstadt, $"{House}&verbrauch=1&von=2022-12-31", "gilt nur vom 01.01.2023 bis zum 31.12.2027")]
    [InlineData(Musterstadt, "verbrauch=1&leistung=0&zaehlergroesse=7", "Bitte prüfen Sie: Anschlussleistung in kW, Zählergröße in m³/h.")]
    [InlineData(Luebeck, "verbrauch=1&leistung=10&bis=2022-06-30", "liegt ab dem 01.01.2022 kein Preis vor")]
    [InlineData(Luebeck, "verbrauch=1&leistung=10&bis=2099-12-31", "höchstens 10 Jahre")]
    [InlineData(Emmendingen, "verbrauch=1&leistung=500", "einen Preis nur auf Anfrage")]
    public async Task What_is_missing_or_wrong_is_explained_in_German(string key, string form, string message)
    {
        var page = await server.TextAsync($"/networks/{key}?{form}");

        Assert.Contains(message, page);
        Assert.DoesNotContain("Ihre Kosten", page);
    }

    [Fact]
    public async Task The_price_brake_is_said_to_be_left_out() =>
        Assert.Contains("Wärmepreisbremse", await server.TextAsync($"/networks/{Musterstadt}?{House}&verbrauch=1&von=2023-12-01"));

    private static string FieldsOf(string html) =>
        string.Join(' ', Regex.Matches(html, "<label for=\"feld-([^\"]+)").Select(match => match.Groups[1].Value));

    private static async Task AssertQuoteAsync(TestServer server, string key, string tariff, string form, string input)
    {
        var quote = await server.Anyone.AskAsync(
            $$"""{ network(key: "{{key}}") { tariff(key: "{{tariff}}") { quote(input: { {{input}} }) { gross lines { net } } } } }""");
        var page = await server.TextAsync($"/networks/{key}?{form}");

        static string Euros(string? amount) => PageSamples.Plain(German.Euros(decimal.Parse(amount!)));
        Assert.Contains($"Ihre Kosten: {Euros(quote.At("tariff.quote.gross"))}", page);
        Assert.Matches(string.Concat(quote.All("tariff.quote.lines.*.net").Select(net => $" × .*? {Regex.Escape(Euros(net))}.*?")), page);
    }
}
