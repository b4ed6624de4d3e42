using System.Text.Json.Nodes;

namespace HeatGraph.Tests.Commands;

public class CommandLanguageTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private const string English = @"\b(the|is|has|no|of|or|for|it|and)\b";

    private Site Site => shared.Server.Site;

    [Theory]
    [InlineData("prices nirgends", "Das Netz „nirgends“ gibt es nicht.")]
    [InlineData("prices musterstadt --on morgen", "„morgen“ ist kein Datum.")]
    [InlineData("prices", "NETWORK fehlt")]
    [InlineData("prices musterstadt --colour", "kennt diese Angaben nicht: --colour")]
    [InlineData("run", "Der Befehl ist unvollständig.")]
    [InlineData("run resume none", "Diesen Serienlauf gibt es nicht.")]
    [InlineData("sheet musterstadt --year 2025", "--out fehlt")]
    [InlineData("token --role king", "„king“ eignet sich nicht für --role.")]
    [InlineData("token --role admin --hours 0", "Geben Sie für --hours einen Wert von 1 bis 100000 an.")]
    [InlineData("import nirgends.csv", "nirgends.csv: Hier liegt keine Datei.")]
    public async Task A_refusal_is_German_when_asked_and_else_is_not(string command, string expected)
    {
        var german = await Site.RunAsync([.. command.Split(' '), "--language", "de"]);
        var english = await Site.RunAsync(command.Split(' '));

        Assert.Equal((1, 1), (german.ExitCode, english.ExitCode));
        Assert.Contains(expected, german.Error);
        Assert.DoesNotMatch(English, german.Error);
        Assert.DoesNotContain(expected, english.Error);
    }

    [Theory]
    [InlineData($"check {Emmendingen}", "Befunde")]
    [InlineData($"prices {Luebeck} --on 2021-10-01", "4,110 netto")]
    [InlineData($"prices {Luebeck} --on 2035-01-01", "liegt nicht vor")]
    [InlineData("verify", "unversehrt")]
    public async Task A_report_is_German_when_asked(string command, string expected)
    {
        var outcome = await Site.RunAsync(["--language", "de", .. command.Split(' ')]);

        Assert.Contains(expected, outcome.Output);
        Assert.DoesNotMatch(English, outcome.Output + outcome.Error);
    }

    [Fact]
    public async Task JSON_has_the_words_of_the_language_beside_codes_that_are_the_same()
    {
        var file = Site.Write("wrong.yaml", "network: { key: x, nmae: y }");

        var english = JsonNode.Parse((await Site.RunAsync("import", file, "--json")).Output);
        var german = JsonNode.Parse((await Site.RunAsync("import", file, "--json", "--language", "de")).Output);

        Assert.Matches(English, english.At("errors.*.message"));
        Assert.DoesNotMatch(English, german.At("errors.*.message"));
        Assert.Contains("nmae", german.All("errors.*.parameters.*.value"));
        Assert.Equal(english.At("errors.*.messageCode"), german.At("errors.*.messageCode"));
        Assert.Equal(["citation", "code", "message", "messageCode", "parameters", "place"], german!["errors"]![0]!.AsObject().Select(KeyOf).Order());
    }

    [Fact]
    public async Task A_wrong_setting_is_explained_in_the_language_of_the_command()
    {
        await using var site = new Site();
        site.Configure(new { RunWorkers = 0 });

        Assert.Contains("Geben Sie für RunWorkers einen Wert von 1 bis 64 an.", (await site.RunAsync("check", "--language", "de")).Error);
    }

    [Fact]
    public async Task A_language_that_there_is_not_is_refused_with_those_that_there_are()
    {
        var outcome = await Site.RunAsync("check", "--language", "fr");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("'de'", outcome.Error);
    }

    private static string KeyOf(KeyValuePair<string, JsonNode?> field) => field.Key;
}
