using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Import.Yaml;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>Reads a price component with its versions and published prices.</summary>
internal sealed class ComponentReader(DateRange tariffValidity, TableReader tables, ClauseReader clauses, Refusals refusals)
{
    public PriceComponent? Read(ComponentEntry entry)
    {
        if (!refusals.RequireFewVersions(entry.Versions?.Count ?? 0, entry))
        {
            return null;
        }

        var problemsBefore = refusals.Count;
        refusals.Require(
            entry.ShownIn is null || entry.Unit?.ConvertsTo(entry.ShownIn) != false,
            entry,
            nameof(entry.ShownIn),
            new Message("UNIT_NOT_CONVERTIBLE", new { unit = entry.Unit, shownIn = entry.ShownIn }));

        List<PricingEntry> written = [entry, .. entry.Versions ?? []];
        List<ComponentVersion> versions = [];
        PricingEntry? merged = null;
        foreach (var (i, own) in written.Index())
        {
            merged = own is VersionEntry version ? Inheritance.Apply(merged!, version) : own;
            versions.Add(ReadVersion(entry, merged, own, ValidityOf(own, written.ElementAtOrDefault(i + 1))));
        }

        var vat = VatReader.Read(entry.Vat, refusals);
        if (entry is not { Key.Text: var key, Name: { } name, Unit: { } unit })
        {
            return null;
        }

        var component = new PriceComponent(key, name, unit, entry.ShownIn ?? unit, versions)
        {
            Season = entry.Season,
            Vat = vat,
            IsLevy = entry.Levy == true,
        };
        var isSound = refusals.Count == problemsBefore && !merged!.IsDamaged;
        return component with { Published = entry.Published.Each(published => ReadPublished(published, isSound ? component : null)) };
    }

    private DateRange ValidityOf(PricingEntry own, PricingEntry? next)
    {
        refusals.Need(own.From is not null || own is ComponentEntry, own, new Message("VERSION_WITHOUT_START"));
        var from = own.From ?? tariffValidity.From;
        var until = own.Until ?? next?.From?.AddDays(-1) ?? tariffValidity.To;
        var isInOrder = next is null || refusals.Require(
            !(next.From <= (own.Until ?? from)), next, nameof(own.From), new Message("VERSION_OVERLAPS", new { day = own.Until ?? from }));
        isInOrder = isInOrder && refusals.Require(
            tariffValidity.Contains(from) && tariffValidity.Contains(until) && from <= until,
            own,
            own.Until is null ? nameof(own.From) : nameof(own.Until),
            new Message("VERSION_OUTSIDE_TARIFF", new { from, until, validity = tariffValidity }));
        return isInOrder ? new(from, until) : tariffValidity;
    }

    private ComponentVersion ReadVersion(ComponentEntry component, PricingEntry entry, PricingEntry own, DateRange validity)
    {
        var (tiering, tiers) = tables.Tiers(entry, component.Unit, component.Published is { Count: > 0 });
        if (entry.Formula is null)
        {
            var stray = EntryKey.Of(typeof(PricingEntry))
                .FirstOrDefault(key => Inheritance.ClauseKeys.Contains(key.Property.Name) && key.Property.GetValue(own) is not null);
            var hasBasePrice = entry.BasePrice is not null || entry.Rows?.Any(row => row.BasePrice is not null) == true;
            refusals.Need(stray is null && !hasBasePrice, own, new Message("KEY_NEEDS_FORMULA", new { key = stray?.Name ?? "basePrice" }));
        }
        else
        {
            refusals.Require(
                own.Price is null && own.Rows?.Any(row => row.Price is not null) != true && own.OnRequest != true,
                own,
                nameof(own.Price),
                new Message("FIXED_PRICE_BESIDE_FORMULA"));
        }

        var clause = entry.Formula is null ? null : clauses.Read(component.Key?.Text ?? "", entry, own);
        if (clause is { BasePriceSymbol: null })
        {
            // An inherited price that the new formula does not use would be shown as its base price.
            tiers = tiers.ConvertAll(tier => tier with { Amount = null, PrintedGross = own.Gross });
        }

        return new(validity, tiers)
        {
            Tiering = tiering,
            Clause = clause,
            BaseDate = entry.BaseDate,
            Multiplier = tables.Multiplier(entry.Multiplier),
            Note = entry.Note,
            Basis = entry.Basis,
        };
    }

    private PublishedPrice? ReadPublished(PublishedEntry entry, PriceComponent? component)
    {
        if (entry is not { From: { } from, Until: { } until, Net: { } net }
            || !refusals.Require(from <= until, entry, nameof(entry.Until), new Message("ENTRY_ENDS_BEFORE_START")))
        {
            return null;
        }

        var price = new PublishedPrice(new(from, until), net)
        {
            Tier = entry.Tier,
            PrintedGross = entry.Gross,
            IsProvisional = entry.Provisional == true,
        };
        if (component?.MistakeIn(price) is { } mistake)
        {
            refusals.Add(ErrorCode.Invalid, mistake, entry.Place);
        }

        return price;
    }
}
