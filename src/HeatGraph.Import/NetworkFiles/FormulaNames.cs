using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Formulas;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>Finds what a formula calls its base values and its base price, as sheets differ in that: W0 or Walt, AP0 or Po.</summary>
internal sealed class FormulaNames
{
    private readonly HashSet<string> written;
    private readonly HashSet<string> defined;

    public FormulaNames(string componentKey, PricingEntry entry, IEnumerable<string> componentKeys)
    {
        var inputs = entry.Inputs ?? [];
        written = [.. new Refusals().Try(() => Formula.Parse(entry.Formula!))?.Names ?? []];
        Constants = [.. (entry.Constants?.Keys.ToList() ?? []).Union((entry.Rows ?? []).SelectMany(row => row.Constants?.Keys.ToList() ?? []))];
        defined = [.. inputs.Keys.Concat(Constants).Select(name => name.Text)];

        // A plain zero belongs to its own input, so that W1 beside W never takes W0.
        defined.UnionWith(inputs.Where(pair => pair.Value.Base is not null).Select(pair => SymbolName.BaseOf(pair.Key.Text)));
        Bases = inputs.ToDictionary(pair => pair.Key.Text, pair => pair.Value.BaseSymbol?.Text ?? Choose(SymbolName.BasesOf(pair.Key.Text)));
        defined.UnionWith(inputs.Keys.SelectMany(name => SymbolName.BasesOf(name.Text)).Concat(Bases.Values));

        var result = entry.Formula!.Split('=') is [var left, _] ? SymbolName.Normalize(left.Trim()) : componentKey;
        BasePrice = entry.BasePriceSymbol?.Text ?? Choose(new[] { componentKey, result, "P" }.SelectMany(SymbolName.BasesOf));
        References = [.. componentKeys.Where(key => written.Contains(key) && !defined.Contains(key) && key != BasePrice).Distinct()];
    }

    /// <summary>Those of the clause and those of the rows.</summary>
    public IReadOnlyList<Name> Constants { get; }

    /// <summary>The name of each input's base value, whether or not it has one.</summary>
    public Dictionary<string, string> Bases { get; }

    public string BasePrice { get; }

    /// <summary>The components whose keys stand in the formula, and are nothing else there.</summary>
    public IReadOnlyList<string> References { get; }

    /// <summary>Also where the subscript zero is typed as a small o.</summary>
    public bool Uses(string name) => written.Contains(name) || (name[^1] == '0' && written.Overlaps(Zeros(name[..^1])));

    private static string[] Zeros(string stem) => [stem + "o", stem + "O", stem + "ₒ", stem + "_o"];

    /// <summary>The first that the formula has, and else the usual one.</summary>
    private string Choose(IEnumerable<string> spellings)
    {
        var all = spellings.ToList();
        return all.Where((name, i) => i == 0 || !defined.Contains(name)).FirstOrDefault(Uses, all[0]);
    }
}
