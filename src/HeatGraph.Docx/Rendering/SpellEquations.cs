using System.Text;

namespace HeatGraph.Docx.Rendering;

/// <summary>Writes a paragraph for each equation of the one before, with the formula as a line of text.</summary>
internal sealed class SpellEquations(string paragraphProperties, RunFormat format, string opening) : Step
{
    private readonly byte[] start = Encoding.UTF8.GetBytes("<w:p>" + paragraphProperties);

    public override void Write(RenderState state)
    {
        foreach (var equation in state.Equations)
        {
            state.Xml.Raw(start);
            RunWriter.Write(state.Output, format, new Phrase([new Span(opening), .. Spell(equation.Root)]), withLinks: false);
            state.Xml.Raw("</w:p>"u8);
        }

        state.Equations.Clear();
    }

    private static IEnumerable<Span> Spell(MathNode node) => node switch
    {
        MathText text => [new(text.Text)],
        MathName { Subscript: { Length: > 0 } subscript } name => [new(name.Name), new(subscript, SpanStyle.Subscript)],
        MathName name => [new(name.Name)],
        MathFraction fraction => [.. Operand(fraction.Numerator), new("/"), .. Operand(fraction.Denominator)],
        MathPower power => [.. Operand(power.Base), new("^"), .. Operand(power.Exponent)],
        MathBrackets brackets => [new("("), .. Spell(brackets.Inner), new(")")],
        MathRow row => row.Items.SelectMany(Spell),
        _ => [],
    };

    // A fraction's bar and a raised exponent group their terms, which a line can do only with brackets.
    private static IEnumerable<Span> Operand(MathNode node) => node switch
    {
        MathRow { Items: [var only] } => Operand(only),
        MathRow or MathFraction or MathPower => Spell(new MathBrackets(node)),
        _ => Spell(node),
    };
}
