namespace HeatGraph.Pricing.Tariffs;

/// <summary>The values of a term that a row of a table is for: a range of numbers, or a list of values.</summary>
/// <param name="Above">The lower bound, which is not included; null from zero.</param>
/// <param name="UpTo">The upper bound, which is included; null without limit.</param>
/// <param name="Values">The exact values, such as meter sizes or house types; null for a range.</param>
public sealed record Band(decimal? Above = null, decimal? UpTo = null, IReadOnlyList<string>? Values = null) : IParameter
{
    string IParameter.Value => ToString();

    /// <summary>Numbers match whatever their decimals, and words whatever their letter case.</summary>
    public bool Contains(string value)
    {
        var number = AsNumber(value);
        if (Values is not null)
        {
            return Values.Any(own => own.Equals(value, StringComparison.OrdinalIgnoreCase) || (number is not null && AsNumber(own) == number));
        }

        return number is not null && (Above is null || number > Above) && (UpTo is null || number <= UpTo);
    }

    public bool Overlaps(Band other) => (Values, other.Values) switch
    {
        ({ } own, _) => own.Any(other.Contains),
        (_, { } theirs) => theirs.Any(Contains),
        _ => !(UpTo <= other.Above || other.UpTo <= Above),
    };

    /// <summary>The values that both are for. They must overlap.</summary>
    public Band Intersect(Band other) => (Values, other.Values) switch
    {
        ({ } own, _) => new(Values: [.. own.Where(other.Contains)]),
        (_, { } theirs) => new(Values: [.. theirs.Where(Contains)]),
        _ => new(new[] { Above, other.Above }.Max(), new[] { UpTo, other.UpTo }.Min()),
    };

    public string For(Reader reader) => Values is not null ? string.Join(", ", Values) : Limits().For(reader);

    public override string ToString() => For(Reader.Default);

    private Message Limits() => (Above, UpTo) switch
    {
        (null, null) => new Message("BAND_ANY"),
        (null, var upTo) => new Message("BAND_UP_TO", new { upTo }),
        (var above, null) => new Message("BAND_ABOVE", new { above }),
        var (above, upTo) => new Message("BAND_BETWEEN", new { above, upTo }),
    };

    private static decimal? AsNumber(string text) => Exact.TryParse(text.Replace(',', '.'));
}
