using HeatGraph.Docx.Checking;
using HeatGraph.Docx.Model;

namespace HeatGraph.Docx.Rendering;

/// <summary>Everything that changes while one document is written. Steps hold none of it, so threads can share them.</summary>
internal sealed class RenderState : IDisposable
{
    private readonly string chartPrefix;
    private readonly List<(string, BarChart)> charts = [];
    private readonly Dictionary<Step, int> turns = [];
    private int lastNumber;
    private int repetitions;

    public RenderState(object model, IEnumerable<TextPart> parts, string chartPrefix)
    {
        this.chartPrefix = chartPrefix;
        Frames = [new Frame(model, Position.Root)];
        Outputs = [.. parts.Select(part => new PartOutput(part))];
        Output = Outputs[0];
    }

    public PartOutput[] Outputs { get; }

    public PartOutput Output { get; set; }

    public XmlBuffer Xml => Output.Xml;

    /// <summary>The model, then the current item of each enclosing loop.</summary>
    public List<Frame> Frames { get; }

    public ShownValues Shown { get; } = new();

    /// <summary>The start of each open element that vanishes unless it is kept.</summary>
    public Stack<(int Start, bool Kept)> Optionals { get; } = [];

    /// <summary>The steps that act only once and have done so.</summary>
    public HashSet<Step> Done { get; } = [];

    /// <summary>The number that each bookmark of the template had when it was last written.</summary>
    public Dictionary<Step, int> Bookmarks { get; } = [];

    /// <summary>The day of issue.</summary>
    public DateOnly Today { get; init; }

    /// <summary>Those of the paragraph that is being written.</summary>
    public List<Equation> Equations { get; } = [];

    public IReadOnlyList<(string Name, BarChart Chart)> Charts => charts;

    public required PictureWriter Pictures { get; init; }

    /// <summary>Null unless the template has asked for one.</summary>
    public ColourScheme? Colours { get; set; }

    public int FreshNumber() => ++lastNumber;

    /// <summary>Counts how often a step has asked, from 1.</summary>
    public int TurnOf(Step step) => turns[step] = turns.GetValueOrDefault(step) + 1;

    public void Run(Step[] steps)
    {
        foreach (var step in steps)
        {
            step.Write(this);
        }
    }

    public void Repeat(Step[] steps, Frame frame)
    {
        if (++repetitions > Limits.Repetitions)
        {
            throw Problems.Refusal(new Message("TEMPLATE_TOO_MANY_REPETITIONS", new { most = Parameter.Grouped(Limits.Repetitions) }));
        }

        Frames.Add(frame);
        Run(steps);
        Frames.RemoveAt(Frames.Count - 1);
    }

    public void MarkShown(Evidence[] evidence)
    {
        foreach (var (field, frame) in evidence)
        {
            Shown.Add(field, Frames[frame].Position);
        }
    }

    /// <summary>Returns the name of the part that the chart will be written to.</summary>
    public string AddChart(BarChart chart)
    {
        if (charts.Count == Limits.Charts)
        {
            throw Problems.Refusal(new Message("TEMPLATE_TOO_MANY_CHARTS", new { most = Limits.Charts }));
        }

        var name = $"{chartPrefix}{charts.Count + 1}.xml";
        charts.Add((name, chart));
        return name;
    }

    public void Dispose()
    {
        foreach (var output in Outputs)
        {
            output.Dispose();
        }
    }
}
