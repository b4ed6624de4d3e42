using System.Security.Cryptography;
using System.Text;
using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Law;
using HeatGraph.Disclosures.Looks;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Disclosures;

/// <summary>A filled template, with what it was filled from.</summary>
/// <param name="Bytes">The DOCX file.</param>
/// <param name="DataJson">Its figures and the value of every tag, as UTF-8 JSON.</param>
public sealed record RenderedDisclosure(byte[] Bytes, byte[] DataJson)
{
    /// <summary>What whoever issued it should know. For a draft, that includes what would refuse the final document.</summary>
    public IReadOnlyList<Problem> Warnings { get; init; } = [];
}

/// <summary>One document's data on its day of issue, ready to be checked and rendered with any template of its kind.</summary>
public abstract class Disclosure
{
    /// <summary>What a specimen has for a number, which no other document can have.</summary>
    public const string SpecimenNumber = SpecimenStamp.Word;

    /// <summary>Crockford's digits, which cannot be mistaken for each other on the telephone.</summary>
    private const string NumberDigits = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    private readonly NetworkPrices network;
    private IReadOnlyList<Finding>? findings;

    private protected Disclosure(DocumentKind kind, string title, DateRange period, NetworkPrices network, DateOnly issuedOn) =>
        (Kind, Title, Period, this.network, IssuedOn) = (kind, title, period, network, issuedOn);

    public DocumentKind Kind { get; }

    /// <summary>The German title, with what the document is for.</summary>
    public string Title { get; private set; }

    /// <summary>Whether it only shows how the final document would look.</summary>
    public bool IsSpecimen { get; private set; }

    /// <summary>The days that it covers. For a notice, the day on which the prices change.</summary>
    public DateRange Period { get; }

    /// <summary>The day of issue in Germany, whose law it is judged by.</summary>
    public DateOnly IssuedOn { get; }

    /// <summary>What it rests on. Once these differ, an issued document is out of date.</summary>
    public Figures Figures => field ??= ListFigures(FigureSet.Current);

    /// <summary>Such as 7K3F-92QD-XM40. It follows from subject, figures and day of issue, so the same document has the same bytes.</summary>
    public string Number
    {
        get
        {
            if (IsSpecimen)
            {
                return SpecimenNumber;
            }

            var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{Network.Key}\n{Title}\n{IssuedOn:O}\n{Figures.Sha256}"));
            return string.Join('-', hash.Take(12).Select(part => NumberDigits[part % NumberDigits.Length]).Chunk(4).Select(four => new string(four)));
        }
    }

    /// <summary>Whether it replaces a version with other figures.</summary>
    public bool IsCorrection => Circumstances.Replaces is { } earlier && (earlier.Figures is null || !HasFigures(earlier.Figures.Sha256));

    /// <summary>The findings that touch a figure which it shows, accepted ones included. An open error among them refuses it as final.</summary>
    public IReadOnlyList<Finding> Findings => findings ??= FindTouching();

    internal Network Network => network.Network;

    internal Circumstances Circumstances { get; private set; } = new();

    internal Look Look { get; private set; } = Look.BuiltIn;

    /// <summary>Null for a document about a network or a tariff.</summary>
    private protected virtual Contract? Contract => null;

    /// <summary>Null for a document that bills nothing.</summary>
    private protected virtual BilledAmounts? Amounts => null;

    /// <summary>The same document, beside what was issued before.</summary>
    public Disclosure Under(Circumstances circumstances)
    {
        var copy = (Disclosure)MemberwiseClone();
        (copy.Circumstances, copy.findings) = (circumstances, null);
        return copy;
    }

    /// <summary>The same document as a specimen: filled as a final one in either mode, never refused, and marked on every page.</summary>
    public Disclosure AsSpecimen()
    {
        var copy = (Disclosure)MemberwiseClone();
        (copy.IsSpecimen, copy.Title) = (true, $"Muster: {Title}");
        return copy;
    }

