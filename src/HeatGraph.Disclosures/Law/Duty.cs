namespace HeatGraph.Disclosures.Law;

/// <summary>Something that the law wants a document to show.</summary>
/// <param name="Text">In English it completes "The provision requires …". In German it is the few words of a checklist.</param>
internal abstract record Duty(string Id, string Citation, Message Text)
{
    /// <summary>AVBFernwärmeV § 1a and the FFVAV came into force on this day.</summary>
    public static readonly DateOnly October2021 = new(2021, 10, 5);

    /// <summary>The first day of issue on which it binds.</summary>
    public DateOnly Since { get; init; }

    public bool OnlyWarns { get; init; }

    public string Requirement => field ??= Text.ToString();

    public string GermanTitle => field ??= Text.For(new(Language.German));

    /// <summary>Whether a <see cref="MandatoryAttribute"/> means this duty. One tag may serve several, in several documents.</summary>
    public bool IsNamedIn(string ids) => ids.Split(' ').Contains(Id);

    /// <summary>Joins what the data has with what the template left out.</summary>
    public ComplianceItem Assess(Verdict data, DateOnly issuedOn, IReadOnlyList<Omission> omissions)
    {
        var verdict = issuedOn < Since ? Verdict.NotApplicable : data;
        var (status, remedies, followsFrom) = (verdict.Status, verdict.Remedies, verdict.FollowsFrom);
        if (status != ComplianceStatus.NotApplicable && omissions.Where(omission => IsNamedIn(omission.Requirement)).ToList() is [_, ..] own)
        {
            var hidden = new Message("TEMPLATE_HIDES_TAGS", new { tags = own.Select(omission => omission.Tag) });
            var causes = own.Select(omission => omission.Cause).OfType<Message>();
            (status, remedies, followsFrom) = (ComplianceStatus.Missing, [.. remedies, hidden, .. causes], null);
        }

        var remedy = ComplianceItem.InOne(remedies);
        return new(Id, Citation, Requirement, status, IsBlocking: !OnlyWarns && !verdict.OnlyWarns, remedy?.ToString())
        {
            GermanTitle = GermanTitle,
            RequirementText = Text,
            RemedyText = remedy,
            Remedies = remedies,
            FollowsFrom = followsFrom,
        };
    }
}

/// <summary>A duty, with the test of whether a document's data meets it.</summary>
internal sealed record Rule<TFacts>(string Id, string Citation, Message Text, Func<TFacts, Verdict> Test) : Duty(Id, Citation, Text)
{
    public (Duty Duty, Verdict Verdict) Apply(TFacts facts) => (this, Test(facts));
}
