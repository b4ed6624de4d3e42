namespace HeatGraph.Docx.Checking;

/// <summary>Collects what is wrong with a template. The static members are for faults that end the reading.</summary>
internal sealed class Problems
{
    public static readonly Message WholeFile = new Message("TEMPLATE_WHOLE_FILE");

    private readonly List<TemplateProblem> found = [];

    public static TemplateException Refusal(Message message) => new([TemplateProblem.At(WholeFile, message)]);

    public static TemplateException NotWord() => Refusal(new Message("TEMPLATE_NOT_WORD"));

    public static TemplateException Damaged(Message how) => Refusal(Damage(how));

    public static Message Damage(Message how) => new Message("TEMPLATE_DAMAGED", new { how });

    public void Add(Message place, Message message) => found.Add(TemplateProblem.At(place, message));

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
