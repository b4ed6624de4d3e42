using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Import.Yaml;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>Reads whatever chooses by a customer's terms: price tables, multipliers and the conditions of surcharges.</summary>
internal sealed class TableReader(IReadOnlyList<CustomTerm> attributes, Refusals refusals)
{
    private readonly List<string> terms = [.. Terms.BuiltIn, Terms.FullLoadHours, .. attributes.Select(attribute => attribute.Key)];
    private readonly Measures measures = new(attributes, refusals);

    public (Tiering? Tiering, List<Tier> Tiers) Tiers(PricingEntry entry, PriceUnit? unit, bool hasPublished)
    {
        if (entry.Rows is not { } rows)
        {
            refusals.Need(entry.By is null, entry, new Message("TIERS_MISSING"));
            refusals.Need(
                entry.Price is not null || entry.Formula is not null || entry.OnRequest == true || hasPublished,
                entry,
                new Message("COMPONENT_WITHOUT_PRICE"));
            var only = new Tier("1", new())
            {
                Amount = entry.BasePrice ?? entry.Price,
                PrintedGross = entry.Gross,
                IsOnRequest = entry.OnRequest == true,
            };
            return (null, [only]);
        }

        if (!refusals.RequireFewRows(rows.Count, entry))
        {
            return (null, []);
        }

        var mode = entry switch
        {
            { Zones: not null } => TierMode.Zones,
            { Steps: not null } => TierMode.Steps,
            _ => TierMode.Table,
        };
        var charged = unit is null ? null : Terms.NameOf(unit.Quantity);
        var by = entry.By ?? (mode == TierMode.Table ? null : charged);
        refusals.Require(
            new[] { entry.Zones, entry.Steps, entry.Table }.Count(table => table is not null) == 1, entry, "", new Message("TIERS_OF_SEVERAL_KINDS"));
        refusals.Require(rows.Count > 0, entry, "", new Message("TIERS_EMPTY"));
        refusals.Require(entry is { Price: null, BasePrice: null, OnRequest: null, Gross: null }, entry, "", new Message("PRICE_BESIDE_TIERS"));
        refusals.Need(by is not null || unit is null, entry, new Message("TIERS_WITHOUT_TERM"));
        refusals.Require(
            mode != TierMode.Zones || by == charged || by is null || unit is null || (by, charged) == (Terms.FullLoadHours, Terms.Consumption),
            entry,
            nameof(entry.By),
            new Message("ZONES_BY_OTHER_QUANTITY", new { unit, term = by }));
        CheckTerm(by, entry, nameof(entry.By));

        var bands = Bands(rows, by);
        bool MayLackPrice(TierEntry row) => entry.Formula is null ? hasPublished : row.Constants is not null;

        List<Tier> tiers = [.. rows.Select((row, i) => Tier(row, $"{i + 1}", bands[i], mode, unit, MayLackPrice(row)))];
        refusals.RequireUnique(rows, row => tiers[rows.IndexOf(row)].Key, Listed.Tier);
        return (new(by ?? "", mode), tiers);
    }

    public Multiplier? Multiplier(MultiplierEntry? entry)
    {
        if (entry is not { By: { } by, Rows: { } rows } || !refusals.RequireFewRows(rows.Count, entry))
        {
            return null;
        }

        CheckTerm(by, entry, nameof(entry.By));
        refusals.Require(rows.Count > 0 && !rows.Any(row => row.Percent < 0), entry, nameof(entry.Rows), new Message("MULTIPLIER_ROWS_INVALID"));
        return new(by, [.. rows.Zip(Bands(rows, by), (row, band) => new MultiplierRow(band, row.Percent ?? 0))]);
    }

    public Condition Condition(string term, BandEntry entry)
    {
        CheckTerm(term, entry, "");
        refusals.Need(entry is not { Is: null, Above: null, UpTo: null }, entry, new Message("CONDITION_WITHOUT_VALUES"));
        return new(term, Bands([entry], term)[0]);
    }

