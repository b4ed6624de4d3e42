using HeatGraph.Pricing;
using HeatGraph.Testing;
using static HeatGraph.Import.Tests.NetworkFiles.Outcomes;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Import.Tests.NetworkFiles;

public class ProblemTests
{
    [Fact]
    public void Every_problem_is_reported_at_once_with_file_line_and_remedy()
    {
        var file = ManualTests.FirstFile
            .Replace("supplier:", "suplier:").Replace("G/G0", "G/G1").Replace("index: heat", "index: haet").Replace("48.00", "48 EUR");
        InputFile[] files = [Books.Text("a.yaml", file), Books.Text("b.yaml", "indices: 5")];

        var problems = Assert.Throws<RefusalException>(() => PriceBook.Empty.Import(files)).Problems;

        Assert.Equal(
            ["a.yaml 4", "a.yaml 14", "a.yaml 20", "a.yaml 24", "b.yaml 1"],
            problems.Select(problem => $"{problem.Place?.File} {problem.Place?.Line}"));
        Assert.All(
            problems.Zip(["Did you mean 'supplier'?", "At position 24", "Did you mean 'heat'?", "without a unit", "such as 'key: …'"]),
            pair => Assert.Contains(pair.Second, pair.First.Message));
    }

    [Theory]
    [InlineData("Zones", "zones:", "rows:", "'rows' is not a key")]
    [InlineData("Zones", "96.72", "96,72", "a comma ends the value")]
    [InlineData("Zones", "upTo: 250", "upTo: 1.000", "read as 1 or as 1000")]
    [InlineData("Zones", "upTo: 80", "upTo: 10", "holds nothing")]
    [InlineData("Zones", "upTo: 80, ", "", "Only the last row")]
    [InlineData("Zones", "zones:", "by: area\n          zones:", "Use steps")]
    [InlineData("Zones", "EUR/kW/year", "EUR/kW/week", "a unit such as")]
    [InlineData("Zones", "name: Tarif", "name: Tarif\n      name: Zwei", "already given in line 7")]
    [InlineData("Zones", "2024-01-01", "01/02/2024", "a date from 1970")]
    [InlineData("Zones", "2024-01-01", "2024-02-30", "a date from 1970")]
    [InlineData("Zones", "  key: test", "\tkey: test", "Indent with spaces")]
    [InlineData("Zones", "96.72", "1e-50", "12 after it")]
    [InlineData("Zones", "network:", "format: 2\nnetwork:", "Upgrade")]
    [InlineData("Zones", "96.72", "1234567890123456", "at most 15 digits")]
    [InlineData("Twelfths", "93.12 }", "\"93,12\" }\n        - { key: B, name: B, unit: EUR, price: 4.800 }", "4.800 or as 4800")]
    [InlineData("Twelfths", "key: LP", "key: AP", "already in line")]
    [InlineData("Twelfths", "proration: twelfths", "monthlyWeights: [1, 2]", "twelve weights")]
    [InlineData("Twelfths", "proration: twelfths", "vatAtPeriodEnd: 2024-01-01", "VAT does not change")]
    [InlineData("Twelfths", "unit: EUR/MWh", "unit: EUR/MWh, shownIn: EUR/year", "cannot be shown")]
    [InlineData("Twelfths", "price: 93.12", "basePrice: 93.12", "needs a formula")]
    [InlineData("A table by an attribute", "by: houseType", "by: housetype", "Did you mean 'houseType'?")]
    [InlineData("12-3-12", "[01-01]", "[01-01, 07-01]", "holds for 12 months")]
    [InlineData("12-3-12", "12-3-12", "2147483647-2-12", "months such as")]
    [InlineData("12-3-12", "12-3-12", "12-3-12, valueOfMonth: 0", "exactly one window")]
    [InlineData("12-3-12", "[01-01]", "change", "valueInForce: 0")]
    [InlineData("12-3-12", "index: gas", "index: pay", "Use valueInForce")]
    [InlineData("12-3-12", "index: gas", "index: rebased", "Say which base year")]
    [InlineData("12-3-12", "          decimals: 2\n", "", "Say how the price is rounded")]
    [InlineData("12-3-12", "G/G0", "G/100", "does not use the base value")]
    [InlineData("12-3-12", "decimals: 2", "decimals: 2\n          rounding: { term: 2 }", "no term to round")]
    [InlineData("Nested weights", "G/G0) + 0,3 W/W0", "G/W0) + 0,3 W/G0", "another input's base value")]
    [InlineData("Weighted months of the delivery year", "170, ", "", "11 weights for 12 months")]
    [InlineData("Restate the base value", "baseMonths: 2020", "decimals: 1", "how the base value carries over")]
    [InlineData("Constants that change by year", "2025: ", "2024-07: ", "overlap")]
    [InlineData("A levy on its own calendar", "      knownUntil: open\n", "", "knownUntil")]
    [InlineData("A threshold", "2024: 103.1", "2024-01: 103.1", "does not fit")]
    [InlineData("Less charged than the clause gives", "{ from: 2024", "{ from: 2023", "not charged on every day")]
    [InlineData("A clause or index replaced from a date", "from: 2025-01-01", "from: 2024-01-01", "overlaps the one before")]
    [InlineData("A clause or index replaced from a date", "0,5 × G/G0", "0,005 × G0", "does not use 'G'")]
    [InlineData("Chained, on gross prices", "chained: true", "chained: true\n          versions: { from: 2026-01-01, decimals: 1 }", "chain anew")]
    public void A_mistake_is_named(string example, string right, string wrong, string words)
    {
        var file = Cookbook.FileOf(example);
        Assert.Contains(right, file);

        var problems = ProblemsOf(file.Replace(right, wrong));

        Assert.Contains(problems, problem => problem.Message.Contains(words, StringComparison.Ordinal));
        Assert.All(problems, problem => Assert.True(problem.Place is { File: "test.yaml", Line: > 0 }));
    }

