namespace HeatGraph.Disclosures.Law;

/// <summary>What the data says to one duty, before the template is looked at.</summary>
internal sealed record Verdict(ComplianceStatus Status, IReadOnlyList<Message> Remedies)
{
    public static Verdict Met { get; } = new(ComplianceStatus.Met, []);

    public static Verdict NotApplicable { get; } = new(ComplianceStatus.NotApplicable, []);

    /// <summary>Whether this document may be final all the same.</summary>
    public bool OnlyWarns { get; private init; }

    /// <summary>The duty whose gap is the cause of this one.</summary>
    public string? FollowsFrom { get; private init; }

    public static Verdict Missing(Message remedy) => new(ComplianceStatus.Missing, [remedy]);

    public static Verdict Needs(bool isThere, Func<Message> remedy) => isThere ? Met : Missing(remedy());

    public static Verdict MetIf(bool applies) => applies ? Met : NotApplicable;

    /// <summary>Met unless there is something to mend.</summary>
    public static Verdict Unless(IEnumerable<Message> remedies) =>
        remedies.Distinct().ToList() is [_, ..] all ? new(ComplianceStatus.Missing, all) : Met;

    /// <summary>Missing only because another duty is.</summary>
    public static Verdict BecauseOf(Duty duty) =>
        Missing(new Message("FOLLOWS_FROM_ITEM", new { item = Worded.Named(duty.Id, duty.GermanTitle) })) with { FollowsFrom = duty.Id };

    public Verdict Where(bool applies) => applies ? this : NotApplicable;

    public Verdict AsWarning() => this with { OnlyWarns = true };
}
