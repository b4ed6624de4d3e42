using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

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
                + (before == 0 ? "" : $" ({Rise(before, after, decimals: 1)})"));
    }

    public NoticeRow Row(PriceStep step)
    {
        var (old, price) = (step.Old, step.New.Price);
        var listed = price.Component.IsListedOnly ? TermWording.Basis(price.Component, facts.Tariff.Tariff) : null;
        var row = new NoticeRow(
            step.Name,
            Prose.Phrases("; ", listed, PriceWording.Reservation(price), PriceWording.Lack(price, gaps)),
            German.Unit(price.Unit),
            old is null ? null : Figure(old, old.Net),
            old is null ? null : Figure(old, old.Gross),
            Figure(price, price.Net),
            Figure(price, price.Gross),
            ChangeOf(step));
        if (facts.AgreedOn(facts.Day.AddDays(-1), price.Component) is not { } agreed
            || old is not null
            || !agreed.Unit.ConvertsTo(price.Unit)
            || facts.PaidBefore(agreed, price.Unit) is not { } paid)
        {
            return row;
        }

        return row with
        {
            OldNet = German.Number(paid),
            OldGross = German.Number(VatRates.Gross(paid, facts.Tariff.Tariff.VatOf(price.Component).On(agreed.Validity.To))),
            Change = paid != 0 && price.Net is { } net ? Rise(paid, net, decimals: 2) : null,
        };
    }

    public IEnumerable<string> Notes()
    {
        var rates = facts.Steps.Where(step => step.Old is { } old && old.VatPercent != step.New.Price.VatPercent)
            .Select(step => (Old: step.Old!.VatPercent, New: step.New.Price.VatPercent));
        foreach (var (before, after) in rates.Distinct())
        {
            yield return $"Die Umsatzsteuer ändert sich von {German.Percent(before)} auf {German.Percent(after)}.";
        }

        foreach (var note in ChangeWording.OutsideClause(facts.Steps).Concat(Ended()).Concat(ShareOutsideClause()).Concat(Rules()))
        {
            yield return note;
        }

        foreach (var component in facts.Tariff.Tariff.Components)
        {
            var current = facts.AgreedOn(facts.Day, component);
            if ((current ?? facts.AgreedOn(facts.Day.AddDays(-1), component)) is { } agreed)
            {
                var kind = agreed.IsBasePrice ? "Basispreis" : "Preis";
                var price = $"Ihr vereinbarter {kind} von netto {German.Amount(agreed.Net, German.Unit(agreed.Unit))}";
                yield return current is null
                    ? $"{component.Name}: {price} endet am {German.Date(agreed.Validity.To)}. Danach gilt der Preis des Tarifs."
                    : $"{component.Name}: Es gilt {price}{(agreed.IsBasePrice ? ", angepasst nach der Klausel" : "")}.";
            }
        }
    }

    /// <summary>Tiers that moved for the same reasons and in the same proportions stand once.</summary>
    public IEnumerable<CauseContent> Causes() =>
        from step in facts.Applications
        let cause = new CauseContent(
            step.Name, ChangeWording.FuelShare(step, gaps), ChangeWording.FuelRemark(step), [.. Inputs(step), .. Remainder(step)])
        group cause by (step.New.Price.Component.Name, cause.FuelShare, cause.Remark, Rows: string.Concat(cause.Inputs)) into same
        select same.Count() > 1 ? same.First() with { Name = same.Key.Name } : same.First();

    private static string? ChangeOf(PriceStep step) => step switch
    {
        { Old: null } => "neu",
        { IsAppliedOtherwise: true } => "siehe unten",
        { NetMoved: false } => "unverändert",
        { Change.Percent: { } percent } => German.Difference(percent, "%"),
        _ => null,
    };

    private IEnumerable<string> Ended() =>
        from component in facts.Ended
        let hasNamesake = facts.Steps.Any(step => step.New.Price.Component.Name == component.Name)
        select $"{component.Name}: {(hasNamesake ? $"Der bisherige Preis in {German.Unit(component.ShownIn)}" : "Dieser Preis")} entfällt.";

    /// <summary>What makes the yearly cost other than quantity times price.</summary>
    private IEnumerable<string> Rules()
    {
        var tariff = facts.Tariff.Tariff;
        var ended = $"Das entfällt ab dem {German.Date(facts.Day)}.";
        var surcharges = tariff.Surcharges
            .Where(each => !each.IsPlain && (facts.Surcharges.Contains(each) || each.Validity?.Contains(facts.Day) != false))
            .Select(each => (each.Name, each.Validity?.To < facts.Day ? ended : RuleWording.Surcharge(each, tariff)));
        IEnumerable<(string Subject, string? Text)> rules =
        [
            .. tariff.Components.Where(each => each.VersionOn(facts.Day) is not null).Select(each => (each.Name, RuleWording.Quantity(each, tariff))),
            .. SumsOfZones(),
            .. surcharges,
            ("Warmwasser", RuleWording.Deduction(tariff.Billing)),
            ("Bestabrechnung", RuleWording.BestPrice(facts.Tariff)),
        ];
        return rules.Where(rule => rule.Text is not null).Select(rule => $"{rule.Subject}: {rule.Text}");
    }

    /// <summary>Where the sum of the zones is adjusted, the table's rows are not what a customer pays.</summary>
    private IEnumerable<(string Subject, string? Text)> SumsOfZones() =>
        from effect in facts.Effects.Select(effect => effect.Value).OfType<YearlyEffect>()
        where facts.Contract is not null
        from line in effect.After.Lines.Where(line => line.SumOfZones.Count > 0).DistinctBy(line => line.Name)
        let before = effect.Before.Lines.FirstOrDefault(old => old.Name == line.Name && old.SumOfZones.Count > 0)?.UnitPrice
        let instead = before is null || before == line.UnitPrice ? "" : $" statt {German.Number(before.Value)}"
        let quantity = German.Amount(line.Origin!.Billed, TermWording.Charged(line.Component!, facts.Tariff.Tariff).Unit)
        let price = $"{German.Number(line.UnitPrice!.Value)}{instead}\u00A0{German.Unit(line.Unit!)}"
        select (line.Name, (string?)$"Angepasst wird die Summe Ihrer Zonen. Für {quantity} sind das netto {price}.");

    /// <summary>How much of a year's difference comes from the prices that changed outside a clause.</summary>
    private IEnumerable<string> ShareOutsideClause()
    {
        var keys = facts.Steps.Where(step => step.Departures.Count > 0).Select(step => step.New.Price.Component.Key).ToHashSet();

        // A new price may take the place of one that ends.
        keys.UnionWith(keys.Count > 0 ? facts.Ended.Select(component => component.Key) : []);
        decimal GrossOf(Breakdown year) => year.Lines.Where(line => line.Component is { } component && keys.Contains(component.Key))
            .Total(line => line.Net.ToFraction() * (1 + line.VatPercent.Percent())).ToCents();

        if (keys.Count > 0 && facts.Effects.Select(effect => effect.Value).OfType<YearlyEffect>().FirstOrDefault() is { } effect)
        {
            var (whole, part) = (effect.After.Gross - effect.Before.Gross, GrossOf(effect.After) - GrossOf(effect.Before));
            var whose = facts.Contract is null ? $"Im Beispiel „{effect.Name}“ ändern sich die Jahreskosten" : "Ihre Jahreskosten ändern sich";
            var surcharges = effect.After.Lines.Any(line => line.Surcharge is not null) ? ", vor Zu- und Abschlägen" : "";
            yield return $"{whose} brutto um {German.Difference(whole, "€")}. "
                + $"Davon entfallen {German.Difference(part, "€")} auf {(keys.Count == 1 ? "diesen Preis" : "diese Preise")}{surcharges}.";
        }
    }

    private static IEnumerable<CauseRow> Inputs(PriceStep step) =>
        from part in step.Change?.Contributions ?? []
        let input = step.New.Inputs.FirstOrDefault(input => input.Symbol == part.Symbol)
        let before = (step.New with { Price = step.Old! }).ValueOf(part.Symbol)?.BaseYear
        let after = step.New.ValueOf(part.Symbol)?.BaseYear
        select new CauseRow(
            Prose.Symbol(part.Symbol),
            input is null
                ? MeaningOf(part, step)
                : $"{IndexSection.Find(step.New.Tariff.Network, input.Index).Name} ({ClauseWording.Role(input.Role)})",
            OnBase(part.Before, before, after),
            OnBase(part.After, after, before),
            part.SharePercent is { } share ? German.Percent(share) : null);

    private static string MeaningOf(Contribution part, PriceStep step)
    {
        if (step.New.Price.Version.Clause!.Constants.FirstOrDefault(constant => constant.Symbol == part.Symbol) is { } constant)
        {
            return ClauseWording.Meaning(constant);
        }

        var fuel = part.FuelPercent is { } percent ? $" (Änderung zu {German.Percent(percent)} durch Brennstoffkosten)" : "";
        return step.New.Tariff.Tariff.Component(part.Symbol).Name + fuel;
    }

    /// <summary>Across a rebasing, a value that rose may look as if it fell.</summary>
    private static string OnBase(decimal value, int? own, int? other) =>
        own is not null && other is not null && own != other ? $"{German.Number(value)}\n({own} = 100)" : German.Number(value);

    /// <summary>What makes the shares add up to 100.</summary>
    private static CauseRow[] Remainder(PriceStep step) =>
        step.Change is { KnownFuelSharePercent: not null, Remainder: not 0 } change
        && 100 - change.Contributions.Sum(part => part.SharePercent) is { } rest && Math.Abs(rest) >= 0.05m
            ? [new("", "Zusammenwirken der Faktoren, Grenzen oder neuer Basispreis", "", "", German.Percent(rest))]
            : [];

    private static string Rise(decimal before, decimal after, int decimals) =>
        German.Difference(after.PercentAbove(before).Round(decimals), "%");

    private Phrase? Figure(Price price, decimal? value) =>
        value is { } figure ? German.Number(figure) : price.Status == PriceStatus.OnRequest ? "auf Anfrage" : gaps.Mark();
}
