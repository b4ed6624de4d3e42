using HeatGraph.Disclosures.Bills;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Billing;

namespace HeatGraph.Disclosures.Months;

/// <summary>What a month's figures are set beside: the year so far, and the same month a year earlier.</summary>
internal static class MonthSection
{
    private const string Unknown = "keine Angabe";

    /// <summary>What a draft lacks as a whole.</summary>
    public static string? Missing(MonthFacts facts)
    {
        if (facts.Month.Breakdown.Value is null)
        {
            return GapWording.Of(facts.Month.Breakdown.Problems);
        }

        return facts.Unread.Any() ? $"Zählerstand vom {Prose.List(facts.Unread.Select(edge => German.Date(edge.Day)).Distinct())}" : null;
    }

    public static YearContent Year(MonthFacts facts)
    {
        var days = $"{German.LongDate(facts.YearDays.From)} bis zum {German.LongDate(facts.YearDays.To)}";
        if (facts.Year.Value is not { } year)
        {
            return new($"Für die Zeit vom {days} können wir Verbrauch und Kosten noch nicht nennen.", Unknown, Unknown, Estimated: null);
        }

        var (use, gross) = (German.Amount(year.ConsumptionKwh, "kWh"), German.Euros(year.Gross));
        var result = Prose.Join(
            " ",
            $"Vom {days} haben Sie {(year.IsEstimated ? "geschätzt " : "")}{use} verbraucht. Das kostet {gross} brutto.",
            year.IsProvisional ? "Darin sind vorläufige Preise enthalten." : null,
            "Abschläge sind nicht abgezogen; maßgeblich ist Ihre Jahresabrechnung.");
        return new(result!, use, gross, MeterSection.Mark(year));
    }

    /// <summary>The law wants no comparison each month, so not even a draft marks its lack as a gap.</summary>
    public static WeatherContent Comparison(BillFacts month)
    {
        var content = ComparisonSection.Weather(month, new(DocumentMode.Final), showsFactor: false);
        var isGuess = month.Comparison is { Previous.Source: not QuantitySource.Read };
        return content with
        {
            Result = Prose.Phrases(" ", content.Result, isGuess ? "Der Verbrauch im Vorjahr ist geschätzt." : null),
            Chart = content.Chart is { } chart ? chart with { IsCompact = true } : null,
        };
    }
}
