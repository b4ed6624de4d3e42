namespace HeatGraph.Benchmarks;

/// <summary>The medians of rounds in which a case and its baseline took turns.</summary>
internal sealed record Comparison(double Rate, double Baseline, double Ratio);

/// <summary>Prints each result as a row of a Markdown table.</summary>
internal sealed class Report
{
    public Report() => Console.WriteLine("| Case | Measured | Baseline | Result | Target |\n|---|---|---|---|---|");

    public int Missed { get; private set; }

    /// <summary>A wrong answer ends the benchmark, since its speed would mean nothing.</summary>
    public static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InvalidOperationException(otherwise);
        }
    }

    public static double Median(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);

    /// <summary>A rate that must reach some part of another.</summary>
    public void AddRate(string name, Comparison rates, double target) =>
        Add(name, $"{rates.Rate:N0}/s", $"{rates.Baseline:N0}/s", $"{rates.Ratio:G3} ×", $"{target} ×", rates.Ratio >= target);

    public void Add(string name, string measured, string baseline, string result, string target, bool isMet)
    {
        Missed += isMet ? 0 : 1;
        Console.WriteLine($"| {name} | {measured} | {baseline} | {result} | {target}{(isMet ? "" : ", **missed**")} |");
    }
}
