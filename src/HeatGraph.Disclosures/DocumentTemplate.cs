using System.Security.Cryptography;
using HeatGraph.Disclosures.Law;

namespace HeatGraph.Disclosures;

/// <summary>A Word template for one kind of document, checked and compiled. Immutable, so threads may share it.</summary>
public sealed class DocumentTemplate
{
    private static readonly Form[] Forms =
    [
        new Form<PriceSheetContent>(DocumentKind.PriceSheet, "price-sheet.docx", PriceSheetLaw.Rules),
        new Form<BillingInformationContent>(DocumentKind.BillingInformation, "billing-information.docx", BillingLaw.Rules),
        new Form<PriceChangeNoticeContent>(DocumentKind.PriceChangeNotice, "price-change-notice.docx", NoticeLaw.Rules),
        new Form<MonthlyInformationContent>(DocumentKind.MonthlyInformation, "monthly-information.docx", MonthlyLaw.Rules),
    ];

    private static readonly TemplateRules Rules = new()
    {
        Language = "de-DE",
        Dates = German.Calendar,
        DraftTag = "head.draft",
        AddresseeTag = "letter.name",
        PictureHeightMm = Looks.Look.LogoHeightMm,
        EquationAsText = "Als Text: ",
    };

    private readonly Func<object, DocumentInfo, RenderedDocument> fill;
    private readonly IReadOnlyList<Problem> neverShownTags;

    private DocumentTemplate(Form form, byte[] bytes, Func<object, DocumentInfo, RenderedDocument> fill, IReadOnlyList<Omission> neverShown)
    {
        (Kind, Bytes, this.fill) = (form.Kind, bytes, fill);
        Sha256 = Convert.ToHexStringLower(SHA256.HashData(bytes));
        IsAccessible = Accessibility.HasHeadings(bytes);
        neverShownTags =
        [
            .. from omission in neverShown
               from duty in form.Duties.Where(duty => duty.IsNamedIn(omission.Requirement)).Take(1)
               select NeverShown(omission.Tag, duty),
        ];
    }

    public DocumentKind Kind { get; }

    /// <summary>The file as it was given.</summary>
    public byte[] Bytes { get; }

    /// <summary>The file's hash, in lower-case hex.</summary>
    public string Sha256 { get; }

    /// <summary>The mandatory tags that it never shows, for which a document with such a value falls short; then whatever else is doubtful.</summary>
    public IReadOnlyList<Problem> Warnings => [.. neverShownTags, .. Doubts];

    /// <summary>The font families that its text is set in. Whatever turns a document into a PDF needs them.</summary>
    public IReadOnlyList<string> Fonts { get; private init; } = [];

    /// <summary>The warnings that hold for every document, whatever its data.</summary>
    internal IReadOnlyList<Problem> Doubts { get; private init; } = [];

    internal bool IsAccessible { get; }

    public static DocumentTemplate BuiltIn(DocumentKind kind) => FormOf(kind).BuiltIn;

    /// <exception cref="RefusalException">With every problem, each with its place in the template.</exception>
    public static DocumentTemplate Compile(DocumentKind kind, byte[] bytes) => Refusing(ErrorCode.Invalid, () => FormOf(kind).Compile(bytes));

    /// <summary>Every tag that a template of this kind may use. A mandatory one names the items of the checklist that need it.</summary>
    public static IReadOnlyList<TagInfo> TagsOf(DocumentKind kind)
    {
        var form = FormOf(kind);
        return [.. form.Tags().Select(tag => tag with { Requirement = DutiesNamedIn(tag.Requirement ?? "") })];

        string? DutiesNamedIn(string ids) =>
            string.Join(", ", form.Duties.Where(duty => duty.IsNamedIn(ids)).Select(duty => duty.Id)) is { Length: > 0 } own ? own : null;
    }

    internal RenderedDocument Fill(object content, DocumentInfo info) => Refusing(ErrorCode.LimitExceeded, () => fill(content, info));

    private static Problem NeverShown(string tag, Duty duty)
    {
        var (citation, item) = (duty.Citation, ComplianceItem.IdInEnglish(duty.Id));
        var text = new Message("TEMPLATE_NEVER_SHOWS_TAG", new { tag, citation, requirement = duty.Text, item });
        return new(ErrorCode.NotCompliant, text, new(Field: tag), citation);
    }

    private static Problem ProblemOf(ErrorCode code, TemplateProblem problem) =>
        new(code, problem.Text!, new Place(Field: problem.Place) { FieldText = problem.PlaceText });

    private static Form FormOf(DocumentKind kind) => Forms.First(form => form.Kind == kind);

    private static T Refusing<T>(ErrorCode code, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (TemplateException refused)
        {
            throw new RefusalException([.. refused.Problems.Select(problem => ProblemOf(code, problem))]);
        }
    }

    /// <summary>Ties a kind of document to its content model, its duties and its built-in file.</summary>
    private abstract class Form(DocumentKind kind, string file, IReadOnlyList<Duty> duties)
    {
        private DocumentTemplate? builtIn;

        public DocumentKind Kind => kind;

        public IReadOnlyList<Duty> Duties => duties;

        public DocumentTemplate BuiltIn => LazyInitializer.EnsureInitialized(ref builtIn, () =>
        {
            using var resource = new BinaryReader(typeof(Form).Assembly.GetManifestResourceStream(file)!);
            return Compile(resource.ReadBytes((int)resource.BaseStream.Length));
        });

        public abstract DocumentTemplate Compile(byte[] bytes);

        public abstract IReadOnlyList<TagInfo> Tags();
    }

    private sealed class Form<TContent>(DocumentKind kind, string file, IReadOnlyList<Duty> duties) : Form(kind, file, duties)
    {
        public override DocumentTemplate Compile(byte[] bytes)
        {
            var compiled = DocxTemplate<TContent>.Compile(bytes, Rules);
            return new(this, bytes, (content, info) => compiled.Render((TContent)content, info), compiled.NeverShown)
            {
                Fonts = compiled.Fonts,
                Doubts = [.. compiled.Warnings.Select(doubt => ProblemOf(ErrorCode.Invalid, doubt))],
            };
        }

        public override IReadOnlyList<TagInfo> Tags() => TagReference.Of<TContent>();
    }
}
