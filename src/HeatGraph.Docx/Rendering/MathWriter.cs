namespace HeatGraph.Docx.Rendering;

/// <summary>Writes an equation as Office Math.</summary>
internal readonly struct MathWriter(XmlBuffer xml, RunFormat format)
{
    public void Write(Equation equation) =>
        Write("""<m:oMath xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math">"""u8, equation.Root, "</m:oMath>"u8);

    private void Write(ReadOnlySpan<byte> before, MathNode node, ReadOnlySpan<byte> after)
    {
        xml.Raw(before);
        switch (node)
        {
            case MathText text:
                WriteRun(text.Text, format.MathUpright);
                break;
            case MathName { Subscript: { Length: > 0 } subscript } name:
                Write("<m:sSub><m:e>"u8, new MathName(name.Name), "</m:e>"u8);
                Write("<m:sub>"u8, new MathText(subscript), "</m:sub></m:sSub>"u8);
                break;
            case MathName name:
                WriteRun(name.Name, format.MathItalic);
                break;
            case MathFraction fraction:
                Write("<m:f><m:num>"u8, fraction.Numerator, "</m:num>"u8);
                Write("<m:den>"u8, fraction.Denominator, "</m:den></m:f>"u8);
                break;
            case MathPower power:
                Write("<m:sSup><m:e>"u8, power.Base, "</m:e>"u8);
                Write("<m:sup>"u8, power.Exponent, "</m:sup></m:sSup>"u8);
                break;
            case MathBrackets brackets:
                // The properties are optional, but some viewers fail without them.
                Write("""<m:d><m:dPr><m:begChr m:val="("/><m:endChr m:val=")"/></m:dPr><m:e>"""u8, brackets.Inner, "</m:e></m:d>"u8);
                break;
            case MathRow row:
                foreach (var item in row.Items)
                {
                    Write([], item, []);
                }

                break;
        }

        xml.Raw(after);
    }

    // Marked as normal text, because LibreOffice otherwise reads words like "in" and signs like "%" as commands.
    private void WriteRun(string text, byte[] properties) =>
        xml.Raw("<m:r><m:rPr><m:nor/></m:rPr>"u8).Raw(properties).Raw("<m:t xml:space=\"preserve\">"u8).Text(text).Raw("</m:t></m:r>"u8);
}
