using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.NetworkFiles;

internal static class VatReader
{
    public static VatRates? Read(VatEntry? entry, Refusals refusals)
    {
        if (entry is null)
        {
            return null;
        }

        var rates = entry.Rates switch
        {
            null or "heat" => VatRates.Heat,
            "standard" => VatRates.Standard,
            var text => Exact.TryParse(text.Replace(',', '.')) is >= 0 and <= 100 and decimal percent ? VatRates.Flat(percent) : null,
        };
        refusals.Require(rates is not null, entry, nameof(entry.Rates), new Message("VAT_RATE_UNREADABLE", new { written = entry.Rates }));
        foreach (var (day, percent) in (entry.From ?? []).OrderBy(pair => pair.Key))
        {
            refusals.RequirePercent(percent, entry, nameof(entry.From));
            rates = rates?.From(day, percent);
        }

        return rates;
    }
}
