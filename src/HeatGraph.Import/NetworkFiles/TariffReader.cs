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

        var tables = new TableReader(attributes.Keys.Select(key => key.Text), refusals);
        var validity = DateRange.Since(entry.From ?? DateRange.FirstDay, isInOrder ? entry.Until : null);
        var components = new ComponentReader(validity, tables, new ClauseReader(indices, refusals), refusals);
        var tariff = new Tariff(entry.Key?.Text ?? "", entry.Name ?? "", entry.Components.Each(components.Read))
        {
            Surcharges = entry.Surcharges.Each(surcharge => ReadSurcharge(surcharge, entry, tables)),
            Attributes = [.. attributes.Select(pair => new CustomTerm(pair.Key.Text, pair.Value.Name ?? "", pair.Value.Unit))],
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

        return tariff;
    }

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
        return new(entry.Key?.Text ?? "", entry.Name ?? "", entry.Percent ?? 0)
        {
            Conditions = [.. (entry.When ?? []).Select(pair => tables.Condition(pair.Key, pair.Value))],
            Components = takenOn,
        };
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
        return new()
        {
            Proration = entry.Proration ?? Proration.Days,
            Weighting = weighting,
            MonthlyWeights = entry.MonthlyWeights ?? [],
            VatAtPeriodEnd = entry.VatAtPeriodEnd ?? [],
        };
    }
}