    public QuantityRule? QuantityRule(ComponentEntry entry)
    {
        if (entry is { ChargedOn: null, EachStarted: null, Minimum: null } || entry.Unit is not { } unit)
        {
            return null;
        }

        var term = Terms.NameOf(unit.Quantity);
        var rule = new QuantityRule
        {
            Attribute = entry.ChargedOn,
            EachStarted = measures.Read(entry.EachStarted, term, entry),
            Minimum = measures.Read(entry.Minimum, term, entry),
        };
        var fits = unit.Quantity switch
        {
            Quantity.Heat => rule is { Attribute: null, EachStarted: null } && entry.Season is null,
            Quantity.Meters => rule is { Minimum: null, EachStarted: null },
            _ => term is not null,
        };
        refusals.Require(fits, entry, "", new Message("QUANTITY_RULE_UNFIT", new { unit }));
        refusals.Require(!(rule.EachStarted <= 0 || rule.Minimum <= 0), entry, "", new Message("QUANTITY_RULE_NOT_POSITIVE"));
        if (rule.Attribute is { } key && attributes.All(attribute => attribute.Key != key))
        {
            var hint = Spelling.Hint(key, attributes.Select(attribute => attribute.Key));
            refusals.Refuse(entry, nameof(entry.ChargedOn), new Message("CHARGED_ON_UNDECLARED", new { key = Spelling.Shorten(key), hint }));
        }
        else if (fits && unit.Quantity is not (Quantity.Meters or Quantity.Flats)
            && attributes.FirstOrDefault(attribute => attribute.Key == rule.Attribute)?.Unit is { } own)
        {
            var isSame = measures.Read(new(1, own), term, entry) == 1;
            refusals.Require(isSame, entry, nameof(entry.ChargedOn), new Message("CHARGED_ON_OTHER_UNIT", new { key = rule.Attribute, unit = own }));
        }

        return rule;
    }

    private Tier Tier(TierEntry row, string number, Band band, TierMode mode, PriceUnit? unit, bool mayLackPrice)
    {
        var figures = new[] { row.Price, row.BasePrice }.Count(figure => figure is not null) + (row.OnRequest == true ? 1 : 0);
        refusals.Need(figures == 1 || (figures == 0 && mayLackPrice), row, new Message("TIER_WITHOUT_ONE_PRICE"));
        refusals.Need(
            mode == TierMode.Table ? row.Is is not null : row.Is is null,
            row,
            mode == TierMode.Table
                ? new Message("TIER_NEEDS_VALUES")
                : new Message("TIER_NEEDS_BOUNDS"));
        refusals.Require(
            row.Flat != true || unit is null || (unit.Quantity != Quantity.Connection && unit.Recurrence != Recurrence.PerUse),
            row,
            nameof(row.Flat),
            new Message("TIER_CANNOT_BE_FLAT", new { unit }));
        return new(row.Key?.Text ?? number, band)
        {
            Label = row.Label,
            Amount = row.BasePrice ?? row.Price,
            PrintedGross = row.Gross,
            IsOnRequest = row.OnRequest == true,
            IsFlat = row.Flat == true,
            Constants = [.. (row.Constants ?? []).Select(pair => new RowConstant(pair.Key.Text, pair.Value))],
        };
    }

    /// <summary>Gaps and overlaps are let through, since real sheets have them. They become findings.</summary>
    private List<Band> Bands(IReadOnlyList<BandEntry> rows, string? term)
    {
        List<Band> bands = [];
        foreach (var row in rows)
        {
            bands.Add(ReadBand(row, term, before: bands.LastOrDefault(), isLast: bands.Count == rows.Count - 1));
        }

        return bands;
    }

    private Band ReadBand(BandEntry row, string? term, Band? before, bool isLast)
    {
        var (above, upTo) = (measures.Read(row.Above, term, row), measures.Read(row.UpTo, term, row));
        var band = row.Is is null ? new Band(above ?? before?.UpTo, upTo) : new Band(Values: row.Is);
        refusals.Require(row.Is is null || row is { Is.Count: > 0, Above: null, UpTo: null }, row, "", new Message("BAND_WITH_VALUES_AND_BOUNDS"));
        if (band.UpTo <= (band.Above ?? 0) || band.Above < 0)
        {
            var empty = band.UpTo is null
                ? new Message("BAND_BELOW_ZERO", new { above = band.Above })
                : new Message("BAND_EMPTY", new { above = band.Above ?? 0, upTo = band.UpTo });
            refusals.Refuse(row, "", empty);
        }

        refusals.Need(row.Is is not null || row.UpTo is not null || isLast, row, new Message("BAND_WITHOUT_UPPER_BOUND"));
        refusals.Require(
            term != Terms.Side || row.Is?.All(side => side is "primary" or "secondary") == true, row, "", new Message("BAND_SIDE_UNKNOWN"));
        return band;
    }

    private void CheckTerm(string? term, Entry entry, string property)
    {
        if (term is not null && !terms.Contains(term))
        {
            var hint = Spelling.Hint(term, terms);
            refusals.Refuse(entry, property, new Message("TERM_UNDECLARED", new { term = Spelling.Shorten(term), hint }));
        }
    }
}
