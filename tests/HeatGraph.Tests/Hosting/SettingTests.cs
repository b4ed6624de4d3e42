using HeatGraph.Pricing;

namespace HeatGraph.Tests.Hosting;

public class SettingTests
{
    [Theory]
    [InlineData("""{ "corsorigins": ["https://a.example", "http://b.example:81"], /* old */ "Postgres": null, }""", "")]
    [InlineData("""{ "CorsOrigins": "*" }""", "HEATGRAPH_CORS_ORIGINS=https://a.example;http://b.example:81")]
    [InlineData("{}", """HEATGRAPH_CORS_ORIGINS=["https://a.example","http://b.example:81"]""")]
    [InlineData("{}", "HEATGRAPH_CorsOrigins__1=http://b.example:81 HEATGRAPH_CorsOrigins__0=https://a.example")]
    [InlineData("{}", "HEATGRAPH__CORS__ORIGINS=https://a.example,http://b.example:81")]
    public async Task A_list_is_read_in_each_of_its_shapes(string file, string variables)
    {
        await using var site = new Site();

        Assert.Equal(["https://a.example", "http://b.example:81"], Settings.ListOf(SourcesOf(site, file, variables).Read().CorsOrigins));
    }

    [Theory]
    [InlineData("""{ "CorsOrigins": "https://a.example/" }""", "", "would match no browser")]
    [InlineData("""{ "CorsOrigins": "a.example:8080" }""", "", "would match no browser")]
    [InlineData("""{ "CorsOrigins": "https://a.example:443" }""", "", "would match no browser")]
    [InlineData("""{ "CorsOrigins": "https://*.a.example" }""", "", "would match no browser")]
    [InlineData("""{ "CorsOrigins": "https://a.example https://b.example" }""", "", "would match no browser")]
    [InlineData("""{ "CorsOrigins": ["*", "https://a.example"] }""", "", "would match no browser")]
    [InlineData("""{ "CorsOrigins": [["https://a.example"]] }""", "", "takes one value")]
    [InlineData("""{ "Postgres": {} }""", "", "takes one value")]
    [InlineData("""{ "RunWorkers": [] }""", "", "takes one value")]
    [InlineData("""{ "Urls": [] }""", "", "Urls is empty")]
    [InlineData("""{ "Oidc": { "Issuer": "https://login.example" } }""", "", "'Oidc' is not a setting")]
    [InlineData("""{ "RunWorkers": 1, "runWorkers": 2 }""", "", "given twice")]
    [InlineData("""{ "SmtpTls": 465 }""", "", "SmtpTls is one of")]
    [InlineData("[]", "", "cannot be read")]
    [InlineData("{}", "HEATGRAPH_POSTGRES__0=Host=a", "takes one value")]
    [InlineData("{}", "HEATGRAPH_RUN_WORKERS=1 HEATGRAPH_RUNWORKERS=2", "given twice")]
    [InlineData("{}", "HEATGRAPH_CORS_ORIGIN=https://a.example", "nearly HEATGRAPH_CORS_ORIGINS")]
    public async Task What_could_never_work_stops_the_start(string file, string variables, string expected)
    {
        await using var site = new Site();

        Assert.Contains(expected, Assert.Throws<RefusalException>(SourcesOf(site, file, variables).Read).Message);
    }

    [Theory]
    [InlineData("{}", "HEATGRAPH_POSTGRESQL=x", "HEATGRAPH_POSTGRESQL is not read")]
    [InlineData("{}", "HEATGRAPH_POSTGRES__HOST=x", "HEATGRAPH_POSTGRES__HOST is not read")]
    [InlineData("{}", "ASPNETCORE_URLS=x", "ASPNETCORE_URLS is not read")]
    [InlineData("""{ "OidcAudience": "api" }""", "HEATGRAPH_DATA=x HEATGRAPH_SERVICE_HOST=x", "OidcAudience does nothing without OidcIssuer")]
    public async Task What_has_no_effect_is_warned_of(string file, string variables, string expected)
    {
        await using var site = new Site();
        var sources = SourcesOf(site, file, variables);

        Assert.Contains(expected, Assert.Single(sources.Warnings(sources.Read())).ToString());
    }

    [Fact]
    public async Task A_file_under_another_name_is_warned_of_by_commands_and_by_the_server()
    {
        await using var site = new Site();
        site.Write("appsettings.json", "{}");

        Assert.Contains("appsettings.json is not read", (await site.RunAsync("check")).Error);
        using var server = Child.Serve(site);
        Assert.Contains("warn", await server.LineWithAsync("appsettings.json is not read"));
    }

    [Fact]
    public async Task A_mapping_to_a_role_that_does_not_exist_stops_the_server()
    {
        await using var site = new Site();
        site.Configure(new { OidcRoles = "Vertrieb=clerk, Recht=lawyer", Urls = "http://127.0.0.1:0" });

        Assert.StartsWith("'Recht=lawyer' in OidcRoles grants no role", (await site.RunAsync("serve")).Error);
    }

    private static SettingSources SourcesOf(Site site, string file, string variables)
    {
        site.Write(Settings.FileName, file);
        var pairs = variables.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(variable => variable.Split('=', 2));
        return new(site.Folder, pairs.ToDictionary(pair => pair[0], pair => pair[1]));
    }
}
