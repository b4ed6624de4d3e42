namespace HeatGraph.Disclosures.Law;

/// <summary>Something that the law wants a document to show.</summary>
/// <param name="Requirement">Completes the sentence "The provision requires …".</param>
internal abstract record Duty(string Id, string Citation, string GermanTitle, string Requirement)
{
    /// <summary>AVBFernwärmeV § 1a and the FFVAV came into force on this day.</summary>
    public static readonly DateOnly October2021 = new(2021, 10, 5);

    /// <summary>The first day of issue on which it binds.</summary>
    public DateOnly Since { get; init; }

    public bool OnlyWarns { get; init; }

    /// <summary>Whether a <see cref="MandatoryAttribute"/> means this duty. One tag may serve several, in several documents.</summary>
    public bool IsNamedIn(string ids) => ids.Split(' ').Contains(Id);

    /// <summary>Joins what the data has with what the template left out.</summary>
    public ComplianceItem Assess(Verdict data, DateOnly issuedOn, IReadOnlyList<Omission> omissions)
    {
        var verdict = issuedOn < Since ? Verdict.NotApplicable : data;
        if (verdict != Verdict.NotApplicable && omissions.Where(omission => IsNamedIn(omission.Requirement)).ToList() is [_, ..] own)
        {
            var tags = string.Join(", ", own.Select(omission => omission.Tag));
            verdict = Verdict.Missing($"{verdict.Remedy} The template leaves out or hides {tags}. Show each of these tags.".TrimStart());
        }

        return new(Id, Citation, Requirement, verdict.Status, !OnlyWarns, verdict.Remedy) { GermanTitle = GermanTitle };
    }
}

/// <summary>A duty, with the test of whether a document's data meets it.</summary>
internal sealed record Rule<TFacts>(string Id, string Citation, string GermanTitle, string Requirement, Func<TFacts, Verdict> Test)
    : Duty(Id, Citation, GermanTitle, Requirement)
{
    public (Duty, Verdict) Apply(TFacts facts) => (this, Test(facts));
}
