namespace HeatGraph.Disclosures.Law;

/// <summary>What the data says to one duty, before the template is looked at.</summary>
internal readonly record struct Verdict(ComplianceStatus Status, string? Remedy = null)
{
    private const int MostRemedies = 5;

    public static Verdict Met => new(ComplianceStatus.Met);

    public static Verdict NotApplicable => new(ComplianceStatus.NotApplicable);

    public static Verdict Missing(string remedy) => new(ComplianceStatus.Missing, remedy);

    public static Verdict Needs(bool isThere, string remedy) => isThere ? Met : Missing(remedy);

    public static Verdict MetIf(bool applies) => applies ? Met : NotApplicable;

    /// <summary>Met unless there is something to mend.</summary>
    public static Verdict Unless(IEnumerable<string> remedies) => remedies.Distinct().ToList() switch
    {
        [] => Met,
        { Count: <= MostRemedies } all => Missing(string.Join(' ', all)),
        var all => Missing($"{string.Join(' ', all.Take(MostRemedies))} There are {all.Count - MostRemedies} more."),
    };

    public Verdict Where(bool applies) => applies ? this : NotApplicable;
}
