using HeatGraph.Pricing.Formulas;

namespace HeatGraph.Operations.Formulas;

/// <summary>The names in a formula, paired as price sheets pair them.</summary>
/// <param name="BasePrice">Its name for the base price, such as AP0; null if it seems to have none.</param>
/// <param name="Variables">Its other names in their order, without those of base values.</param>
public sealed record FormulaSymbols(string? BasePrice, IReadOnlyList<FormulaVariable> Variables)
{
    internal static FormulaSymbols Of(string formula, string component)
    {
        var names = Formula.Parse(formula).Names;
        var bases = names.ToDictionary(name => name, name => BaseAmong(names, name));
        var unpaired = names.Where(name => !bases.ContainsValue(name)).ToList();

        var result = formula.Split('=') is [var left, _] ? SymbolName.Normalize(left.Trim()) : component;
        var basePrice = new[] { component, result, "P" }.Select(name => BaseAmong(unpaired, name)).FirstOrDefault(name => name is not null)
            ?? unpaired.Find(name => name.EndsWith('0') && bases[name] is null);
        return new(basePrice, [.. unpaired.Where(name => name != basePrice).Select(name => new FormulaVariable(name, bases[name]))]);
    }

    /// <summary>A subscript zero is often typed as a small o.</summary>
    private static string? BaseAmong(IReadOnlyList<string> names, string name) =>
        SymbolName.BasesOf(name).Append($"{name}o").FirstOrDefault(names.Contains);
}

/// <summary>A name in a formula that stands for an index, a constant or another price.</summary>
/// <param name="Symbol">The name, such as L.</param>
/// <param name="BaseSymbol">The name of its base value, such as L0; null if the formula has none.</param>
public sealed record FormulaVariable(string Symbol, string? BaseSymbol);
