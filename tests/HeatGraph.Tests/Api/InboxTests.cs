using System.Data.Common;
using System.IO.Compression;
using System.Net;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace HeatGraph.Tests.Api;

public class InboxTests
{
    private const string Notice = """network: "musterstadt", tariff: "standard", mode: FINAL, on: """;

    [Theory, Sqlite, Postgres]
    public async Task An_inbox_has_the_customers_finals_and_the_notices_of_their_tariff(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        await server.Admin.DoAsync("createContract", Samples.NewContract("N-1", "K-9"));
        var early = await server.Legal.DoAsync("generatePriceChangeNotice", Notice + "\"2025-01-01\"", "document { url }");
        await server.Legal.DoAsync("generatePriceChangeNotice", Notice + "\"2026-01-01\"");
        await BillAsync(server, "DRAFT");

        // In Germany, the 19th has begun.
        server.Clock.Now = new(2026, 12, 18, 23, 30, 0, TimeSpan.Zero);
        await BillAsync(server, "FINAL");
        async Task<string?> InboxAsync(string customer, string filter = "") => (await server.Customer(customer).AskAsync(
            $$"""{ customer(number: "{{customer}}") { inbox(filter: { {{filter}} }) { nodes { document { period { to } } } } } }"""))
            .At("inbox.nodes.*.document.period.to");

        Assert.Equal("2025-12-31 2026-01-01 2025-01-01", await InboxAsync("K-0001"));
        Assert.Equal(("2026-01-01", ""), (await InboxAsync("K-0003"), await InboxAsync("K-9")));
        Assert.Equal("2025-12-31", await InboxAsync("K-0001", """issuedFrom: "2026-12-19" """));
        Assert.Equal("2026-01-01 2025-01-01", await InboxAsync("K-0001", """issuedTo: "2026-12-18", kind: PRICE_CHANGE_NOTICE"""));
        Assert.Equal(
            ("BILLING_INFORMATION", "PRICE_CHANGE_NOTICE PRICE_CHANGE_NOTICE"),
            (await ListTests.WalkAsync(server.Customer("K-0001"), "documents", """filter: { issuedFrom: "2026-12-19" }""", "kind"),
                await ListTests.WalkAsync(server.Customer("K-0001"), "documents", """filter: { issuedTo: "2026-12-18" }""", "kind")));
        Assert.NotEmpty(await server.Customer("K-0002").DownloadAsync(early.At("document.url")!));
        foreach (var stranger in new[] { server.Customer("K-0003"), server.Customer("K-9"), server.Anyone })
        {
            Assert.Equal(HttpStatusCode.NotFound, (await stranger.GetAsync(early.At("document.url")!)).StatusCode);
        }
    }

    [Theory, Sqlite, Postgres]
    public async Task Each_customer_has_a_read_state_of_their_own_which_is_exported_and_erased_with_them(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var notice = (await server.Legal.DoAsync("generatePriceChangeNotice", Notice + "\"2026-01-01\"", "document { id }")).At("document.id");
        var bill = (await BillAsync(server, "FINAL")).At("document.id");
        const string Unread = "{ customers { nodes { inbox(filter: { isRead: false }) { totalCount } } } }";
        async Task<string?> UnreadAsync() => (await server.Portal.AskAsync(Unread)).At("nodes.*.inbox.totalCount");
        async Task<string?> RefusalAsync(Client client, string input) => (await client.AttemptAsync("markDocumentsRead", input)).At("errors.*.code");

        var marked = await server.Customer("K-0001").DoAsync("markDocumentsRead", $"""documents: ["{notice}", "{bill}"]""", "entries { isRead }");
        await server.Portal.DoAsync("markDocumentsRead", $"""documents: ["{notice}"], customer: "K-0003" """);
        Assert.Equal(("true true", "0 1 0"), (marked.At("entries.*.isRead"), await UnreadAsync()));
        await server.Customer("K-0001").DoAsync("markDocumentsRead", $"""documents: ["{bill}"], isRead: false""");

        Assert.Equal("NOT_FOUND", await RefusalAsync(server.Customer("K-0002"), $"""documents: ["{notice}", "{bill}"]"""));
        Assert.Equal("NOT_FOUND", await RefusalAsync(server.Customer("K-0002"), $"""documents: ["{bill}"], customer: "K-0001" """));
        Assert.Equal("INVALID", await RefusalAsync(server.Portal, $"""documents: ["{bill}"]"""));
        Assert.Equal("1 1 0", await UnreadAsync());

        using var dossier = new ZipArchive(new MemoryStream(await server.Legal.DownloadAsync("/customer-data.zip?customer=K-0003")));
        Assert.Contains("readAt", await new StreamReader(dossier.GetEntry("customer.json")!.Open()).ReadToEndAsync());
        Assert.Equal("customer Portal customer", (await server.Legal.AskAsync("{ auditLog(first: 3) { nodes { actor } } }")).At("nodes.*.actor"));
        await server.Admin.DoAsync("endContract", """contract: "M-0003", end: "2026-06-30" """);
        await server.Admin.DoAsync("eraseCustomer", """customer: "K-0003" """);
        Assert.Equal(
            ("K-0001", "1"), (server.Site.Sql("SELECT customer_number FROM read_marks"), server.Site.Sql("SELECT count(*) FROM read_marks")));
    }

