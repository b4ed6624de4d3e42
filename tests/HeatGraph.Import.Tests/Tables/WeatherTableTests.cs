using HeatGraph.Pricing;
using static HeatGraph.Import.Tests.Tables.Given;

namespace HeatGraph.Import.Tests.Tables;

public class WeatherTableTests
{
    public const string DegreeDays = """
        #Monatsgradtage VDI 3807; erfunden
        #ID; geogr. Breite; geogr. Laenge;Station; Monat; Anzahl Tage; Monatsgradtage; Anzahl Heiztage; Mittelwert 2011-2020
           17;50.10; 8.20;NORD;202107;31;  0.0;0;12.25
        00018;50.20; 8.30;SUED;202107;31; 20.5;3;-999.9
           19;50.30; 8.40;WEST;202107;31;-999.9;0;15.5

        """;

    [Fact]
    public void Zero_degree_days_are_a_value_and_missing_ones_are_not()
    {
        var content = Read(DegreeDays);
        Assert.Equal([new("00017", new(2021, 7, 1), 0, 12.25m), new("00018", new(2021, 7, 1), 20.5m, null)], content.DegreeDays);
        Assert.Equal(["00017  2021-07 0.0 Final", "00018  2021-07 20.5 Final"], content.Listed());
    }

    [Fact]
    public void A_month_that_was_not_measured_throughout_is_skipped()
    {
        var content = Read(DegreeDays + "20;50;8;OST;202107;12;4.5;1;15.5");
        Assert.Equal((2, "station 00020, 2021-07"), (content.DegreeDays.Count, content.Skipped[0].What));
    }

    [Fact]
    public void Two_figures_for_one_month_are_refused() =>
        Assert.Equal(ErrorCode.Conflict, Problem(() => Read(DegreeDays + "17;50;8;NORD;202107;31;4.5;1;12.25")).Code);

    [Theory]
    [InlineData("DatAnf;DatEnd;PLZ;KF\n20250101;20251231;1067;1.14")]
    [InlineData("DatAnf;DatEnd;PLZ;KF_k\n20250101;20251231;01067;1,14")]
    public void Climate_factors_get_their_postcodes_zero_back(string text) =>
        Assert.Equal([new("01067", DateRange.Year(2025), 1.14m)], Read(text).ClimateFactors);
}
