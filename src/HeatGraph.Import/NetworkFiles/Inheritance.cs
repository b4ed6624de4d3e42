using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Import.Yaml;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>A version states what changes. Everything else carries on, unless the change makes it meaningless.</summary>
internal static class Inheritance
{
    /// <summary>What speaks of one version alone.</summary>
    private static readonly string[] Own = [nameof(PricingEntry.From), nameof(PricingEntry.Until), nameof(PricingEntry.Basis)];

    private static readonly string[] Amounts =
    [
        nameof(PricingEntry.Price), nameof(PricingEntry.BasePrice), nameof(PricingEntry.OnRequest), nameof(PricingEntry.Gross),
        nameof(PricingEntry.BaseDate), nameof(PricingEntry.Zones), nameof(PricingEntry.Steps), nameof(PricingEntry.Table),
    ];

    /// <summary>The keys that mean something only beside a formula, and includesVat, which ends with one.</summary>
    public static readonly string[] ClauseKeys =
    [
        nameof(PricingEntry.Formula), nameof(PricingEntry.AdjustsOn), nameof(PricingEntry.Decimals), nameof(PricingEntry.Rounding),
        nameof(PricingEntry.Inputs), nameof(PricingEntry.Constants), nameof(PricingEntry.Chained), nameof(PricingEntry.ThresholdPercent),
        nameof(PricingEntry.IncludesVat), nameof(PricingEntry.BasePriceSymbol), nameof(PricingEntry.FirstAdjustment),
        nameof(PricingEntry.ChainsBeforeLimits), nameof(PricingEntry.AppliesToSum),
    ];

    /// <summary>Whether a version says nothing of amounts or the clause, as one with only a note does.</summary>
    public static bool LeavesPriceAlone(PricingEntry version) =>
        Amounts.Concat(ClauseKeys).All(key => typeof(PricingEntry).GetProperty(key)!.GetValue(version) is null);

    public static PricingEntry Apply(PricingEntry before, VersionEntry version)
    {
        if (version.Inherit == false)
        {
            return version;
        }

        var isSingle = (version.Price ?? version.BasePrice) is not null || version.OnRequest == true;
        var isFixed = version.Price is not null || version.OnRequest == true || version.Rows?.Any(row => row.Price is not null) == true;
        string[] dropped =
        [
            .. Own,
            .. isSingle || version.Rows is not null ? Amounts : [],
            .. isSingle ? [nameof(PricingEntry.By)] : Array.Empty<string>(),
            .. version.Formula is not null ? [nameof(PricingEntry.OnRequest)] : Array.Empty<string>(),
            .. isFixed ? ClauseKeys.Where(key => key != nameof(PricingEntry.IncludesVat) || before.Formula is not null) : [],
        ];
        var merged = new PricingEntry { Place = version.Place, IsDamaged = version.IsDamaged || before.IsDamaged };
        foreach (var property in EntryKey.Of(typeof(PricingEntry)).Select(key => key.Property))
        {
            var source = property.GetValue(version) is not null || dropped.Contains(property.Name) ? version : before;
            property.SetValue(merged, property.GetValue(source));
            merged.Places[property.Name] = source.At(property.Name);
        }

        if (!isFixed)
        {
            merged.Inputs = ByName(before.Inputs, version.Inputs);
            merged.Constants = ByName(before.Constants, version.Constants);
        }

        return merged;
    }

    private static Dictionary<Name, T>? ByName<T>(Dictionary<Name, T>? before, Dictionary<Name, T>? changed) =>
        before is null || changed is null
            ? changed ?? before
            : before.Keys.Union(changed.Keys).ToDictionary(name => name, name => changed.GetValueOrDefault(name) ?? before[name]);
}
