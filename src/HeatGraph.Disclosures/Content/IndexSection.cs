using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Disclosures.Content;

/// <summary>The indices behind some prices. One that several clauses read in the same way is there once.</summary>
internal sealed class IndexSection(IReadOnlyList<TariffPrice> prices, Gaps gaps)
{
    /// <summary>An index that nobody has supplied yet stands under its key, with no source.</summary>
    public static PriceIndex Find(NetworkPrices network, string key) => network.FindIndex(key) ?? new(key, key);

    public IReadOnlyList<IndexContent> Indices() =>
    [
        .. from priced in prices
           where !priced.Price.Tier.IsOnRequest
           from input in priced.Inputs
           group new Use(priced.Price, input, priced.ValueOf(input.Symbol))
           by (Index: Find(priced.Tariff.Network, input.Index), input.Symbol, Window: IndexWording.Window(input)) into uses
           let ordered = uses.OrderBy(use => use.Price.Validity.From).ToList()
           select new IndexContent(
               Prose.Symbol(uses.Key.Symbol),
               uses.Key.Index.Name,
               uses.Key.Window,
               IndexWording.Source(uses.Key.Index, ordered.Select(use => use.Input.BaseYearOn(use.Price.Validity.From)), gaps),
               uses.Key.Index.Source.Credit,
               [.. Rebasings(ordered).Distinct()],
               [.. ordered.Select(use => Row(use, uses.Key.Index)).OfType<IndexRow>().DistinctBy(row => row with { From = "" })]),
    ];

    private static IEnumerable<string> Rebasings(List<Use> uses) =>
        from use in uses
        from rebasing in use.Input.Rebasings
        where rebasing.From <= use.Price.Validity.From
        let steps = uses.Where(other => other.Input.BaseValue == use.Input.BaseValue).SelectMany(other => other.Value?.Rebasings ?? [])
        select IndexWording.Rebasing(use.Input, rebasing, steps.FirstOrDefault(step => step.Rebasing == rebasing));

    private IndexRow? Row(Use use, PriceIndex index)
    {
        var from = German.Date(use.Price.Validity.From);
        if (use.Value is { } value)
        {
            var basis = value.BaseYear is { } year ? $"{year} = 100" : German.Unit(index.Unit);
            return new(from, IndexWording.Reference(value), basis, German.Number(value.Value));
        }

        var lack = use.Price.Missing.FirstOrDefault(missing => missing.Symbol == use.Input.Symbol);
        return lack is not null && !gaps.IsPending(use.Price) && gaps.Mark() is { } mark
            ? new(from, PriceWording.Periods(lack) ?? "", null, mark)
            : null;
    }

    private sealed record Use(Price Price, ClauseInput Input, InputValue? Value);
}
