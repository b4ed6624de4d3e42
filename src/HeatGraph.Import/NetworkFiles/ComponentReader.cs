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

        var isAllVersions = IsAllVersions(entry);
        List<PricingEntry> written = isAllVersions ? [.. entry.Versions!] : [entry, .. entry.Versions ?? []];
        List<ComponentVersion> versions = [];
        PricingEntry merged = entry;
        foreach (var (i, own) in written.Index())
        {
            merged = own is VersionEntry version ? Inheritance.Apply(merged, version) : own;
            var validity = ValidityOf(own, written.ElementAtOrDefault(i + 1), lastDay: isAllVersions ? entry.Until : null);
            versions.Add(ReadVersion(entry, merged, isAllVersions && i == 0 ? merged : own, validity));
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
            IsListedOnly = entry.Billed == false,
            QuantityRule = tables.QuantityRule(entry),
        };
        var isSound = refusals.Count == problemsBefore && !merged.IsDamaged;
        return component with { Published = entry.Published.Each(published => ReadPublished(published, isSound ? component : null)) };
    }

    /// <summary>Whether the component has no price of its own, and only holds what its versions share.</summary>
    private bool IsAllVersions(ComponentEntry entry) =>
        entry is { Versions: [var first, ..], Price: null, BasePrice: null, OnRequest: null, Rows: null }
        && (first.From == (entry.From ?? tariffValidity.From) || entry is { From: null, Formula: null, Published: null });

    private DateRange ValidityOf(PricingEntry own, PricingEntry? next, DateOnly? lastDay)
    {
        refusals.Need(own.From is not null || own is ComponentEntry, own, new Message("VERSION_WITHOUT_START"));
        var from = own.From ?? tariffValidity.From;
        var until = own.Until ?? next?.From?.AddDays(-1) ?? lastDay ?? tariffValidity.To;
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
                .Where(key => Inheritance.ClauseKeys.Contains(key.Property.Name) && key.Property.Name != nameof(own.IncludesVat))
                .FirstOrDefault(key => key.Property.GetValue(own) is not null);
            var hasBasePrice = entry.BasePrice is not null || entry.Rows?.Any(row => row.BasePrice is not null) == true;
            refusals.Need(stray is null && !hasBasePrice, own, new Message("KEY_NEEDS_FORMULA", new { key = stray?.Name ?? "basePrice" }));
            refusals.Need(tiers.TrueForAll(tier => tier.Constants.Count == 0), own, new Message("KEY_NEEDS_FORMULA", new { key = "constants" }));
            refusals.RequirePercent(entry.IncludesVat?.Percent, entry, nameof(entry.IncludesVat));
            refusals.Require(
                entry.IncludesVat is null || tiers.TrueForAll(tier => tier.PrintedGross is null), own, "", new Message("GROSS_BESIDE_GROSS_PRICE"));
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
        refusals.Require(
            clause is not { AppliesToSum: true }
            || (tiering?.Mode == TierMode.Zones && clause.BasePriceSymbol is not null && !clause.Constants.Any(constant => constant.IsPerRow)
                && component.Unit?.Recurrence != Recurrence.PerUse && component.Published is null),
            entry,
            nameof(entry.AppliesToSum),
            new Message("SUM_WITHOUT_ZONES"));
        if (clause is { BasePriceSymbol: null })
        {
            // An inherited price that the new formula does not use would be shown as its base price.
            tiers = tiers.ConvertAll(tier => tier with { Amount = null, PrintedGross = own.Gross });
        }

        return new(validity, tiers)
        {
            Tiering = tiering,
            Clause = clause,
            GrossBasis = entry.Formula is null ? ClauseReader.GrossBasisOf(entry) : null,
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
