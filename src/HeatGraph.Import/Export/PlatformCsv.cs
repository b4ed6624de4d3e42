using HeatGraph.Pricing.Networks;

namespace HeatGraph.Import.Export;

/// <summary>Writes rows for the industry's price platform as CSV for German Excel, in the order of its columns. The stream stays open.</summary>
public static class PlatformCsv
{
    public static void Write(Stream stream, IEnumerable<PlatformRow> rows)
    {
        using var csv = new ExcelCsv(
            stream,
            "Bundesland", "Stadt", "Unternehmen", "Netz", "Tarif", "Einfamilienhaus (ct/kWh brutto)", "Mehrfamilienhaus (ct/kWh brutto)",
            "Gewerbe (ct/kWh brutto)", "Anpassungszyklus", "Preisstand", "Lieferumfang", "Netzgröße (MW)", "Jahr der Energiedaten",
            "Netzverluste (MWh)", "Netzverluste (%)", "Energieträger", "Erneuerbar (%)", "Erneuerbar und klimaneutral (%)", "KWK (%)",
            "Primärenergiefaktor", "Internetseite");
        foreach (var row in rows)
        {
            var carriers = string.Join(", ", row.Carriers.Select(share => $"{share.Name} {((CsvField)share.Percent).Written} %"));
            csv.Write(
                row.State, row.City, row.Company, row.NetworkName, row.TariffName, row.SingleFamilyHouse, row.ApartmentBuilding,
                row.Commercial, row.AdjustmentCycle, row.PricesSince, row.DeliveryScope, row.CapacityMw, (decimal?)row.EnergyYear,
                row.LossMwh, row.LossPercent, carriers, row.RenewablePercent, row.ClimateNeutralPercent, row.ChpPercent,
                row.PrimaryEnergyFactor, row.Website?.AbsoluteUri);
        }
    }
}
