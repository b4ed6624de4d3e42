using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Disclosures.Content;

/// <summary>The base prices, base values and constants of one clause, for all the prices that share it.</summary>
internal sealed class SymbolTable(List<TariffPrice> prices, DateRange period, Gaps gaps)
{
    private readonly Clause clause = prices[0].Price.Version.Clause!;

    public IReadOnlyList<SymbolRow> Rows(ClauseWeights? weights) =>
    [
        .. BasePrices(),
        .. clause.Inputs.SelectMany(input => BaseValues(input, weights)),
        .. clause.Constants.SelectMany(Constants),
        .. clause.References.SelectMany(OtherPrices),
    ];

    private IEnumerable<SymbolRow> BasePrices() => clause.BasePriceSymbol is not { } symbol ? [] :
        from tier in prices.GroupBy(priced => priced.Tier)
        from row in Scoped([.. tier], priced => BasePrice(priced.Price))
        let dates = row.Prices.Select(priced => priced.Price.Version.BaseDate).Distinct().ToList()
        let name = (clause.IsChained ? "Preis vor der Anpassung" : "Basispreis") + (clause.GrossBasis is null ? " netto" : " brutto")
        let since = dates is [{ } date] ? $" (Stand {German.Date(date)})" : ""
        select new SymbolRow(Prose.Symbol(symbol), Prose.Join(", ", name + since, row.Scope, tier.Key)!, null, row.Value);

    private IEnumerable<SymbolRow> BaseValues(ClauseInput input, ClauseWeights? weights)
    {
        var name = IndexSection.Find(prices[0].Tariff.Network, input.Index).Name;
        var weight = weights?.Inputs.FirstOrDefault(known => known.Input.Symbol == input.Symbol)?.Percent;
        var symbols = Prose.Phrases(
            ", ", Prose.Symbol(input.Symbol), clause.Formula.Names.Contains(input.BaseSymbol) ? Prose.Symbol(input.BaseSymbol) : null);
        return Scoped(prices, priced => BaseValue(priced, input.Symbol)).Select(row => new SymbolRow(
            symbols!,
            Prose.Join(", ", $"{name} ({ClauseWording.Role(input.Role)})", row.Scope)!,
            weight is null ? null : German.Percent(weight.Value.WithoutTrailingZeros()),
            row.Value));
    }

    private IEnumerable<SymbolRow> Constants(Constant constant) =>
        from tier in prices.GroupBy(priced => constant.IsPerRow ? priced.Tier : null)
        from row in Scoped([.. tier], priced => ConstantValue(priced.Price, constant.Symbol))
        select new SymbolRow(
            Prose.Symbol(constant.Symbol), Prose.Join(", ", ClauseWording.Meaning(constant), row.Scope, tier.Key)!, null, row.Value ?? gaps.Mark());

    private IEnumerable<SymbolRow> OtherPrices(string key) =>
        from row in Scoped(prices, priced => OtherPrice(priced.Price, key))
        let other = prices[0].Tariff.Tariff.Component(key)
        select new SymbolRow(key, Prose.Join(", ", $"{other.Name} netto in {German.Unit(other.Unit)}", row.Scope)!, null, row.Value);

    private static string? OtherPrice(Price price, string key) => price.Derivation?.Prices.FirstOrDefault(other => other.Symbol == key) is { } read
        ? German.Amount(read.Value, German.Unit(read.Price.ClauseUnit))
        : null;

    private string? BasePrice(Price price) => (price.Tier.Amount ?? price.Derivation?.BasePrice) is { } amount
        ? (clause.IsChained && price.Tier.Amount is not null ? "anfangs " : "") + German.Amount(amount, German.Unit(price.ClauseUnit))
        : null;

    private string? BaseValue(TariffPrice priced, string symbol)
    {
        var input = priced.Inputs.First(candidate => candidate.Symbol == symbol);
        var unit = German.Unit(IndexSection.Find(priced.Tariff.Network, input.Index).Unit);
        var isAsAgreed = !clause.IsChained && input.BaseYearOn(priced.Price.Validity.From) == input.BaseYear;
        var value = priced.ValueOf(symbol)?.BaseValue ?? (isAsAgreed ? new ClauseAnatomy(priced.Price.Version.Clause!).BaseValueOf(input) : null);
        return value is not null ? German.Amount(value.Value, unit)
            : input.BaseValue is { } agreed && priced.Price.Derivation is null && prices.All(other => other.Price.Derivation is null)
                ? $"ursprünglich {German.Amount(agreed, unit)}"
                : null;
    }

    private static string? ConstantValue(Price price, string symbol)
    {
        var constant = price.Version.Clause!.For(price.Tier).Constants.FirstOrDefault(candidate => candidate.Symbol == symbol);
        var value = price.Derivation?.ShownValueOf(symbol) ?? constant?.On(price.Validity.From);
        return value is null ? null : German.Amount(value.Value, German.Unit(constant?.Unit));
    }

    /// <summary>One row for all tariffs that have the same figure, with a line for each day from which it differs.</summary>
    private IEnumerable<(string? Scope, Phrase? Value, List<TariffPrice> Prices)> Scoped(List<TariffPrice> some, Func<TariffPrice, string?> figure)
    {
        var rows = some.GroupBy(priced => priced.Tariff).GroupBy(tariff => Timeline(tariff, figure)).ToList();
        var isShared = rows is [var only] && only.Count() == prices.DistinctBy(priced => priced.Tariff).Count();
        return rows.Select(row => (
            isShared ? null : Prose.List(row.Select(tariff => tariff.Key.Tariff.Name)), (Phrase?)row.Key, row.SelectMany(tariff => tariff).ToList()));
    }

    private string? Timeline(IEnumerable<TariffPrice> some, Func<TariffPrice, string?> figure)
    {
        List<string> lines = [];
        string? last = null;
        foreach (var priced in some.OrderBy(priced => priced.Price.Validity.From))
        {
            if (figure(priced) is { } value && value != last)
            {
                var from = priced.Price.Validity.From;
                lines.Add(last is null || from < period.From ? value : $"ab {German.Date(from)}: {value}");
                last = value;
            }
        }

        return Prose.Join("\n", [.. lines]);
    }
}
