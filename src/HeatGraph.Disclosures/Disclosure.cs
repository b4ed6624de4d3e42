using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Law;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Disclosures;

/// <summary>A filled template, with what it was filled from.</summary>
/// <param name="Bytes">The DOCX file.</param>
/// <param name="DataJson">Its figures and the value of every tag, as UTF-8 JSON.</param>
public sealed record RenderedDisclosure(byte[] Bytes, byte[] DataJson);

/// <summary>One document's data on its day of issue, ready to be checked and rendered with any template of its kind.</summary>
public abstract class Disclosure
{
    private protected Disclosure(DocumentKind kind, string title, DateRange period, Network network, DateTimeOffset issuedAt) =>
        (Kind, Title, Period, Network, IssuedOn) = (kind, title, period, network, German.Today(issuedAt));

    public DocumentKind Kind { get; }

    /// <summary>The German title, with what the document is for.</summary>
    public string Title { get; }

    /// <summary>The days that it covers. For a notice, the day on which the prices change.</summary>
    public DateRange Period { get; }

    /// <summary>The day of issue in Germany, whose law it is judged by.</summary>
    public DateOnly IssuedOn { get; }

    /// <summary>What it rests on. Once these differ, an issued document is out of date.</summary>
    public Figures Figures => field ??= ListFigures();

    internal Network Network { get; }

    /// <summary>Judges the data and the template together.</summary>
    public ComplianceReport Check(DocumentTemplate template) => Judge(template, Fill(template, DocumentMode.Final, corrects: null).Document);

    /// <summary>The same data, template and day of issue give the same final bytes.</summary>
    /// <param name="corrects">The day of issue of the document that this one corrects, which it then names.</param>
    /// <exception cref="RefusalException">For a final document, with one problem for each blocking item that is missing.</exception>
    public RenderedDisclosure Render(DocumentTemplate template, DocumentMode mode, DateOnly? corrects = null)
    {
        var (content, document) = Fill(template, mode, corrects);
        if (mode == DocumentMode.Final)
        {
            RefusalException.ThrowIfAny(Judge(template, document).Items.Where(item => item.Blocks).Select(item => new Problem(
                ErrorCode.NotCompliant, $"{item.Citation} requires {item.Requirement} ({item.Id}). {item.Remedy}", Citation: item.Citation)));
        }

        return new(mode == DocumentMode.Draft ? DraftStamp.Ensure(document) : document.Bytes, ContentJson.Of(Figures, content));
    }

    private protected abstract object Compose(Head head, Gaps gaps);

    private protected abstract IEnumerable<(Duty Duty, Verdict Verdict)> Verdicts(DocumentTemplate template);

    private protected abstract Figures ListFigures();

    // Only filling a template shows what its conditions hide.
    private ComplianceReport Judge(DocumentTemplate template, RenderedDocument filled) =>
        new([.. Verdicts(template).Select(found => found.Duty.Assess(found.Verdict, IssuedOn, filled.Omissions))]);

    private (object Content, RenderedDocument Document) Fill(DocumentTemplate template, DocumentMode mode, DateOnly? corrects)
    {
        if (template.Kind != Kind)
        {
            throw new RefusalException(ErrorCode.Invalid, $"The template is for a {template.Kind}. Choose one for a {Kind}.");
        }

        var gaps = new Gaps(mode);
        var content = Compose(Head.Of(this, gaps, corrects), gaps);
        var created = new DateTimeOffset(IssuedOn, TimeOnly.MinValue, TimeSpan.Zero);
        return (content, template.Fill(content, new(Title, Network.Supplier.Name, created)));
    }
}
