using System.IO.Compression;
using System.Text.Json.Nodes;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using Microsoft.EntityFrameworkCore;
using PdfSharp.Pdf;

namespace HeatGraph.Tests.Operations.Deliveries;

/// <summary>The steps that tests of delivery share.</summary>
public static class Sending
{
    public const string Erika = "erika@kunden.example";
    public const string Wohnbau = "wohnbau@kunden.example";
    public const string Dispatch = "dispatch { mail portal post alreadySent replaced } warnings { messageCode }";

    /// <summary>K-0001 gets PDFs by mail, K-0002 a notice of the portal, and K-0003 has asked for nothing.</summary>
    public static async Task ChooseChannelsAsync(this Client clerk)
    {
        await clerk.DoAsync("updateCustomer", $"""customer: "K-0001", email: "{Erika}", channel: MAIL""");
        await clerk.DoAsync("updateCustomer", $"""customer: "K-0002", email: "{Wohnbau}", channel: PORTAL""");
    }

    /// <summary>Runs the bills of 2025, and gives them PDFs of three blank pages, so that no LibreOffice is needed.</summary>
    /// <returns>The run as an input field.</returns>
    public static async Task<string> BillAsync(this TestServer server)
    {
        var run = await server.Clerk.RunAsync("startBillingRun", $"""network: "musterstadt", {Samples.Year2025}, mode: FINAL""");
        await server.Installation.Store.GiveBlankPdfsAsync();
        return $"""run: "{run.At("id")}" """;
    }

    public static async Task GiveBlankPdfsAsync(this Store store)
    {
        using var pdf = new PdfDocument();
        using var file = new MemoryStream();
        Enumerable.Range(0, 3).ToList().ForEach(_ => pdf.AddPage());
        await pdf.SaveAsync(file);
        var ids = await store.ReadAsync(db => db.Documents.Select(row => row.Id).ToListAsync());
        await store.KeepAsync(ids.ConvertAll(id => PdfTables.RowOf(id, file.ToArray(), 3, DateTimeOffset.UnixEpoch)), default);
    }

    /// <summary>Waits until the deliveries, by contract and then oldest first, are in these states.</summary>
    public static async Task<JsonNode[]> OutboxAsync(this Client clerk, string states)
    {
        JsonNode[] deliveries = [];
        string States() => string.Join(' ', deliveries.Select(each => $"{each.At("status")}:{each.At("error.messageCode")}".TrimEnd(':')));
        try
        {
            await Eventually.HoldsAsync(async () =>
            {
                var outbox = await clerk.AskAsync("""
                    { deliveries(reverse: true) { nodes { id status channel email leftOn messageId receipt nextTryAt
                      error { messageCode message } document { id title contract { number } } } } }
                    """);
                deliveries = [.. outbox!["nodes"]!.AsArray().OfType<JsonNode>().OrderBy(each => each.At("document.contract.number"))];
                return States() == states;
            });
        }
        catch (OperationCanceledException)
        {
            Assert.Fail($"Expected {states}, but the outbox has {string.Join('\n', deliveries.Select(each => each.ToJsonString()))}");
        }

        return deliveries;
    }

    public static byte[] Read(this ZipArchive zip, string name)
    {
        using var content = new MemoryStream();
        zip.GetEntry(name)!.Open().CopyTo(content);
        return content.ToArray();
    }
}