    /// <summary>The same document, for templates that use the supplier's look.</summary>
    public Disclosure In(Look look)
    {
        var copy = (Disclosure)MemberwiseClone();
        copy.Look = look;
        return copy;
    }

    /// <summary>Whether a document that was archived with this hash of its figures still stands, whichever release issued it.</summary>
    public bool HasFigures(string sha256) => Figures.Sha256 == sha256 || ListFigures(FigureSet.FirstRelease).Sha256 == sha256;

    /// <summary>What differs from an archived document, whichever release issued it.</summary>
    public IReadOnlyList<FigureChange> ChangesSince(Figures issued) =>
        new[] { Figures, ListFigures(FigureSet.FirstRelease) }.Select(now => now.ChangesSince(issued)).MinBy(changes => changes.Count)!;

    /// <summary>Judges the data and the template together.</summary>
    public ComplianceReport Check(DocumentTemplate template) => Judge(template, Fill(template, DocumentMode.Final).Document);

    /// <summary>The same data, template and day of issue give the same final bytes.</summary>
    /// <param name="corrects">The day of issue of a document that this one corrects. <see cref="Under"/> also shows what changed.</param>
    /// <exception cref="RefusalException">For a final document, with one problem for each cause of a blocking gap.</exception>
    public RenderedDisclosure Render(DocumentTemplate template, DocumentMode mode, DateOnly? corrects = null)
    {
        if (corrects is { } day)
        {
            return Under(Circumstances with { Replaces = new(day) }).Render(template, mode);
        }

        var (content, document) = Fill(template, IsSpecimen ? DocumentMode.Final : mode);
        var report = Judge(template, document);
        if (mode == DocumentMode.Final && !IsSpecimen)
        {
            RefusalException.ThrowIfAny(report.Errors);
        }

        var bytes = (IsSpecimen, mode) switch
        {
            (true, _) => SpecimenStamp.Apply(document.Bytes),
            (_, DocumentMode.Draft) => DraftStamp.Ensure(document),
            _ => document.Bytes,
        };
        return new(bytes, ContentJson.Of(Figures, content, Amounts, Findings))
        {
            Warnings = [.. report.Errors, .. report.Warnings, .. template.Doubts],
        };
    }

    private protected abstract object Compose(Head head, Gaps gaps);

    private protected abstract IEnumerable<(Duty Duty, Verdict Verdict)> Verdicts(DocumentTemplate template);

    private protected abstract Figures ListFigures(FigureSet set);

    /// <summary>The figures that it shows or rests on.</summary>
    private protected abstract IEnumerable<FigureScope> Scopes();

    // Only filling a template shows what its conditions hide.
    private ComplianceReport Judge(DocumentTemplate template, RenderedDocument filled)
    {
        var verdicts = Verdicts(template).Concat(Holds.Rules.Select(rule => rule.Apply(Findings)));
        return new([.. verdicts.Select(found => found.Duty.Assess(found.Verdict, IssuedOn, filled.Omissions))]);
    }

    private List<Finding> FindTouching()
    {
        var all = network.StandingFindings.Concat(Contract is { } contract ? ContractCheck.Run(contract, network, Circumstances.MeterUses) : []);
        var doubts = all.Where(finding => finding.Touches.Count > 0).ToList();
        var shown = doubts.Count == 0 ? [] : Scopes().ToList();
        return doubts.FindAll(finding => finding.TouchesAny(shown));
    }

    private (object Content, RenderedDocument Document) Fill(DocumentTemplate template, DocumentMode mode)
    {
        if (template.Kind != Kind)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("TEMPLATE_OF_OTHER_KIND", new { given = template.Kind, wanted = Kind }));
        }

        var gaps = new Gaps(mode) { Holds = [.. Findings.Where(finding => finding.Holds)] };
        var content = Compose(Head.Of(this, gaps), gaps);
        var created = new DateTimeOffset(IssuedOn, TimeOnly.MinValue, TimeSpan.Zero);
        return (content, template.Fill(content, new(Title, Network.Supplier.Name, created)));
    }
}
