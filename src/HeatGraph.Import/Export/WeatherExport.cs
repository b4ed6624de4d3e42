using HeatGraph.Import.Weather;
using HeatGraph.Pricing.Weather;
using static HeatGraph.Import.Export.CsvField;

namespace HeatGraph.Import.Export;

/// <summary>Writes weather figures as CSV that the import reads back. The stream stays open.</summary>
public static class WeatherExport
{
    public static void Write(Stream stream, IEnumerable<DegreeDays> months)
    {
        using var csv = new ExcelCsv(stream, WeatherSet.Station, WeatherSet.Month, WeatherSet.Sum, WeatherSet.Mean);
        foreach (var month in months)
        {
            csv.Write(month.Station, $"{month.Month:yyyyMM}", Unambiguous(month.Value), Unambiguous(month.LongTermMean));
        }
    }

    public static void Write(Stream stream, IEnumerable<ClimateFactor> factors)
    {
        using var csv = new ExcelCsv(stream, "Von", "Bis", WeatherSet.Postcode, "Klimafaktor");
        foreach (var factor in factors)
        {
            csv.Write(factor.Period.From, factor.Period.To, factor.Postcode, Unambiguous(factor.Factor));
        }
    }
}
