using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Disclosures.Notices;

/// <summary>The tables of a notice: what changes, what that costs, and why.</summary>
internal sealed class NoticeSection(NoticeFacts facts, Gaps gaps)
{
    public static EffectRow Effect(YearlyEffect effect)
    {
        var (before, after) = (effect.Before.Gross, effect.After.Gross);
        return new(
            effect.Name,
            German.Amount(effect.After.ConsumptionKwh, "kWh"),
            German.Euros(before),
            German.Euros(after),
            German.Difference(after - before, "€")
                + (before == 0 ? "" : $" ({German.Difference(((after - before).ToFraction() * 100 / before.ToFraction()).Round(1), "%")})"));
    }

    public NoticeRow Row(PriceStep step)
    {
        var (old, price) = (step.Old, step.New.Price);
        return new(
            step.Name,
            Prose.Phrases("; ", PriceWording.Reservation(price), PriceWording.Lack(price, gaps)),
            German.Unit(price.Unit),
            old is null ? null : Figure(old, old.Net),
            old is null ? null : Figure(old, old.Gross),
            Figure(price, price.Net),
            Figure(price, price.Gross),
            old is null ? "neu" : !step.NetMoved ? "unverändert" : price.Change?.Percent is { } percent ? German.Difference(percent, "%") : null);
    }

    public IEnumerable<string> Notes()
    {
        var rates = facts.Steps.Where(step => step.Old is { } old && old.VatPercent != step.New.Price.VatPercent)
            .Select(step => (Old: step.Old!.VatPercent, New: step.New.Price.VatPercent));
        foreach (var (before, after) in rates.Distinct())
        {
            yield return $"Die Umsatzsteuer ändert sich von {German.Percent(before)} auf {German.Percent(after)}.";
        }

        foreach (var component in facts.Ended)
        {
            yield return $"{component.Name}: Dieser Preis entfällt.";
        }

        foreach (var component in facts.Tariff.Tariff.Components)
        {
            var current = facts.AgreedOn(facts.Day, component);
            if ((current ?? facts.AgreedOn(facts.Day.AddDays(-1), component)) is { } agreed)
            {
                var price = $"Ihr vereinbarter Preis von netto {German.Amount(agreed.Net, German.Unit(agreed.Unit))}";
                yield return current is null
                    ? $"{component.Name}: {price} endet am {German.Date(agreed.Validity.To)}. Die Tabelle zeigt den Tarifpreis."
                    : $"{component.Name}: Es gilt {price}.";
            }
        }
    }

    /// <summary>Tiers that moved for the same reasons and in the same proportions stand once.</summary>
    public IEnumerable<CauseContent> Causes() =>
        from step in facts.Applications
        let cause = new CauseContent(step.Name, step.FuelShare(gaps), step.FuelRemark(), [.. Inputs(step)])
        group cause by (step.New.Price.Component.Name, cause.FuelShare, cause.Remark, Rows: string.Concat(cause.Inputs)) into same
        select same.Count() > 1 ? same.First() with { Name = same.Key.Name } : same.First();

    private static IEnumerable<CauseRow> Inputs(PriceStep step) =>
        from part in step.New.Price.Change?.Contributions ?? []
        let input = step.New.Inputs.FirstOrDefault(input => input.Symbol == part.Symbol)
        select new CauseRow(
            Prose.Symbol(part.Symbol),
            input is null
                ? step.New.Price.Version.Clause!.Constants.First(constant => constant.Symbol == part.Symbol).Name ?? "Festwert"
                : $"{IndexSection.Find(step.New.Tariff.Network, input.Index).Name} ({ClauseWording.Role(input.Role)})",
            German.Number(part.Before),
            German.Number(part.After),
            part.SharePercent is { } share ? German.Percent(share) : null);

    private Phrase? Figure(Price price, decimal? value) =>
        value is { } figure ? German.Number(figure) : price.Status == PriceStatus.OnRequest ? "auf Anfrage" : gaps.Mark();
}
