using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Law;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Disclosures;

/// <summary>A filled template, with what it was filled from.</summary>
/// <param name="Bytes">The DOCX file.</param>
/// <param name="DataJson">The content model as UTF-8 JSON. It changes exactly when the document's words or figures do.</param>
public sealed record RenderedDisclosure(byte[] Bytes, byte[] DataJson);

/// <summary>One document's data on its day of issue, ready to be checked and rendered with any template of its kind.</summary>
public abstract class Disclosure
{
    private Proof? lastProof;

    private protected Disclosure(DocumentKind kind, string title, DateRange period, Network network, DateTimeOffset issuedAt) =>
        (Kind, Title, Period, Network, IssuedOn) = (kind, title, period, network, German.Today(issuedAt));

    public DocumentKind Kind { get; }

    /// <summary>The German title, with what the document is for.</summary>
    public string Title { get; }

    /// <summary>The days that it covers. For a notice, the day on which the prices change.</summary>
    public DateRange Period { get; }

    /// <summary>The day of issue in Germany, whose law it is judged by.</summary>
    public DateOnly IssuedOn { get; }

    internal Network Network { get; }

    /// <summary>Judges the data and the template together.</summary>
    public ComplianceReport Check(DocumentTemplate template) => ProofOn(template).Report;

    /// <summary>The same data, template and day of issue give the same final bytes.</summary>
    /// <exception cref="RefusalException">For a final document, with one problem for each blocking item that is missing.</exception>
    public RenderedDisclosure Render(DocumentTemplate template, DocumentMode mode)
    {
        if (mode == DocumentMode.Draft)
        {
            var (content, draft) = Fill(template, mode);
            return new(DraftStamp.Ensure(draft), ContentJson.Of(content));
        }

        var proof = ProofOn(template);
        RefusalException.ThrowIfAny(proof.Report.Items.Where(item => item.Blocks).Select(item =>
            new Problem(ErrorCode.NotCompliant, $"{item.Citation} requires {item.Requirement} ({item.Id}). {item.Remedy}", Citation: item.Citation)));
        return new(proof.Bytes, ContentJson.Of(proof.Content));
    }

    private protected abstract object Compose(Gaps gaps);

    private protected abstract IEnumerable<(Duty Duty, Verdict Verdict)> Judge(DocumentTemplate template);

    // Only filling a template shows what its conditions hide. The result is kept, as rendering usually follows a check.
    private Proof ProofOn(DocumentTemplate template)
    {
        if (lastProof is { } known && known.Template == template)
        {
            return known;
        }

        var (content, document) = Fill(template, DocumentMode.Final);
        var report = new ComplianceReport([.. Judge(template).Select(found => found.Duty.Assess(found.Verdict, IssuedOn, document.Omissions))]);
        return lastProof = new(template, content, document.Bytes, report);
    }

    private (object Content, RenderedDocument Document) Fill(DocumentTemplate template, DocumentMode mode)
    {
        if (template.Kind != Kind)
        {
            throw new RefusalException(ErrorCode.Invalid, $"The template is for a {template.Kind}. Choose one for a {Kind}.");
        }

        var content = Compose(new(mode));
        var created = new DateTimeOffset(IssuedOn, TimeOnly.MinValue, TimeSpan.Zero);
        return (content, template.Fill(content, new(Title, Network.Supplier.Name, created)));
    }

    private sealed record Proof(DocumentTemplate Template, object Content, byte[] Bytes, ComplianceReport Report);
}
