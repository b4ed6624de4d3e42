using System.Text.RegularExpressions;
using HeatGraph.Import.NetworkFiles;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;
using HeatGraph.Testing;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Import.Tests.NetworkFiles;

/// <summary>A damaged file is refused with its line, or else it is a whole network that can be priced, checked and exported.</summary>
public partial class MangledFileTests
{
    private const int FilesPerSeed = 300;

    private static readonly string[] Values =
    [
        "0", "-1", "999999999999999", "0.000000000001", "2147483647", "-120", "120", "1970-01-01", "2099-12-31", "1900", "2099", "02-29", "12-31",
        "[]", "{}", "~", "true", "change", "open", "*a", "&a", "!!", "\"", "'", "[", "}", ": ", "- ", "? ", "|", "\t", "\\", "%", "\uFFFE", "😀",
    ];

    private static readonly string[] Files =
    [
        .. Cookbook.Titles.Select(Cookbook.FileOf),
        .. new[] { Dillenburg, Emmendingen, Luebeck, Musterstadt, Weilerswist }.Select(key => Repository.Read($"examples/{key}.yaml")),
    ];

    private static readonly string[] Lines = [.. Files.SelectMany(file => file.Split('\n')).Distinct()];

    private static readonly PriceBook Indices = PriceBook.Empty.With([], Examples.Indices).Import(Books.Text("shared.yaml", Cookbook.SharedIndices));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_mangled_file_is_refused_or_whole(int seed)
    {
        var random = new Random(seed);
        var files = Enumerable.Range(0, FilesPerSeed)
            .Select(_ => Enumerable.Range(0, random.Next(1, 4)).Aggregate(Files[random.Next(Files.Length)], (file, _) => Mangle(file, random)));

        Assert.All(files, file => Assert.True(Record.Exception(() => ReadAndUse(file)) is var failure && failure is null, $"{failure}\n{file}"));
    }

    private static string Mangle(string file, Random random)
    {
        var (lines, words) = (file.Split('\n').ToList(), Word().Matches(file));
        var (line, word, at) = (random.Next(lines.Count), words[random.Next(words.Count)], random.Next(file.Length));
        string Replaced(string text) => file.Remove(word.Index, word.Length).Insert(word.Index, text);
        string Inserted(int index, string text) => string.Join('\n', [.. lines[..index], text, .. lines[index..]]);
        return random.Next(7) switch
        {
            0 => string.Join('\n', lines.Where((_, i) => i != line)),
            1 => file.Insert(at, Values[random.Next(Values.Length)]),
            2 => Replaced(words[random.Next(words.Count)].Value),
            3 or 4 => Replaced(Values[random.Next(Values.Length)]),
            _ => Inserted(line, random.GetItems(Lines.Where(other => Indent(other) == Indent(lines[line])).Append("").ToArray(), 1)[0]),
        };

        static int Indent(string text) => text.Length - text.TrimStart().Length;
    }

    private static void ReadAndUse(string file)
    {
        PriceBook book;
        try
        {
            book = Indices.Import(Books.Text("test.yaml", file));
        }
        catch (RefusalException refusal)
        {
            Assert.All(refusal.Problems, problem => Assert.Equal("test.yaml", problem.Place?.File));
            Assert.All(refusal.Problems, problem => Assert.NotEmpty(problem.For(new(Language.German))));
            return;
        }

        var refusals = new Refusals();
        foreach (var network in book.Networks)
        {
            var exported = book.Import(Books.Text("export.yaml", NetworkFileWriter.Write(network.Network)));
            Assert.Equal(refusals.Try(() => Outcomes.PricesOf(book)), refusals.Try(() => Outcomes.PricesOf(exported)));
            refusals.Try(() => NetworkCheck.Run(network, Day("2026-12-18")));
            refusals.Try(() => PriceMove.Between(Indices, book));
            foreach (var tariff in network.Tariffs)
            {
                var quote = new Quote(new() { CapacityKw = 15, MeterSize = 1.5m }, 27_000) { HotWaterM3 = 10 };
                refusals.Try(() => MonthlyCost.Of(quote.For(tariff, DateRange.Year(tariff.Validity.From.Year + 1))));
                refusals.Try(() => StandardCase.All(tariff, tariff.Validity.To));
                refusals.Try(() => tariff.On(tariff.Validity.From).Where(price => price.Version.Clause is not null)
                    .Select(price => ClauseWeights.Of(price.Version.Clause!, price.Tier.Amount)).ToList());
            }
        }
    }

    [GeneratedRegex(@"(?<=: |, |\[)[\w.\-/]+")]
    private static partial Regex Word();
}
