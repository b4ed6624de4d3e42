using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>Reads a tariff with its surcharges and billing rules.</summary>
internal sealed class TariffReader(IndexLedger indices, Refusals refusals)
{
    public Tariff? Read(TariffEntry entry)
    {
        var attributes = entry.Attributes ?? [];
        foreach (var (key, attribute) in attributes.Where(pair => Terms.BuiltIn.Contains(pair.Key.Text)))
        {
            refusals.Refuse(attribute, "", new Message("ATTRIBUTE_BUILT_IN", new { key = key.Text }));
        }

        refusals.Require(entry.Components is not [], entry, nameof(entry.Components), new Message("TARIFF_WITHOUT_COMPONENT"));
        refusals.RequireUnique(entry.Components, component => component.Key?.Text, Listed.Component);
        refusals.RequireUnique(entry.Surcharges, surcharge => surcharge.Key?.Text, Listed.Surcharge);
        refusals.RequirePercent(entry.PromisedRenewablePercent, entry, nameof(entry.PromisedRenewablePercent));
        var isInOrder = refusals.Require(!(entry.Until < entry.From), entry, nameof(entry.Until), new Message("ENTRY_ENDS_BEFORE_START"));

        List<CustomTerm> declared = [.. attributes.Select(pair => ReadAttribute(pair.Key, pair.Value))];
        var tables = new TableReader(declared, refusals);
        var validity = DateRange.Since(entry.From ?? DateRange.FirstDay, isInOrder ? entry.Until : null);
        var clauses = new ClauseReader(indices, entry.Components.Each(component => component.Key?.Text), refusals);
        var components = new ComponentReader(validity, tables, clauses, refusals);
        var tariff = new Tariff(entry.Key?.Text ?? "", entry.Name ?? "", entry.Components.Each(components.Read))
        {
            Surcharges = entry.Surcharges.Each(surcharge => ReadSurcharge(surcharge, entry, tables)),
            Attributes = declared,
            Conditions = [.. (entry.OnlyFor ?? []).Select(pair => tables.Condition(pair.Key, pair.Value))],
            Alternatives = [.. entry.BestOf.Each(other => other.Text).Where(key => key != entry.Key?.Text).Distinct()],
            Billing = ReadBilling(entry.Billing ?? new()),
            Vat = VatReader.Read(entry.Vat, refusals),
            PromisedRenewablePercent = entry.PromisedRenewablePercent,
        };
        tariff = tariff with
        {
            StandardTerms = [.. (entry.StandardCases ?? []).Select(pair => new StandardTerms(pair.Key, ReadTerms(pair.Value, tariff)))],
        };

        var changes = tariff.Components.SelectMany(component => tariff.VatOf(component).Changes).Distinct().Order().ToList();
        foreach (var day in tariff.Billing.VatAtPeriodEnd.Except(changes).Where(_ => tariff.Components.Count > 0))
        {
            refusals.Refuse(entry.Billing!, nameof(BillingEntry.VatAtPeriodEnd), new Message("VAT_CHANGE_UNKNOWN", new { day, changes }));
        }

        new TariffLinks(refusals).CheckWithin(tariff, entry);
        return tariff;
    }

    private static CustomTerm ReadAttribute(Slug key, AttributeEntry entry) =>
        new(key.Text, entry.Name ?? "", entry.Unit) { IsMeasured = entry.Measured == true };

    private Terms ReadTerms(TermsEntry entry, Tariff tariff)
    {
        var terms = new Terms
        {
            MeterSize = entry.MeterSize,
            AreaM2 = entry.Area,
            Flats = entry.Flats,
            FlowLitresPerHour = entry.Flow,
            Attributes = [.. (entry.Attributes ?? []).Select(pair => new AttributeValue(pair.Key, pair.Value))],
        };
        refusals.Try(() => RefusalException.ThrowIfAny(terms.Problems(tariff)), entry.Place);
        return terms;
    }

    private Surcharge ReadSurcharge(SurchargeEntry entry, TariffEntry tariff, TableReader tables)
    {
        var known = tariff.Components.Each(component => component.Key?.Text);
        var takenOn = entry.On.Each(name => name.Text);
        foreach (var key in takenOn.Except(known))
        {
            refusals.Refuse(entry, nameof(entry.On), new Message("SURCHARGE_COMPONENT_UNKNOWN", new { key, hint = Spelling.Hint(key, known) }));
        }

        refusals.Require(entry.Percent is null or (>= -100 and <= 1000), entry, nameof(entry.Percent), new Message("SURCHARGE_PERCENT_INVALID"));
        refusals.Need(entry.Percent is null != entry.Cap is null, entry, new Message("SURCHARGE_WITHOUT_ONE_FIGURE"));
        refusals.Require(
            entry.PerUnitOf is null || (entry.Cap is null && entry.When?.GetValueOrDefault(entry.PerUnitOf) is { Above: not null }),
            entry,
            nameof(entry.PerUnitOf),
            new Message("SURCHARGE_WITHOUT_BOUND"));
        var isInOrder = refusals.Require(!(entry.Until < entry.From), entry, nameof(entry.Until), new Message("ENTRY_ENDS_BEFORE_START"));
        return new(entry.Key?.Text ?? "", entry.Name ?? "", entry.Percent ?? 0)
        {
            Conditions = [.. (entry.When ?? []).Select(pair => tables.Condition(pair.Key, pair.Value))],
            Components = takenOn,
            Validity = isInOrder && (entry.From ?? entry.Until) is not null ? DateRange.Since(entry.From ?? DateRange.FirstDay, entry.Until) : null,
            PerUnitOf = entry.PerUnitOf,
            CapCentsPerKwh = ReadCap(entry),
        };
    }

    private decimal? ReadCap(SurchargeEntry entry)
    {
        if (entry.Cap is { Value: > 0 and < 1_000_000 } cap && PriceUnit.TryParse(cap.Unit ?? "") is { Quantity: Quantity.Heat } unit)
        {
            return unit.Convert(cap.Value, PriceUnit.CentsPerKwh);
        }

        refusals.Require(entry.Cap is null, entry, nameof(entry.Cap), new Message("CAP_WITHOUT_UNIT"));
        return null;
    }

    private BillingRules ReadBilling(BillingEntry entry)
    {
        var weighting = entry.Weighting ?? (entry.MonthlyWeights is null ? Weighting.DegreeDays : Weighting.OwnWeights);
        refusals.Need(
            weighting == Weighting.OwnWeights ? entry.MonthlyWeights is not null : entry.MonthlyWeights is null,
            entry,
            new Message("OWN_WEIGHTS_INCOMPLETE"));
        refusals.Require(
            entry.MonthlyWeights is null || (entry.MonthlyWeights.Count == 12 && entry.MonthlyWeights.All(weight => weight > 0)),
            entry,
            nameof(entry.MonthlyWeights),
            new Message("OWN_WEIGHTS_INVALID"));
        var isCumulative = entry.Limits == YearlyLimits.Cumulative;
        refusals.Require(isCumulative || entry.YearStarts is null, entry, nameof(entry.YearStarts), new Message("YEAR_START_UNUSED"));
        return new()
        {
            Proration = entry.Proration ?? Proration.Days,
            Weighting = weighting,
            MonthlyWeights = entry.MonthlyWeights ?? [],
            VatAtPeriodEnd = entry.VatAtPeriodEnd ?? [],
            Limits = entry.Limits ?? YearlyLimits.Days,
            YearStarts = isCumulative ? entry.YearStarts ?? new(1, 1) : null,
            DeductedKwhPerM3 = entry.DeductedKwhPerM3,
        };
    }
}
