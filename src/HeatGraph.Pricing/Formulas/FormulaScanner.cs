using System.Text.RegularExpressions;

namespace HeatGraph.Pricing.Formulas;

internal enum TokenKind
{
    Number,
    Name,
    Plus,
    Minus,
    Times,
    Divide,
    Power,
    Open,
    Close,
    Separator,
    EqualSign,
    End,
}

internal readonly record struct Token(TokenKind Kind, string Text, int Position, decimal Value = 0);

/// <summary>Cuts a formula into tokens, and settles what each comma and point in a number means.</summary>
internal sealed partial class FormulaScanner(string text)
{
    private readonly bool hasDecimalCommas = DecimalComma().IsMatch(text);
    private int at;

    public List<Token> Scan()
    {
        List<Token> tokens = [];
        while (at < text.Length)
        {
            // Soft hyphens and zero-width spaces come along when a formula is copied from a PDF.
            if (char.IsWhiteSpace(text[at]) || text[at] is '\u00AD' or '\u200B' or '\uFEFF')
            {
                at++;
            }
            else if (char.IsAsciiDigit(text[at]))
            {
                tokens.Add(Number());
            }
            else
            {
                tokens.Add(char.IsLetter(text[at]) ? Name() : Sign());
            }
        }

        tokens.Add(new(TokenKind.End, "", text.Length + 1));
        return tokens;
    }

    private Token Number()
    {
        var match = NumberAndPercent().Match(text, at);
        var (written, position) = (match.Groups["digits"].Value, at + 1);
        at += match.Length;

        if (hasDecimalCommas && ThousandsOrDecimal().IsMatch(written))
        {
            var (whole, fraction) = (written.Replace(".", ""), written.Replace('.', ','));
            throw Mistake.At(position, new Message("FORMULA_NUMBER_AMBIGUOUS", new { written, whole, fraction }), ErrorCode.Ambiguous);
        }

        if (!WellFormed().IsMatch(written))
        {
            throw Mistake.At(position, new Message("FORMULA_NUMBER_MALFORMED", new { written = Spelling.Shorten(written) }));
        }

        var value = Exact.TryParse(written.Contains(',') ? written.Replace(".", "").Replace(',', '.') : written);
        value *= match.Groups["percent"].Success ? 0.01m : 1m;
        if (value is not { } number || !Exact.IsWithinLimits(number))
        {
            throw Mistake.At(position, new Message("FORMULA_NUMBER_TOO_LONG", new { written = Spelling.Shorten(written) }), ErrorCode.LimitExceeded);
        }

        return new(TokenKind.Number, written, position, number);
    }

    private Token Name()
    {
        var start = at;
        while (at < text.Length && SymbolName.IsPart(text[at]))
        {
            at++;
        }

        var name = text[start..at];
        return name == "x" ? new(TokenKind.Times, name, start + 1) : new(TokenKind.Name, SymbolName.Normalize(name), start + 1);
    }

    private Token Sign()
    {
        var sign = text[at++];
        TokenKind? kind = sign switch
        {
            '+' => TokenKind.Plus,
            '-' or '−' or '–' => TokenKind.Minus,
            '*' or '×' or '·' or '⋅' or '∙' or '•' or '∗' => TokenKind.Times,
            '.' when at > 1 && at < text.Length && text[at - 2] == ' ' && text[at] == ' ' => TokenKind.Times,
            '/' or '÷' or '∕' or '⁄' => TokenKind.Divide,
            '^' => TokenKind.Power,
            '(' or '[' => TokenKind.Open,
            ')' or ']' => TokenKind.Close,
            ';' => TokenKind.Separator,
            ',' when at >= text.Length || !char.IsAsciiDigit(text[at]) => TokenKind.Separator,
            '=' => TokenKind.EqualSign,
            _ => null,
        };
        if (kind is null)
        {
            throw Mistake.At(at, Misplaced(sign));
        }

        return new(kind.Value, sign.ToString(), at);
    }

    private static Message Misplaced(char sign) => sign switch
    {
        ',' or '.' => new Message("FORMULA_DECIMAL_SIGN_MISPLACED", new { sign }),
        _ when char.IsControl(sign) || char.IsSurrogate(sign) => new Message("FORMULA_CHARACTER_UNPRINTABLE"),
        _ => new Message("FORMULA_CHARACTER_UNKNOWN", new { sign }),
    };

    [GeneratedRegex(@"\G(?<digits>[0-9]+(?:[.,][0-9]+)*)(?<percent>\s*%)?")]
    private static partial Regex NumberAndPercent();

    [GeneratedRegex("[0-9],[0-9]")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}\.[0-9]{3}$")]
    private static partial Regex ThousandsOrDecimal();

    [GeneratedRegex(@"^([0-9]+([.,][0-9]+)?|[1-9][0-9]{0,2}(\.[0-9]{3})+,[0-9]+)$")]
    private static partial Regex WellFormed();
}
