using System.Text.Json.Nodes;
using HeatGraph.Access;

namespace HeatGraph.Benchmarks;

internal sealed record Request(string Token, string Body, Func<JsonNode, bool> IsRight);

/// <summary>What callers ask, each with a check of its answer against plain decimal arithmetic.</summary>
internal sealed class Requests(DataSet data, HardData hard, Site site)
{
    /// <summary>The customers who ask for their dashboards have instalments, and this many documents.</summary>
    private const int InInbox = 3;

    private const int Different = 20_000;

    private const string PricesQuery = """
        query($key: String!, $on: LocalDate!) { network(key: $key) { tariffs { prices(on: $on) { component { key } status net gross unit } } } }
        """;

    private const string BreakdownQuery = """
        query($number: String!, $from: LocalDate!, $to: LocalDate!) { contract(number: $number) { breakdown(from: $from, to: $to) {
          lines { name period { from to } quantity unitPrice unit net } net vat gross } } }
        """;

    /// <summary>That of docs/api.md, on a fixed day.</summary>
    private const string DashboardQuery = """
        query($number: String!) { contract(number: $number) {
          id number tariff(on: "2026-01-15") { id name }
          prices(on: "2026-01-15") { component { key name } net gross unit isAgreed errors { message } }
          nextPriceChange(on: "2026-01-15") { on year { change { gross } changePercent } errors { message } }
          yearSoFar(year: 2025) { breakdown { period { from to } consumptionKwh gross } errors { message } }
          forecast(from: "2026-01-01") { isEstimate method consumptionKwh gross expectedBalance fittingInstalment errors { message } }
          months { period { from } consumptionKwh lastYearKwh }
          customer { id name
            inbox(first: 3) { nodes { id isRead document { id title signedLink { pdfUrl } } } }
            unread: inbox(filter: { isRead: false }) { totalCount } } } }
        """;

    private readonly Random random = new(7);

    public static Request[] Typename { get; } = [new("", Server.Body("{ __typename }"), answer => $"{answer["__typename"]}" == "Query")];

    public Request[] Prices => field ??= Many(() =>
    {
        var (network, on) = (random.Next(DataSet.Networks), DataSet.FirstDay.AddDays(random.Next(3652)));
        return new(
            "",
            Server.Body(PricesQuery, new { key = DataSet.NetworkKey(network), on }),
            answer => Numbers(answer["network"]!["tariffs"]![0]!["prices"], "net").SequenceEqual(data.PricesOn(network, on)));
    });

    public Request[] Breakdowns => field ??= Many(() =>
    {
        var contract = random.Next(site.Contracts);
        return Breakdown(DataSet.ContractNumber(contract), DataSet.CustomerNumber(contract), 2025, data.GrossOf(contract));
    });

    public Request[] WeightedBreakdowns => field ??= HardBreakdowns(first: 0);

    public Request[] DailyBreakdowns => field ??= HardBreakdowns(first: HardData.OfEachKind);

    public Request[] Dashboards => field ??= [.. Shuffled(0, site.Contracts / 20).Select(contract => new Request(
        TokenOf(DataSet.CustomerNumber(contract)),
        Server.Body(DashboardQuery, new { number = DataSet.ContractNumber(contract) }),
        answer => IsDashboardOf(contract, answer["contract"]!)))];

    private static decimal Number(JsonNode? value) => decimal.Parse($"{value}");

    private static IEnumerable<decimal> Numbers(JsonNode? list, string name) => list!.AsArray().Select(item => Number(item![name]));

    private static Request[] Many(Func<Request> next) => [.. Enumerable.Range(0, Different).Select(_ => next())];

    private IEnumerable<int> Shuffled(int first, int count) => Enumerable.Range(first, count).OrderBy(_ => random.Next());

    private Request[] HardBreakdowns(int first) => [.. Shuffled(first, HardData.OfEachKind)
        .Select(contract => Breakdown(HardData.ContractNumber(contract), HardData.CustomerNumber(contract), 2024, hard.GrossOf(contract)))];

    private Request Breakdown(string number, string customer, int year, decimal gross) => new(
        TokenOf(customer),
        Server.Body(BreakdownQuery, new { number, from = $"{year}-01-01", to = $"{year}-12-31" }),
        answer => Number(answer["contract"]!["breakdown"]!["gross"]) == gross);

    private bool IsDashboardOf(int contract, JsonNode answer) =>
        Numbers(answer["prices"], "net").SequenceEqual(data.PricesOn(0, new(2026, 1, 15)))
        && Numbers(answer["months"], "consumptionKwh").SequenceEqual(data.MonthsOf(contract))
        && Number(answer["yearSoFar"]!["breakdown"]!["gross"]) == data.GrossOf(contract)
        && Number(answer["forecast"]!["consumptionKwh"]) == data.MonthsOf(contract).Sum()
        && answer["forecast"]!["expectedBalance"] is not null
        && answer["nextPriceChange"]!["year"] is not null
        && Number(answer["customer"]!["unread"]!["totalCount"]) == InInbox;

    private string TokenOf(string customer) => site.Tokens.Issue(Role.Customer, customer, customer, TimeSpan.FromHours(2));
}
