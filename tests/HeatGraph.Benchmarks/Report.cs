namespace HeatGraph.Benchmarks;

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

    public void Add(string name, string measured, string baseline, string result, string target, bool isMet)
    {
        Missed += isMet ? 0 : 1;
        Console.WriteLine($"| {name} | {measured} | {baseline} | {result} | {target}{(isMet ? "" : ", **missed**")} |");
    }
}
