using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pages.Calculator;

public enum AnswerKind
{
    /// <summary>A number from zero up.</summary>
    Amount,

    /// <summary>A number above zero.</summary>
    Size,

    /// <summary>A whole number from one up.</summary>
    Count,

    /// <summary>A tariff's own number, such as a temperature, which may have any sign.</summary>
    Number,
    Choice,
    Day,
}

/// <summary>One field of the calculator.</summary>
/// <param name="Name">Its name in the address.</param>
public sealed record Question(string Name, string Label, AnswerKind Kind)
{
    public const string From = "von";
    public const string To = "bis";
    public const string Consumption = "verbrauch";
    public const string HotWater = "warmwasser";
    public const string Meters = "zaehler";

    private const string OtherValue = "sonstiges";

    public IReadOnlyList<(string Value, string Label)> Choices { get; init; } = [];

    /// <summary>What the field holds before anything is typed.</summary>
    public string Preset { get; init; } = "";

    public static string NameOf(string term) => term switch
    {
        Terms.Capacity => "leistung",
        Terms.Area => "flaeche",
        Terms.FlatCount => "wohnungen",
        Terms.Flow => "volumenstrom",
        Terms.Size => "zaehlergroesse",
        Terms.Side => "messung",
        _ => $"merkmal-{term}",
    };

    /// <summary>The consumption, and whatever else the tariff charges on or chooses by on these days.</summary>
    /// <param name="alternatives">The tariffs that a best price is chosen from too.</param>
    public static IEnumerable<Question> For(Tariff tariff, IEnumerable<Tariff> alternatives, DateRange period)
    {
        var all = alternatives.Prepend(tariff).ToList();
        var charged = (
            from component in all.SelectMany(each => each.Components)
            where component.IsBilled
            from version in component.Versions
            where version.Validity.Overlaps(period)
            select (component.Unit.Quantity, component.QuantityRule?.Attribute, Version: version)).ToList();
        var rows = charged.SelectMany(part => RowsOf(part.Version)).ToLookup(row => row.Term, row => row.Band);
        var conditions = all.SelectMany(each => each.Surcharges)
            .Where(surcharge => surcharge.Validity?.Overlaps(period) != false)
            .SelectMany(surcharge => surcharge.Conditions)
            .Concat(all.SelectMany(each => each.Conditions))
            .ToLookup(row => row.Term, row => row.Band);
        var terms = charged.Select(part => part.Attribute ?? Terms.NameOf(part.Quantity)).OfType<string>()
            .Concat(rows.Concat(conditions).Select(bands => bands.Key))
            .Select(term => term == Terms.FullLoadHours && tariff.FollowsUse(term) ? Terms.Capacity : term)
            .Distinct();

        yield return new(Consumption, "Wärmeverbrauch in kWh", AnswerKind.Amount);
        foreach (var term in terms.Where(term => term != Terms.Consumption))
        {
            yield return About(term, tariff, [.. rows[term]], [.. conditions[term]]);
        }

        if (charged.Any(part => part.Quantity == Quantity.HotWater))
        {
            yield return new(HotWater, "Warmwasser in m³", AnswerKind.Amount);
        }

        if (charged.Any(part => part is { Quantity: Quantity.Meters, Attribute: null }))
        {
            yield return new(Meters, "Zahl der Wärmezähler", AnswerKind.Count) { Preset = "1" };
        }
    }

    private static IEnumerable<Condition> RowsOf(ComponentVersion version) =>
    [
        .. version.Tiering is { } tiering ? version.Tiers.Select(tier => new Condition(tiering.By, tier.Band)) : [],
        .. version.Multiplier is { } multiplier ? multiplier.Rows.Select(row => new Condition(multiplier.By, row.Band)) : [],
    ];

    private static Question About(string term, Tariff tariff, List<Band> rows, List<Band> conditions)
    {
        var (name, unit) = TermWording.Describe(term, tariff);
        var question = new Question(NameOf(term), unit is null || term == Terms.FlatCount ? name : $"{name} in {unit}", AnswerKind.Choice);
        var values = rows.Concat(conditions).SelectMany(band => band.Values ?? []).Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        List<(string, string)> Named(IEnumerable<string> some) => [.. some.Select(value => (value, TermWording.Value(term, value)))];
        var hasWords = values.Any(value => Exact.TryParse(value.Replace(',', '.')) is null);
        return term switch
        {
            Terms.Side => question with { Choices = Named(["primary", "secondary"]), Preset = "primary" },
            _ when rows.Count > 0 && (hasWords || rows.All(band => band.Values is not null)) => question with { Choices = Named(values) },

            // A surcharge names only those whom it applies to.
            _ when hasWords && !Terms.BuiltIn.Contains(term) => question with { Choices = [.. Named(values), (OtherValue, "nichts davon")] },
            Terms.FlatCount => question with { Kind = AnswerKind.Count },
            _ => question with { Kind = Terms.BuiltIn.Contains(term) ? AnswerKind.Size : AnswerKind.Number },
        };
    }
}
