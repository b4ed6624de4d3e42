using HeatGraph.Import;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Weather;

namespace HeatGraph.Disclosures.Tests.Support;

/// <summary>Musterstadt and one of its contracts, complete until a test takes something away.</summary>
public sealed record Case(PriceBook Book, Contract Contract, LocalWeather Weather)
{
    public static readonly DateTimeOffset Today = new(2026, 12, 18, 12, 0, 0, TimeSpan.Zero);

    private static readonly ImportContent Content = Importer.Read(ExampleFiles, PriceBook.Empty);

    public static Case Complete { get; } = Of("M-0001");

    public DateTimeOffset IssuedAt { get; init; } = Today;

    public NetworkPrices Network => Book.Network(Contract.Network);

    public static Case Of(string contract) =>
        new(Examples, Content.Contracts.Single(rows => rows.Number == contract).ApplyTo(null, null, Examples), new(Content.DegreeDays, []));

    /// <summary>A contract of Prüfstadt, which holds only what a supplier can know on the day of these tests.</summary>
    /// <param name="variant">A folder of Cases/statements, whose one contract is meant.</param>
    /// <param name="edits">Pairs of a text in its network file and what takes its place.</param>
    public static Case InTown(string contract, string? variant = null, params string[] edits)
    {
        var own = variant is null ? "pruefstadt" : $"statements/{variant}";
        var yaml = edits.Chunk(2).Aggregate(File.ReadAllText(CasePath($"{own}/network.yaml")), (text, edit) => text.Replace(edit[0], edit[1]));
        var tables = CaseFiles(own).Where(file => file.Name.EndsWith(".csv", StringComparison.Ordinal) && file.Name != "degree-days.csv");
        var content = Importer.Read(
            [Text("network.yaml", yaml), .. CaseFiles("pruefstadt/indices.yaml", "pruefstadt/degree-days.csv"), .. tables], PriceBook.Empty);
        RefusalException.ThrowIfAny(content.Problems);
        var book = PriceBook.Empty.With(content.Networks, content.Indices);
        return new(book, content.Contracts.Single(rows => rows.Number == contract).ApplyTo(null, null, book), new(content.DegreeDays, []));
    }

    public Case On(string day) => this with { IssuedAt = new(Day(day), new(12, 0), TimeSpan.Zero) };

    public static PriceSheet SheetOf(string network, int year) => PriceSheet.For(Examples.Network(network), DateRange.Year(year), Today);

    public PriceSheet Sheet(int year = 2025) => PriceSheet.For(Network, DateRange.Year(year), IssuedAt);

    public BillingInformation Bill(string from = "2025-01-01", string to = "2025-12-31") =>
        BillingInformation.For(Contract, Network, Period(from, to), Weather, IssuedAt, 31);

    public MonthlyInformation Month(string month = "2025-03") =>
        MonthlyInformation.For(Contract, Network, DateRange.MonthOf(Day($"{month}-01")), Weather, IssuedAt, 31);

    public PriceChangeNotice Notice(string on = "2026-01-01") => PriceChangeNotice.For(Contract, Network, Day(on), IssuedAt, 31);

    public Disclosure Document(DocumentKind kind) => kind switch
    {
        DocumentKind.PriceSheet => Sheet(),
        DocumentKind.BillingInformation => Bill(),
        DocumentKind.MonthlyInformation => Month("2025-08"),
        _ => Notice(),
    };

    public Case With(Func<Network, Network> edit) => this with { Book = Book.With([edit(Network.Network)], []) };

    public Case WithQuality(Func<EnergyQuality, EnergyQuality> edit) =>
        With(network => network with { EnergyQualities = [.. network.EnergyQualities.Select(edit)] });

    public Case WithInformation(Func<CustomerInformation, CustomerInformation> edit) =>
        With(network => network with { CustomerInformation = edit(network.CustomerInformation) });

    public Case WithReadings(Func<IEnumerable<Reading>, IEnumerable<Reading>> edit) =>
        this with { Contract = Contract with { Meters = [.. Contract.Meters.Select(meter => meter with { Readings = [.. edit(meter.Readings)] })] } };

    /// <summary>Without one month of the gas index.</summary>
    public Case WithoutGasOf(string month)
    {
        var gas = Book.Index("muster-gas");
        var series = gas.Series[0] with { Values = [.. gas.Series[0].Values.Where(value => value.Period.ToString() != month)] };
        return this with { Book = Book.With([], [gas.With(series)]) };
    }
}
