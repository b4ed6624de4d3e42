using System.Text;
using HeatGraph.Docx.Model;

namespace HeatGraph.Docx.Rendering;

/// <summary>One instruction of a compiled template.</summary>
internal abstract class Step
{
    public abstract void Write(RenderState state);
}

internal sealed class Literal(string xml) : Step
{
    private readonly byte[] bytes = Encoding.UTF8.GetBytes(xml);

    public override void Write(RenderState state) => state.Xml.Raw(bytes);
}

internal sealed class Sequence(Step[] steps) : Step
{
    public override void Write(RenderState state) => state.Run(steps);
}

internal sealed class Choice(Reference condition, Step[] whenTrue, Step[] whenFalse, Evidence[] evidence) : Step
{
    public override void Write(RenderState state)
    {
        if (Field.HasValue(condition.Read(state.Frames)))
        {
            state.MarkShown(evidence);
            state.Run(whenTrue);
        }
        else
        {
            state.Run(whenFalse);
        }
    }
}

internal sealed class Loop(Reference list, Step[] body, Step[] whenEmpty) : Step
{
    public override void Write(RenderState state)
    {
        if (list.Read(state.Frames) is not IReadOnlyList<object?> { Count: > 0 } items)
        {
            state.Run(whenEmpty);
            return;
        }

        var position = state.Frames[list.Frame].Position;
        for (var i = 0; i < items.Count; i++)
        {
            state.Repeat(body, new Frame(items[i], position.Item(i)));
        }
    }
}

internal sealed class Print(Reference reference, RunFormat format, bool withinLink, Evidence[] evidence) : Step
{
    public override void Write(RenderState state)
    {
        var value = reference.Read(state.Frames);
        if (!Field.HasValue(value))
        {
            return;
        }

        state.MarkShown(evidence);
        switch (value)
        {
            case string text:
                RunWriter.Write(state.Xml, format.Plain, text);
                break;
            case Phrase phrase:
                RunWriter.Write(state.Output, format, phrase, withLinks: !withinLink);
                break;
            case Equation equation:
                new MathWriter(state.Xml, format).Write(equation);
                state.Equations.Add(equation);
                break;
            case BarChart chart:
                ChartWriter.WriteDrawing(state, format, chart);
                break;
            case Picture picture:
                state.Pictures.WriteDrawing(state, format, picture);
                break;
            case ColourScheme colours:
                state.Colours = colours;
                break;
        }
    }
}
