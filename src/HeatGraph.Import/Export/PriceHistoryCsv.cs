using HeatGraph.Pricing;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Import.Export;

/// <summary>Writes every price of a period as CSV for German Excel. The stream stays open.</summary>
public static class PriceHistoryCsv
{
    /// <summary>A price without a figure has empty cells and says why. A price's days may reach beyond the period.</summary>
    public static void Write(Stream stream, IEnumerable<TariffPrices> tariffs, DateRange period)
    {
        using var csv = new ExcelCsv(
            stream,
            "Netz", "Tarif", "Preisbestandteil", "Bezeichnung", "Stufe", "Gültig ab", "Gültig bis", "Netto", "USt. (%)", "Brutto", "Einheit",
            "Status", "Herkunft", "Netto nach Klausel", "Hinweis");
        foreach (var tariff in tariffs)
        {
            foreach (var price in tariff.During(period))
            {
                csv.Write(
                    tariff.Network.Network.Key, tariff.Tariff.Key, price.Component.Key, price.Component.Name, TierOf(price), price.Validity.From,
                    price.Validity.End, price.Net, price.VatPercent, price.Gross, price.Unit.ToString(), WordFor(price.Status), WordFor(price.Origin),
                    price.ClauseNet, string.Join(" ", price.Missing.Select(missing => missing.Message)));
            }
        }
    }

    // Words go before the numbers, or Excel would take a meter size of 1.5 for the first of May.
    private static string? TierOf(Price price) => price.Version.Tiering is null ? null : price.Tier.Label ?? price.Tier.Band switch
    {
        { Values: { } values } => $"für {string.Join(" / ", values)}",
        { Above: var above, UpTo: var upTo } =>
            $"{(above is null ? "" : $"über {above} ")}{(upTo is null ? "" : $"bis {upTo}")}".Trim().Replace('.', ','),
    };

    private static string WordFor(PriceStatus status) => status switch
    {
        PriceStatus.Final => "endgültig",
        PriceStatus.Provisional => "vorläufig",
        PriceStatus.OnRequest => "auf Anfrage",
        _ => "nicht verfügbar",
    };

    private static string? WordFor(PriceOrigin? origin) => origin switch
    {
        PriceOrigin.Fixed => "Festpreis",
        PriceOrigin.Clause => "Klausel",
        PriceOrigin.Published => "veröffentlicht",
        _ => null,
    };
}