    [Theory]
    [InlineData("", "holds nothing")]
    [InlineData("# only a comment\n", "holds nothing")]
    [InlineData("format: 1", "holds nothing")]
    [InlineData("network: *other", "refers to nothing")]
    [InlineData("network:\n  : key: a\n  name: b\n", "not valid YAML")]
    [InlineData("network: &self [*self]", "refers to nothing")]
    [InlineData("network: \"\\UFFFFFFFF\"", "not valid YAML")]
    [InlineData("network: { [a]: b }", "A key must be")]
    [InlineData("network: { name: \"a\\0b\" }", "control character")]
    [InlineData("network: { name: \"\\e[32mNetz\" }", "control character")]
    public void A_file_that_is_no_network_is_refused(string file, string words) =>
        Assert.Contains(ProblemsOf(file), problem => problem.Message.Contains(words, StringComparison.Ordinal));

    [Theory]
    [InlineData("      name: Tarif\n", "", "YAML_KEY_MISSING", "Die Angabe „name“ fehlt. Tragen Sie dort ein: die Bezeichnung")]
    [InlineData("upTo: 250", "upTo: 1.200", "BAND_BOUND_AMBIGUOUS", "„1.200“ kann 1,2 oder 1200 bedeuten")]
    [InlineData("2024-01-01", "2024-02-30", "YAML_VALUE_UNREADABLE", "Schreiben Sie ein Datum von 1970 bis 2099, etwa 31.12.2021.")]
    [InlineData("name: Tarif", "name: [Tarif", "YAML_MALFORMED", "kein gültiges YAML oder JSON. Rücken Sie")]
    public void A_mistake_has_a_code_and_is_told_in_German(string right, string wrong, string code, string words)
    {
        var problem = Assert.Single(ProblemsOf(Cookbook.FileOf("Zones").Replace(right, wrong)), problem => problem.Text?.Code == code);

        Assert.Contains(words, problem.For(new(Language.German)));
    }

    [Fact]
    public void Months_in_a_yearly_series_are_one_mistake() => Assert.Equal(
        "VALUE_PERIOD_MISFIT",
        Assert.Single(ProblemsOf("indices: { key: a, name: A, series: { frequency: yearly, values: { 2024-01: 1, 2024-02: 2 } } }")).Text?.Code);

    [Fact]
    public void A_tab_is_reported_in_its_own_line() =>
        Assert.Equal(4, Assert.Single(ProblemsOf("network:\n  key: a\n  name: b\n\tcity: c\n")).Place?.Line);

    [Fact]
    public void Each_limit_is_a_refusal()
    {
        static string Repeat(int count, Func<int, string> item) => string.Concat(Enumerable.Range(1, count).Select(item));
        const string Component = "components:\n  - key: LP\n    name: L\n    unit: EUR/kW/year\n";
        string[] files =
        [
            "network: " + new string('[', 5000) + new string(']', 5000),
            "network:\n  a0: &a0 [x, x]\n" + Repeat(40, i => $"  a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"),
            "network:\n#" + new string('x', ImportLimits.NetworkFileBytes),
            Cookbook.Wrap(Component + "    zones:\n" + Repeat(201, i => $"      - {{ upTo: {i}, price: 1 }}\n")),
            Cookbook.Wrap(Component + "    price: 1\n    versions:\n" + Repeat(201, i => $"      - from: {Day("2024-01-01").AddDays(i):O}\n")),
        ];

        Assert.All(files, file => Assert.Equal(ErrorCode.LimitExceeded, Assert.Single(ProblemsOf(file)).Code));
    }

    [Fact]
    public void Two_files_may_not_disagree()
    {
        var (first, second) = (ManualTests.FirstFile, ManualTests.FirstFile.Replace("160.0", "161.0"));

        var refusal = Assert.Throws<RefusalException>(() => PriceBook.Empty.Import(Books.Text("a.yaml", first), Books.Text("b.yaml", second)));

        Assert.Equal([ErrorCode.Conflict, ErrorCode.Conflict], refusal.Problems.Select(problem => problem.Code));
    }
}
