using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>Checks what one part of a network says of another: prices made from prices, rules over a whole bill, and best prices.</summary>
internal sealed class TariffLinks(Refusals refusals)
{
    /// <summary>How many prices may stand behind one another. Sheets have two.</summary>
    private const int LongestPath = 4;

    private const int MostReferences = 8;

    public void CheckWithin(Tariff tariff, TariffEntry entry)
    {
        foreach (var component in tariff.Components.Where(component => component.References.Any()))
        {
            var written = entry.Components!.First(each => each.Key?.Text == component.Key);
            if (MistakeBehind([component], tariff) is { } mistake)
            {
                refusals.Refuse(written, nameof(written.Formula), mistake);
            }
        }

        foreach (var listed in tariff.Components.Where(component => component.IsListedOnly))
        {
            var isRuled = listed.QuantityRule is not null || tariff.Surcharges.Any(surcharge => surcharge.Components.Contains(listed.Key));
            refusals.Require(!isRuled, entry, nameof(entry.Components), new Message("LISTED_PRICE_IS_NOT_BILLED", new { component = listed }));
        }

        var caps = tariff.Surcharges.Where(surcharge => surcharge.CapCentsPerKwh is not null).ToList();
        var always = DateRange.Since(DateRange.FirstDay);
        var overlap = caps.Where((cap, i) => caps.Take(i).Any(other => (other.Validity ?? always).Overlaps(cap.Validity ?? always))).Any();
        refusals.Require(!overlap, entry, nameof(entry.Surcharges), new Message("CAPS_OVERLAP"));

        var billing = entry.Billing ?? new();
        var hasHotWater = tariff.Components.Any(component => component is { Unit.Quantity: Quantity.HotWater, IsBilled: true, Season: null });
        refusals.Require(
            billing.DeductedKwhPerM3 is null || (billing.DeductedKwhPerM3 is > 0 and <= 1000 && hasHotWater),
            billing,
            nameof(billing.DeductedKwhPerM3),
            new Message("DEDUCTION_UNFIT"));
        refusals.Require(
            billing.Limits != YearlyLimits.Cumulative || !NeedsTheWholeYear(tariff),
            billing,
            nameof(billing.Limits),
            new Message("CUMULATIVE_WITH_STEPS"));
    }

    public void CheckAlternatives(IReadOnlyList<Tariff> tariffs, IEnumerable<TariffEntry> entries)
    {
        foreach (var (tariff, entry) in tariffs.Zip(entries))
        {
            foreach (var key in tariff.Alternatives)
            {
                if (tariffs.FirstOrDefault(other => other.Key == key) is not { } other)
                {
                    var hint = Spelling.Hint(key, tariffs.Where(each => each != tariff).Select(each => each.Key));
                    refusals.Refuse(entry, nameof(entry.BestOf), new Message("ALTERNATIVE_UNKNOWN", new { key, hint }));
                    continue;
                }

                // A contract can only give what its own tariff declares.
                var lacking = other.Attributes.Except(tariff.Attributes).Select(attribute => attribute.Key).ToList();
                refusals.Require(lacking.Count == 0, entry, nameof(entry.BestOf), new Message("ALTERNATIVE_NEEDS_ATTRIBUTES", new { key, lacking }));
                refusals.Require(
                    tariff.Billing.YearStarts is null && other.Billing.YearStarts is null,
                    entry,
                    nameof(entry.BestOf),
                    new Message("CUMULATIVE_WITH_STEPS"));
            }
        }
    }

    /// <summary>Zones can be filled as the year goes. A step that prices everything is known only at its end.</summary>
    private static bool NeedsTheWholeYear(Tariff tariff)
    {
        var versions = tariff.Components.SelectMany(component => component.Versions).ToList();
        IEnumerable<string?> terms =
        [
            .. versions.Select(version => version.Tiering is { Mode: TierMode.Zones, By: Terms.Consumption } ? null : version.Tiering?.By),
            .. versions.Select(version => version.Multiplier?.By),
            .. tariff.Surcharges.SelectMany(surcharge => surcharge.Conditions).Select(condition => condition.Term),
        ];
        return terms.OfType<string>().Any(tariff.FollowsUse);
    }

    private static Message? MistakeBehind(List<PriceComponent> path, Tariff tariff)
    {
        var references = tariff.Components.IntersectBy(path[^1].References, component => component.Key).ToList();
        if (references.Count > MostReferences || (references.Count > 0 && path.Count > LongestPath))
        {
            return new Message("REFERENCES_TOO_DEEP", new { path = Told(path), most = MostReferences, deepest = LongestPath });
        }

        foreach (var other in references)
        {
            if (path.Contains(other))
            {
                return new Message("REFERENCES_IN_A_CIRCLE", new { path = Told([.. path, other]) });
            }

            if (other.Versions.Any(version => version.Tiering is not null))
            {
                return new Message("REFERENCE_TO_A_TABLE", new { path = Told([.. path, other]), key = other.Key });
            }

            if (MistakeBehind([.. path, other], tariff) is { } deeper)
            {
                return deeper;
            }
        }

        return null;
    }

    private static string Told(List<PriceComponent> path) => string.Join(" → ", path.Select(component => component.Key));
}
