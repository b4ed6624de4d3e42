using System.Text;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Prices;
using HeatGraph.Testing;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Import.Tests.NetworkFiles;

internal static class Outcomes
{
    public static IReadOnlyList<Problem> ProblemsOf(string file) =>
        Assert.Throws<RefusalException>(() => From(Cookbook.SharedIndices).Import(Books.Text("test.yaml", file))).Problems;

    /// <summary>Every price of the years that the examples speak of, as text that two books can be compared by.</summary>
    public static string PricesOf(PriceBook book) => string.Join('\n', book.Networks
        .SelectMany(network => network.Tariffs)
        .SelectMany(tariff => tariff.During(Period("2019-01-01", "2028-12-31")))
        .Select(Describe));

    public static InputFile Encoded(string text, Encoding encoding) => new("test.yaml", (byte[])[.. encoding.Preamble, .. encoding.GetBytes(text)]);

    private static string Describe(Price price) =>
        $"{price.Component.Name} {price.Tier} {price.Validity} {price.Status} {price.Net} {price.Gross} {price.Unit} "
        + $"{price.Derivation?.FormulaWithValues} {price.Change?.FuelSharePercent}";
}
