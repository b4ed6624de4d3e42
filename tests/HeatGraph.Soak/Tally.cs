namespace HeatGraph.Soak;

/// <summary>How much of the work a kill left in the store.</summary>
internal enum Stage
{
    Before,
    Between,
    After,
}

/// <summary>A kill that did no harm.</summary>
internal sealed record Kill(Stage Stage, bool WasWriting)
{
    public string? Progress { get; init; }

    public int RepeatedMails { get; init; }

    public override string ToString()
    {
        string?[] facts = [$"{Stage}", Progress, WasWriting ? "in a transaction" : null, RepeatedMails > 0 ? "a mail went twice" : null];
        return string.Join(", ", facts.OfType<string>());
    }
}

/// <summary>What came of the kills of one scenario on one database.</summary>
internal sealed class Tally(string scenario, string engine)
{
    private readonly List<Kill> harmless = [];

    public string Title => $"{scenario} on {engine}";

    public int Faults { get; set; }

    public int Kills => harmless.Count + Faults;

    public static void Print(IEnumerable<Tally> tallies)
    {
        Console.WriteLine("| Scenario | Database | Kills | In a transaction | Left as before | In between | As after | Mails sent twice | Faults |");
        Console.WriteLine("|---|---|---|---|---|---|---|---|---|");
        foreach (var tally in tallies)
        {
            Console.WriteLine(tally);
        }
    }

    public void Add(Kill kill) => harmless.Add(kill);

    public override string ToString()
    {
        var stages = Enum.GetValues<Stage>().Select(stage => harmless.Count(kill => kill.Stage == stage));
        int[] counts = [Kills, harmless.Count(kill => kill.WasWriting), .. stages, harmless.Sum(kill => kill.RepeatedMails), Faults];
        return $"| {scenario} | {engine} | {string.Join(" | ", counts)} |";
    }
}
