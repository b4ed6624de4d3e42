using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Prices;

/// <summary>Chooses the row of a table that a customer's terms fall in. It never guesses.</summary>
internal static class TierChoice
{
    /// <param name="tiers">The prices of one component on one day.</param>
    /// <param name="valueOf">The customer's value for a term, if there is one.</param>
    public static Price Among(IReadOnlyList<Price> tiers, Func<string, string?> valueOf) => tiers[0].Version.Tiering is { } tiering
        ? Row(tiers, price => price.Tier.Band, tiers[0].Component.Key, tiering.By, valueOf(tiering.By))
        : tiers[0];

    public static T Row<T>(IReadOnlyList<T> rows, Func<T, Band> bandOf, string owner, string term, string? value)
    {
        var given = value ?? throw MissingTerm(owner, term);
        var matches = rows.Where(row => bandOf(row).Contains(given)).ToList();
        return matches is [var only] ? only : throw new RefusalException(
            ErrorCode.PriceUnavailable,
            $"{owner} has {(matches.Count == 0 ? "no row" : "more than one row")} for {term} {Spelling.Shorten(given)}. Its rows are: "
            + $"{string.Join("; ", rows.Select(bandOf))}. Check the term, mend the table, or agree a price.");
    }

    public static RefusalException MissingTerm(string owner, string term) =>
        new(ErrorCode.MissingTerm, $"{owner} depends on a term that is not given. Supply {Terms.FieldOf(term)}.");
}
