using System.ComponentModel;
using System.Text.Json.Nodes;
using HeatGraph.Pricing;
using HeatGraph.Storage;
using HeatGraph.Storage.Formats;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Tests.Formats;

/// <summary>Release 0.1.0 ran the mutations in Repeats/0.1.0.jsonl, gave the answers beside them, and backed up its store as 0.1.0.db.</summary>
public class RepeatTests
{
    private const string Fixture = "tests/HeatGraph.Tests/Formats/Repeats/0.1.0";

    /// <summary>The key under which the release recorded the readings of <see cref="GrownInput"/>.</summary>
    private const string ReadingsKey = "key-14";

    private static readonly GrownInput Grown = new(
        "R-1",
        [
            new(Day("2023-12-31"), 0m) { Meter = "Z-1" },
            new(Day("2024-06-30"), 9000.0m) { IsEstimated = true },
            new(Day("2024-09-30"), 10000m),
        ]);

    [Fact]
    public async Task Every_mutation_that_the_release_ran_is_known_again_and_gets_its_first_answer()
    {
        await using var server = await ReleasedServerAsync();
        var repeats = File.ReadLines(Repository.PathOf($"{Fixture}.jsonl")).Select(line => JsonNode.Parse(line)!).ToList();
        var auditEntries = await server.Installation.Store.ReadAsync(db => db.AuditLog.CountAsync());

        foreach (var repeat in repeats)
        {
            var mutation = $"{repeat["mutation"]}";
            var answer = repeat["file"] is { } file
                ? await server.Admin.UploadAsync(mutation, $"{file}", await ContentAsync(server, $"{file}"))
                : await server.Admin.AskAsync(mutation);

            Assert.True(JsonNode.DeepEquals(repeat["answer"], answer), $"{mutation} gave {answer}");
        }

        Assert.Equal(39, repeats.Count);
        Assert.Equal(auditEntries, await server.Installation.Store.ReadAsync(db => db.AuditLog.CountAsync()));
    }

    [Fact]
    public async Task A_key_of_the_release_matches_an_input_with_more_fields_in_another_order_unless_one_is_set()
    {
        await using var server = await ReleasedServerAsync();
        var receipt = await server.Installation.Store.ReadAsync(db => db.Receipts.SingleAsync(row => row.Key == ReadingsKey));

        Assert.True(Fingerprint.Matches(receipt.RequestSha256, ChangeOf(Grown)));
        Assert.All(OtherRequests(), other => Assert.False(Fingerprint.Matches(receipt.RequestSha256, ChangeOf(other))));
    }

    [Fact]
    public void A_key_of_this_version_will_match_in_the_same_way()
    {
        var readings = Grown.Readings.Select(reading => new { reading.Kwh, reading.On, reading.IsEstimated, reading.Meter });
        var fingerprint = Fingerprint.Of(ChangeOf(new { Readings = readings, Grown.IdempotencyKey, Grown.Contract }));

        Assert.True(Fingerprint.Matches(fingerprint, ChangeOf(Grown)));
        Assert.All(OtherRequests(), other => Assert.False(Fingerprint.Matches(fingerprint, ChangeOf(other))));
    }

    /// <summary>The hash is that of the text in the test, so a change of method fails here and needs a new format.</summary>
    [Fact]
    public void A_fingerprint_of_format_2_stays_valid() => Assert.True(Fingerprint.Matches(
        "2:" + Hash.Of("""recordReadings contract/R-1 {"contract":"R-1","idempotencyKey":"key-14","readings":[{"kwh":1.50,"on":"2024-06-30"}]}"""),
        ChangeOf(Grown with { Readings = [new(Day("2024-06-30"), 1.50m)] })));

    [Fact]
    public void A_fingerprint_of_a_newer_format_is_refused() => Assert.Equal(
        "STORED_FORMAT_NEWER", Assert.Throws<RefusalException>(() => Fingerprint.Matches("99:0", ChangeOf(Grown))).Problems[0].Text?.Code);

    private static Change ChangeOf(object request) => new(new("Admin"), "recordReadings", "contract/R-1", request);

    private static GrownInput[] OtherRequests() =>
    [
        Grown with { DryRun = true },
        Grown with { Notify = false },
        Grown with { IsConfirmed = false },
        Grown with { Labels = ["a"] },
        Grown with { Attributes = [] },
        Grown with { Readings = [Grown.Readings[0] with { IsFinal = true }, .. Grown.Readings.Skip(1)] },
        Grown with { Readings = [Grown.Readings[0] with { Kwh = 1 }, .. Grown.Readings.Skip(1)] },
    ];

    private static Task<TestServer> ReleasedServerAsync()
    {
        var site = new Site();
        File.Copy(Repository.PathOf($"{Fixture}.db"), site.PathOf("heatgraph.db"));
        return TestServer.StartAsync(site, withExamples: false);
    }

    /// <summary>The template is taken from the store, since the built-in one that was uploaded may have changed.</summary>
    private static async Task<byte[]> ContentAsync(TestServer server, string file) => file == "holz.csv"
        ? "Monat;Hackschnitzel;Kohle\n2025-01;101,5;7\n"u8.ToArray()
        : await server.Installation.Store.ReadAsync(db => db.TemplateFiles.Select(row => row.Docx).SingleAsync());

    /// <summary>The input of recordReadings, as a later version might have it.</summary>
    private sealed record GrownInput(string Contract, IReadOnlyList<GrownReading> Readings)
    {
        public string IdempotencyKey { get; init; } = ReadingsKey;

        public bool DryRun { get; init; }

        [DefaultValue(true)]
        public bool Notify { get; init; } = true;

        public bool? IsConfirmed { get; init; }

        public IReadOnlyList<string> Labels { get; init; } = [];

        public IReadOnlyList<string>? Attributes { get; init; }
    }

    private sealed record GrownReading(DateOnly On, decimal Kwh)
    {
        public bool IsFinal { get; init; }

        public bool IsEstimated { get; init; }

        public string? Meter { get; init; }
    }
}
