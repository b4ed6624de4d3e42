using System.Text.Json.Nodes;
using HeatGraph.Operations.Contracts;

namespace HeatGraph.Tests.Operations.Contracts;

public class IdentityTests
{
    [Fact]
    public async Task A_new_contract_renames_a_known_customer_only_when_told_to()
    {
        await using var server = await TestServer.StartAsync();
        var file = CasePath("slips/strangers-customer-number.csv");

        var refused = await server.Site.RunAsync("import", file);
        var name = await server.Admin.AskAsync("""{ customer(number: "K-0001") { name } }""");
        var told = await server.Clerk.UploadAsync(
            """
            mutation($file: Upload!) { importFiles(input: { files: [$file], options: { renameCustomers: true } }) {
              report { changedCustomers { number before after } } } }
            """,
            "contracts.csv",
            File.ReadAllBytes(file));

        Assert.Equal((1, "Erika Mustermann"), (refused.ExitCode, name.At("name")));
        Assert.All(["line 2", "Erika Mustermann", "Test Eins", "--rename-customers"], expected => Assert.Contains(expected, refused.Error));
        Assert.Equal("K-0001", told.At("report.changedCustomers.*.number"));
        Assert.StartsWith("Erika Mustermann", told.At("report.changedCustomers.0.before"));
        Assert.StartsWith("Test Eins", told.At("report.changedCustomers.0.after"));
    }

    [Fact]
    public async Task A_rename_through_the_customers_own_contract_is_taken_and_listed()
    {
        await using var server = await TestServer.StartAsync();
        var file = server.Site.Write("married.csv", "contract;customer;name\nM-0001;K-0001;Erika Musterfrau");

        var preview = await server.Site.OutputAsync("import", file, "--dry-run");
        var first = JsonNode.Parse(await server.Site.OutputAsync("import", file, "--json"));
        var again = JsonNode.Parse(await server.Site.OutputAsync("import", file, "--json"));

        Assert.Matches("K-0001: Erika Mustermann.* -> Erika Musterfrau", preview);
        Assert.Equal(("K-0001", ""), (first.At("changedCustomers.*.number"), again.At("changedCustomers.*.number")));
    }

    [Theory, Sqlite, Postgres]
    public async Task What_Excel_made_of_a_number_is_added_only_when_told_to(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        await server.Site.OutputAsync("import", CasePath("slips/contract-with-zeros.csv"));
        var file = CasePath("slips/same-contract-after-excel.csv");

        var refused = await server.Site.RunAsync("import", file);
        var told = await server.Site.OutputAsync("import", file, "--allow-near-twins");
        var created = await server.Clerk.DoAsync("createContract", Samples.NewContract("m1", customer: "k-0002"), "warnings { message }");

        Assert.Equal(1, refused.ExitCode);
        Assert.All(["4711 would be added beside 004711", "815 would be added beside 000815"], expected => Assert.Contains(expected, refused.Error));
        Assert.Contains("WZ-9", told);
        Assert.All(["m1 is nearly M-0001", "k-0002 is nearly K-0002"], expected => Assert.Contains(expected, created.At("warnings.*.message")));
    }

    [Fact]
    public async Task Twins_within_one_file_are_refused_too()
    {
        await using var server = await TestServer.StartAsync();
        const string Rows = """
            contract;customer;name;network;tariff;start
            ab-7;C1;Testkunde;musterstadt;standard;2025-01-01
            AB-7;C1;Testkunde;musterstadt;standard;2025-01-01
            """;

        var refused = await server.Site.RunAsync("import", server.Site.Write("two.csv", Rows));

        Assert.Contains("AB-7 would be added beside ab-7", refused.Error);
    }

    [Theory]
    [InlineData("004711", "4711", true)]
    [InlineData("M-0001", "m 1", true)]
    [InlineData("000", "0", true)]
    [InlineData("Ä/01", "ä1", true)]
    [InlineData("4711", "47110", false)]
    [InlineData("1-11", "11-1", false)]
    [InlineData("100", "1", false)]
    [InlineData("0A", "A", false)]
    [InlineData("4711", "4711", false)]
    public void Twins_differ_only_in_zeros_case_and_punctuation(string first, string second, bool areTwins)
    {
        var twins = new NearTwins();
        twins.Add(first);

        Assert.Equal(areTwins ? first : null, twins.Add(second));
    }
}
