namespace HeatGraph.Docx.Checking;

/// <summary>Collects what is wrong or doubtful in a template. The static members are for faults that end the reading.</summary>
internal sealed class Problems
{
    private const int PlacesPerDoubt = 5;

    public static readonly Message WholeFile = new Message("TEMPLATE_WHOLE_FILE");

    private readonly List<TemplateProblem> found = [];
    private readonly List<TemplateProblem> doubts = [];

    public IReadOnlyList<TemplateProblem> Warnings => doubts;

    public static Message Placed(Message place, Message text) => new Message("TEMPLATE_REMARK_AT", new { place, text });

    public static TemplateException Refusal(Message message) => new([TemplateProblem.At(WholeFile, message)]);

    public static TemplateException NotWord() => Refusal(new Message("TEMPLATE_NOT_WORD"));

    public static TemplateException Damaged(Message how) => Refusal(Damage(how));

    public static Message Damage(Message how) => new Message("TEMPLATE_DAMAGED", new { how });

    public void Add(Message place, Message message) => found.Add(TemplateProblem.At(place, message));

    /// <summary>One style can spoil a hundred paragraphs, so each kind of doubt is told for its first few places.</summary>
    public void Warn(Message place, Message message)
    {
        if (doubts.Count(told => told.Text!.Code == message.Code) < PlacesPerDoubt && TemplateProblem.At(place, message) is var doubt
            && !doubts.Contains(doubt))
        {
            doubts.Add(doubt);
        }
    }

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
