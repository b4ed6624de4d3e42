using System.Text;
using System.Text.Json.Nodes;
using HeatGraph.Disclosures;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Networks;
using HeatGraph.Storage.Formats;

namespace HeatGraph.Tests.Formats;

public class StoredFormatTests
{
    /// <summary>A format whose addresses had a "town" in 1, a "place" in 2, and have a "city" from 3.</summary>
    private static readonly StoredFormat Third = new(version: 3, upgrades:
    [
        new(ToFormat: 3, typeof(Address), address => Rename(address, "place", "city")),
        new(ToFormat: 2, typeof(Address), address => Rename(address, "town", "place")),
        new(ToFormat: 3, typeof(Figures), data => Rename(data["figures"]!, "use", "consumption")),
    ]);

    [Theory]
    [InlineData("""{"street":"Weg 1","postcode":"00000","town":"Musterstadt"}""")]
    [InlineData("""{"format":2,"value":{"street":"Weg 1","postcode":"00000","place":"Musterstadt"}}""")]
    [InlineData("""{"format":3,"value":{"street":"Weg 1","postcode":"00000","city":"Musterstadt"}}""")]
    public void A_value_goes_through_each_upgrade_since_its_format_in_order(string stored) =>
        Assert.Equal(new("Weg 1", "00000", "Musterstadt"), Third.Read<Address>(stored));

    [Fact]
    public void Figures_are_upgraded_while_the_data_stays_as_it_was_issued()
    {
        var issued = """{"figures":{"use":"100"},"content":{"a":1,"value":2}}"""u8.ToArray();
        using var stored = new MemoryStream();
        new StoredFormat(version: 2, upgrades: []).WriteDocumentData(stored, issued);

        foreach (var data in new[] { issued, stored.ToArray() })
        {
            Assert.Equal(issued, StoredFormat.DocumentDataIn(data));
            Assert.Equal([new FigureChange("consumption", null, "100")], Third.ReadFigures(data).ChangesSince(new()));
        }
    }

    /// <summary>A message has a converter of its own, so the list of stored names does not see into it.</summary>
    [Fact]
    public void A_stored_message_reads_in_either_language()
    {
        var message = StoredFormat.Current.Read<Message>(
            """{"format":2,"value":{"code":"PERIOD_OPEN","parameters":{"from":{"value":"v","english":"2025-01-01","german":"01.01.2025"}}}}""");

        Assert.Equal(("2025-01-01 onwards", "01.01.2025 bis auf Weiteres"), (message.ToString(), message.For(new(Language.German))));
    }

    [Fact]
    public void Figures_of_a_newer_format_are_refused() => Assert.Throws<RefusalException>(() =>
        Third.ReadFigures(Encoding.UTF8.GetBytes("""{"format":4,"value":{"figures":{}}}""")));

    [Theory]
    [InlineData("networks", "definition")]
    [InlineData("indices", "definition")]
    [InlineData("contracts", "details")]
    public async Task A_value_of_a_newer_format_is_refused_with_its_remedy(string table, string column)
    {
        await using var server = await TestServer.StartAsync();
        await using var connection = server.Site.Connect();
        await connection.OpenAsync();
        await using var command = connection.CreateCommand();
        command.CommandText = $"""UPDATE {table} SET {column} = replace({column}, '"format":{StoredFormat.Current.Version},', '"format":99,')""";
        await command.ExecuteNonQueryAsync();

        var outcome = await server.Site.RunAsync("export", server.Site.PathOf("export"));

        Assert.NotEqual(0, outcome.ExitCode);
        Assert.Matches("format 99 from a newer HeatGraph.*Use the newer version", outcome.Error);
    }

    private static void Rename(JsonNode node, string from, string to)
    {
        node[to] = node[from]!.DeepClone();
        node.AsObject().Remove(from);
    }
}
