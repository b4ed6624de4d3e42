namespace HeatGraph.Disclosures;

/// <summary>A document's data and template, held against the law in force on the day of issue. It is not legal advice.</summary>
/// <param name="Items">Every item that this kind of document is checked for, whether it is met or not.</param>
public sealed record ComplianceReport(IReadOnlyList<ComplianceItem> Items)
{
    /// <summary>Whether a final document can be issued, which is when no blocking item is missing.</summary>
    public bool AllowsFinal => !Items.Any(item => item.Blocks);

    /// <summary>What refuses a final document, each cause once.</summary>
    public IReadOnlyList<Problem> Errors => CausesAmong(Items.Where(item => item.IsBlocking));

    /// <summary>What whoever issues the document should know, each cause once.</summary>
    public IReadOnlyList<Problem> Warnings => CausesAmong(Items.Where(item => !item.IsBlocking));

    private static List<Problem> CausesAmong(IEnumerable<ComplianceItem> items)
    {
        List<Problem> problems = [];
        HashSet<Message> told = [];
        foreach (var item in items.Where(item => item is { Status: ComplianceStatus.Missing, FollowsFrom: null }))
        {
            if (ComplianceItem.InOne([.. item.Remedies.Where(told.Add)]) is { } remedy)
            {
                var (citation, id) = (item.Citation, ComplianceItem.IdInEnglish(item.Id));
                var text = new Message("ITEM_MISSING", new { citation, requirement = item.RequirementText, item = id, remedy });
                problems.Add(new(ErrorCode.NotCompliant, text, citation: citation));
            }
        }

        return problems;
    }
}

/// <summary>One thing that a document must show, and whether it does.</summary>
/// <param name="Id">Its stable name, such as "PUB-07". The tag reference names the same ones.</param>
/// <param name="Citation">The provision that demands it, such as "AVBFernwärmeV § 1a Abs. 2".</param>
/// <param name="Requirement">What the provision demands.</param>
/// <param name="Status">Whether the data has it and the template shows it.</param>
/// <param name="IsBlocking">Whether a final document is refused while it is missing. Otherwise it only warns.</param>
/// <param name="Remedy">What to supply or change; null unless it is missing.</param>
public sealed record ComplianceItem(string Id, string Citation, string Requirement, ComplianceStatus Status, bool IsBlocking, string? Remedy)
{
    private const int MostRemedies = 5;

    /// <summary>A few German words for it, as a checklist prints them.</summary>
    public required string GermanTitle { get; init; }

    /// <summary>The requirement as data.</summary>
    public Message? RequirementText { get; init; }

    /// <summary>The remedy as data.</summary>
    public Message? RemedyText { get; init; }

    /// <summary>The id of the item whose gap is the only cause of this one's; else null. Mending that one mends both.</summary>
    public string? FollowsFrom { get; init; }

    /// <summary>What is to be mended, one by one. Code and parameters of each tell a form which field is meant.</summary>
    public IReadOnlyList<Problem> Gaps => [.. Remedies.Select(remedy => new Problem(ErrorCode.NotCompliant, remedy))];

    internal IReadOnlyList<Message> Remedies { get; init; } = [];

    internal bool Blocks => IsBlocking && Status == ComplianceStatus.Missing;

    /// <summary>Developers look an item up by its id. A clerk has its title.</summary>
    internal static Worded IdInEnglish(string id) => new(id, $" ({id})", "");

    internal static Message? InOne(IReadOnlyList<Message> remedies)
    {
        if (remedies.Count <= 1)
        {
            return remedies.SingleOrDefault();
        }

        var first = Parameter.Joined(" ", remedies.Take(MostRemedies));
        return remedies.Count <= MostRemedies
            ? new Message("REMEDIES", new { remedies = first })
            : new Message("REMEDIES_AND_MORE", new { remedies = first, more = remedies.Count - MostRemedies });
    }
}

/// <summary>How a document stands to one requirement.</summary>
public enum ComplianceStatus
{
    /// <summary>The data has it and the template shows it.</summary>
    Met,

    /// <summary>The data lacks it, or the template leaves it out or hides it.</summary>
    Missing,

    /// <summary>The provision was not in force, or the case that it covers does not arise.</summary>
    NotApplicable,
}
