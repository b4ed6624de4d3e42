using System.Text.Json;

namespace HeatGraph.Messages.Tests;

public class MessageTests
{
    private static readonly Reader German = new(Language.German);

    [Fact]
    public void Days_and_numbers_are_written_as_each_language_does()
    {
        var message = new Message("PERIOD", new { from = new DateOnly(2025, 4, 1), to = -1234.50m });

        Assert.Equal("2025-04-01 to -1234.50", message.ToString());
        Assert.Equal("01.04.2025 bis -1.234,50", message.For(German));
        Assert.Equal(["2025-04-01", "-1234.50"], message.Parameters.Values.Select(parameter => parameter.Value));
    }

    [Fact]
    public void Only_staff_are_told_what_to_do()
    {
        var message = new Message("NETWORK_UNKNOWN", new { key = "x", hint = new Message("HINT_NONE_IMPORTED") });

        Assert.Equal("There is no network 'x'. None is stored yet. Import one first.", message.ToString());
        Assert.Equal("There is no network 'x'. None is stored yet.", message.For(new(Language.English, IsStaff: false)));
    }

    [Fact]
    public void Users_text_is_never_taken_for_a_placeholder() =>
        Assert.Equal("{to} to $1", new Message("PERIOD", new { from = "{to}", to = "$1" }).ToString());

    [Fact]
    public void A_stored_message_can_still_be_worded_in_either_language()
    {
        var message = new Message("HINT_ONE_OF", new { names = new object[] { 1.5m, Worded.Named("AP", "Arbeitspreis") } });

        var stored = JsonSerializer.Deserialize<Message>(JsonSerializer.Serialize(message))!;

        Assert.Equal(message, stored);
        Assert.Equal("Zur Wahl stehen: 1,5, Arbeitspreis.", stored.For(German));
    }
}