    [Fact]
    public async Task A_signed_link_opens_its_own_document_only_and_not_for_long()
    {
        await using var server = await TestServer.StartAsync();
        var (draft, bill) = (await BillAsync(server, "DRAFT"), await BillAsync(server, "FINAL"));
        var (url, anyone) = (bill.At("document.signedLink.url")!, server.Anyone);
        var pass = url[url.IndexOf('?')..];
        async Task<HttpStatusCode> StatusAsync(string address) => (await anyone.GetAsync(address)).StatusCode;

        using var download = await anyone.GetAsync(url);
        Assert.Equal(await server.Legal.DownloadAsync(bill.At("document.url")!), await download.Content.ReadAsByteArrayAsync());
        Assert.Equal((true, "2026-12-18T12:15:00Z"), (download.Headers.CacheControl!.NoStore, bill.At("document.signedLink.expiresAt")));
        Assert.Equal(HttpStatusCode.OK, await StatusAsync(draft.At("document.signedLink.url")!));
        string[] forged = [draft.At("document.url") + pass, $"{draft.At("document.url")}/pdf{pass}", url[..^1], url.Replace("pass=1", "pass=2")];
        foreach (var address in forged)
        {
            Assert.Equal((address, HttpStatusCode.Forbidden), (address, await StatusAsync(address)));
        }

        Assert.Equal(HttpStatusCode.Unauthorized, await StatusAsync($"{bill.At("document.url")}/data{pass}"));
        server.Clock.Now += TimeSpan.FromMinutes(15);
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(url));
    }

    [Theory, Postgres]
    public async Task A_signed_link_holds_on_a_replica_that_shares_only_the_database_until_its_customer_is_erased(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        await using var replica = await TestServer.StartAsync(
            new Site(), withExamples: false, settings => settings with { Postgres = server.Site.Postgres });
        var link = (await BillAsync(server, "FINAL")).At("document.signedLink.url")!.Replace(server.Anyone.Root, "");

        Assert.Equal(await server.Anyone.DownloadAsync(link), await replica.Anyone.DownloadAsync(link));
        await server.Admin.DoAsync("endContract", """contract: "M-0001", end: "2026-06-30" """);
        await server.Admin.DoAsync("eraseCustomer", """customer: "K-0001" """);
        Assert.Equal(HttpStatusCode.NotFound, (await replica.Anyone.GetAsync(link)).StatusCode);
    }

    [Fact]
    public async Task No_list_of_a_customer_or_a_stranger_takes_more_steps_in_a_larger_archive()
    {
        var steps = new StepCounter();
        await using var server = await TestServer.StartAsync(statements: steps);
        await server.Legal.DoAsync("generatePriceChangeNotice", Notice + "\"2026-01-01\"");
        await BillAsync(server, "FINAL");
        string[] filters = ["", """network: "musterstadt", kind: BILLING_INFORMATION""", "mode: FINAL, isReplaced: false", """customer: "C-1" """];
        async Task<int> StepsAsync()
        {
            steps.Count = 0;
            foreach (var list in filters.Select(filter => $"documents(filter: {{ {filter} }}) {{ totalCount nodes {{ replacedBy {{ id }} }} }}"))
            {
                await server.Anyone.AskAsync($"{{ {list} }}");
                await server.Customer("K-0001").AskAsync($"{{ {list} }}");
            }

            await server.Customer("K-0001").AskAsync(Repository.Read("schema/operations/dashboard.graphql"));
            await server.Customer("K-0001").AskAsync("""{ contract(number: "M-0001") { documents { totalCount } } }""");
            await server.Anyone.GetAsync("/networks/musterstadt");
            return steps.Count;
        }

        var before = await StepsAsync();
        const string Same =
            "kind, mode, network_key, first_day, last_day, title, size, sha256, data_sha256, figures_sha256, template_sha256, issued_at";
        server.Site.Sql($"""
            WITH RECURSIVE n(i) AS (SELECT 2 UNION ALL SELECT i + 1 FROM n WHERE i < 5000)
            INSERT INTO documents (id, contract_number, customer_number, issued_by, {Same})
            SELECT i || id, 'T-' || i, 'C-' || i, issued_by, {Same} FROM n, documents
            """);

        Assert.InRange(await StepsAsync(), 1, before + 10);
    }

    private static Task<System.Text.Json.Nodes.JsonNode> BillAsync(TestServer server, string mode) => server.Legal.DoAsync(
        "generateBillingInformation",
        $"""contract: "M-0001", {Samples.Year2025}, mode: {mode}""",
        "document { id url signedLink { url pdfUrl expiresAt } }");

    /// <summary>Counts hundreds of SQLite's own instructions in statements on documents, which no load on the machine changes.</summary>
    private sealed class StepCounter : DbCommandInterceptor
    {
        private int count;

        public int Count { get => count; set => count = value; }

        public override ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
            DbCommand command, CommandEventData eventData, InterceptionResult<DbDataReader> result, CancellationToken cancellationToken = default)
        {
            var counts = command.CommandText.Contains("\"documents\"") ? 1 : 0;
            int GoOn(object state)
            {
                Interlocked.Add(ref count, counts);
                return 0;
            }

            SQLitePCL.raw.sqlite3_progress_handler(((SqliteConnection)command.Connection!).Handle, 100, GoOn, null);
            return new(result);
        }
    }
}
