namespace HeatGraph.Soak;

/// <summary>When to kill. It counts from the first write, so that no kill is spent on the start of the process.</summary>
/// <param name="Share">How much of the work's processor time is used up, from 0 to 1.</param>
/// <param name="AwaitsCommit">Waits on for the end of a transaction. Work that wrongly takes two is caught between them.</param>
internal sealed record Moment(double Share, bool AwaitsCommit)
{
    /// <summary>For another try, where the process was quicker than the kill.</summary>
    public Moment Earlier() => new(Share * 0.9, AwaitsCommit: false);

    /// <summary>Returns at the moment, or once the process has ended.</summary>
    public void Await(Child child, TimeSpan wholeEffort)
    {
        child.RunsUntil(() => child.IsWriting);
        var due = child.Effort + (wholeEffort * Share);
        child.RunsUntil(() => child.Effort >= due);
        if (AwaitsCommit)
        {
            child.RunsUntil(() => child.IsWriting);
            child.RunsUntil(() => !child.IsWriting);
        }
    }

    public override string ToString() => AwaitsCommit ? $"at the first commit after {Share:P0}" : $"at {Share:P0}";
}
