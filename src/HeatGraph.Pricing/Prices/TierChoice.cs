using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Prices;

/// <summary>Chooses the row of a table that a customer's terms fall in. It never guesses.</summary>
internal static class TierChoice
{
    /// <param name="tiers">The prices of one component on one day.</param>
    /// <param name="valueOf">The customer's value for a term, if there is one.</param>
    public static Price Among(IReadOnlyList<Price> tiers, Func<string, string?> valueOf) => tiers[0].Version.Tiering is { } tiering
        ? Row(tiers, price => price.Tier.Band, tiers[0].Component, tiering.By, valueOf(tiering.By))
        : tiers[0];

    public static T Row<T>(IReadOnlyList<T> rows, Func<T, Band> bandOf, PriceComponent component, string term, string? value)
    {
        if (value is null)
        {
            throw MissingTerm(component, term);
        }

        var matches = rows.Where(row => bandOf(row).Contains(value)).ToList();
        if (matches is [var only])
        {
            return only;
        }

        var given = Exact.TryParse(value) ?? (object)Spelling.Shorten(value);
        var bands = Parameter.Joined("; ", rows.Select(bandOf));
        throw new RefusalException(ErrorCode.PriceUnavailable, matches.Count == 0
            ? new Message("TABLE_HAS_NO_ROW", new { component, term = Terms.Named(term), value = given, rows = bands })
            : new Message("TABLE_HAS_TWO_ROWS", new { component, term = Terms.Named(term), value = given, rows = bands }));
    }

    /// <param name="owner">The component, surcharge or average that needs the term.</param>
    public static RefusalException MissingTerm(IParameter owner, string term) =>
        new(ErrorCode.MissingTerm, new Message("TERM_MISSING", new { owner, term = Terms.Asked(term) }));
}
