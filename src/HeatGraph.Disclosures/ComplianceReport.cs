namespace HeatGraph.Disclosures;

/// <summary>A document's data and template, held against the law in force on the day of issue. It is not legal advice.</summary>
/// <param name="Items">Every item that this kind of document is checked for, whether it is met or not.</param>
public sealed record ComplianceReport(IReadOnlyList<ComplianceItem> Items)
{
    /// <summary>Whether a final document can be issued, which is when no blocking item is missing.</summary>
    public bool AllowsFinal => !Items.Any(item => item.Blocks);
}

/// <summary>One thing that a document must show, and whether it does.</summary>
/// <param name="Id">Its stable name, such as "PUB-07". The tag reference names the same ones.</param>
/// <param name="Citation">The provision that demands it, such as "AVBFernwärmeV § 1a Abs. 2".</param>
/// <param name="Requirement">What the provision demands, in English.</param>
/// <param name="Status">Whether the data has it and the template shows it.</param>
/// <param name="IsBlocking">Whether a final document is refused while it is missing. Otherwise it only warns.</param>
/// <param name="Remedy">What to supply or change, in English; null unless it is missing.</param>
public sealed record ComplianceItem(string Id, string Citation, string Requirement, ComplianceStatus Status, bool IsBlocking, string? Remedy)
{
    /// <summary>A few German words for it, as a checklist prints them.</summary>
    public required string GermanTitle { get; init; }

    internal bool Blocks => IsBlocking && Status == ComplianceStatus.Missing;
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
