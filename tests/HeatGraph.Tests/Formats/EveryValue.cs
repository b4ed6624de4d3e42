using System.Text.Json;
using HeatGraph.Operations.Imports;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;
using HeatGraph.Tests.Operations.Deliveries;

namespace HeatGraph.Tests.Formats;

/// <summary>Uses a store until it holds every value of every stored enum, so that it can be a format's fixture.</summary>
internal static class EveryValue
{
    /// <param name="smtp">The server's mail server.</param>
    public static async Task AddAsync(TestServer server, LocalMailServer smtp)
    {
        await AddNetworksAsync(server.Admin);
        await AddProposalsAsync(server.Admin);
        await AddDocumentsAsync(server.Admin);
        await AddDeliveriesAsync(server, smtp);
        await AddCodesAsync(server.Installation.Store);
        await AddLookAsync(server.Admin);
        await server.Admin.DoAsync("changeTerms", """contract: "M-0003", from: "2026-06-01", terms: { meteringSide: SECONDARY }""");
        await server.Admin.DoAsync(
            "installMeter", """contract: "M-0003", meter: "WW-1", kind: HOT_WATER, on: "2026-06-01", openingReading: 0, isRemotelyReadable: false""");
    }

    private static async Task AddNetworksAsync(Client admin)
    {
        var values = Repository.Read("tests/HeatGraph.Tests/Formats/every-value.yaml");
        var obliged = values.Replace("arbitration: declines", "arbitration: obliged");
        foreach (var text in new[] { Repository.Read("tests/HeatGraph.Tests/Operations/every-form.yaml"), obliged, values })
        {
            await admin.DoAsync("importNetwork", $"text: {JsonSerializer.Serialize(text)}");
        }
    }

    private static async Task AddProposalsAsync(Client admin)
    {
        string[] options =
        [
            "readingUnit: WH, decimalSign: POINT", "readingUnit: KWH, decimalSign: COMMA", "readingUnit: MWH, midnight: PLAIN_DATE",
            "readingUnit: MJ, midnight: DAY_BEFORE", "readingUnit: GJ",
        ];
        foreach (var chosen in options)
        {
            var proposed = await admin.UploadAsync(
                $$"""
                mutation($file: Upload!) { importFiles(input: { files: [$file], propose: true, options: { {{chosen}} } }) { errors { message } } }
                """,
                "kunden.csv",
                "Vertragsnummer;E-Mail\nM-0003;beispiel@kunden.example\n"u8.ToArray());
            Assert.Empty(proposed.All("errors.*.message"));
        }

        var proposals = (await admin.AskAsync("{ proposals { nodes { id } } }")).All("nodes.*.id").ToList();
        await admin.DoAsync("releaseProposal", $"""proposal: "{proposals[0]}" """);
        await admin.DoAsync("discardProposal", $"""proposal: "{proposals[1]}" """);
    }

    /// <summary>With idempotency keys, since a receipt spells kind and mode otherwise than a column.</summary>
    private static async Task AddDocumentsAsync(Client admin)
    {
        await admin.DoAsync("generatePriceSheet", $"""network: "{Luebeck}", {Samples.Year2021}, mode: DRAFT, idempotencyKey: "sheet" """);
        await admin.DoAsync("generateBillingInformation", $"""contract: "M-0001", {Samples.Year2025}, mode: DRAFT, idempotencyKey: "bill" """);
        await admin.DoAsync("generatePriceChangeNotice", """contract: "M-0001", on: "2026-01-01", mode: DRAFT, idempotencyKey: "notice" """);
        await admin.DoAsync("generateMonthlyInformation", """contract: "M-0001", month: "2025-11", mode: FINAL, idempotencyKey: "month" """);
    }

