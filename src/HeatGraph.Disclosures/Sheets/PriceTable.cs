using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures.Sheets;

/// <summary>One tariff's prices in one table, so that the fixed prices stand next to the energy price (PAngV § 14 Abs. 3).</summary>
internal sealed class PriceTable(TariffPrices tariff, DateRange period, Gaps gaps)
{
    public TariffContent Compose(bool isOneOfMany)
    {
        var charged = tariff.Components.Where(prices => prices.During(period).Any()).ToList();
        var onHeat = charged.FindAll(prices => prices.Component is { Unit.Quantity: Quantity.Heat, IsBilled: true });
        var needsTotal = onHeat.Count > 1 || onHeat.Any(prices => prices.Component.ShownIn != PriceUnit.CentsPerKwh);
        IEnumerable<PriceGroup> total = needsTotal ? [Total(onHeat)] : [];
        return new(
            isOneOfMany ? tariff.Tariff.Name : null,
            [
                .. total,
                .. onHeat.Select(prices => Group(prices, isPart: needsTotal)),
                .. charged.Except(onHeat).OrderBy(prices => !prices.Component.IsBilled).Select(prices => Group(prices)),
            ]);
    }

    /// <summary>Joins the days of rows that say the same and follow each other.</summary>
    private static List<PriceRow> Merged(IEnumerable<(DateRange Days, PriceRow Row)> rows)
    {
        List<(DateRange Days, PriceRow Row)> merged = [];
        foreach (var (days, row) in rows)
        {
            var before = merged.FindLastIndex(earlier => earlier.Row == row && earlier.Days.To.AddDays(1) == days.From);
            if (before < 0)
            {
                merged.Add((days, row));
            }
            else
            {
                merged[before] = (merged[before].Days with { To = days.To }, row);
            }
        }

        return merged.ConvertAll(entry => entry.Row with { Period = German.Period(entry.Days), Days = entry.Days });
    }

    private PriceGroup Total(List<ComponentPrices> parts)
    {
        var rows =
            from days in period.SplitAt(parts.SelectMany(prices => prices.ChangesWithin(period)))
            from total in tariff.EnergyPricesOn(days.From)
            let tiers = total.Parts.Select(part => TermWording.Tier(part, tariff.Tariff)).Distinct()
            let doubt = total.Parts.Any(part => part.IsInDoubt) ? PriceWording.InDoubt : null
            let remark = Prose.Join(", ", [.. tiers, total.Status == PriceStatus.Provisional ? "vorläufig" : null, doubt])
            select (days, Row(remark, PriceUnit.CentsPerKwh, total.Status, total.Net, total.Gross, [.. total.Parts]));
        return parts is [var only]
            ? new($"{only.Component.Name} je kWh", null, IsPart: false, Merged(rows))
            : new("Wärmepreis je kWh", $"Summe aus {Prose.List(parts.Select(prices => prices.Component.Name))}", IsPart: false, Merged(rows));
    }

    private PriceGroup Group(ComponentPrices prices, bool isPart = false)
    {
        var component = prices.Component;
        var rows =
            from price in prices.During(period)
            let remark = Prose.Phrases("; ", TermWording.Tier(price, tariff.Tariff), PriceWording.Reservation(price), PriceWording.Lack(price, gaps))
            select (price.Validity.Intersect(period)!.Value, Row(remark, price.Unit, price.Status, price.Net, price.Gross, price));
        var chargedOn = isPart ? "oben enthalten" : TermWording.Basis(component, tariff.Tariff);
        var basis = Prose.Join(", ", chargedOn, component.Season is null ? null : "saisonal");
        return new(PriceWording.Name(component), basis, isPart, [.. Merged(rows).Select(row => row with { IsPart = isPart })]);
    }

    private PriceRow Row(Phrase? remark, PriceUnit unit, PriceStatus status, decimal? net, decimal? gross, params Price[] parts) => new(
        Period: "",
        remark,
        German.Unit(unit),
        net is null ? null : German.Number(net.Value),
        net is null ? null : string.Join(" / ", parts.Select(part => German.Percent(part.VatPercent)).Distinct()),
        gross is not null ? German.Number(gross.Value) : WhyNoFigure(status, parts));

    private Phrase? WhyNoFigure(PriceStatus status, Price[] parts) => status switch
    {
        PriceStatus.OnRequest => "auf Anfrage",
        _ when parts.Where(part => part.Status == PriceStatus.Unavailable).All(gaps.IsPending) => "noch offen",
        _ => gaps.Mark(),
    };
}
