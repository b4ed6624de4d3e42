using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace HeatGraph.Tests.Commands;

public partial class CommandTests
{
    private static readonly string ExampleFolder = Repository.PathOf("examples");

    [Theory, Sqlite, Postgres]
    public async Task Importing_the_same_files_twice_changes_nothing(Engine engine)
    {
        await using var site = new Site(engine);
        await site.OutputAsync("import", ExampleFolder);

        var again = JsonNode.Parse(await site.OutputAsync("import", ExampleFolder, "--json"));

        Assert.Equal(
            ("5", "3", "0", ""),
            (again.At("networks.unchanged"), again.At("contracts.unchanged"), again.At("readingsAdded"), again.At("priceMoves.*")));
        Assert.Equal(("1", "1"), (site.Sql("SELECT count(*) FROM audit_log"), site.Sql("SELECT count(*) FROM book_revisions")));
    }

    [Theory, Sqlite, Postgres]
    public async Task One_bad_file_or_a_dry_run_stores_nothing_of_any_file(Engine engine)
    {
        await using var site = new Site(engine);
        var readings = site.Write("stände.csv", "Vertrag;Datum;Zählerstand kWh\nM-0001;15.12.2026;5\nM-9;15.12.2026;5\nM-0002;31.02.2026;5\n");

        var dry = await site.OutputAsync("import", ExampleFolder, "--dry-run");
        var refused = await site.RunAsync("import", ExampleFolder, readings);

        Assert.Contains("Contracts     3 added", dry);
        Assert.Equal(1, refused.ExitCode);
        Assert.All(["line 2", "line 3", "line 4"], line => Assert.Contains($"stände.csv, {line}", refused.Error));
        Assert.Equal("0", site.Sql("SELECT (SELECT count(*) FROM networks) + (SELECT count(*) FROM contracts) + (SELECT count(*) FROM audit_log)"));
    }

    [Fact]
    public async Task A_dry_run_lists_each_value_and_the_prices_that_would_move()
    {
        await using var site = new Site();
        await site.OutputAsync("import", ExampleFolder);
        var table = site.Write("egix.csv", "Zeitraum;egix\nQ2 2021;21,0\n");

        var json = JsonNode.Parse(await site.OutputAsync("import", table, "--dry-run", "--json"));

        Assert.Equal(("2021-Q2", "21.0", "FINAL"), (json.At("values.*.period"), json.At("values.*.value"), json.At("values.*.status")));
        Assert.Contains(
            $"{Luebeck}/standard/VP, 2021-10-01 to 2021-12-31: 4.110 -> 4.116 ct/kWh", await site.OutputAsync("import", table, "--dry-run"));
    }

    [Fact]
    public async Task The_examples_are_loaded_once_so_that_a_later_change_stays()
    {
        await using var site = new Site();
        string[] prices = ["prices", Luebeck, "--on", "01.10.2021", "--examples"];
        Assert.Contains("4.110 net", await site.OutputAsync(prices));

        await site.OutputAsync("import", site.Write("egix.csv", "Zeitraum;egix\nQ2 2021;21,0\n"));

        Assert.Contains("4.116 net", await site.OutputAsync(prices));
    }

    [Fact]
    public async Task A_sheet_is_written_only_if_it_is_compliant_or_a_draft()
    {
        await using var site = new Site();
        string[] sheet = ["sheet", Emmendingen, "--year", "2019", "--out", site.PathOf("sheet.docx"), "--examples"];

        var refused = await site.RunAsync(sheet);
        Assert.Equal((1, true), (refused.ExitCode, refused.Error.Contains("§ 1a Abs. 2")));
        Assert.Empty(Directory.GetFiles(site.Folder, "sheet*"));

        var template = site.PathOf("own.docx");
        File.WriteAllBytes(template, WordFiles.WithParagraph(File.ReadAllBytes(Repository.PathOf("templates/price-sheet.docx")), "Hausstil"));
        await site.OutputAsync([.. sheet, "--draft", "--template", template]);
        Assert.Matches("^Hausstil.*ENTWURF", WordFiles.TextOf(File.ReadAllBytes(site.PathOf("sheet.docx"))).ReplaceLineEndings(" "));
    }

    [Fact]
    public async Task Check_fails_on_an_error_and_names_both_figures()
    {
        await using var site = new Site();
        await site.OutputAsync("import", ExampleFolder);

        var outcome = await site.RunAsync("check", Weilerswist, "--on", "2021-12-31");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Matches("error GROSS_DIFFERS.*\\n.*272.78.*272.80", outcome.Output);
        Assert.Equal(0, (await site.RunAsync("check", Musterstadt, "--on", "2026-12-18", "--json")).ExitCode);
    }

    [Theory]
    [InlineData("Did you mean 'musterstadt'?", "prices", "musterstad", "--examples")]
    [InlineData("is not a day", "prices", "musterstadt", "--on", "2021-13-01")]
    [InlineData("Give the period", "sheet", "musterstadt", "--out", "x.docx")]
    [InlineData("in a folder that exists", "sheet", "musterstadt", "--year", "2025", "--out", "no/such/folder.docx")]
    [InlineData("There is no file here", "import", "no-such-file.csv")]
    [InlineData("needs --customer", "token", "--role", "customer")]
    [InlineData("--role", "token", "--role", "king")]
    [InlineData("no such run", "run", "resume", "1")]
    public async Task A_mistake_gets_a_plain_message_and_no_stack_trace(string expected, params string[] args)
    {
        await using var site = new Site();

        var outcome = await site.RunAsync(args);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(expected, outcome.Error);
        Assert.DoesNotContain("   at ", outcome.Error);
    }

    [Fact]
    public async Task The_commands_of_the_first_steps_work_as_written()
    {
        await using var site = new Site();
        var commands = CommandLines().Matches(Repository.Read("docs/getting-started.md")).Select(line => line.Groups[1].Value.Split(' ')).ToList();

        Assert.True(commands.Count >= 8);
        foreach (var args in commands.Where(args => args[0] != "serve"))
        {
            // The page's files are relative to the checkout.
            await site.OutputAsync([.. args.Select(arg =>
                Path.Exists(Repository.PathOf(arg)) ? Repository.PathOf(arg) : Path.HasExtension(arg) ? site.PathOf(arg) : arg)]);
        }
    }

    [GeneratedRegex(@"^heatgraph ([^#\n]*?) *(#.*)?$", RegexOptions.Multiline)]
    private static partial Regex CommandLines();
}