    private static async Task AddDeliveriesAsync(TestServer server, LocalMailServer smtp)
    {
        var admin = server.Admin;
        async Task SendAsync(string contract, string channel)
        {
            var latest = await admin.AskAsync($$"""{ documents(filter: { contract: "{{contract}}" }, first: 1) { nodes { id } } }""");
            await admin.DoAsync("sendDocuments", $"""documents: ["{latest.At("nodes.0.id")}"], channel: {channel}, again: true""");
            await Eventually.HoldsAsync(() =>
                Task.FromResult(server.Site.Sql("SELECT count(*) FROM deliveries WHERE state = 'Waiting' AND problem IS NULL") == "0"));
        }

        await admin.DoAsync("updateCustomer", $"""customer: "K-0001", email: "{Sending.Erika}", channel: MAIL, idempotencyKey: "mail" """);
        await admin.DoAsync("updateCustomer", $"""customer: "K-0002", email: "{Sending.Wohnbau}", channel: PORTAL, idempotencyKey: "portal" """);
        await admin.DoAsync("updateCustomer", """customer: "K-0003", channel: POST, idempotencyKey: "post" """);
        await admin.DoAsync("sendRun", await server.BillAsync());
        await admin.OutboxAsync("SENT SENT TO_PRINT");
        await admin.DoAsync("markPosted", $"""printJob: "{(await admin.DoAsync("createPrintJob", "", "printJob { id }")).At("printJob.id")}" """);

        await SendAsync("M-0001", "POST");
        await admin.DoAsync("cancelDeliveries", "filter: { status: TO_PRINT }");
        await SendAsync("M-0001", "POST");
        await server.BillAsync();
        await SendAsync("M-0002", "POST");
        await admin.DoAsync("createPrintJob", "");
        await SendAsync("M-0003", "POST");
        smtp.Refusals[Sending.Erika] = 451;
        await SendAsync("M-0001", "MAIL");
    }

    private static async Task AddLookAsync(Client admin)
    {
        var set = await admin.UploadAsync(
            """
            mutation($file: Upload!) { setLook(input: { logo: $file, logoAltText: "Wappen", colour: "#800000", footerLines: ["Beispielwerke"] })
              { errors { message } } }
            """,
            "logo.jpg",
            File.ReadAllBytes(Repository.PathOf("tests/HeatGraph.Tests/Operations/logo.jpg")));
        Assert.Empty(set.All("errors.*.message"));
    }

    /// <summary>Dozens of codes would each need a mistake of their own. They go into one receipt directly, as an import's would.</summary>
    private static async Task AddCodesAsync(Store store)
    {
        var (year, words, severities) = (DateRange.Year(2025), new Message("RUN_NOT_FOUND"), Enum.GetValues<Severity>());
        var findings = Enum.GetValues<FindingCode>()
            .Select((code, i) => new Finding(code, severities[i % severities.Length], Musterstadt, words)).ToList();
        findings[0] = findings[0] with { Touches = [.. Enum.GetValues<FigureKind>().Select(kind => new FigureScope(kind, year))] };
        var moves = Enum.GetValues<PriceStatus>().Select(status =>
            new PriceMove(Musterstadt, "standard", "AP", Tier: null, year, Before: null, new(status, 10m, 11.9m, PriceUnit.TryParse("ct/kWh")!)));
        var revised = new ValueEdit("egix", BaseYear: null, Before: null, new(IndexPeriod.Parse("2021-Q2"), 21m, ValueStatus.Provisional));
        var report = new ImportReport(
            IsDryRun: false,
            Networks: new(),
            Indices: new(),
            ValueEdits: [revised],
            Weather: new(),
            Contracts: new(),
            ReadingsAdded: 0,
            InstalmentsAdded: 0,
            PriceMoves: [.. moves],
            NewFindings: [new(Musterstadt, findings)],
            Skipped: [],
            Values: []);
        var outcome = new Outcome<ImportReport>(report, [.. Enum.GetValues<ErrorCode>().Select(code => new Problem(code, words))]);
        await store.WriteWithWarningsAsync(new(new("fixture", "codes"), "importFiles", "import", new { }), _ => Task.FromResult(outcome), default);
    }
}
