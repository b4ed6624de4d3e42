using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Import.Yaml;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>Reads whatever chooses by a customer's terms: price tables, multipliers and the conditions of surcharges.</summary>
internal sealed class TableReader(IEnumerable<string> attributes, Refusals refusals)
{
    private readonly List<string> terms = [.. Terms.BuiltIn, .. attributes];

    public (Tiering? Tiering, List<Tier> Tiers) Tiers(PricingEntry entry, PriceUnit? unit, bool hasPublished)
    {
        if (entry.Rows is not { } rows)
        {
            refusals.Need(entry.By is null, entry, "'by' needs a table. Say whether its rows are zones, steps or a table.");
            refusals.Need(
                entry.Price is not null || entry.Formula is not null || entry.OnRequest == true || hasPublished,
                entry,
                "There is no price. Give price, formula, zones, steps, table, published or onRequest.");
            var only = new Tier("1", new())
            {
                Amount = entry.BasePrice ?? entry.Price,
                PrintedGross = entry.Gross,
                IsOnRequest = entry.OnRequest == true,
            };
            return (null, [only]);
        }

        if (!refusals.RequireFew(rows.Count, entry, "rows"))
        {
            return (null, []);
        }

        var mode = entry.Zones is not null ? TierMode.Zones : entry.Steps is not null ? TierMode.Steps : TierMode.Table;
        var charged = unit is null ? null : Terms.NameOf(unit.Quantity);
        var by = entry.By ?? (mode == TierMode.Table ? null : charged);
        refusals.Require(
            new[] { entry.Zones, entry.Steps, entry.Table }.Count(table => table is not null) == 1,
            entry,
            "",
            "Give only one of zones, steps and table.");
        refusals.Require(rows.Count > 0, entry, "", "The table has no rows. Add one.");
        refusals.Require(
            entry is { Price: null, BasePrice: null, OnRequest: null, Gross: null },
            entry,
            "",
            "Beside a table, prices belong in its rows. Move them there.");
        refusals.Need(by is not null || unit is null, entry, "Say what chooses the row, such as 'by: capacity'.");
        refusals.Require(
            mode != TierMode.Zones || by == charged || by is null || unit is null,
            entry,
            nameof(entry.By),
            $"Zones slice the quantity that is charged, and {unit} is not charged on {by}. Use steps.");
        CheckTerm(by, entry, nameof(entry.By));

        var bands = Bands(rows, by);
        List<Tier> tiers = [.. rows.Select((row, i) => Tier(row, $"{i + 1}", bands[i], mode, unit, hasPublished && entry.Formula is null))];
        refusals.RequireUnique(rows, row => tiers[rows.IndexOf(row)].Key, "tier");
        return (new(by ?? "", mode), tiers);
    }

    public Multiplier? Multiplier(MultiplierEntry? entry)
    {
        if (entry is not { By: { } by, Rows: { } rows } || !refusals.RequireFew(rows.Count, entry, "rows"))
        {
            return null;
        }

        CheckTerm(by, entry, nameof(entry.By));
        refusals.Require(
            rows.Count > 0 && !rows.Any(row => row.Percent < 0),
            entry,
            nameof(entry.Rows),
            "Give one or more rows, each with a percent of 0 or more.");
        return new(by, [.. rows.Zip(Bands(rows, by), (row, band) => new MultiplierRow(band, row.Percent ?? 0))]);
    }

    public Condition Condition(string term, BandEntry entry)
    {
        CheckTerm(term, entry, "");
        refusals.Need(entry is not { Is: null, Above: null, UpTo: null }, entry, "Say which values meet the condition: is, above or upTo.");
        return new(term, Bands([entry], term)[0]);
    }

    private Tier Tier(TierEntry row, string number, Band band, TierMode mode, PriceUnit? unit, bool mayLackPrice)
    {
        var figures = new[] { row.Price, row.BasePrice }.Count(figure => figure is not null) + (row.OnRequest == true ? 1 : 0);
        refusals.Need(figures == 1 || (figures == 0 && mayLackPrice), row, "Give the row one of price, basePrice and onRequest.");
        refusals.Need(
            mode == TierMode.Table ? row.Is is not null : row.Is is null,
            row,
            mode == TierMode.Table
                ? "A table's row names its values with 'is'. For bounds use zones or steps."
                : "Zones and steps have bounds. For 'is' use a table.");
        refusals.Require(
            row.Flat != true || unit is null || (unit.Quantity != Quantity.Connection && unit.Recurrence != Recurrence.PerUse),
            row,
            nameof(row.Flat),
            $"A price in {unit} has no minimum block. Remove 'flat'.");
        return new(row.Key?.Text ?? number, band)
        {
            Label = row.Label,
            Amount = row.BasePrice ?? row.Price,
            PrintedGross = row.Gross,
            IsOnRequest = row.OnRequest == true,
            IsFlat = row.Flat == true,
        };
    }

    /// <summary>Gaps and overlaps are let through, since real sheets have them. They become findings.</summary>
    private List<Band> Bands(IReadOnlyList<BandEntry> rows, string? term) => [.. rows.Select((row, i) =>
    {
        foreach (var bound in new[] { row.Above, row.UpTo }.Where(bound => bound is { Scale: 3 } and >= 1))
        {
            refusals.Add(
                ErrorCode.Ambiguous,
                $"The bound {bound} can be read as {bound!.Value.WithoutTrailingZeros()} or as {bound * 1000:0}. Write the one you mean.",
                row.Place);
        }

        var band = row.Is is null ? new Band(row.Above ?? (i > 0 ? rows[i - 1].UpTo : null), row.UpTo) : new Band(Values: row.Is);
        refusals.Require(
            row.Is is null || row is { Is.Count: > 0, Above: null, UpTo: null }, row, "", "Give values with 'is', or bounds, but not both.");
        refusals.Require(
            !(band.UpTo <= (band.Above ?? 0)) && !(band.Above < 0),
            row,
            "",
            $"The band '{band}' holds nothing. Give bounds above zero, rising from row to row.");
        refusals.Need(
            row.Is is not null || row.UpTo is not null || i == rows.Count - 1, row, "Only the last row may be without an upper bound. Add upTo.");
        refusals.Require(
            term != Terms.Side || row.Is?.All(side => side is "primary" or "secondary") == true,
            row,
            "",
            "meteringSide is primary or secondary. Name one.");
        return band;
    })];

    private void CheckTerm(string? term, Entry entry, string property)
    {
        if (term is not null && !terms.Contains(term))
        {
            refusals.Refuse(
                entry,
                property,
                $"'{Spelling.Shorten(term)}' is not a term. {Spelling.Suggest(term, terms)} Or declare it under the tariff's attributes.");
        }
    }
}
