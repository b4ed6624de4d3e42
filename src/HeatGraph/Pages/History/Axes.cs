using HeatGraph.Disclosures;

namespace HeatGraph.Pages.History;

/// <summary>Places days and prices in a chart. Places are percentages, so the chart fits any width and its text keeps its size.</summary>
internal sealed class Axes
{
    private const int Intervals = 4;
    private const int MaxYearLabels = 5;
    private static readonly decimal[] RoundSteps = [1, 2, 2.5m, 5, 10];

    private readonly DateRange period;
    private readonly decimal step;
    private readonly decimal bottom;
    private readonly decimal top;

    /// <summary>The price axis includes zero, so that a small change looks small.</summary>
    public Axes(DateRange period, IReadOnlyList<decimal> prices)
    {
        var (least, most) = (prices.Append(0).Min(), prices.Append(0).Max());
        var magnitude = 0.001m;
        while (magnitude * 10 * Intervals < most - least)
        {
            magnitude *= 10;
        }

        step = RoundSteps.Select(factor => factor * magnitude).First(candidate => candidate * Intervals >= most - least);
        (this.period, bottom, top) = (period, Math.Floor(least / step) * step, (Math.Floor(most / step) + 1) * step);
    }

    public IEnumerable<(string Y, string Label)> PriceMarks => Enumerable.Range(0, (int)((top - bottom) / step) + 1)
        .Select(i => bottom + (i * step))
        .Select(price => (Y(price), German.Number(price.WithoutTrailingZeros())));

    /// <summary>The label is null for some years where there are too many to name on a phone.</summary>
    public IEnumerable<(string Start, string Middle, int? Label)> YearMarks =>
        from year in period.ByYear()
        let isNamed = period.To.Year - period.From.Year < MaxYearLabels || (period.To.Year - year.From.Year) % 2 == 0
        select (X(year.From), X(year.From.AddMonths(6)), isNamed ? year.From.Year : (int?)null);

    /// <summary>The start of the day.</summary>
    public string X(DateOnly day) => Percent((decimal)(day.DayNumber - period.From.DayNumber) / period.Days);

    public string Y(decimal price) => Percent((top - price) / (top - bottom));

    private static string Percent(decimal share) => $"{share * 100:0.##}%";
}
