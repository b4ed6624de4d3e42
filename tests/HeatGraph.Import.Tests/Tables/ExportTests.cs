using System.Text;
using HeatGraph.Import.Export;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Weather;
using HeatGraph.Testing;
using static HeatGraph.Import.Tests.Tables.Given;

namespace HeatGraph.Import.Tests.Tables;

public class ExportTests
{
    [Fact]
    public void Any_contracts_come_back_equal() => Assert.All(Enumerable.Range(0, 300), seed =>
    {
        var maker = new RandomContracts(new(seed));
        Contract[] contracts = [maker.Next("a"), maker.Next("b")];
        Assert.Equal(Dump(contracts), Dump(Applied(Export(contracts))));
    });

    [Theory]
    [InlineData("=1+1", ";'=1+1;")]
    [InlineData("+49", ";'+49;")]
    [InlineData("-", ";'-;")]
    [InlineData("@A1", ";'@A1;")]
    [InlineData("\t=1", ";\"'\t=1\";")]
    [InlineData("\r=1", ";\"'\r=1\";")]
    [InlineData("'t Hooft", ";'t Hooft;")]
    public void Text_that_looks_like_a_formula_stays_text(string name, string written)
    {
        var files = Export(Contract(OneContract) with { Customer = new("7", name) });
        Assert.Contains(written, Encoding.UTF8.GetString(files[0].Content.Span), StringComparison.Ordinal);
        Assert.Equal(name, Applied(files)[0].Customer.Name);
    }

    [Fact]
    public void Weather_comes_back_equal()
    {
        DegreeDays[] months = [new("00017", new(2021, 7, 1), 1.125m, null), new("99999", new(2021, 8, 1), 0, 12)];
        ClimateFactor[] factors = [new("01067", DateRange.Year(2025), 1.125m)];
        Assert.Equal(Dump(months), Dump(Read(Written(stream => WeatherExport.Write(stream, months))).DegreeDays));
        Assert.Equal(Dump(factors), Dump(Read(Written(stream => WeatherExport.Write(stream, factors))).ClimateFactors));
    }

    [Fact]
    public void Price_history_is_written_for_German_Excel()
    {
        var text = Written(stream => PriceHistoryCsv.Write(stream, [Book.Network("town").Tariff("basic")], DateRange.Year(2021)));
        Assert.StartsWith("\uFEFFNetz;Tarif;", text, StringComparison.Ordinal);
        Assert.EndsWith("\r\ntown;basic;AP;Arbeitspreis;;01.01.2021;30.09.2022;10,00;19;11,90;ct/kWh;endgültig;Festpreis;;\r\n", text);
    }

    [Fact]
    public void A_month_without_readings_is_empty_with_its_reason()
    {
        var contract = Contract(OneContract, "Vertrag;Datum;kWh\n0042;31.12.2024;100\n0042;31.01.2025;350,5");
        var period = Books.Period("2024-12-01", "2025-02-28");
        Assert.Collection(
            Written(stream => ConsumptionCsv.Write(stream, contract, Book.Network("town").Network, period, 0)).Split("\r\n")[1..^1],
            line => Assert.Equal("0042;Verbrauch;Wärme;;01.01.2025;31.01.2025;250,5;kWh;abgelesen;", line),
            line => Assert.StartsWith("0042;Verbrauch;Wärme;;01.02.2025;28.02.2025;;kWh;nicht ermittelbar;Im Vertrag 0042 fehlt", line),
            line => Assert.Equal("0042;Zählerstand;Wärme;;31.12.2024;31.12.2024;100;kWh;abgelesen;", line),
            line => Assert.Equal("0042;Zählerstand;Wärme;;31.01.2025;31.01.2025;350,5;kWh;abgelesen;", line));
    }

    private static InputFile[] Export(params Contract[] contracts)
    {
        OrderedDictionary<string, MemoryStream> streams = [];
        using (var export = new ContractExport(name => streams[name] = new()))
        {
            Array.ForEach(contracts, export.Add);
        }

        return [.. streams.Select(file => new InputFile(file.Key, file.Value.ToArray()))];
    }

    private static string Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
