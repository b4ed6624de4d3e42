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
            else
            {
                tokens.Add(char.IsAsciiDigit(text[at]) ? Number() : char.IsLetter(text[at]) ? Name() : Sign());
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
            throw Mistake.At(
                position,
                $"'{written}' can be read as {written.Replace(".", "")} or as {written.Replace('.', ',')}, because other numbers here have "
                + "decimal commas. Write the one you mean.",
                ErrorCode.Ambiguous);
        }

        if (!WellFormed().IsMatch(written))
        {
            throw Mistake.At(
                position, $"'{Spelling.Shorten(written)}' is not a number. Write it like 2988,66 or 2988.66, and separate arguments with ';'.");
        }

        var value = Exact.TryParse(written.Contains(',') ? written.Replace(".", "").Replace(',', '.') : written);
        value *= match.Groups["percent"].Success ? 0.01m : 1m;
        return value is { } number && Exact.IsWithinLimits(number)
            ? new(TokenKind.Number, written, position, number)
            : throw Mistake.At(position, $"'{Spelling.Shorten(written)}' is too long. A number has {Exact.Limits}.", ErrorCode.LimitExceeded);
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
        var kind = sign switch
        {
            '+' => TokenKind.Plus,
            '-' or '−' or '–' => TokenKind.Minus,
            '*' or '×' or '·' or '⋅' or '∙' or '•' or '∗' => TokenKind.Times,
            '/' or '÷' or '∕' or '⁄' => TokenKind.Divide,
            '(' or '[' => TokenKind.Open,
            ')' or ']' => TokenKind.Close,
            ';' => TokenKind.Separator,
            ',' when at >= text.Length || !char.IsAsciiDigit(text[at]) => TokenKind.Separator,
            ',' or '.' => throw Mistake.At(at, $"'{sign}' is not between two digits. Write 0{sign}5 for a half, and separate arguments with ';'."),
            '=' => TokenKind.EqualSign,
            _ => throw Mistake.At(
                at,
                $"{(char.IsControl(sign) || char.IsSurrogate(sign) ? "This character" : $"'{sign}'")} has no meaning in a formula. "
                + "Use numbers, names, + − × /, brackets, min, max, round and trunc, and leave out units."),
        };
        return new(kind, sign.ToString(), at);
    }

    [GeneratedRegex(@"\G(?<digits>[0-9]+(?:[.,][0-9]+)*)(?<percent>\s*%)?")]
    private static partial Regex NumberAndPercent();

    [GeneratedRegex("[0-9],[0-9]")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}\.[0-9]{3}$")]
    private static partial Regex ThousandsOrDecimal();

    [GeneratedRegex(@"^([0-9]+([.,][0-9]+)?|[1-9][0-9]{0,2}(\.[0-9]{3})+,[0-9]+)$")]
    private static partial Regex WellFormed();
}
