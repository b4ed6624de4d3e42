namespace HeatGraph.Docx.Checking;

/// <summary>Collects what is wrong with a template. The static members are for faults that end the reading.</summary>
internal sealed class Problems
{
    public const string WholeFile = "the file";

    private readonly List<TemplateProblem> found = [];

    public static TemplateException Refusal(string message) => new([new TemplateProblem(WholeFile, message)]);

    public static TemplateException NotWord() => Refusal("It is not a Word document. Save it as .docx from Word or LibreOffice.");

    public static TemplateException Damaged(string how) =>
        Refusal($"It is damaged: {how}. Open it in Word or LibreOffice and save it again as .docx.");

    public void Add(string place, string message) => found.Add(new TemplateProblem(place, message));

    /// <summary>Adds a fault that ended the reading to those found before it.</summary>
    public TemplateException EndedBy(TemplateException fatal) => new([.. found.Concat(fatal.Problems).Distinct()]);

    public void ThrowIfAny()
    {
        if (found.Count > 0)
        {
            // Word stores each text box twice, and with it each of its faults.
            throw new TemplateException([.. found.Distinct()]);
        }
    }
}
